namespace WmcEvrp.Compact;

/// <summary>
/// An instance as flat arrays, shared by all threads. Each limit includes half of the checker's tolerance, so that rounding never makes
/// the checker refuse what the search allows. An array of sites has one more entry, for <see cref="Roads.OpenEnd"/>.
/// </summary>
internal sealed class Problem
{
    private readonly Lazy<bool> _minimalMasksSuffice;
    private readonly Lazy<bool> _escortsSaveEnergy;

    public Problem(Instance instance, RiskPolicy? policy = null)
    {
        int[] stations = instance.FindStations();
        bool hasStations = stations.Length > 0;
        Instance = instance;
        RiskPolicy = policy;
        PadsLegs = policy is not null && !hasStations;
        Size = instance.Sites.Count;
        Roads = new Roads(instance);
        Neighbours = new Neighbours(Roads);
        TypicalSpeed = Roads.TypicalSpeed();
        DistanceRows = new SiteRows(Roads, Roads.Distance);
        DurationRows = Roads.HasDurations ? new SiteRows(Roads, Roads.Duration) : null;
        ShortCutsAreRare = TriangleInequality.MostlyHolds(this);
        Clock = new Clock(instance);
        Windows = new ServiceWindows(instance, Clock);
        Costs = new Costs(instance, Roads.TypicalDistance, TypicalSpeed);
        Vehicles = [.. instance.Vehicles.Select((type, index) => new Vehicle(instance, index, Clock, ReserveOf(type, hasStations)))];
        Chargers = [.. Enumerable.Range(0, instance.Chargers.Count).Select(index => new Charger(instance, index, Clock, Costs.Charger))];
        Demand = OfStops(stop => stop.Demand);
        Service = [.. instance.Sites.Select((site, index) => instance.IsStop(index) || instance.IsStation(index) ? site.Service : 0), 0];
        SkipCost = OfStops(stop => stop.SkipCost ?? double.PositiveInfinity);
        Shipments = new Shipments(instance);
        foreach (Shipment shipment in instance.Shipments)
        {
            SkipCost[shipment.Pickup] = shipment.SkipCost ?? double.PositiveInfinity;
            SkipCost[shipment.Delivery] = SkipCost[shipment.Pickup];
        }

        Rides = RideLimits.Of(this);
        RoundTrip = RoundTrips();
        HasOptionalStops = Array.Exists(Stops, stop => double.IsFinite(SkipCost[stop]));
        HasWindows = Array.Exists(Windows.Closes, double.IsFinite) || Array.Exists(Vehicles, vehicle => double.IsFinite(vehicle.Closes));
        HasBattery = Array.Exists(Vehicles, vehicle => vehicle.CanRunOut);
        Stations = Stations.Of(this, stations);
        IsHomogeneous = Vehicles is [{ Start: 0, End: 0, Type: { TimeCost: 0, Underway: false } }]
            && Stops.Length == Size - 1 && !HasOptionalStops && !Shipments.Any;
        int underway = Vehicles.Count(vehicle => vehicle.Type.Underway);
        MaxRoutes = (int)Math.Min(Vehicles.Sum(vehicle => (long)vehicle.Available), Stops.Length + underway);
        RouteSlots = Size + underway + 1;
        ChargerSlots = Chargers.Sum(charger => charger.Available + 1);
        long chargers = Chargers.Sum(charger => charger.ChargeRate > 0 ? (long)charger.Available : 0);
        MaxChargers = HasBattery ? (int)Math.Min(chargers, 2 * (Size + underway)) : 0;
        HighestChargeRate = Chargers.Select(GainRate).DefaultIfEmpty().Max();
        _escortsSaveEnergy = new(() => Array.Exists(Chargers, IsEscortEverCheaper));
        _minimalMasksSuffice = new(() => Stations is null && RiskPolicy is null && !EscortsSaveEnergy && TriangleInequality.Holds(this)
            && Array.TrueForAll(Chargers, charger => charger.Margin == 0 && charger.ChargeRate == HighestChargeRate));
    }

    public Instance Instance { get; }

    /// <summary>The number of sites, depots included.</summary>
    public int Size { get; }

    /// <inheritdoc cref="Roads.Stops"/>
    public int[] Stops => Roads.Stops;

    public Roads Roads { get; }

    public Neighbours Neighbours { get; }

    public Clock Clock { get; }

    public ServiceWindows Windows { get; }

    public Costs Costs { get; }

    public Shipments Shipments { get; }

    public RideLimits? Rides { get; }

    public Stations? Stations { get; }

    /// <summary>How the search allows for a day that varies, if it does.</summary>
    public RiskPolicy? RiskPolicy { get; }

