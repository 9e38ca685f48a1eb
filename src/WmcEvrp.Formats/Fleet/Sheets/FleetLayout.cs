using WmcEvrp.Formats.Sites;
using WmcEvrp.Formats.Sites.Times;
using WmcEvrp.Formats.Tables;
using WmcEvrp.Formats.Text;

namespace WmcEvrp.Formats.Fleet.Sheets;

/// <summary>What an option says that a sheet lists.</summary>
internal enum FleetRole
{
    Vehicles,
    Chargers,
}

/// <summary>
/// The rows of a table of vehicles or chargers, what each column holds once its cells are seen, and which rows are chargers.
/// </summary>
internal sealed class FleetLayout
{
    private readonly FleetHeader _header;
    private readonly FleetRole? _role;
    private readonly ILookup<FleetColumn, int> _columns;
    private readonly bool _isVehiclesOwnRate;

    public FleetLayout(FleetHeader header, FleetRole? role)
    {
        _header = header;
        _role = role;
        Rows = [.. header.Table.Rows.SkipWhile(row => row.Number <= header.Row.Number).Where(IsData).Take(Limits.Types + 1)];
        Headings = [.. header.Headings.Select((heading, column) => heading with { Column = ByContent(heading, column) })];
        _columns = Enumerable.Range(0, Headings.Length)
            .OrderBy(column => Headings[column].Column == FleetColumn.Name ? Headings[column].Rank : 0)
            .ToLookup(column => Headings[column].Column);

        // Lists of electric vans often give the power at which each charges.
        _isVehiclesOwnRate =
            (role == FleetRole.Vehicles || header.SaysVehicles) && Rows.TrueForAll(row => IsFilled(row, FleetColumn.ChargeRate));
    }

    public Table Table => _header.Table;

    public List<Row> Rows { get; }

    public FleetHeading[] Headings { get; }

    /// <summary>The columns of a kind. Of names, the best comes first.</summary>
    public IEnumerable<int> All(FleetColumn kind) => _columns[kind];

    public int? ColumnOf(FleetColumn kind) => _columns.Contains(kind) ? _columns[kind].First() : null;

    public IEnumerable<Cell> Filled(int column) => Rows.Select(row => row[column]).Where(cell => !WrittenTime.IsBlank(cell));

    public bool IsFilled(Row row, FleetColumn kind) => All(kind).Any(column => !WrittenTime.IsBlank(row[column]));

    public string? NameOf(Row row) =>
        ColumnOf(FleetColumn.Name) is { } column && !row[column].IsEmpty
            ? row[column].Text.ReplaceLineEndings(" ").Replace('\u00A0', ' ')
            : null;

    public string Place(Row row) => Table.Place(row.Number) + (NameOf(row) is { } name ? $" ({PlainText.Shorten(name)})" : "");

    /// <summary>A row is a charger where its table or its own kind says so, or where it has a charge rate and carries nothing.</summary>
    public bool IsCharger(Row row)
    {
        bool hasRate = IsFilled(row, FleetColumn.ChargeRate);
        return _role == FleetRole.Chargers || (_role is null && _header.SaysChargers)
            || All(FleetColumn.Name).Any(column => FleetHeader.NamesACharger(row[column].Text) && (hasRate || SaysKind(column)))
            || (hasRate && !_isVehiclesOwnRate && !IsFilled(row, FleetColumn.Capacity) && !IsFilled(row, FleetColumn.Skills));

        bool SaysKind(int column) => Headings[column].Spelling is "kind" or "role";
    }

    /// <summary>Refuses a table that is too large, has two columns for one figure, or has a row that is no type.</summary>
    public void RequireClear()
    {
        if (Rows.Count is 0 or > Limits.Types || _header.Row.Width > Limits.Columns)
        {
            throw HeaderFault(Rows.Count == 0 ? "there is no row below the header"
                : Rows.Count > Limits.Types ? $"there are more types than the limit of {Limits.Types}"
                : $"there are more columns than the limit of {Limits.Columns}");
        }

        foreach (IGrouping<FleetColumn, int> rivals in _columns.Where(kind => kind.Key is > FleetColumn.Name and not FleetColumn.Capacity))
        {
            RequireOne(rivals, $"the {Wording.Kebab(rivals.Key)}");
        }

        RequireOne([.. All(FleetColumn.Shift), .. All(FleetColumn.Earliest).Concat(All(FleetColumn.Latest)).Take(1)], "the shift");
        foreach (Row row in Rows)
        {
            if (FaultOf(row) is { } cause)
            {
                throw new InputException(Place(row), cause);
            }
        }
    }

