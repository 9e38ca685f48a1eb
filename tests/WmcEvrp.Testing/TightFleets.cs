namespace WmcEvrp.Testing;

/// <summary>Seeded small instances that mix the rules of a fleet, each with a valid plan that meets many of its limits exactly.</summary>
public sealed class TightFleets
{
    private const double Never = 1e6;

    private static readonly string[] Skills = ["cold", "lift"];
    private static readonly string[] Loads = ["blood", "oxygen"];

    private readonly Random _random;
    private readonly int _stops;
    private readonly int _stationCount;
    private TightStations? _stations;

    private TightFleets(int seed, int stops, int stations)
    {
        _stationCount = stations;
        _random = new Random(seed);
        _stops = stops;
    }

    /// <summary>An instance with that many stops, and a plan for it with its schedule. The plan is seldom the cheapest.</summary>
    public static (Instance Instance, Plan Plan) Create(int seed, int stops, int stations = 0)
    {
        var maker = new TightFleets(seed, stops, stations);
        while (true)
        {
            // Only a missing road can spoil a plan while there are no limits.
            Instance loose = maker.Loose();
            Plan plan = maker.Routes(loose);
            if (PlanChecker.Check(loose, plan).IsValid)
            {
                plan = PlanChecker.Complete(loose, maker.WithEscorts(loose, plan));
                Instance tight = maker.Tightened(loose, plan);
                return (tight, PlanChecker.Complete(tight, plan));
            }
        }
    }

    /// <summary>The instance with one limit cut or one demand added, which may or may not leave it a plan.</summary>
    public static Instance Squeezed(Instance instance, int seed)
    {
        var random = new Random(seed);
        double share = random.Next(2) == 0 ? 0.99 : random.NextDouble();
        int[] stops = [.. Enumerable.Range(1, instance.Sites.Count - 1).Where(site => instance.Sites[site].Kind == SiteKind.Stop)];
        int stop = stops[random.Next(stops.Length)];
        return random.Next(13) switch
        {
            0 => Vehicles(type => type with { Capacity = type.Capacity * share }),
            1 => Vehicles(type => type with { Capacities = type.Capacities.ToDictionary(room => room.Key, room => room.Value * share) }),
            2 => Vehicles(type => type with { MaxDistance = type.MaxDistance * share }),
            3 => Vehicles(type => type with { MaxDuration = type.MaxDuration * share }),
            4 => Vehicles(type => type with { Latest = Earlier(type.Earliest, type.Latest) }),
            5 => Vehicles(type => type with { LatestDeparture = Earlier(type.Earliest, type.LatestDeparture) }),
            6 => Vehicles(type => type with { InitialCharge = (type.InitialCharge ?? type.Battery) * share }),
            7 => Vehicles(type => type with { Reserve = type.Battery - ((type.Battery - type.Reserve) * share) ?? 0 }),
            8 => instance.WithSite(stop, site => site with { Skills = [.. site.Skills, Skills[random.Next(Skills.Length)]] }),
            9 => instance.WithSite(stop, site => site with { Windows = [], Earliest = 0, Latest = random.Next(150) }),
            10 => Chargers(type => type with { Battery = type.Battery * share }),
            11 => Chargers(type => type with { Margin = type.Margin + random.Next(40) }),
            _ => Chargers(type => type with { Latest = Earlier(type.Earliest, type.Latest) }),
        };

        double? Earlier(double earliest, double? latest) => earliest + ((latest - earliest) * share);

        Instance Vehicles(Func<VehicleType, VehicleType> change) => instance with { Vehicles = [.. instance.Vehicles.Select(change)] };

        Instance Chargers(Func<ChargerType, ChargerType> change) => instance with { Chargers = [.. instance.Chargers.Select(change)] };
    }

    private bool OneIn(int times) => _random.Next(times) == 0;

    private T Pick<T>(params T[] values) => values[_random.Next(values.Length)];

    /// <summary>No limit, the very figure that is used, or a little more.</summary>
    private double? Limit(double used) => Pick<double?>(null, used, used, used + _random.Next(30));

