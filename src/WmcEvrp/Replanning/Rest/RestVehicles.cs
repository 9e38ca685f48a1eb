namespace WmcEvrp.Replanning;

/// <summary>The vehicle types of the rest of a day: one for each vehicle that is out or has news, and then those of the unused.</summary>
internal sealed class RestVehicles
{
    private readonly Situation _situation;
    private readonly RestSites _sites;

    public RestVehicles(Situation situation, RestSites sites, RestGoods goods)
    {
        _situation = situation;
        _sites = sites;
        TypeOf = new int?[situation.Vehicles.Length];
        foreach (VehicleProgress vehicle in situation.Vehicles.Where(vehicle => vehicle is { IsSpare: false, HasEnded: false }))
        {
            if (!vehicle.Change.BrokenDown)
            {
                VehicleType own = Own(vehicle);
                Add(vehicle.HasLeft ? goods.Loaded(Underway(own, vehicle), vehicle) : goods.AtDepot(own), [vehicle]);
            }
        }

        ILookup<int, VehicleProgress> byType = situation.Vehicles.ToLookup(vehicle => vehicle.TypeIndex);
        IReadOnlyList<VehicleType> types = situation.Day.Vehicles;
        for (int type = 0; type < types.Count; type++)
        {
            if (Unused(types[type], [.. byType[type]]) is { } unused)
            {
                Add(goods.AtDepot(unused), byType[type].Where(vehicle => vehicle.IsSpare));
            }
        }

        if (Types.Count == 0)
        {
            // An instance needs a type, even where the day is over.
            Types.Add(new VehicleType { Available = 0 });
        }
    }

    public List<VehicleType> Types { get; } = [];

    /// <summary>The type of each route of the old plan, or <see langword="null"/> where it has ended or broken down.</summary>
    public int?[] TypeOf { get; }

    /// <summary>What is left of a limit. The old plan may pass the whole one by a tolerance that the rest does not have.</summary>
    public static double? Left(double? limit, double used, double planned) => limit is { } most ? Math.Max(most - used, planned) : null;

    public static string Called(string driver, string? type) => type is { Length: > 0 } ? $"{driver}, {type}" : driver;

    private void Add(VehicleType type, IEnumerable<VehicleProgress> vehicles)
    {
        foreach (VehicleProgress vehicle in vehicles)
        {
            TypeOf[vehicle.Route] = Types.Count;
        }

        // A file may not end a shift before it begins. A vehicle that is so late can still not drive anywhere.
        Types.Add(type.Latest < type.Earliest ? type with { Latest = type.Earliest } : type);
    }

    private VehicleType Own(VehicleProgress vehicle)
    {
        VehicleType type = AtItsDepots(vehicle.Type);
        double earliest = vehicle.HasLeft || vehicle.Change.Delay > 0 ? vehicle.Departure : Math.Max(type.Earliest, _situation.Now);
        double? battery = vehicle.Change.Battery ?? vehicle.PlannedBattery;
        return type with
        {
            Name = Called($"vehicle {vehicle.Route}", type.Name),
            Available = 1,
            Earliest = earliest,
            LatestDeparture = type.LatestDeparture > earliest ? type.LatestDeparture : null,
            InitialCharge = battery < type.Battery ? Math.Max(0, battery.Value) : null,
        };
    }

    /// <summary>It goes on at once, since a vehicle that has left never waits. Its fixed cost is spent.</summary>
    private VehicleType Underway(VehicleType type, VehicleProgress vehicle)
    {
        double elapsed = vehicle.PlannedDeparture - vehicle.Day.Departure;
        double? duration = Left(type.MaxDuration, elapsed, vehicle.Day.Duration - elapsed) - vehicle.Change.Delay;
        return type with
        {
            Underway = true,
            Available = null,
            FixedCost = 0,
            Start = vehicle.LegsDone == 0 ? type.Start : _sites.AddDepot(vehicle.Place, $"vehicle {vehicle.Route}"),
            End = type.End ?? type.Start,
            LatestDeparture = null,
            MaxDuration = duration < 0 ? 0 : duration,
            MaxDistance = Left(type.MaxDistance, vehicle.Done.Sum(visit => visit.Distance), vehicle.Ahead.Sum(visit => visit.Distance)),
        };
    }

    /// <summary>The type's unused vehicles, if any may still leave. With no latest departure, they leave now.</summary>
    private VehicleType? Unused(VehicleType type, VehicleProgress[] planned)
    {
        var day = WorkingDay.Of(_situation.Day, type);
        double now = _situation.Now;
        int? available = type.MostRoutes - planned.Count(vehicle => !vehicle.IsSpare);
        bool isTooLate = now > day.Closes || (type.LatestDeparture is not null && now > day.LastDeparture);
        if (available == 0 || (isTooLate && !Array.Exists(planned, vehicle => vehicle.IsSpare)))
        {
            return null;
        }

        type = AtItsDepots(type) with { Available = available };
        double? lastDeparture = type.LatestDeparture < now ? now : type.LatestDeparture;
        return now <= day.Opens ? type : type with { Earliest = now, LatestDeparture = lastDeparture };
    }

    private VehicleType AtItsDepots(VehicleType type) =>
        type with { Start = _sites.IndexOf(type.Start), End = type.End is { } end ? _sites.IndexOf(end) : null };
}
