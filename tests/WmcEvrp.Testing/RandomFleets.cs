namespace WmcEvrp.Testing;

/// <summary>Adds a seeded mix of a real fleet's rules to one of the <see cref="RandomInstances"/>. Some have no plan.</summary>
public static class RandomFleets
{
    private static readonly string[] Skills = ["cold", "narcotics"];

    /// <summary>By the seed, either of the two kinds. Where it may have stations, about a third do, and the rest are as without.</summary>
    public static Instance CreateAny(int seed, int stops, bool mayHaveStations = false)
    {
        var random = new Random(seed ^ 0x57A7);
        int stations = mayHaveStations && random.Next(3) == 0 ? random.Next(1, 5) : 0;
        return (seed >> 8) % 2 == 0 ? Create(seed, stops, stations) : CreateWithGoods(seed, stops, stations);
    }

    /// <summary>An instance with the given number of stops and of stations, and up to three depots.</summary>
    public static Instance Create(int seed, int stops, int stations = 0)
    {
        if (stations > 0)
        {
            return RandomStations.AmongStops(Create(seed, stops + stations), stations, new Random(~seed));
        }

        var random = new Random(seed ^ 0x5EED);
        int depots = random.Next(2) == 0 ? 1 : random.Next(2, 4);
        Instance plain = RandomInstances.Create(seed, stops + depots - 1);
        var mix = new Mix(random, [0, .. Enumerable.Range(1, stops + depots - 1).OrderBy(_ => random.Next()).Take(depots - 1)]);
        int vehicles = random.Next(3) == 0 ? 1 : random.Next(2, 5);
        return plain with
        {
            Name = $"random-fleet-{seed}-{stops}",
            Sites = [.. plain.Sites.Select((site, index) =>
                index == 0 ? site : mix.Depots.Contains(index) ? mix.Depot(site) : mix.Stop(site))],
            Vehicles = [.. Enumerable.Range(0, vehicles).Select(index => mix.Vehicle(plain.Vehicle, isCapable: index == 0))],
            Chargers = plain.Charger is { } charger ? [.. Enumerable.Range(0, random.Next(1, 3)).Select(_ => mix.Charger(charger))] : [],
        };
    }

    /// <summary>The same, with a random mix of pickups, shipments and ride limits too.</summary>
    public static Instance CreateWithGoods(int seed, int stops, int stations = 0)
    {
        var random = new Random(seed ^ 0x600D);
        Instance fleet = Create(seed, stops, stations);
        Site[] sites = [.. fleet.Sites];
        int[] order = [.. Enumerable.Range(1, sites.Length - 1).Where(site => sites[site].Kind == SiteKind.Stop)
            .OrderBy(_ => random.Next())];
        bool hasPickups = random.Next(2) == 0;
        bool hasRides = random.Next(2) == 0;
        bool hasIce = fleet.Vehicles[0].Capacities.Count > 0;
        foreach (int stop in order)
        {
            sites[stop] = sites[stop] with
            {
                Demand = random.Next(3) == 0 ? 0 : sites[stop].Demand,
                Pickup = hasPickups ? random.Next(4) : 0,
                Pickups = hasPickups && hasIce && random.Next(3) == 0 ? Ice(1) : sites[stop].Pickups,
                MaxRide = Ride(),
            };
        }

        Shipment[] shipments = [.. order.Chunk(2).Take(random.Next(3) == 0 ? 0 : 1 + random.Next(stops)).Where(ends => ends.Length == 2)
            .Select(ends => new Shipment
            {
                Pickup = ends.MinBy(end => sites[end].Earliest),
                Delivery = ends.Sum() - ends.MinBy(end => sites[end].Earliest),
                Amount = random.Next(4),
                Amounts = hasIce && random.Next(3) == 0 ? Ice(1) : [],
                MaxRide = Ride(),
                SkipCost = sites[ends[0]].SkipCost,
            })];
        foreach (int end in shipments.SelectMany(shipment => new[] { shipment.Pickup, shipment.Delivery }))
        {
            sites[end] = sites[end] with { SkipCost = null };
        }

        return fleet with { Name = $"random-goods-{seed}-{stops}", Sites = sites, Shipments = shipments };

        double? Ride() => hasRides && random.Next(2) == 0 ? random.Next(80, 260) : null;
    }

    private static Dictionary<string, double> Ice(double amount) => new() { ["ice"] = amount };

