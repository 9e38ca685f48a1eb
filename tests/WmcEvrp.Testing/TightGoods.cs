namespace WmcEvrp.Testing;

/// <summary>Adds pickups, shipments and ride limits to one of the <see cref="TightFleets"/>, so that its plan just keeps them.</summary>
public static class TightGoods
{
    private static readonly string[] Loads = ["blood", "samples"];

    /// <summary>An instance with that many stops, and a plan for it with its schedule. The plan is seldom the cheapest.</summary>
    public static (Instance Instance, Plan Plan) Create(int seed, int stops, int stations = 0)
    {
        var random = new Random(seed ^ 0x600D);
        (Instance instance, Plan plan) = TightFleets.Create(seed, stops, stations);
        instance = WithGoods(instance, plan, random);
        Schedule day = PlanChecker.Check(instance, plan).Schedule!;
        instance = WithRoom(WithRideLimits(instance, day, random), plan, day, random);
        return (instance, PlanChecker.Complete(instance, plan with { Cost = null }));
    }

    /// <summary>The instance with one kind of limit cut, or a shipment turned round, which may or may not leave it a plan.</summary>
    public static Instance Squeezed(Instance instance, int seed)
    {
        var random = new Random(seed ^ 0x600D);
        double share = random.Next(2) == 0 ? 0.99 : random.NextDouble();
        return random.Next(8) switch
        {
            0 or 1 => Sites(site => site with { MaxRide = site.MaxRide * share }),
            2 or 3 => Shipments(shipment => shipment with { MaxRide = shipment.MaxRide * share }),
            4 => Sites(site => site with { Pickup = site.Pickup / share, Pickups = Larger(site.Pickups) }),
            5 => Shipments(shipment => shipment with { Amount = shipment.Amount / share, Amounts = Larger(shipment.Amounts) }),
            6 => Shipments(shipment => shipment with { Pickup = shipment.Delivery, Delivery = shipment.Pickup }),
            _ => TightFleets.Squeezed(instance, seed),
        };

        Dictionary<string, double> Larger(IReadOnlyDictionary<string, double> loads) =>
            loads.ToDictionary(load => load.Key, load => load.Value / share);

        Instance Sites(Func<Site, Site> change) => instance with { Sites = [.. instance.Sites.Select(change)] };

        Instance Shipments(Func<Shipment, Shipment> change) => instance with { Shipments = [.. instance.Shipments.Select(change)] };
    }

    private static Dictionary<string, double> SomeLoads(Random random) =>
        Loads.Where(_ => random.Next(4) == 0).ToDictionary(load => load, _ => random.Next(4) / 2.0);

    /// <summary>Pairs stops of one route, and stops that are left out.</summary>
    private static Instance WithGoods(Instance instance, Plan plan, Random random)
    {
        Site[] sites = [.. instance.Sites.Select(site => site.Kind != SiteKind.Stop || random.Next(2) == 0
            ? site
            : site with { Pickup = random.Next(6), Pickups = SomeLoads(random), Demand = site.Demand * random.Next(2) })];
        var shipments = new List<Shipment>();
        IEnumerable<int[]> served = plan.Routes.Select(route => route.Stops.Where(stop => sites[stop].Kind == SiteKind.Stop).ToArray());
        foreach (int[] stops in served.Append([.. plan.Skipped.Select(stop => stop.Site)]))
        {
            IEnumerable<int[]> pairs = Enumerable.Range(0, stops.Length).OrderBy(_ => random.Next()).Chunk(2);
            foreach (int[] pair in pairs.Where(pair => pair.Length == 2 && random.Next(4) > 0))
            {
                int pickup = stops[pair.Min()];
                int delivery = stops[pair.Max()];
                var shipment = new Shipment { Pickup = pickup, Delivery = delivery, SkipCost = sites[pickup].SkipCost };
                shipments.Add(shipment with { Amount = random.Next(6), Amounts = SomeLoads(random) });
                sites[pickup] = sites[pickup] with { SkipCost = null };
                sites[delivery] = sites[delivery] with { SkipCost = null };
            }
        }

        return instance with { Sites = sites, Shipments = shipments };
    }

    private static Instance WithRideLimits(Instance instance, Schedule day, Random random)
    {
        var calls = day.Routes.SelectMany(route => route.Visits, (route, visit) => (Route: route, Visit: visit))
            .Where(call => instance.Sites[call.Visit.Site].Kind == SiteKind.Stop).ToDictionary(call => call.Visit.Site);
        return instance with
        {
            Sites = [.. instance.Sites.Select((site, index) =>
                site.Kind != SiteKind.Stop ? site : site with { MaxRide = Limit(OwnRide(site, index)) })],
            Shipments = [.. instance.Shipments.Select(shipment => shipment with { MaxRide = Limit(Ride(shipment)) })],
        };

        double? Limit(double? ride) => random.Next(3) == 0 ? null : ride ?? random.Next(150);

        double? Ride(Shipment shipment) =>
            calls.TryGetValue(shipment.Pickup, out var from) ? calls[shipment.Delivery].Visit.Start - from.Visit.Departure : null;

        double? OwnRide(Site site, int index) => calls.TryGetValue(index, out var call)
            ? Math.Max(
                site.Demand + site.Demands.Values.Sum() > 0 ? call.Visit.Start - call.Route.Departure : 0,
                site.Pickup + site.Pickups.Values.Sum() > 0 ? call.Route.Visits[^1].Departure - call.Visit.Departure : 0)
            : null;
    }

    private static Instance WithRoom(Instance instance, Plan plan, Schedule day, Random random)
    {
        return instance with { Vehicles = [.. instance.Vehicles.Select(Tightened)] };

        VehicleType Tightened(VehicleType vehicle, int type)
        {
            (double Load, IReadOnlyDictionary<string, double> Loads)[] states =
            [
                .. day.Routes.Where((_, route) => plan.Routes[route].Type == type)
                    .SelectMany(route => route.Visits.Select(visit => (visit.Load, visit.Loads)).Append((route.Load, route.Loads))),
            ];
            return states.Length == 0 ? vehicle : vehicle with
            {
                Capacity = random.Next(4) == 0 ? null : states.Max(state => state.Load),
                Capacities = states.SelectMany(state => state.Loads).GroupBy(load => load.Key)
                    .ToDictionary(loads => loads.Key, loads => loads.Max(load => load.Value)),
            };
        }
    }
}