    private Instance Loose()
    {
        int otherDepots = _random.Next(3);
        int sites = _stops + otherDepots + _stationCount;
        Instance roads = RandomInstances.Create(_random.Next(), sites);
        int[] others = [.. Enumerable.Range(1, sites).OrderBy(_ => _random.Next()).Take(otherDepots + _stationCount)];
        int[] depots = [0, .. others[..otherDepots]];
        _stations = _stationCount > 0 ? new TightStations(_random, others[otherDepots..]) : null;
        return new Instance
        {
            Sites = [.. roads.Sites.Select((site, index) =>
                depots.Contains(index) ? Depot(site) : others.Contains(index) ? _stations!.Station(Stop(site)) : Stop(site))],
            Travel = roads.Travel,
            Vehicles = [.. Enumerable.Range(0, _random.Next(1, 4)).Select(_ => Vehicle(depots))],
            Chargers = [.. Enumerable.Range(0, Pick(0, 1, 1, 2)).Select(_ => Charger(depots))],
        };
    }

    private Site Depot(Site site) => new() { Kind = SiteKind.Depot, X = site.X, Y = site.Y, Earliest = Pick(0, 0, 20, 150) };

    private Site Stop(Site site)
    {
        int opens = _random.Next(150);
        return new Site
        {
            X = site.X,
            Y = site.Y,
            Demand = site.Demand,
            Service = Pick(0, 7),
            Windows = Pick<TimeWindow[]>([], [], [new(opens, Never)], [new(opens, opens + 30), new(opens + 100, Never)]),
            Skills = [.. Skills.Where(_ => OneIn(5))],
            Demands = Loads.Where(_ => OneIn(5)).ToDictionary(load => load, _ => Pick(0.5, 1, 2)),
            SkipCost = OneIn(4) ? _random.Next(200) : null,
        };
    }

    private VehicleType Vehicle(int[] depots)
    {
        double earliest = Pick(0, 0, 40);
        return new VehicleType
        {
            Battery = Never,
            Consumption = Pick(1, 1, 0.8),
            DistanceCost = Pick(1, 1, 0.5, 2),
            FixedCost = Pick(0, 30, 100),
            TimeCost = Pick(0, 0, 0.4),
            Start = Pick(depots),
            End = OneIn(3) ? Pick(depots) : null,
            Returns = !OneIn(4),
            Earliest = earliest,
            LatestDeparture = OneIn(3) ? earliest + 100 : null,
            Skills = Skills,
            Capacities = Loads.ToDictionary(load => load, _ => Never),
            InitialCharge = OneIn(4) ? Never - _random.Next(40) : null,
            Underway = OneIn(6),
        };
    }

    private ChargerType Charger(int[] depots) => new()
    {
        ChargeRate = Pick(0.5, 2, 3),
        Consumption = Pick(1, 0.3, 5),
        EscortConsumption = Pick(0, 0.3),
        FixedCost = Pick(0, 20, 60),
        DistanceCost = Pick(0, 0.5),
        Start = Pick(depots),
        End = OneIn(3) ? Pick(depots) : null,
        Earliest = Pick(0, 0, 30),
        Margin = Pick(0, 0, 10),
    };

    private Plan Routes(Instance instance)
    {
        List<(int Type, List<int> Stops)> routes =
            [.. instance.Vehicles.Index().Where(type => type.Item.Underway).Select(type => (type.Index, new List<int>()))];
        foreach (int stop in Enumerable.Range(0, instance.Sites.Count).OrderBy(_ => _random.Next()))
        {
            if (instance.Sites[stop].Kind != SiteKind.Stop || (instance.Sites[stop].SkipCost is not null && OneIn(2)))
            {
                continue;
            }

            int type = _random.Next(instance.Vehicles.Count);
            if (!instance.Vehicles[type].Underway && (routes.Count == 0 || OneIn(2)))
            {
                routes.Add((type, [stop]));
            }
            else
            {
                routes[_random.Next(routes.Count)].Stops.Add(stop);
            }
        }

        IEnumerable<VehicleRoute> direct = routes.Select(route => Route(route.Type, route.Stops));
        return new Plan { Routes = [.. direct.Select(route => _stations?.WithCalls(instance, route) ?? route)] };

        VehicleRoute Route(int type, List<int> stops) => new() { Type = type, Stops = stops, Departure = Departure(type) };

        double? Departure(int type)
        {
            VehicleType vehicle = instance.Vehicles[type];
            double opens = Math.Max(vehicle.Earliest, instance.Sites[vehicle.Start].Earliest);
            return vehicle.LatestDeparture > opens ? opens + (Pick(0, 0.37, 1) * (vehicle.LatestDeparture - opens)) : null;
        }
    }