    /// <summary>The rules that one instance uses, and draws of their figures.</summary>
    private sealed class Mix(Random random, int[] depots)
    {
        private readonly bool _hasGaps = random.Next(4) == 0;
        private readonly bool _hasSkills = random.Next(3) == 0;
        private readonly bool _hasNamedLoads = random.Next(3) == 0;
        private readonly bool _hasOptionalStops = random.Next(3) == 0;
        private readonly bool _hasShifts = random.Next(3) == 0;
        private readonly bool _hasDepartures = random.Next(2) == 0;
        private readonly bool _hasDurations = random.Next(3) == 0;
        private readonly bool _hasCosts = random.Next(2) == 0;

        public int[] Depots => depots;

        public Site Depot(Site site) =>
            new() { Kind = SiteKind.Depot, X = site.X, Y = site.Y, Earliest = Pick(0, 0, 20, 70), Latest = Pick<double?>(null, null, 700) };

        public Site Stop(Site site)
        {
            double opens = random.Next(120);
            double reopens = opens + random.Next(50, 150);
            double closes = reopens + random.Next(30, 250);
            site = site with
            {
                Skills = _hasSkills && random.Next(3) == 0 ? [Pick(Skills)] : [],
                Demands = _hasNamedLoads && random.Next(3) == 0 ? Ice(random.Next(1, 3)) : site.Demands,
                SkipCost = _hasOptionalStops && random.Next(3) > 0 ? Pick(0, 15, 40, 90, 250, 1e4) : null,
            };
            return _hasGaps && random.Next(2) == 0
                ? site with { Earliest = 0, Latest = null, Windows = [new(opens, opens + 30), new(reopens, closes)] }
                : site;
        }

        public VehicleType Vehicle(VehicleType plain, bool isCapable)
        {
            bool isUnderway = !isCapable && random.Next(6) == 0;
            bool returns = random.Next(5) > 0;
            double? battery = plain.Battery * Pick(1, 1, 1.5);
            return plain with
            {
                Capacity = plain.Capacity * (isCapable ? 1 : Pick(0.5, 1, 2)),
                Battery = battery,
                Consumption = plain.Consumption * Pick(1, 1, 1, 0.5),
                DistanceCost = plain.DistanceCost * (_hasCosts ? Pick(0, 0.8, 1, 1, 1.5) : 1),
                FixedCost = plain.FixedCost * (_hasCosts ? Pick(0.5, 1, 2) : 1),
                Available = isUnderway ? 1 : isCapable ? plain.Available : Pick<int?>(null, 0, 1, 1, 2),
                Underway = isUnderway,
                Start = Pick(depots),
                End = returns && random.Next(3) == 0 ? Pick(depots) : null,
                Returns = returns,
                Earliest = _hasShifts && !isCapable ? Pick(0, 30, 90) : 0,
                Latest = _hasShifts ? Pick<double?>(null, 350, 500) : null,
                LatestDeparture = _hasDepartures ? Pick<double?>(null, 100, 300) : null,
                MaxDuration = _hasDurations ? Pick<double?>(null, 200, 300) : null,
                TimeCost = _hasDurations ? Pick(0, 0, 0.5) : 0,
                MaxDistance = Pick<double?>(null, null, null, null, 220),
                Skills = [.. Skills.Where(_ => _hasSkills && (isCapable || random.Next(2) == 0))],
                Capacities = _hasNamedLoads && (isCapable || random.Next(2) == 0) ? Ice(3) : plain.Capacities,
                InitialCharge = random.Next(5) == 0 ? battery * Pick(0.1, 0.7) : null,
                Reserve = random.Next(5) == 0 ? (battery * 0.15) ?? 0 : 0,
            };
        }

        public ChargerType Charger(ChargerType plain) => plain with
        {
            ChargeRate = plain.ChargeRate * Pick(1, 1, 1.5),
            Battery = plain.Battery * Pick(1, 1, 2),
            FixedCost = plain.FixedCost * Pick(1, 1, 0.5),
            Start = Pick(depots),
            End = random.Next(4) == 0 ? Pick(depots) : null,
            Earliest = _hasShifts ? Pick(0, 0, 25) : 0,
            Latest = _hasShifts ? Pick<double?>(null, 450) : null,
            Margin = Pick(0, 0, 0, 10),
        };

        private T Pick<T>(params T[] values) => values[random.Next(values.Length)];
    }
}
