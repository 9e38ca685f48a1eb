using WmcEvrp.Formats.Sites.Columns;
using WmcEvrp.Formats.Sites.Times;

namespace WmcEvrp.Formats.Sites;

/// <summary>Turns rows into sites. It looks at all rows first, since one cell cannot show its decimal mark or its unit.</summary>
internal sealed class SiteParser
{
    private readonly RowCells _cells;
    private readonly PositionReader _positions;
    private readonly DemandReader _demands;
    private readonly ServiceReader _services;
    private readonly WindowReader _windows;
    private readonly StopRuleReader _rules;
    private readonly StationReader _stations;
    private readonly List<SiteRow> _notStations;
    private readonly FleetHints _fleet;

    public SiteParser(Layout layout, List<SiteRow> rows, DepotChoice depots, ReadOptions options, FleetHints fleet)
    {
        List<SiteRow> sound = rows.FindAll(row => row.Fault is null);
        List<SiteRow> stops = sound.FindAll(row => !depots.Has(row) && row.Role != SiteRole.Station);
        _notStations = sound.FindAll(row => depots.Has(row) || row.Role != SiteRole.Station);
        _fleet = fleet;
        _cells = new RowCells(layout, sound, options.DecimalMark);
        _positions = new PositionReader(_cells);
        _demands = new DemandReader(_cells, stops, SiteColumn.Demand);
        _services = new ServiceReader(_cells, options.ServiceUnit);
        _windows = new WindowReader(_cells, sound, options.WindowUnit);
        _rules = new StopRuleReader(_cells, stops, fleet, new ListUnits { Demand = _demands.Unit }, options.RideUnit);
        _stations = new StationReader(_cells, options.Figures.TryGetValue(Figure.StationRate, out double rate) ? rate : null);
    }

    /// <summary>How the list writes its figures, once all rows are read.</summary>
    public ListUnits Units => _rules.Units with { Times = _windows.Scale };

    /// <summary>Reads a depot. They come before the stops, since their hours settle the day of their windows.</summary>
    public Site ParseDepot(SiteRow row)
    {
        try
        {
            Site place = Place(row);
            (double earliest, double? latest) = _windows.ReadDepot(row);
            return place with { Earliest = earliest, Latest = latest };
        }
        catch (RowFaultException fault)
        {
            throw new InputException(_cells.Place(row), fault.Message);
        }
    }

    /// <summary>
    /// Reads a site, or throws the row's fault. Returns null for it instead where <paramref name="skipped"/> collects faults.
    /// </summary>
    public Site? Parse(SiteRow row, List<InputException>? skipped)
    {
        try
        {
            Site place = Place(row);
            if (row.Role == SiteRole.Station)
            {
                Site station = place with { Service = _services.Read(row) ?? 0, Skills = _rules.Skills(row) };
                return _stations.Read(row, _windows.Read(row, station));
            }

            double demand = _demands.Read(row);
            double service = _services.Read(row) ?? 0;
            Site site = _rules.Read(row, _windows.Read(row, place with { Demand = demand, Service = service }));
            return row.Role == SiteRole.Pickup ? Collected(site) : site;
        }
        catch (RowFaultException fault)
        {
            if (skipped is null)
            {
                throw new InputException(_cells.Place(row), $"{fault.Message} (--skip-invalid leaves such rows out)");
            }

            skipped.Add(new InputException(_cells.Place(row), fault.Message));
            return null;
        }
    }

    /// <summary>Says which readings were taken, once all rows are read.</summary>
    public void Explain(Remarks remarks)
    {
        if (_cells.GuessedThousands is { } guess)
        {
            remarks.Notices.Add($"{guess}, going by the other numbers. --decimal-mark says otherwise.");
        }

        _positions.Explain(remarks);
        _demands.Explain(remarks);
        _services.Explain(remarks);
        _windows.Explain(_fleet.HasShifts, remarks);
        _rules.Explain(remarks);
        _stations.Explain(_notStations, remarks);
    }

    /// <summary>In a row that is marked as a pickup and states none, the demands are what it collects.</summary>
    private static Site Collected(Site site) => site.Pickup > 0 || site.Pickups.Count > 0
        ? site
        : site with { Demand = 0, Demands = site.Pickups, Pickup = site.Demand, Pickups = site.Demands };

    private Site Place(SiteRow row) => row.Fault is { } fault ? throw new RowFaultException(fault) : _positions.Read(row);
}
