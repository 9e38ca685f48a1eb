using WmcEvrp.Formats.Roads;
using WmcEvrp.Formats.Sites;
using WmcEvrp.Formats.Sites.Columns;
using WmcEvrp.Formats.Sites.Times;
using WmcEvrp.Formats.Tables;
using WmcEvrp.Formats.Text;

namespace WmcEvrp.Formats.Shipments;

/// <summary>The columns of a table of shipments. They take the kinds of a site list's, so that its readers serve here too.</summary>
internal sealed class ShipmentColumns
{
    private const CellForms Clocks = CellForms.Clock | CellForms.ClockRange | CellForms.Date;

    /// <summary>How many rows show what a column holds.</summary>
    private const int RowsToChooseColumns = 200;

    private static readonly ReadOptions _noGuesses = new()
    {
        Columns = Enum.GetValues<SiteColumn>().ToDictionary(kind => kind, _ => ""),
        LoadColumns = new Dictionary<string, string>(),
    };

    private static readonly string[] _nameWords = "id no nr number code ref reference name shipment order job request label".Split(' ');

    private readonly ColumnContents _contents;
    private readonly Dictionary<SiteColumn, string> _nouns = [];

    public ShipmentColumns(Table table, Row header)
    {
        Layout = new Layout(table with { Subject = "shipment" }, header, _noGuesses, new FleetHints());
        _contents = new ColumnContents(Layout);
        SiteListReader.Body(Layout).Take(RowsToChooseColumns).ToList().ForEach(_contents.Add);
        foreach (int column in Free().Where(column => !_contents[column].Most(Clocks)))
        {
            if (ShipmentHeading.PlaceIn(Layout.Headers[column]) is { } end)
            {
                Places.Add((end, Layout.TakeFurther(column)));
                _nouns[Places[^1].Kind] = end == ShipmentEnd.Pickup ? "from" : "to";
            }
        }
    }

    public Layout Layout { get; }

    /// <summary>The columns that name each end's site. An end may have one for its id and one for its name.</summary>
    public List<(ShipmentEnd End, SiteColumn Kind)> Places { get; } = [];

    public Dictionary<ShipmentEnd, SiteColumn> Services { get; } = [];

    public bool HasBothEnds => Places.DistinctBy(place => place.End).Count() == 2;

    public bool HasNumbersAsEnds => Places.Select(place => _contents[Layout.Columns[place.Kind]])
        .All(cells => cells.IsEmpty || cells.Most(CellForms.Number | CellForms.Load));

    /// <summary>Takes the other columns, once the site list and the fleet have named their loads and skills.</summary>
    public void Claim(SiteList list, FleetHints fleet)
    {
        foreach (SiteColumn kind in (SiteColumn[])[SiteColumn.MaxRide, SiteColumn.SkipCost, SiteColumn.Skills])
        {
            Free().FindAll(column => Layout.Headers[column].Rank(kind) is not null).ForEach(column => Take(kind, column));
        }

        Free().ForEach(ClaimTime);
        ClaimAmounts(list, fleet.Loads);
        foreach (int column in Free())
        {
            Header header = Layout.Headers[column];
            if (fleet.Skills.Find(RuleColumns.SkillOf(header)) is { } skill && _contents[column].Most(CellForms.Tick))
            {
                Layout.TakeSkill(skill, column);
            }
            else if (!Layout.Has(SiteColumn.Name) && header.Text.Length > 0 && header.AllWords.TrueForAll(_nameWords.Contains))
            {
                Layout.Take(SiteColumn.Name, column);
            }
        }
    }