    /// <summary>Offers legs to chargers at random, and keeps each escort that breaks no rule.</summary>
    private Plan WithEscorts(Instance instance, Plan plan)
    {
        for (int tries = plan.Routes.Count == 0 ? 0 : 3 * _stops * instance.Chargers.Count; tries > 0; tries--)
        {
            int route = _random.Next(plan.Routes.Count);
            var escort = new Escort(route, _random.Next(plan.Routes[route].Stops.Count + 1));
            List<ChargerTour> tours = [.. plan.Chargers];
            int tour = tours.Count == 0 || OneIn(4) ? tours.Count : _random.Next(tours.Count);
            if (tour == tours.Count)
            {
                tours.Add(new ChargerTour { Type = _random.Next(instance.Chargers.Count), Escorts = [escort] });
            }
            else
            {
                tours[tour] = tours[tour] with { Escorts = [.. tours[tour].Escorts, escort] };
            }

            Plan longer = plan with { Chargers = tours };
            longer = _stations?.WithRefill(instance, longer, tour) ?? longer;
            PlanCheck check = PlanChecker.Check(instance, longer);
            plan = check.IsValid && !TightStations.Overfills(check.Schedule!, Never) ? longer : plan;
        }

        return plan;
    }

    private Instance Tightened(Instance instance, Plan plan)
    {
        Schedule day = plan.Schedule!;
        ILookup<int, RouteSchedule> routes = plan.Routes.Zip(day.Routes).ToLookup(route => route.First.Type, route => route.Second);
        ILookup<int, ChargerSchedule> tours = plan.Chargers.Zip(day.Chargers).ToLookup(tour => tour.First.Type, tour => tour.Second);
        ILookup<int, double> times = day.Routes.SelectMany(route => route.Visits).Select(visit => (visit.Site, Time: visit.Start))
            .Concat(instance.Chargers.SelectMany((type, index) =>
                tours[index].Select(tour => (Site: type.End ?? type.Start, Time: tour.Drives[^1].Arrival))))
            .Concat(day.Chargers.SelectMany(tour => tour.Drives).Where(drive => drive.Refill is not null)
                .Select(drive => (Site: drive.To, Time: drive.Refill!.Start)))
            .ToLookup(call => call.Site, call => call.Time);
        return instance with
        {
            Sites = [.. instance.Sites.Select((site, index) => Tightened(site, times[index].DefaultIfEmpty(_random.Next(300)).Max()))],
            Vehicles = [.. instance.Vehicles.Select((type, index) => Tightened(instance, type, [.. routes[index]]))],
            Chargers = [.. instance.Chargers.Select((type, index) => Tightened(type, [.. tours[index]]))],
        };
    }

    private Site Tightened(Site site, double time) => site.Windows is [.., var last]
        ? site with { Windows = [.. site.Windows.SkipLast(1), last with { Closes = Limit(Math.Max(time, last.Opens)) ?? Never }] }
        : site with { Latest = Limit(Math.Max(time, site.Earliest)) };

    private VehicleType Tightened(Instance instance, VehicleType type, RouteSchedule[] routes)
    {
        Visit[] visits = [.. routes.SelectMany(route => route.Visits)];
        double deficit = Never - type.InitialCharge ?? 0;
        double reserve = Pick(0, 0, 12);
        double? battery = Limit(visits.Select(visit => Never - visit.Battery!.Value + reserve).Append(deficit).Append(reserve).Max());
        return type with
        {
            Capacity = Limit(Most(route => route.Load)),
            Battery = battery,
            InitialCharge = deficit > 0 ? battery - deficit : null,
            Reserve = reserve,
            Available = OneIn(2) ? routes.Length : null,
            Latest = Limit(Math.Max(type.Earliest, Most(route => route.Departure + route.Duration))),
            MaxDuration = Limit(Most(route => route.Duration)),
            MaxDistance = Limit(Most(route => route.Distance)),
            Skills = [.. Skills.Where(skill => OneIn(3) || visits.Any(visit => instance.Sites[visit.Site].Skills.Contains(skill)))],
            Capacities = Loads.Where(load => routes.Any(route => route.Loads.ContainsKey(load)))
                .ToDictionary(load => load, load => Limit(Most(route => route.Loads.GetValueOrDefault(load))) ?? Never),
        };

        double Most(Func<RouteSchedule, double> figure) => routes.Select(figure).DefaultIfEmpty(_random.Next(300)).Max();
    }

    private ChargerType Tightened(ChargerType type, ChargerSchedule[] tours) => type with
    {
        Battery = Limit(tours.Select(ChargerDrain.Deepest).DefaultIfEmpty(_random.Next(300)).Max()),
        Available = OneIn(2) ? tours.Length : null,
        Latest = Limit(tours.Select(tour => tour.Drives[^1].Arrival).Append(type.Earliest).Max()),
    };
}
