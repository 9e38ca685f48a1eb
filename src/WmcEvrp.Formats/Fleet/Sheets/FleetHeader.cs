using WmcEvrp.Formats.Sites;
using WmcEvrp.Formats.Tables;

namespace WmcEvrp.Formats.Fleet.Sheets;

/// <summary>The row of a table that is likeliest to head a list of vehicles or chargers, and whether the table is such a list.</summary>
internal sealed class FleetHeader
{
    private static readonly string[] _vehicleWords =
        "vehicle vehicles van vans truck trucks fleet fahrzeug fahrzeuge fuhrpark vehiculo vehiculos flota veiculos frota vehicules flotte"
        .Split(' ');

    private static readonly string[] _chargerWords =
        "charger chargers charging mct mcts ladefahrzeuge cargadores carregadores chargeurs".Split(' ');

    private readonly List<string> _title;

    private FleetHeader(Table table, Row row)
    {
        Table = table;
        Row = row;
        Headings = [.. row.Cells.Take(Math.Min(row.Width, Limits.Columns)).Select(cell => FleetHeading.Of(cell.Text))];
        Figures = Headings.Where(heading => heading.Column > FleetColumn.Name)
            .DistinctBy(heading => (heading.Column, heading.Column == FleetColumn.Capacity ? heading.Load.Name : "")).Count();
        _title = Header.Words(table.Title);
    }

    public Table Table { get; }

    public Row Row { get; }

    public FleetHeading[] Headings { get; }

    /// <summary>How many of the headings set something, other than a name.</summary>
    public int Figures { get; }

    /// <summary>Whether the name of the sheet or file, or the heading of the names, speaks of chargers and of nothing else.</summary>
    public bool SaysChargers => Says(_chargerWords) && !Says(["vehicles", "vans", "vehicle"]);

    /// <summary>Whether it speaks of vehicles, and not of chargers.</summary>
    public bool SaysVehicles => Says(_vehicleWords) && !Says(_chargerWords);

    /// <summary>Whether the sheet is called "Vehicles", "Fleet" or the like.</summary>
    public bool IsTitledSo =>
        _title.Exists(IsFleetWord) && _title.TrueForAll(word => IsFleetWord(word) || word is "types" or "list" or "and");

    /// <summary>
    /// Whether a sheet that nobody has named holds the fleet. Fixed chargers and lists of stops have positions or demands.
    /// </summary>
    public bool IsFleet
    {
        get
        {
            bool isTelling = Headings.Any(heading => FleetColumns.IsTelling(heading.Column));
            return (IsTitledSo ? Figures > 0 : isTelling && (Figures > 1 || SaysVehicles || SaysChargers))
                && !Headings.Any(heading => heading.Header.HasAny("demand"))
                && !new Layout(Table, Row, new ReadOptions(), new FleetHints()).HasPosition;
        }
    }

    private (int, bool) Merit => (Figures, Headings.Any(heading => heading.Column == FleetColumn.Name));

    /// <summary>The best row of any of the tables, or null where they are empty.</summary>
    public static FleetHeader? Best(IEnumerable<Table> tables)
    {
        FleetHeader? best = null;
        InputException? firstFault = null;
        foreach (Table table in tables)
        {
            try
            {
                foreach (FleetHeader header in table.Rows.Take(Limits.RowsToHeader).Select(row => new FleetHeader(table, row)))
                {
                    best = best is null || header.Merit.CompareTo(best.Merit) > 0 ? header : best;
                }
            }
            catch (InputException fault) when (table.Separator is not null)
            {
                // A wrong separator makes quotes look broken. Under the right one, the fault comes again with the rows.
                firstFault ??= fault;
            }
        }

        return best is { Figures: > 0 } || firstFault is null ? best : throw firstFault;
    }

    public static bool NamesACharger(string text) => Header.Words(text).Exists(_chargerWords.Contains);

    private static bool IsFleetWord(string word) => _vehicleWords.Contains(word) || _chargerWords.Contains(word);

    private bool Says(string[] words) =>
        _title.Exists(words.Contains) || Headings.Any(heading => heading.Column == FleetColumn.Name && heading.Header.HasAny(words));
}
