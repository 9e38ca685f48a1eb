using WmcEvrp.Formats.Sites;

namespace WmcEvrp.Formats.Vroom;

/// <summary>Makes sites of a request: a depot for each place where vehicles start or end, the jobs, and the shipments' ends.</summary>
internal sealed class VroomSites
{
    /// <summary>The load that counts a route's jobs, for "max_tasks".</summary>
    public const string Tasks = "tasks";

    private readonly VroomRequest _request;
    private readonly Dictionary<VroomPlace, int> _depots = [];
    private readonly List<VroomPlace> _places = [];

    public VroomSites(VroomRequest request, VroomClock clock)
    {
        _request = request;
        foreach (VroomVehicle vehicle in request.Vehicles)
        {
            AddDepot(vehicle.Start, (suffix, cause) => vehicle.Fault($"start{suffix}", cause));
            AddDepot(vehicle.End, (suffix, cause) => vehicle.Fault($"end{suffix}", cause));
        }

        request.Jobs.ForEach(job => _places.Add(Checked(job.Location, (suffix, cause) => job.Fault($"location{suffix}", cause))));
        RefuseSharedSetups();
        bool countsTasks = request.Vehicles.Exists(vehicle => vehicle.MaxTasks is not null);
        Sites.AddRange(request.Jobs.Select(job => StopOf(job, clock, countsTasks)));
        int firstPickup = Sites.Count - (2 * request.Shipments.Count);
        Shipments = [.. request.Shipments.Select((shipment, index) => ShipmentOf(shipment, firstPickup + (2 * index)))];
    }

    public List<Site> Sites { get; } = [];

    public Shipment[] Shipments { get; }

    /// <summary>The name of an amount's dimension after the first, which is the main load.</summary>
    public static string LoadName(int dimension) => $"load {dimension + 1}";

    public int DepotAt(VroomPlace place) => _depots[Identity(place)];

    /// <summary>One of the request's matrices for these sites, divided by the size of our unit.</summary>
    public TravelMatrix? Matrix(double[][]? rows, double unit) => rows is null
        ? null
        : new TravelMatrix(_places.Count, (from, to) => rows[_places[from].Index!.Value][_places[to].Index!.Value] / unit);

    private void AddDepot(VroomPlace? place, Func<string, string, InputException> fault)
    {
        if (place is not null && _depots.TryAdd(Identity(Checked(place, fault)), Sites.Count))
        {
            _places.Add(place);
            Sites.Add(new Site
            {
                Name = place.Index is { } index && _request.Durations is not null ? $"location {index}" : $"depot {Sites.Count + 1}",
                Kind = Sites.Count == 0 ? SiteKind.Stop : SiteKind.Depot,
                Latitude = place.Latitude,
                Longitude = place.Longitude,
            });
        }
    }

    private VroomPlace Checked(VroomPlace place, Func<string, string, InputException> fault) => (_request.Durations?.Length, place) switch
    {
        (null, { Latitude: null }) => throw fault("", "it is missing, and there are no matrices"),
        (not null, { Index: null }) => throw fault("_index", "it is missing, and the matrices need it"),
        ({ } size, { Index: var index }) when index >= size => throw fault("_index", $"it is {index}, but the matrices have {size} rows"),
        _ => place,
    };

    /// <summary>What tells places apart: the index where there are matrices, and else the position.</summary>
    private VroomPlace Identity(VroomPlace place) =>
        _request.Durations is null ? place with { Index = null } : new(place.Index, null, null);

    /// <summary>A setup is spared where the vehicle is at the place already, so only elsewhere is it part of the service.</summary>
    private void RefuseSharedSetups()
    {
        ILookup<VroomPlace, VroomJob> jobsAt = _request.Jobs.ToLookup(job => Identity(job.Location));
        HashSet<VroomPlace> starts = [.. _request.Vehicles.Select(vehicle => vehicle.Start).OfType<VroomPlace>().Select(Identity)];
        if (_request.Jobs.Find(job => job.Setup > 0 && IsShared(Identity(job.Location))) is { } shared)
        {
            throw shared.Fault(
                "setup", "a setup is not supported where another job or a vehicle's start is at the same place; add it to \"service\"");
        }

        bool IsShared(VroomPlace place) => jobsAt[place].Count() > 1 || starts.Contains(place);
    }

    /// <summary>The amounts after the first, which is the main load.</summary>
    private Dictionary<string, double> NamedLoads(double[] amounts, string place)
    {
        int dimensions = _request.Vehicles[0].Capacity.Length;
        return amounts.Length > 0 && amounts.Length != dimensions
            ? throw new InputException(place, $"it has {amounts.Length} amounts, and the first vehicle's capacity has {dimensions}")
            : amounts.Select((amount, dimension) => (LoadName(dimension), amount)).Skip(1).Where(load => load.amount > 0).ToDictionary();
    }

    private Shipment ShipmentOf(VroomShipment shipment, int pickup) => new()
    {
        Pickup = pickup,
        Delivery = pickup + 1,
        Amount = shipment.Amount.FirstOrDefault(),
        Amounts = NamedLoads(shipment.Amount, $"{shipment.Place}.amount"),
    };

    private Site StopOf(VroomJob job, VroomClock clock, bool countsTasks)
    {
        Dictionary<string, double> loads = NamedLoads(job.Delivery, $"{job.Place}.delivery");
        Dictionary<string, double> pickups = NamedLoads(job.Pickup, $"{job.Place}.pickup");
        if (countsTasks)
        {
            loads[Tasks] = 1;
        }

        var site = new Site
        {
            Name = job.Description is { Length: > 0 } text ? $"{text} ({job.Kind} {job.Id})" : $"{job.Kind} {job.Id}",
            Latitude = job.Location.Latitude,
            Longitude = job.Location.Longitude,
            Demand = job.Delivery.FirstOrDefault(),
            Pickup = job.Pickup.FirstOrDefault(),
            Service = (job.Setup + job.Service) / 60,
            Skills = job.Skills,
        };
        site = pickups.Count > 0 ? site with { Pickups = pickups } : site;
        List<TimeWindow> joined = WindowList.Join(job.Windows);
        return WindowList.Give(
            loads.Count > 0 ? site with { Demands = loads } : site,
            joined.ConvertAll(window => new TimeWindow(
                clock.Minutes(window.Opens),
                joined.Count > 1 ? clock.Minutes(window.Closes) : clock.Limit(window.Closes) ?? double.PositiveInfinity)));
    }
}
