using WmcEvrp.Testing;

namespace WmcEvrp.Benchmarks.Soak;

/// <summary>Fits a fleet's limits to a plan that is made without them, often with nothing to spare.</summary>
internal sealed class FleetLimits(Random random, Instance open, Plan plan)
{
    /// <summary>The plan's day. It is over the room for named loads, which no type has yet.</summary>
    private readonly Schedule _day = PlanChecker.Check(open, plan).Schedule!;

    private readonly bool _limitsLength = random.OneIn(2);
    private readonly bool _limitsTime = random.OneIn(2);
    private readonly bool _keepsReserve = random.OneIn(2);

    public Instance Fit()
    {
        double dusk = _day.Routes.Select(EndOf).Concat(_day.Chargers.Select(tour => tour.Drives[^1].Arrival))
            .Concat(open.Sites.Select(site => site.Earliest))
            .Concat(open.Vehicles.Select(type => type.LatestDeparture ?? type.Earliest))
            .Max();
        return open with
        {
            Sites = [.. open.Sites.Select(site =>
                site.Kind == SiteKind.Depot && _limitsTime && random.OneIn(2) ? site with { Latest = Loose(dusk) } : site)],
            Vehicles = [.. open.Vehicles.Select(FitVehicle)],
            Chargers = [.. open.Chargers.Select(FitCharger)],
        };
    }

    private static double EndOf(RouteSchedule route) => route.Departure + route.Duration;

    private static double Load(Visit visit) => visit.Load;

    private static double Most(IEnumerable<double> values) => values.DefaultIfEmpty().Max();

    private VehicleType FitVehicle(VehicleType type, int index)
    {
        RouteSchedule[] routes = [.. _day.Routes.Where((_, route) => plan.Routes[route].Type == index)];
        double opening = Math.Max(type.Earliest, open.Sites[type.Start].Earliest);
        double end = Most(routes.Select(EndOf).Append(type.LatestDeparture ?? opening));
        return WithBattery(type, routes) with
        {
            Capacity = random.OneIn(8) ? null : Room(Most(routes.SelectMany(route => route.Visits.Select(Load).Append(route.Load)))),
            Capacities = routes.SelectMany(route => route.Visits.SelectMany(visit => visit.Loads).Concat(route.Loads))
                .GroupBy(load => load.Key, load => load.Value)
                .ToDictionary(load => load.Key, load => Loose(load.Max())),
            MaxDistance = _limitsLength && random.OneIn(2) ? Room(Most(routes.Select(route => route.Distance))) : null,
            MaxDuration = _limitsLength && random.OneIn(2) ? Room(Most(routes.Select(route => route.Duration))) : null,
            Latest = _limitsTime && random.OneIn(2) ? Loose(end) : null,
            Available = type.Underway ? null : Count(routes.Length),
        };
    }

    private VehicleType WithBattery(VehicleType type, RouteSchedule[] routes)
    {
        if (random.OneIn(6))
        {
            return type;
        }

        double usual = Most(routes.Select(route => DeepestDrain(type, route, 0)));
        double missing = _keepsReserve && random.OneIn(2) ? usual * random.NextDouble() : 0;
        double reserve = _keepsReserve && random.OneIn(2) ? usual * random.Between(0, 0.3) : 0;
        double battery = Room(Most(routes.Select(route => DeepestDrain(type, route, missing))) + reserve);
        double? charge = missing > 0 ? Math.Max(reserve, battery - missing) : null;
        return type with { Battery = battery, Reserve = reserve, InitialCharge = charge };
    }

    /// <summary>The most that a battery is ever short of full, where it is short by <paramref name="drain"/> at the departure.</summary>
    private double DeepestDrain(VehicleType type, RouteSchedule route, double drain)
    {
        double deepest = drain;
        int from = type.Start;
        foreach (Visit visit in route.Visits)
        {
            double rate = visit.Charger is { } tour ? open.Chargers[plan.Chargers[tour].Type].ChargeRate : 0;
            drain = Math.Max(0, drain + (type.Consumption * visit.Distance) - (rate * open.Duration(from, visit.Site)));
            deepest = Math.Max(deepest, drain);
            drain -= visit.Charge ?? 0;
            from = visit.Site;
        }

        return deepest;
    }

    private ChargerType FitCharger(ChargerType type, int index)
    {
        ChargerSchedule[] tours = [.. _day.Chargers.Where((_, tour) => plan.Chargers[tour].Type == index)];
        return type with
        {
            Battery = random.OneIn(8) ? null : Room(Most(tours.Select(ChargerDrain.Deepest))),
            Latest = _limitsTime && tours.Length > 0 && random.OneIn(2) ? Loose(tours.Max(tour => tour.Drives[^1].Arrival)) : null,
            Available = Count(tours.Length),
        };
    }

    private double Loose(double need) => need * random.Pick(1, 1, 1.1, 1.5);

    /// <summary>A limit above 0, even for a type that the plan does not use.</summary>
    private double Room(double need) => need > 0 ? Loose(need) : random.Between(1, 60);

    private int? Count(int need) => random.OneIn(2) ? need + random.Next(3) : null;
}
