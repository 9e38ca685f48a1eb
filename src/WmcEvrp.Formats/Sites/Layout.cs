using WmcEvrp.Formats.Sites.Columns;
using WmcEvrp.Formats.Sites.Times;
using WmcEvrp.Formats.Tables;
using WmcEvrp.Formats.Text;

namespace WmcEvrp.Formats.Sites;

/// <summary>A row taken as a table's header, and the column that it gives for each kind.</summary>
/// <remarks>
/// Each named load, and each skill with a column of its own, is a further kind, numbered on from the last that has a name.
/// </remarks>
internal sealed class Layout
{
    private static readonly int _namedKinds = Enum.GetValues<SiteColumn>().Length;

    private readonly List<(string Name, SiteColumn Kind)> _loads = [];
    private readonly List<(string Name, SiteColumn Kind)> _pickups = [];
    private readonly IReadOnlyDictionary<string, string>? _namedLoads;
    private readonly Dictionary<SiteColumn, int> _columns = [];
    private readonly Dictionary<SiteColumn, int> _rivals = [];
    private readonly IReadOnlyDictionary<SiteColumn, string> _named;
    private int _furtherKinds;

    public Layout(Table table, Row row, ReadOptions options, FleetHints fleet)
    {
        IReadOnlyDictionary<SiteColumn, string> named = _named = options.Columns;
        _namedLoads = options.LoadColumns;
        HasShipments = fleet.HasShipments;
        Table = table;
        Row = row;
        Headers = [.. row.Cells.Take(Math.Min(row.Width, Limits.Columns)).Select(cell => new Header(cell.Text))];
        foreach ((SiteColumn kind, string heading) in named.Where(column => column.Value.Length > 0))
        {
            Claim(kind, header => header.Text == heading ? 0 : header.Is(heading) ? 1 : null);
        }

        ClaimLoads(fleet);
        ClaimPickups(fleet);
        foreach (SiteColumn kind in Header.Kinds.Where(kind => !named.ContainsKey(kind)))
        {
            Claim(kind, header => header.Rank(kind) is { } rank && !(kind == SiteColumn.Demand && PickupColumns.SaysPickup(header))
                ? rank
                : null);
        }

        KeepOnePosition();
        KeepOneForm(WindowColumns.First);
        KeepOneForm(WindowColumns.Second);
    }

    public Table Table { get; }

    public Row Row { get; }

    public Header[] Headers { get; }

    public IReadOnlyDictionary<SiteColumn, int> Columns => _columns;

    /// <summary>The columns of N and S, or E and W, that give the sign of the latitude or the longitude.</summary>
    public Dictionary<SiteColumn, int> Hemispheres { get; } = [];

    public IEnumerable<(string Name, SiteColumn Kind)> Loads => _loads.Where(load => Has(load.Kind));

    /// <summary>The named loads that no option names.</summary>
    public IEnumerable<SiteColumn> GuessedLoads => AreLoadsSettled ? [] : Loads.Select(load => load.Kind);

    public bool AreLoadsSettled => _namedLoads is not null;

    public IEnumerable<(string Name, SiteColumn Kind)> Pickups => _pickups.Where(load => Has(load.Kind));

    public bool HasNamedLoads => Has(SiteColumn.Loads) || Loads.Any();

    public bool HasPickups => Has(SiteColumn.Pickup) || Has(SiteColumn.Pickups) || Pickups.Any();

    /// <summary>Whether a table of shipments comes with the list.</summary>
    public bool HasShipments { get; }

    /// <summary>Whether a stop may be there for something else than a delivery, and so may have no demand.</summary>
    public bool HasOtherErrands => HasPickups || HasShipments;

    /// <summary>The columns of yes and no that each stand for a skill.</summary>
    public List<(string Name, SiteColumn Kind)> SkillTicks { get; } = [];

    /// <summary>How much the row looks like a header. Whole headings count for more than words within a title.</summary>
    public int Score { get; private set; }

    public bool HasPosition => Has(SiteColumn.Latitude) || Has(SiteColumn.Position) || Has(SiteColumn.X);

    public static string OptionOf(SiteColumn kind) => $"--{Wording.Kebab(kind)}-column";

    public bool Has(SiteColumn kind) => _columns.ContainsKey(kind);

    public bool IsNamed(SiteColumn kind) => _named.TryGetValue(kind, out string? heading) && heading.Length > 0;

    /// <summary>Whether the user has named the kind's column, or said that there is none.</summary>
    public bool IsSettled(SiteColumn kind) => _named.ContainsKey(kind);

    public bool Uses(int column) => _columns.ContainsValue(column) || Hemispheres.ContainsValue(column);

    public void Take(SiteColumn kind, int column) => _columns[kind] = column;

    public void TakeSkill(string skill, int column) => SkillTicks.Add((skill, TakeFurther(column)));

    public void TakeLoad(string name, int column) => _loads.Add((name, TakeFurther(column)));

    /// <summary>Gives a column a kind of its own.</summary>
    public SiteColumn TakeFurther(int column)
    {
        var kind = (SiteColumn)(_namedKinds + _furtherKinds++);
        Take(kind, column);
        return kind;
    }

