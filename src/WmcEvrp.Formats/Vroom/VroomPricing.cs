namespace WmcEvrp.Formats.Vroom;

/// <summary>
/// Says a request's costs and limits in our terms, exactly or not at all. VROOM prices and limits the time of travel, and we that of the
/// whole route. Where the two differ, our distance stands for what VROOM prices.
/// </summary>
internal sealed class VroomPricing
{
    private const double MetresPerKm = 1000;
    private const double Sixty = 60;

    private readonly Travel _roads;
    private readonly Basis _basis;

    /// <summary>What a km adds to a minute of travel, where the distance is a blend of both.</summary>
    private readonly double _minutesPerKm;

    /// <param name="request">The request.</param>
    /// <param name="roads">Its sites and their roads, in km and minutes.</param>
    /// <param name="costs">Its matrix of costs for those sites, if any.</param>
    public VroomPricing(VroomRequest request, Instance roads, TravelMatrix? costs)
    {
        _roads = roads.Travel;
        List<VroomVehicle> vehicles = request.Vehicles;
        bool hasKm = _roads.Distances is not null || request.Durations is null;
        bool hasTasks = request.Jobs.Exists(job => job.Setup + job.Service > 0);
        double firstStart = vehicles.Min(vehicle => vehicle.Shift?.Opens ?? 0);
        bool mayWait = request.Jobs.Exists(job => job.Windows.Length > 1 || job.Windows.Any(window => window.Opens > firstStart));
        _basis = costs is not null ? Basis.Costs
            : hasKm && vehicles.TrueForAll(IsPricedByTheRoute) && (_roads.Durations is not null || vehicles.Exists(PricesTasks))
                ? Basis.RouteTime
            : _roads.Durations is null ? Basis.Speed
            : Basis.TravelTime;
        _minutesPerKm = vehicles.Find(vehicle => vehicle.PerHour > 0) is { } timed ? timed.PerKm * Sixty / timed.PerHour : 0;
        foreach (VroomVehicle vehicle in vehicles)
        {
            if (FaultOf(vehicle, hasKm, PricesTasks(vehicle)) is var (key, cause))
            {
                throw vehicle.Fault(key, cause);
            }
        }

        Travel = _basis switch
        {
            Basis.Costs => _roads with { Distances = costs },
            Basis.TravelTime when _minutesPerKm == 0 => _roads with { Distances = _roads.Durations },
            Basis.TravelTime => _roads with
            {
                Distances = new TravelMatrix(
                    roads.Sites.Count, (from, to) => roads.Duration(from, to) + (_minutesPerKm * roads.Distance(from, to))),
            },
            _ => _roads,
        };

        bool PricesTasks(VroomVehicle vehicle) => hasTasks && vehicle.PerTaskHour > 0;

        bool IsPricedByTheRoute(VroomVehicle vehicle) => (!hasTasks || vehicle.PerTaskHour == vehicle.PerHour)
            && (!mayWait || vehicle.PerHour == 0) && (vehicle.MaxTravelTime is null || !(hasTasks || mayWait));
    }

    private enum Basis
    {
        /// <summary>Travel time is distance over a speed, so its price and its limit are those of a distance.</summary>
        Speed,

        /// <summary>The route's time costs what its travel and its tasks do, since nobody waits or time is free.</summary>
        RouteTime,

        /// <summary>The distance stands for minutes of travel, with any price of the km in it.</summary>
        TravelTime,

        /// <summary>The distance stands for the matrix of costs.</summary>
        Costs,
    }

    public Travel Travel { get; }

    /// <summary>What the distances stand for, where that is not km.</summary>
    public string? Meaning => _basis switch
    {
        Basis.Costs => "the request's costs",
        Basis.TravelTime when _minutesPerKm == 0 => "minutes of travel",
        Basis.TravelTime => FormattableString.Invariant($"minutes of travel plus {_minutesPerKm:G6} for each km"),
        _ => null,
    };

    /// <summary>Gives a type the vehicle's prices and limits.</summary>
    public VehicleType Price(VehicleType type, VroomVehicle vehicle)
    {
        double perMinute = vehicle.PerHour / Sixty;
        double? km = vehicle.MaxDistance / MetresPerKm;
        double? minutes = vehicle.MaxTravelTime / Sixty;
        type = type with { FixedCost = vehicle.FixedCost };
        return _basis switch
        {
            Basis.Speed => type with
            {
                DistanceCost = vehicle.PerKm + (perMinute / _roads.Speed),
                MaxDistance = new[] { km, minutes * _roads.Speed }.Min(),
            },
            Basis.RouteTime => type with { DistanceCost = vehicle.PerKm, TimeCost = perMinute, MaxDistance = km, MaxDuration = minutes },
            Basis.TravelTime => type with { DistanceCost = perMinute, MaxDistance = minutes },
            _ => type,
        };
    }

    private (string Key, string Cause)? FaultOf(VroomVehicle vehicle, bool hasKm, bool pricesTasks)
    {
        const string NoDistances = "it needs a matrix of distances, and the request has only durations";
        const string BesideCosts = "it is not supported together with a matrix of costs";
        const string BesideTime = "it is not supported where travel time is priced or limited and jobs take time or wait for a window; "
            + "price the km alone, with \"per_hour\": 0 and no \"max_travel_time\"";
        bool isInProportion = Math.Abs((vehicle.PerKm * Sixty) - (_minutesPerKm * vehicle.PerHour)) <= 1e-9 * vehicle.PerKm * Sixty;
        return (_basis, vehicle) switch
        {
            (not Basis.RouteTime, _) when pricesTasks =>
                ("costs.per_task_hour",
                    "it is supported only where it equals \"per_hour\", no job waits for a window, and distances are known"),
            (Basis.Costs, { PerHour: not VroomVehicle.UsualPerHour }) => ("costs.per_hour", BesideCosts),
            (Basis.Costs, { PerKm: > 0 }) => ("costs.per_km", BesideCosts),
            (Basis.Costs, { MaxDistance: not null }) => ("max_distance", BesideCosts),
            (Basis.Costs, { MaxTravelTime: not null }) => ("max_travel_time", BesideCosts),
            (Basis.TravelTime, { PerKm: > 0 }) when !hasKm => ("costs.per_km", NoDistances),
            (Basis.TravelTime, { MaxDistance: not null }) => ("max_distance", hasKm ? BesideTime : NoDistances),
            (Basis.TravelTime, _) when vehicle.MaxTravelTime is not null && (vehicle.PerKm > 0 || _minutesPerKm > 0) =>
                ("max_travel_time", "it is not supported together with \"per_km\" where jobs take time or wait for a window"),
            (Basis.TravelTime, _) when !isInProportion =>
                ("costs.per_km",
                    "it must be in the same proportion to \"per_hour\" for all vehicles, where jobs take time or wait for a window"),
            _ => null,
        };
    }
}