    /// <summary>Whether each leg's use has slack of its own, so that a route can be short although its length is within range.</summary>
    public bool PadsLegs { get; }

    public Vehicle[] Vehicles { get; }

    public Charger[] Chargers { get; }

    /// <summary>The distance that a vehicle usually drives in a unit of time.</summary>
    public double TypicalSpeed { get; }

    public SiteRows DistanceRows { get; }

    /// <summary>The durations, where they do not follow from the distances.</summary>
    public SiteRows? DurationRows { get; }

    /// <summary>Whether a route can be expected to grow with each stop that it gains.</summary>
    public bool ShortCutsAreRare { get; }

    public double[] Demand { get; }

    public double[] Service { get; }

    /// <summary>What it costs to leave each stop out, with the other end of its shipment; infinity for a required one.</summary>
    public double[] SkipCost { get; }

    /// <summary>The length of the shortest route that visits only that site.</summary>
    public double[] RoundTrip { get; }

    /// <summary>Whether a vehicle can be late anywhere.</summary>
    public bool HasWindows { get; }

    /// <summary>Whether a vehicle can run out of energy.</summary>
    public bool HasBattery { get; }

    public bool HasOptionalStops { get; }

    /// <summary>
    /// Whether equal vehicles serve every site from site 0 and back, at a cost that follows from their number and distance alone, and no
    /// stop is tied to another.
    /// </summary>
    public bool IsHomogeneous { get; }

    public int MaxRoutes { get; }

    /// <summary>The most chargers that a plan could use; 0 where they cannot help.</summary>
    public int MaxChargers { get; }

    /// <summary>The most slots that routes can take, empty ones included.</summary>
    public int RouteSlots { get; }

    /// <summary>The most slots that chargers can take, idle ones included.</summary>
    public int ChargerSlots { get; }

    public double HighestChargeRate { get; }

    /// <summary>Whether it is known that a charger never gains by riding along on a leg that needs no escort.</summary>
    public bool MinimalMasksSuffice => _minimalMasksSuffice.Value;

    /// <summary>Whether there is a road on which an escort costs a charger less energy than driving alone.</summary>
    public bool EscortsSaveEnergy => _escortsSaveEnergy.Value;

    public static double Allowing(double? limit) => limit is { } most ? most + (Tolerance.Of(most) / 2) : double.PositiveInfinity;

    /// <summary>The value or 0, whichever is more, with no branch to mispredict.</summary>
#if NET9_0_OR_GREATER
    public static double Above(double value) => double.MaxNative(value, 0);
#else
    public static double Above(double value) => Math.Max(value, 0);
#endif

    /// <summary>The energy that a route counts on from a charger in a unit of time.</summary>
    public double GainRate(Charger charger) => PadsLegs ? charger.ChargeRate * RiskPolicy!.GainShare : charger.ChargeRate;

    /// <summary>An array of sites with a figure for each stop.</summary>
    public double[] OfStops(Func<Site, double> figure, double others = 0)
    {
        double[] figures = new double[Size + 1];
        Array.Fill(figures, others);
        foreach (int stop in Stops)
        {
            figures[stop] = figure(Instance.Sites[stop]);
        }

        return figures;
    }

    /// <summary>The reserve that a type keeps. Its own counts towards the slack, since only an empty battery strands.</summary>
    private double ReserveOf(VehicleType type, bool hasStations) =>
        RiskPolicy is null || type.Battery is not { } battery
            ? type.Reserve
            : Math.Max(type.Reserve, RiskPolicy.HeldBack(battery, hasStations));

    private double[] RoundTrips()
    {
        double[] lengths = new double[Size];
        Array.Fill(lengths, double.PositiveInfinity);
        foreach (Vehicle vehicle in Vehicles.DistinctBy(vehicle => (vehicle.Start, vehicle.End)))
        {
            for (int site = 0; site < Size; site++)
            {
                lengths[site] = Math.Min(lengths[site], Roads.Distance(vehicle.Start, site) + Roads.Distance(site, vehicle.End));
            }
        }

        return lengths;
    }

    private bool IsEscortEverCheaper(Charger charger)
    {
        if (double.IsInfinity(charger.Battery))
        {
            return false;
        }

        if (!Roads.HasDurations)
        {
            return charger.EscortEnergy(1, 1 / Instance.Travel.Speed) < charger.Consumption;
        }

        for (int from = 0; from < Size; from++)
        {
            for (int to = 0; to < Size; to++)
            {
                double distance = Roads.Distance(from, to);
                if (charger.EscortEnergy(distance, Roads.Duration(from, to, distance)) < charger.Consumption * distance)
                {
                    return true;
                }
            }
        }

        return false;
    }
}
