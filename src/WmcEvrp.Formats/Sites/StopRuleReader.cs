using WmcEvrp.Formats.Sites.Times;
using WmcEvrp.Formats.Tables;
using WmcEvrp.Formats.Text;

namespace WmcEvrp.Formats.Sites;

/// <summary>Reads what only a stop may have: its skills, skip cost, named loads, pickups and ride limit.</summary>
internal sealed class StopRuleReader
{
    private static readonly HashSet<string> _required = new(
        "required mandatory must compulsory never inf infinity \u221E obligatorio obrigatório obligatoire pflicht".Split(' '),
        StringComparer.OrdinalIgnoreCase);

    private readonly RowCells _cells;
    private readonly Layout _layout;
    private readonly FleetHints _fleet;
    private readonly NamedLoadReader _demands;
    private readonly NamedLoadReader _pickups;
    private readonly DemandReader _pickup;
    private readonly RideReader _rides;
    private readonly List<SiteRow> _free = [];
    private readonly bool _hasRules;

    /// <param name="cells">The table's cells.</param>
    /// <param name="stops">The rows that will be read.</param>
    /// <param name="fleet">The names that the fleet uses.</param>
    /// <param name="units">The units that other columns have given the loads.</param>
    /// <param name="rideUnit">The user's word on plain numbers in the ride limits.</param>
    public StopRuleReader(RowCells cells, List<SiteRow> stops, FleetHints fleet, ListUnits units, TimeUnit? rideUnit)
    {
        _cells = cells;
        _layout = cells.Layout;
        _fleet = fleet;
        _hasRules = KindsIn(_layout).Any();
        Dictionary<string, LoadUnit> loadUnits = new(units.Loads);
        _demands = new NamedLoadReader(cells, stops, SiteColumn.Loads, fleet.Loads, loadUnits);
        _pickups = new NamedLoadReader(cells, stops, SiteColumn.Pickups, fleet.Loads, loadUnits);
        _pickup = new DemandReader(cells, _layout.Has(SiteColumn.Pickup) ? stops : [], SiteColumn.Pickup, units.Demand);
        _rides = new RideReader(cells, rideUnit);
        Units = units with
        {
            Demand = _pickup.Unit,
            Loads = loadUnits,
            LoadColumns = [.. units.LoadColumns.Union(_demands.Names).Union(_pickups.Names)],
        };
    }

    /// <summary>The given units, with those that these columns add.</summary>
    public ListUnits Units { get; }

    /// <summary>The kinds of column that it reads.</summary>
    public static IEnumerable<SiteColumn> KindsIn(Layout layout) =>
        new[] { SiteColumn.Skills, SiteColumn.SkipCost, SiteColumn.Loads, SiteColumn.Pickup, SiteColumn.Pickups, SiteColumn.MaxRide }
            .Where(layout.Has).Concat(layout.Loads.Concat(layout.Pickups).Concat(layout.SkillTicks).Select(column => column.Kind));

    public static bool SaysRequired(Cell cell) => WrittenTime.IsBlank(cell) || _required.Contains(cell.Text);

    public Site Read(SiteRow row, Site site) => !_hasRules ? site : site with
    {
        Skills = Skills(row),
        SkipCost = SkipCost(row),
        Demands = _demands.Read(row),
        Pickup = _pickup.Read(row),
        Pickups = _pickups.Read(row),
        MaxRide = _rides.Read(row),
    };

    public void Explain(Remarks remarks)
    {
        _demands.Explain(remarks);
        _pickup.Explain(remarks);
        _pickups.Explain(remarks);
        _rides.Explain(remarks);
        if (_free.Count > 0)
        {
            remarks.Notices.Add($"The skip cost of {_free[0].Label(_layout.Table)}{Wording.AndMore(_free.Count - 1)} is 0, so a plan may "
                + "leave it out for nothing. Leave the cell empty where it must be served.");
        }
    }

    public string[] Skills(SiteRow row)
    {
        IEnumerable<string> listed = _layout.Has(SiteColumn.Skills)
            ? NameLists.Names(row[SiteColumn.Skills]).Select(_fleet.Skills.Add)
            : [];
        IEnumerable<string> ticked = _layout.SkillTicks.Where(tick => IsTicked(row, tick.Kind)).Select(tick => tick.Name);

        // Sites compare their lists by reference, and .NET 8 would make a new empty one for each.
        return listed.Union(ticked).ToArray() is [_, ..] skills ? skills : [];
    }

    private bool IsTicked(SiteRow row, SiteColumn kind) =>
        !WrittenTime.IsBlank(row[kind]) && (Ticks.Parse(row[kind]) ?? throw _cells.Fault(row, kind, "is neither yes nor no"));

    private double? SkipCost(SiteRow row)
    {
        const SiteColumn Kind = SiteColumn.SkipCost;
        if (!_layout.Has(Kind) || SaysRequired(row[Kind]))
        {
            return null;
        }

        Numeral price = Price.Parse(row[Kind]) ?? throw _cells.Fault(row, Kind, "is not a number; leave it empty where a stop is required");
        if (price.Value == 0)
        {
            _free.Add(row);
        }

        return _cells.Value(row, Kind, price);
    }
}
