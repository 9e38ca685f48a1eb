namespace WmcEvrp.Testing;

/// <summary>
/// Seeded instances of 3 to 7 sites whose optimum is hard to find by local moves: roads are one-way or missing, ways round are shorter
/// than direct roads, and chargers are few and tight. Some have no plan.
/// </summary>
public static class ShortCutInstances
{
    /// <summary>The instance of a seed.</summary>
    public static Instance Create(int seed)
    {
        var random = new Random(seed);
        int size = random.Next(4, 9);
        bool hasWindows = random.Next(4) == 0;
        Site[] sites = [.. Enumerable.Range(0, size).Select(index => SiteOf(random, isDepot: index == 0, hasWindows))];
        return new Instance
        {
            Name = $"short-cuts-{seed}",
            Sites = sites,
            Travel = Roads(random, sites),
            Vehicle = new VehicleType
            {
                Capacity = Pick<double?>(random, 4, 6, 9, null),
                Battery = random.Next(50, 170),
                DistanceCost = Pick(random, 1, 1, 1, 0.1, 0),
                FixedCost = Pick(random, 0, 30, 100),
                Available = random.Next(5) == 0 ? 2 + random.Next(2) : null,
            },
            Charger = random.Next(10) == 0 ? null : new ChargerType
            {
                ChargeRate = Pick(random, 0.75, 1.5, 3, 3),
                Battery = random.Next(5) == 0 ? null : random.Next(150, 550),
                Consumption = Pick(random, 1, 1, 0.3, 3),
                EscortConsumption = Pick(random, 0, 0, 0.3),
                FixedCost = Pick(random, 0, 5, 50, 200),
                DistanceCost = Pick(random, 0, 0, 0.2, 2),
                Available = Pick<int?>(random, null, 1, 1, 2),
            },
        };
    }

    private static Site SiteOf(Random random, bool isDepot, bool hasWindows)
    {
        double earliest = hasWindows && !isDepot ? random.Next(120) : 0;
        return new Site
        {
            X = isDepot ? 50 : random.Next(101),
            Y = isDepot ? 50 : random.Next(101),
            Demand = random.Next(4),
            Service = random.Next(2) * random.Next(25),
            Earliest = earliest,
            Latest = !hasWindows ? null : isDepot ? 700 : earliest + random.Next(60, 300),
        };
    }

    private static Travel Roads(Random random, Site[] sites)
    {
        var plane = new Instance { Sites = sites };
        int missingPercent = Pick(random, 0, 0, 10, 25);
        bool followsPositions = random.Next(3) == 0;
        var distances = new TravelMatrix(sites.Length, (from, to) =>
            random.Next(100) < missingPercent ? double.PositiveInfinity
            : followsPositions ? Math.Round(plane.Distance(from, to) * (0.5 + random.NextDouble()))
            : random.Next(1, Pick(random, 25, 120, 120)));
        return random.Next(3) > 0
            ? new Travel { Distances = distances, Speed = Pick(random, 1, 1, 2) }
            : new Travel
            {
                Distances = distances,
                Durations = new TravelMatrix(sites.Length, (from, to) => Math.Ceiling(distances[from, to] * (0.5 + random.NextDouble()))),
            };
    }

    private static T Pick<T>(Random random, params T[] values) => values[random.Next(values.Length)];
}
