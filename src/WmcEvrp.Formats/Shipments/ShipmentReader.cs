using WmcEvrp.Formats.Sites;
using WmcEvrp.Formats.Sites.Times;
using WmcEvrp.Formats.Text;

namespace WmcEvrp.Formats.Shipments;

/// <summary>Reads a table of shipments in the units, names and clock of its site list.</summary>
internal sealed class ShipmentReader
{
    private readonly ShipmentColumns _columns;
    private readonly SiteList _list;
    private readonly FleetHints _fleet;
    private readonly List<SiteRow> _rows;
    private readonly RowCells _cells;
    private readonly SiteFinder _sites;
    private readonly DemandReader _amounts;
    private readonly StopRuleReader _rules;
    private readonly WindowReader _windows;
    private readonly Dictionary<ShipmentEnd, ServiceReader> _services;
    private readonly List<InputException>? _skipped;

    public ShipmentReader(ShipmentColumns columns, SiteList list, FleetHints fleet, ReadOptions options)
    {
        Layout layout = columns.Layout;
        columns.Claim(list, fleet);
        _columns = columns;
        _list = list;
        _fleet = fleet;
        _skipped = options.SkipInvalid ? [] : null;
        var slots = new RowSlots(layout);
        _rows = [.. SiteListReader.Body(layout).Take(Instance.MaxSites).Select(row => new SiteRow(row, layout, slots))];
        if (_rows.Count * 2 >= Instance.MaxSites)
        {
            throw layout.Fault($"the shipments need more sites than the limit of {Instance.MaxSites}");
        }

        List<SiteRow> sound = _rows.FindAll(row => row.Fault is null);
        _cells = new RowCells(layout, sound, options.DecimalMark);
        _sites = new SiteFinder(list, _cells);
        _amounts = new DemandReader(_cells, sound, SiteColumn.Demand, list.Units.Demand);
        _rules = new StopRuleReader(_cells, sound, fleet, list.Units with { Demand = _amounts.Unit }, options.RideUnit);
        _windows = new WindowReader(_cells, sound, options.WindowUnit, list);
        _services = columns.Services.ToDictionary(end => end.Key, end => new ServiceReader(_cells, options.ServiceUnit, end.Value));
        Rows = [.. _rows.Select(Parse).OfType<ShipmentRow>()];
    }

    public List<ShipmentRow> Rows { get; }

    /// <summary>The site list with what the fleet and the roads must know of the shipments.</summary>
    public SiteList List => _list with
    {
        Units = _rules.Units,
        Shipments = Rows.ConvertAll(row => row.Shipment),
        ShipmentSkills = [.. Rows.SelectMany(row => row.Pickup.Skills).Distinct()],
        ShipmentTable = _cells.Layout.Table.Name,
    };

    public void Explain(Remarks remarks)
    {
        Layout layout = _cells.Layout;
        var own = new Remarks();
        own.Understood.Add($"Shipments: {Rows.Count}, from {layout.Table.Description}"
            + (layout.Has(SiteColumn.Demand) || layout.HasNamedLoads ? "" : "; with no amounts, they take no room"));
        _columns.Explain(own);
        int firstWithNoPlace = own.Notices.Count;
        if (_cells.GuessedThousands is { } guess)
        {
            own.Notices.Add($"{guess}, going by the other numbers. --decimal-mark says otherwise.");
        }

        _amounts.Explain(own);
        _rules.Explain(own);
        _windows.Explain(_fleet.HasShifts, own);
        _services.Values.ToList().ForEach(service => service.Explain(own));
        SiteListRemarks.NoticeRows(layout.Table, _rows, own);
        if (_rows.Where(row => row.Name is not null).GroupBy(row => row.Name).FirstOrDefault(same => same.Count() > 1) is { } twice)
        {
            own.Notices.Add($"{twice.Last().Label(layout.Table)} has the name of an earlier row. Each is a shipment of its own.");
        }

        // What the site list has said already is not said again.
        remarks.Understood.AddRange([.. own.Understood.Except(remarks.Understood)]);
        remarks.Notices.AddRange(own.Notices.Take(firstWithNoPlace));
        remarks.Notices.AddRange([.. own.Notices.Skip(firstWithNoPlace).Except(remarks.Notices).Select(doubt => $"Shipments: {doubt}")]);
        SiteListRemarks.ListSkipped(_skipped ?? [], remarks);
    }