    /// <summary>Lists the columns, and gives a notice for those left over that hold figures or speak of a rule.</summary>
    public void Explain(Remarks remarks)
    {
        IEnumerable<string> used = Layout.Columns.OrderBy(column => column.Value)
            .Select(column => $"{NounOf(column.Key)} = {Quoted(column.Value)}");
        List<int> unused = Free().FindAll(column => !_contents[column].IsEmpty);
        remarks.Understood.Add($"Shipments' columns: {string.Join(", ", used)}"
            + (unused.Count > 0 ? $"; not used: {Wording.List(unused.ConvertAll(Quoted))}" : ""));
        if (unused.FindAll(MayMatter) is [_, ..] doubtful)
        {
            remarks.Notices.Add($"{Layout.Table.Name} has {Wording.List(doubtful.ConvertAll(Quoted))}, from which no rule comes. Its "
                + "headers may be amount, amount:cold, max ride, skip cost, skills, ready, due, and pickup or delivery window or service.");
        }

        bool MayMatter(int column) => Layout.Headers[column] is var header
            && !new LabelColumn(header.Text, []).IsId && !header.HasAny("phone", "tel", "note", "notes", "comment", "comments")
            && (header.HasAny("skill", "skills", "needs", "requires", "priority", "optional") || _contents[column].Most(
                Clocks | CellForms.Number | CellForms.NumberRange | CellForms.Duration | CellForms.Load | CellForms.Tick | CellForms.Price
                | CellForms.LoadList | CellForms.MentionsClock));
    }

    private void ClaimTime(int column)
    {
        if (ShipmentHeading.TimeIn(Layout.Headers[column]) is not var (end, kind)
            || !_contents[column].Any(Clocks | CellForms.Number | CellForms.NumberRange | CellForms.Duration))
        {
            return;
        }

        WindowColumns window = ShipmentHeading.WindowOf(end);
        SiteColumn own = kind != SiteColumn.Service ? window.All[Array.IndexOf(WindowColumns.First.All, kind)]
            : Services.TryGetValue(end, out SiteColumn taken) ? taken
            : Services[end] = Layout.TakeFurther(column);
        _nouns[own] = $"{Wording.Kebab(end)} {Wording.Kebab(kind)}";
        Take(own, column);
        if (Layout.Has(window.Window) && (Layout.Has(window.Earliest) || Layout.Has(window.Latest)))
        {
            throw Layout.Fault($"the {Wording.Kebab(end)} has a window in one column, and an end of it in another; keep one form");
        }
    }

    /// <summary>The main amount is the one with no name, or else one in a mere unit. The others are named loads.</summary>
    private void ClaimAmounts(SiteList list, Vocabulary loads)
    {
        List<(LoadHeading Heading, int Column)> headings =
            [.. Free().Select(column => (LoadColumns.HeadingOf(Layout.Headers[column]), column))];
        foreach ((LoadHeading heading, int column) in headings.OrderBy(entry => entry.Heading.Name is not ""))
        {
            Header header = Layout.Headers[column];
            string? known = heading.Name is "" ? null : loads.Find(heading.Name);
            bool isGeneral = heading.IsOnlyUnit || heading.Name is "weight" or "volume";
            bool isLikeDemand = heading.IsOnlyUnit && (heading.IsMarked || heading.Unit?.Base == list.Units.Demand?.Base);
            if (_contents[column].Most(CellForms.LoadList) && (heading.IsMarked || header.HasAny("amounts")))
            {
                Take(SiteColumn.Loads, column);
            }
            else if (heading is { Name: "", IsMarked: true } || (isGeneral && !Layout.Has(SiteColumn.Demand)
                && (known is null || (isLikeDemand && !list.Units.LoadColumns.Contains(known)))))
            {
                _nouns[SiteColumn.Demand] = "amount";
                Take(SiteColumn.Demand, column);
            }
            else if ((known is not null && (_contents[column].IsEmpty || _contents[column].Any(CellForms.Number | CellForms.Load)))
                || (heading.IsMarked && !isGeneral && header.Text.AsSpan().ContainsAny(":([")))
            {
                Layout.TakeLoad(known ?? heading.Name, column);
            }
        }
    }

    private void Take(SiteColumn kind, int column)
    {
        if (Layout.Columns.TryGetValue(kind, out int rival) && rival != column)
        {
            throw Layout.Fault($"both {Quoted(rival)} and {Quoted(column)} could be the {NounOf(kind)}; rename one");
        }

        Layout.Take(kind, column);
    }

    private List<int> Free() => [.. Enumerable.Range(0, Layout.Headers.Length).Where(column => !Layout.Uses(column))];

    private string NounOf(SiteColumn kind) => _nouns.GetValueOrDefault(kind) ?? Layout.NameOf(kind);

    private string Quoted(int column) =>
        Layout.Headers[column].Text is { Length: > 0 } text ? PlainText.Quote(text) : $"column {column + 1}";
}
