namespace WmcEvrp.Benchmarks.Soak;

/// <summary>A random instance whose limits are fitted to a random plan, often with nothing to spare.</summary>
/// <param name="Instance">The instance.</param>
/// <param name="Plan">The plan with its cost, or null where the limits were then cut too far for it.</param>
internal sealed record PlantedInstance(Instance Instance, Plan? Plan)
{
    private const int MostSites = 60;

    /// <summary>A day with one depot, and one type of vehicle and of charger.</summary>
    public static PlantedInstance Draw(Random random)
    {
        int[] stops = [.. Enumerable.Range(1, random.Next(1, 1 + random.Pick(6, 15, 30, MostSites)))];
        random.Shuffle(stops);
        VehicleRoute[] routes =
            [.. stops.Chunk(random.Next(1, 1 + random.Pick(3, 8, MostSites))).Select(chunk => new VehicleRoute { Stops = chunk })];
        Instance instance = Landscape.Draw(random, stops.Length + 1, routes.SelectMany(Legs));
        bool allEscorted = random.OneIn(2);
        int[] escorted =
            [.. Enumerable.Range(0, routes.Length).Where(_ => instance.Charger is not null && (allEscorted || random.OneIn(2)))];
        var plan = new Plan { Routes = routes, Chargers = [.. escorted.Select(route => RideAlong(route, routes[route]))] };

        instance = WithFleet(random, random.OneIn(2) ? instance : WithWindows(random, instance, routes), routes, escorted);
        return Around(random, instance, plan);
    }

    /// <summary>An instance that a plan suits, or one time in three that instance with its limits cut.</summary>
    public static PlantedInstance Around(Random random, Instance instance, Plan plan)
    {
        if (!random.OneIn(3))
        {
            return new(instance, PlanChecker.Complete(instance, plan));
        }

        instance = Cut(random, instance);
        return new(instance, PlanChecker.Check(instance, plan).IsValid ? PlanChecker.Complete(instance, plan) : null);
    }

    private static IEnumerable<(int From, int To)> Legs(VehicleRoute route) => route.Stops.Prepend(0).Zip(route.Stops.Append(0));

    private static ChargerTour RideAlong(int index, VehicleRoute route) =>
        new() { Escorts = [.. Enumerable.Range(0, route.Stops.Count + 1).Select(leg => new Escort(index, leg))] };

    private static Instance WithWindows(Random random, Instance instance, VehicleRoute[] routes)
    {
        Site[] sites = [.. instance.Sites];
        double opening = random.Pick(0, 0, 480.5), closing = opening;
        double width = random.Pick(0, 1, 5, 20) * routes.SelectMany(Legs).Average(leg => instance.Duration(leg.From, leg.To));
        foreach (VehicleRoute route in routes)
        {
            double time = opening;
            foreach ((int from, int to) in Legs(route).SkipLast(1))
            {
                time += instance.Duration(from, to);
                double earliest = random.OneIn(3) ? 0 : Math.Max(0, time + (width * random.Between(-1, 0.2)));
                time = Math.Max(time, earliest);
                sites[to] = sites[to] with { Earliest = earliest, Latest = random.OneIn(5) ? null : time + (width * random.NextDouble()) };
                time += sites[to].Service;
            }

            closing = Math.Max(closing, time + instance.Duration(route.Stops[^1], 0));
        }

        sites[0] = sites[0] with { Earliest = opening, Latest = random.OneIn(3) ? null : closing + random.Pick(0, width) };
        return instance with { Sites = sites };
    }

    private static Instance WithFleet(Random random, Instance instance, VehicleRoute[] routes, int[] escorted)
    {
        return instance with
        {
            Vehicle = instance.Vehicle with
            {
                Capacity = Limit(routes.Max(route => route.Stops.Sum(stop => instance.Sites[stop].Demand))),
                Battery = Limit(routes.Select((route, index) => DeepestDrain(instance, route, escorted.Contains(index))).Max()),
                Available = Count(routes.Length),
            },
            Charger = instance.Charger is not { } charger ? null : charger with
            {
                Battery = Limit(escorted.Select(index => Legs(routes[index]).Sum(leg =>
                    (charger.ChargeRate * instance.Duration(leg.From, leg.To))
                    + (charger.EscortConsumption * instance.Distance(leg.From, leg.To)))).DefaultIfEmpty().Max()),
                Available = Count(escorted.Length),
            },
        };

        double? Limit(double need) => random.OneIn(8) ? null : need > 0 ? need * random.Pick(1, 1, 1.1, 1.5) : random.Between(1, 60);

        int? Count(int need) => random.OneIn(3) ? need + random.Next(3) : null;
    }

    private static double DeepestDrain(Instance instance, VehicleRoute route, bool isEscorted)
    {
        double drain = 0, deepest = 0, rate = isEscorted ? instance.Charger!.ChargeRate : 0;
        foreach ((int from, int to) in Legs(route))
        {
            double use = instance.Vehicle.Consumption * instance.Distance(from, to), gain = rate * instance.Duration(from, to);
            drain = Math.Max(0, drain + use - gain);
            deepest = Math.Max(deepest, drain);
        }

        return deepest;
    }

    private static Instance Cut(Random random, Instance instance) => instance with
    {
        Vehicles = [.. instance.Vehicles.Select(type => Cut(random, type))],
        Chargers = [.. instance.Chargers.Select(type => type with { Battery = type.Battery * random.Between(0.3, 1) })],
    };

    private static VehicleType Cut(Random random, VehicleType type)
    {
        double energy = random.Between(0.1, 1);
        return type with
        {
            Capacity = type.Capacity * random.Pick(1, 1, 0.6),
            Battery = type.Battery * energy,
            InitialCharge = type.InitialCharge * energy,
            Reserve = type.Reserve * energy,
        };
    }
}