    private ShipmentRow? Parse(SiteRow row, int index)
    {
        try
        {
            return row.Fault is { } fault ? throw new RowFaultException(fault) : Read(row, row.Name ?? $"shipment {index + 1}");
        }
        catch (RowFaultException fault)
        {
            if (_skipped is null)
            {
                throw new InputException(_cells.Place(row), $"{fault.Message} (--skip-invalid leaves such rows out)");
            }

            _skipped.Add(new InputException(_cells.Place(row), fault.Message));
            return null;
        }
    }

    private ShipmentRow Read(SiteRow row, string name)
    {
        int from = SiteOf(row, ShipmentEnd.Pickup);
        int to = SiteOf(row, ShipmentEnd.Delivery);
        if (from == to)
        {
            throw new RowFaultException("it goes from a site to the same site");
        }

        Site rules = _rules.Read(row, new Site());
        bool hasNoAmount = !_cells.Layout.Has(SiteColumn.Demand)
            || (rules.Demands.Count > 0 && WrittenTime.IsBlank(row[SiteColumn.Demand]));
        var shipment = new Shipment
        {
            Pickup = from,
            Delivery = to,
            Amount = hasNoAmount ? 0 : _amounts.Read(row),
            Amounts = rules.Demands,
            MaxRide = rules.MaxRide,
            SkipCost = rules.SkipCost,
        };
        return new ShipmentRow(shipment, StopAt(from, ShipmentEnd.Pickup), StopAt(to, ShipmentEnd.Delivery));

        Site StopAt(int index, ShipmentEnd end)
        {
            Site site = _list.Sites[index];
            if (site.Kind == SiteKind.Station)
            {
                throw new RowFaultException($"its {Wording.Kebab(end)} is at a station; add a stop in the same place, and name that");
            }

            var stop = new Site
            {
                Name = $"{site.Name ?? $"site {index}"} ({Wording.Kebab(end)} of {name})",
                X = site.X,
                Y = site.Y,
                Latitude = site.Latitude,
                Longitude = site.Longitude,
                Service = _services.GetValueOrDefault(end)?.Read(row) ?? site.Service,
                Skills = [.. site.Skills.Union(rules.Skills)],
            };
            return WindowList.Give(stop, WindowsAt(site, row, end));
        }
    }

    private int SiteOf(SiteRow row, ShipmentEnd end) =>
        _sites.Find(row, [.. _columns.Places.Where(place => place.End == end).Select(place => place.Kind)]);

    /// <summary>The times at which the site is open and the row allows the stop.</summary>
    private List<TimeWindow> WindowsAt(Site site, SiteRow row, ShipmentEnd end)
    {
        List<TimeWindow> open = site.Windows.Count > 0 ? [.. site.Windows] : [new(site.Earliest, site.Latest ?? double.PositiveInfinity)];
        List<TimeWindow> allowed = _windows.Read(row, ShipmentHeading.WindowOf(end));
        List<TimeWindow> both = allowed.Count == 0 ? open : WindowList.Join(open
            .SelectMany(_ => allowed, (one, other) => new TimeWindow(Math.Max(one.Opens, other.Opens), Math.Min(one.Closes, other.Closes)))
            .Where(window => window.Opens <= window.Closes));
        return both switch
        {
            [] => throw new RowFaultException($"the time of its {Wording.Kebab(end)} is outside that site's hours"),
            [_, .., { Closes: double.PositiveInfinity }] => throw new RowFaultException("the last of its windows has no end; give it one"),
            _ => both,
        };
    }
}