    public void RequireOne(IEnumerable<int> columns, string what)
    {
        if (columns.Select(column => PlainText.Quote(Headings[column].Header.Text)).ToList() is [var first, var second, ..])
        {
            throw HeaderFault($"both {first} and {second} could be {what}; rename or delete one");
        }
    }

    private InputException HeaderFault(string cause) => new(Table.Place(_header.Row.Number), cause);

    private bool IsData(Row row) => !(row.IsComment && row.Width < _header.Headings.Length)
        && !_header.Headings.Select((heading, column) => heading.Header.Text == row[column].Text).All(isSame => isSame);

    private string? FaultOf(Row row)
    {
        int[] used = [.. Enumerable.Range(0, Headings.Length).Where(column => Headings[column].Column > FleetColumn.Name)];
        return row switch
        {
            _ when Table.Separator is not null && row.Width > _header.Row.Cells.Length =>
                $"it has {row.Width} cells, and the header has {_header.Row.Cells.Length}; quote any cell that holds the separator",
            _ when used.Select(column => row[column].Fault).FirstOrDefault(fault => fault is not null) is { } fault => fault,
            _ when SiteNames.IsTotal(NameOf(row) ?? "") => "it looks like a row of totals; delete it, or rename it if it is a type",
            _ when used.All(column => row[column].IsEmpty) => "it has no figures; delete it if it is a remark, or give its count",
            _ => null,
        };
    }

    /// <summary>
    /// "Start" may stand above depots or times, "Vehicles" above names or counts, and "Available" above counts or shifts.
    /// </summary>
    private FleetColumn ByContent(FleetHeading heading, int column)
    {
        List<Cell> cells = [.. Filled(column)];
        bool isNumbers = cells.Count > 0 && cells.TrueForAll(cell => Numeral.Parse(cell) is not null);
        bool hasTimes = cells.Exists(cell => WrittenTime.Parse(cell) is { Clock: not null } or { IsPadded: true, Number.Value: >= 100 });
        bool isVague = heading.Spelling is "start" or "from" or "end" or "to" or "finish";
        bool isTime = isVague && (hasTimes || heading.Header.Units.Time is not null || (isNumbers && HasPlainDepotHeading()));
        return heading.Column switch
        {
            FleetColumn.Start when isTime => FleetColumn.Earliest,
            FleetColumn.End when isTime => FleetColumn.Latest,
            FleetColumn.Start or FleetColumn.End or FleetColumn.Available when cells.Count == 0 => FleetColumn.Remark,
            FleetColumn.Returns when hasTimes => FleetColumn.Latest,
            FleetColumn.Available when cells.Exists(IsShift) => FleetColumn.Shift,
            FleetColumn.Available when heading.Spelling is "vehicles" or "vans" or "trucks" or "chargers" && !cells.Exists(IsNumber) =>
                FleetColumn.Name,
            FleetColumn.Available when heading.Spelling is "number" && (!isNumbers || CountsTheRows(cells)) => FleetColumn.Unknown,
            FleetColumn.Shift when cells.Count > 0 && !cells.Exists(cell => WrittenWindows.Parse(cell) is not null) => FleetColumn.Unknown,
            var kind => kind,
        };

        static bool IsNumber(Cell cell) => Numeral.Parse(cell) is not null;

        static bool IsShift(Cell cell) => WrittenWindow.Parse(cell) is { Start.Clock: not null };

        static bool CountsTheRows(List<Cell> cells) =>
            cells.Count > 1 && cells.Select((cell, at) => Numeral.Parse(cell)?.Value == at + 1).All(fits => fits);

        bool HasPlainDepotHeading() =>
            _header.Headings.Any(other => other is { Column: FleetColumn.Start, Spelling: not ("start" or "from") })
            && _header.Headings.Any(other => other.Spelling is "start" or "from");
    }
}