    /// <summary>A kind as the summary names it.</summary>
    public string NameOf(SiteColumn kind) =>
        _loads.Find(load => load.Kind == kind).Name is { } load ? $"load {PlainText.Shorten(load)}"
        : _pickups.Find(load => load.Kind == kind).Name is { } pickup ? $"pickup {PlainText.Shorten(pickup)}"
        : SkillTicks.Find(tick => tick.Kind == kind).Name is { } skill ? $"skill {PlainText.Shorten(skill)}"
        : Wording.Kebab(kind);

    public Header HeaderOf(SiteColumn kind) => Headers[_columns[kind]];

    public void Forget(params SiteColumn[] kinds) => Array.ForEach(kinds, kind => _columns.Remove(kind));

    /// <summary>Refuses a header that lacks a named column, or has two columns that fit one kind equally well.</summary>
    public void RequireClear()
    {
        if (Row.Width > Limits.Columns)
        {
            throw Fault($"there are more columns than the limit of {Limits.Columns}");
        }

        foreach ((string option, string heading) in _named.Where(column => column.Value.Length > 0)
            .Select(column => (OptionOf(column.Key), column.Value))
            .Concat(_namedLoads?.Values.Select(heading => ("--load-column", heading)) ?? []))
        {
            if (!Headers.Any(header => header.Is(heading)))
            {
                throw Fault($"{option} names {PlainText.Quote(heading)}, but the columns are {Headings()}");
            }
        }

        foreach ((SiteColumn kind, int rival) in _rivals.Where(rival => Has(rival.Key) && rival.Key != SiteColumn.Name))
        {
            string first = PlainText.Quote(HeaderOf(kind).Text), second = PlainText.Quote(Headers[rival].Text);
            throw Fault(first == second
                ? $"two columns are headed {first}; rename one"
                : $"both {first} and {second} could be the {Wording.Kebab(kind)}; choose with {OptionOf(kind)}");
        }
    }

    public string Headings() =>
        Wording.List([.. Headers.Where(header => header.Text.Length > 0).Select(header => PlainText.Quote(header.Text))]);

    public InputException Fault(string cause) => new(Row.Number > 0 ? Table.Place(Row.Number) : Table.Name, cause);

    private void Claim(SiteColumn kind, Func<Header, int?> rankOf)
    {
        int best = int.MaxValue;
        for (int column = 0; column < Headers.Length; column++)
        {
            if (rankOf(Headers[column]) is not { } rank || (!IsNamed(kind) && _columns.ContainsValue(column)))
            {
                continue;
            }

            if (rank < best)
            {
                best = rank;
                Take(kind, column);
                _rivals.Remove(kind);
            }
            else if (rank == best)
            {
                _rivals.TryAdd(kind, column);
            }
        }

        Score += best < Header.Partial ? 2 : best < int.MaxValue ? 1 : 0;
    }

    private void ClaimLoads(FleetHints fleet)
    {
        IEnumerable<(string Name, int Column)> loads = _namedLoads is null
            ? LoadColumns.Find(Headers, fleet.Loads, IsSettled(SiteColumn.Demand)).Where(load => !Uses(load.Column))
            : _namedLoads.Select(load => (Name: load.Key, Column: Array.FindIndex(Headers, header => header.Is(load.Value))));
        foreach ((string name, int column) in loads.Where(load => load.Column >= 0))
        {
            TakeLoad(name, column);
            Score++;
        }
    }

    /// <summary>They are claimed before the demand, which "pickup qty" would fit too.</summary>
    private void ClaimPickups(FleetHints fleet)
    {
        if ((IsSettled(SiteColumn.Pickup) && !IsNamed(SiteColumn.Pickup)) || !Headers.Any(PickupColumns.SaysPickup))
        {
            return;
        }

        List<(string Name, int Column)> found = PickupColumns.Find(this, fleet.Loads);
        _pickups.AddRange(found.Where(load => load.Name is not "").Select(load => (load.Name, TakeFurther(load.Column))));
        if (!IsSettled(SiteColumn.Pickup))
        {
            // "Pickup qty" wins over a bare "Pickup", which may hold a time or a yes.
            Claim(SiteColumn.Pickup, header =>
                !found.Contains(("", Array.IndexOf(Headers, header))) ? null : PickupColumns.WordsOf(header).Count > 1 ? 0 : 1);
        }
    }

    /// <summary>A window stands in one column or in two. A named column wins, and then the two.</summary>
    private void KeepOneForm(WindowColumns kinds)
    {
        if (IsNamed(kinds.Window))
        {
            Forget(kinds.Earliest, kinds.Latest);
        }
        else if (Has(kinds.Earliest) || Has(kinds.Latest))
        {
            Forget(kinds.Window);
        }
    }

    /// <summary>Named columns win. After them come latitude and longitude, in two columns or one, and then x and y.</summary>
    private void KeepOnePosition()
    {
        SiteColumn[] degrees = [SiteColumn.Latitude, SiteColumn.Longitude];
        SiteColumn[] point = [SiteColumn.Position], plane = [SiteColumn.X, SiteColumn.Y];
        SiteColumn[][] choices = Has(SiteColumn.Position) && HeaderOf(SiteColumn.Position).SaysDegrees
            ? [degrees, point, plane]
            : [degrees, plane, point];
        SiteColumn[]? chosen = Array.Find(choices, choice => choice.Any(IsNamed)) ?? Array.Find(choices, choice => choice.All(Has));
        Forget([.. choices.Where(choice => choice != chosen || !choice.All(Has)).SelectMany(choice => choice)]);
    }
}
