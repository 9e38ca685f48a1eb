namespace WmcEvrp;

/// <summary>A figure of the fleet or the roads: where it stands in an instance, and its key in a file. Infinity is no limit.</summary>
/// <param name="Figure">The figure.</param>
/// <param name="Group">Its object in a file: vehicle, charger, travel or station. The means of charging are a group alone.</param>
/// <param name="Key">Its key there.</param>
/// <param name="Get">Reads it, from the first type where there are several.</param>
/// <param name="SetWhere">Sets it on the types whose index passes a test.</param>
internal sealed record InstanceFigure(
    Figure Figure, string Group, string Key, Func<Instance, double> Get, Func<Instance, double, Predicate<int>, Instance> SetWhere)
{
    private const double NoLimit = double.PositiveInfinity;

    public static IReadOnlyList<InstanceFigure> Basic { get; } =
    [
        Vehicle(Figure.Capacity, "capacity", v => v.Capacity, (v, x) => v with { Capacity = Limit(x) }),
        Vehicle(Figure.Battery, "battery", v => v.Battery, (v, x) => v with { Battery = Limit(x) }),
        Vehicle(Figure.Consumption, "consumption", v => v.Consumption, (v, x) => v with { Consumption = x }),
        Vehicle(Figure.DistanceCost, "distanceCost", v => v.DistanceCost, (v, x) => v with { DistanceCost = x }),
        Vehicle(Figure.VehicleCost, "fixedCost", v => v.FixedCost, (v, x) => v with { FixedCost = x }),
        Vehicle(Figure.Vehicles, "available", v => v.Available, (v, x) => v with { Available = (int?)Limit(x) }),
        Charger(Figure.ChargeRate, "chargeRate", c => c.ChargeRate, (c, x) => c with { ChargeRate = x }),
        Charger(Figure.ChargerBattery, "battery", c => c.Battery, (c, x) => c with { Battery = Limit(x) }),
        Charger(Figure.ChargerConsumption, "consumption", c => c.Consumption, (c, x) => c with { Consumption = x }),
        Charger(Figure.EscortConsumption, "escortConsumption", c => c.EscortConsumption, (c, x) => c with { EscortConsumption = x }),
        Charger(Figure.ChargerCost, "fixedCost", c => c.FixedCost, (c, x) => c with { FixedCost = x }),
        Charger(Figure.ChargerDistanceCost, "distanceCost", c => c.DistanceCost, (c, x) => c with { DistanceCost = x }),
        Charger(Figure.Chargers, "available", c => c.Available, (c, x) => c with { Available = (int?)Limit(x) }),
        new(Figure.Speed, "travel", "speed", i => i.Travel.Speed, (i, x, _) => i with { Travel = i.Travel with { Speed = x } }),
        new(Figure.Detour, "travel", "detour", i => i.Travel.Detour, (i, x, _) => i with { Travel = i.Travel with { Detour = x } }),
    ];

    /// <summary><see cref="Basic"/>, and the figures that most instances leave alone. The means of charging come last.</summary>
    public static IReadOnlyList<InstanceFigure> All { get; } =
    [
        .. Basic,
        Vehicle(Figure.TimeCost, "timeCost", v => v.TimeCost, (v, x) => v with { TimeCost = x }),
        Vehicle(Figure.MaxDuration, "maxDuration", v => v.MaxDuration, (v, x) => v with { MaxDuration = Limit(x) }),
        Vehicle(Figure.MaxDistance, "maxDistance", v => v.MaxDistance, (v, x) => v with { MaxDistance = Limit(x) }),
        Vehicle(Figure.InitialCharge, "initialCharge", v => v.InitialCharge, (v, x) => v with { InitialCharge = Limit(x) }),
        Vehicle(Figure.Reserve, "reserve", v => v.Reserve, (v, x) => v with { Reserve = x }),
        Vehicle(Figure.ShiftStart, "earliest", v => v.Earliest, (v, x) => v with { Earliest = x }),
        Vehicle(Figure.ShiftEnd, "latest", v => v.Latest, (v, x) => v with { Latest = Limit(x) }),
        Vehicle(
            Figure.LatestDeparture, "latestDeparture", v => v.LatestDeparture ?? v.Earliest, (v, x) => v with { LatestDeparture = x }),
        Charger(Figure.Margin, "margin", c => c.Margin, (c, x) => c with { Margin = x }),
        Charger(Figure.ChargerShiftStart, "earliest", c => c.Earliest, (c, x) => c with { Earliest = x }),
        Charger(Figure.ChargerShiftEnd, "latest", c => c.Latest, (c, x) => c with { Latest = Limit(x) }),
        Station(Figure.StationRate, "chargeRate", s => s.ChargeRate, (s, x) => s with { ChargeRate = x }),
        Station(Figure.EnergyCost, "energyCost", s => s.EnergyCost, (s, x) => s with { EnergyCost = x }),
        new(Figure.Charging, "charging", "", i => (double)MeansOf(i), (i, x, _) => With(i, (ChargingMeans)x)),
    ];

    /// <summary>The full key, such as <c>vehicle.battery</c>.</summary>
    public string Name => Key is "" ? Group : $"{Group}.{Key}";

    public bool IsLimit => Key is "capacity" or "battery" or "available" or "maxDuration" or "maxDistance" or "initialCharge" or "latest";

    public static InstanceFigure Of(Figure figure) =>
        All.FirstOrDefault(known => known.Figure == figure) ?? throw new ArgumentOutOfRangeException(nameof(figure), figure, null);

    /// <summary>Sets the figure on every type. A charger's figure adds a type where there is none.</summary>
    public Instance Set(Instance instance, double value) => SetWhere(instance, value, _ => true);

    /// <summary>Why the figure cannot have a value, if it cannot.</summary>
    public string? Fault(double value) => value switch
    {
        not (0 or 1 or 2) when Figure == Figure.Charging => "it must be stations, trucks or both",
        NoLimit => IsLimit ? null : "it is not a limit, and must be a number",
        double.NaN or < 0 => "it must be a number from 0 up",
        0 when Group is "travel" || Figure == Figure.StationRate => "it must be above 0",
        _ when Key is "available" && !(double.IsInteger(value) && value <= int.MaxValue) =>
            $"it must be a whole number up to {int.MaxValue}",
        _ => null,
    };

    private static double? Limit(double value) => value == NoLimit ? null : value;

    private static bool IsStation(Site site) => site.Kind == SiteKind.Station;

    private static ChargingMeans MeansOf(Instance instance) =>
        !instance.Sites.Skip(1).Any(IsStation) ? ChargingMeans.Trucks
        : instance.Chargers.Count == 0 ? ChargingMeans.Stations
        : ChargingMeans.Both;

    /// <summary>A station that is taken away stays as a depot that nobody uses, so that sites and matrices keep their numbers.</summary>
    private static Instance With(Instance instance, ChargingMeans means) => means switch
    {
        ChargingMeans.Stations => instance with { Chargers = [] },
        ChargingMeans.Trucks => WithStations(
            instance, site => site with { Kind = SiteKind.Depot, ChargeRate = null, EnergyCost = 0, Windows = [], Skills = [] }),
        _ => instance,
    };

    private static Instance WithStations(Instance instance, Func<Site, Site> change) =>
        instance with { Sites = [.. instance.Sites.Select((site, index) => index > 0 && IsStation(site) ? change(site) : site)] };

    private static InstanceFigure Station(Figure figure, string key, Func<Site, double?> get, Func<Site, double, Site> set) =>
        new(figure, "station", key, i => i.Sites.Skip(1).Where(IsStation).Select(get).FirstOrDefault() ?? 0,
            (i, x, _) => WithStations(i, site => set(site, x)));

    private static InstanceFigure Vehicle(
        Figure figure, string key, Func<VehicleType, double?> get, Func<VehicleType, double, VehicleType> set) =>
        new(figure, "vehicle", key, i => get(i.Vehicle) ?? NoLimit,
            (i, x, isChosen) => i with { Vehicles = Changed(i.Vehicles, isChosen, type => set(type, x)) });

    private static InstanceFigure Charger(
        Figure figure, string key, Func<ChargerType, double?> get, Func<ChargerType, double, ChargerType> set) =>
        new(figure, "charger", key, i => get(i.Charger!) ?? NoLimit,
            (i, x, isChosen) => i with
            {
                Chargers = Changed(i.Charger is null ? [new() { ChargeRate = 0 }] : i.Chargers, isChosen, type => set(type, x)),
            });

    private static T[] Changed<T>(IReadOnlyList<T> types, Predicate<int> isChosen, Func<T, T> change) =>
        [.. types.Select((type, index) => isChosen(index) ? change(type) : type)];
}
