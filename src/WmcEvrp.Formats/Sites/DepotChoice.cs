using WmcEvrp.Formats.Sites.Columns;
using WmcEvrp.Formats.Sites.Times;
using WmcEvrp.Formats.Tables;
using WmcEvrp.Formats.Text;
using WmcEvrp.Json;

namespace WmcEvrp.Formats.Sites;

/// <summary>
/// Chooses the depots. The first is the row that --depot names, or else the first that a column marks as one, or else the first row that is
/// no station. The other marked rows are depots too.
/// </summary>
internal sealed class DepotChoice
{
    private readonly Layout _layout;
    private readonly Table _table;
    private readonly List<SiteRow> _rows;
    private readonly List<SiteRow> _marked;
    private readonly HashSet<SiteRow> _all;
    private readonly bool _isNamed;

    public DepotChoice(Layout layout, List<SiteRow> rows, string? name)
    {
        _layout = layout;
        _table = layout.Table;
        _rows = rows;
        _isNamed = name is not null;

        // A column "depot" with many ticks says which depot serves each site.
        _marked = rows.FindAll(row => row.Role == SiteRole.Depot);
        _marked = _marked.Count == 0 && rows.FindAll(row => row.Role == SiteRole.Ticked) is [var ticked] ? [ticked] : _marked;
        Row = name is not null ? Named(name) : _marked.FirstOrDefault() ?? rows.Find(row => row.Role != SiteRole.Station)
            ?? throw layout.Fault("every row is a station; add the depot and the stops");
        Others = _marked.FindAll(row => row != Row);
        _all = [Row, .. Others];
    }

    /// <summary>The first depot, which is site 0.</summary>
    public SiteRow Row { get; }

    public List<SiteRow> Others { get; }

    public bool Has(SiteRow row) => _all.Contains(row);

    public void Explain(Remarks remarks)
    {
        bool isMarked = _marked.Contains(Row);
        remarks.Understood.Add($"Depot: {(Row.Name is { } name ? PlainText.Quote(name) + ", " : "")}{_table.RowNoun} {Row.Number}"
            + (isMarked && !_isNamed ? ", which the list marks as the depot" : ""));
        if (Others.Count > 0)
        {
            remarks.Understood.Add($"Other depots: {Wording.List(Others.ConvertAll(row => row.Label(_table)))}");
        }
        else if (!_isNamed && !isMarked && !LooksLikeDepot(Row) && _rows.Find(LooksLikeDepot) is { } likely)
        {
            remarks.Notices.Add($"The first row is the depot, though {likely.Label(_table)} is named like one. --depot chooses it.");
        }

        NoticeIgnored(SiteColumn.Demand, "a demand", _isNamed || isMarked
            ? "If it is a delivery, give it a row of its own."
            : "If the first row is a delivery, add a row for the depot, or name it with --depot.", remarks);
        NoticeIgnored(SiteColumn.Service, "a service time",
            "If it is the time to load, add it to the depot's earliest time; or see --depot.", remarks);
        foreach (SiteColumn kind in StopRuleReader.KindsIn(_layout))
        {
            NoticeIgnored(kind, $"a {PlainText.Quote(_layout.HeaderOf(kind).Text)}", "Only a stop may have one.", remarks);
        }
    }

    private static bool LooksLikeDepot(SiteRow row) =>
        row.Role == SiteRole.LikeDepot || (row.Name is { } name && SiteRoles.IsDepotName(name));

    /// <summary>Whether a cell says more than nothing, no or 0.</summary>
    private bool IsFilled(Cell cell, SiteColumn kind) => !WrittenTime.IsBlank(cell) && (cell.Text.AsSpan().ContainsAnyInRange('1', '9')
        || (kind == SiteColumn.Skills && NameLists.Names(cell).Any() && Ticks.Parse(cell) is not false)
        || (_layout.SkillTicks.Exists(tick => tick.Kind == kind) && Ticks.Parse(cell) is true));

    private void NoticeIgnored(SiteColumn kind, string noun, string cure, Remarks remarks)
    {
        if (Others.Prepend(Row).Where(row => IsFilled(row[kind], kind)).ToList() is [var depot, ..] all)
        {
            remarks.Notices.Add($"The depot, {depot.Label(_table)}{Wording.AndMore(all.Count - 1)}, has {noun} of "
                + $"{PlainText.Shorten(depot[kind].Text)}, which is not used. {cure}");
        }
    }

    private SiteRow Named(string name)
    {
        List<SiteRow> named = _rows.FindAll(row => row.Name == name.Trim());
        named = named.Count > 0 ? named : _rows.FindAll(row => row.Name is not null && SiteNames.Key(row.Name) == SiteNames.Key(name));
        return named switch
        {
            [var depot] => depot,
            [var first, var second, ..] =>
                throw Fault($"it is the name on both {_table.RowNoun} {first.Number} and {second.Number}; rename one"),
            _ when _rows.TrueForAll(row => row.Name is null) => throw Fault("the sites have no names; give --name-column"),
            _ => throw Fault("no site has this name; the nearest is "
                + PlainText.Quote(Keywords.Nearest(name, _rows.Select(row => row.Name).OfType<string>().Select(PlainText.Shorten)))),
        };

        InputException Fault(string cause) => new($"{_table.Name}, --depot {PlainText.Quote(name)}", cause);
    }
}
