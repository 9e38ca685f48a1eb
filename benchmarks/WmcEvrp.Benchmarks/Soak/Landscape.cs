namespace WmcEvrp.Benchmarks.Soak;

/// <summary>Draws sites, roads, rates and costs: an instance with no limits yet.</summary>
internal static class Landscape
{
    /// <param name="random">The source of every choice.</param>
    /// <param name="sites">How many there are, with the depots.</param>
    /// <param name="needed">Roads that are never missing.</param>
    public static Instance Draw(Random random, int sites, IEnumerable<(int From, int To)> needed)
    {
        double scale = random.Pick(1, 1, 1, 0.013, 1000);
        var instance = new Instance
        {
            Sites = Sites(random, sites, scale),
            Travel = new()
            {
                Rounding = random.Pick(Enum.GetValues<Rounding>()),
                Detour = random.Pick(1, 1, 1.3),
                Speed = random.Pick(1, 1, 0.7, 40),
            },
            Vehicle = new()
            {
                Consumption = random.Pick(1, 1, 1, 0.17, 3, 0),
                DistanceCost = random.Pick(1, 1, 1, 0.35, 0),
                FixedCost = scale * random.Pick(0, 30, 100.5, 5000),
            },
        };
        return instance with
        {
            Travel = random.OneIn(2) ? instance.Travel : Roads(random, instance, [.. needed]),
            Charger = random.OneIn(6) ? null : new()
            {
                ChargeRate = instance.Travel.Speed * random.Pick(0.4, 1, 2, 3.3),
                Consumption = random.Pick(1, 1, 0.3, 5, 0),
                EscortConsumption = random.Pick(0, 0, 0.3),
                FixedCost = scale * random.Pick(0, 20, 60.25, 3000),
                DistanceCost = random.Pick(0, 0, 0.5, 2),
            },
        };
    }

    private static List<Site> Sites(Random random, int count, double scale)
    {
        bool isOnEarth = random.OneIn(5), isWhole = random.OneIn(2), hasService = random.OneIn(2);
        var sites = new List<Site>();
        while (sites.Count < count)
        {
            Site place = sites.Count > 0 && random.OneIn(8) ? sites[random.Next(sites.Count)]
                : isOnEarth ? new() { Latitude = random.Between(50, 51), Longitude = random.Between(-0.7, 0.7) }
                : new() { X = scale * Figure(100), Y = scale * Figure(100) };
            sites.Add(place with { Demand = random.OneIn(10) ? 0 : Figure(9), Service = hasService ? scale * Figure(10) : 0 });
        }

        return sites;

        double Figure(int most) => isWhole ? random.Next(most + 1) : random.Between(0, most);
    }

    /// <summary>Asymmetric matrices that break the triangle inequality, with roads of no length and roads that are missing.</summary>
    private static Travel Roads(Random random, Instance direct, HashSet<(int, int)> needed)
    {
        double missing = random.Pick(0, 0, 0.1, 0.6), spread = random.Pick(0.2, 0.9);
        return direct.Travel with { Distances = Matrix(direct.Distance), Durations = random.OneIn(2) ? Matrix(direct.Duration) : null };

        TravelMatrix Matrix(Func<int, int, double> plain) => new(direct.Sites.Count, (from, to) =>
            random.NextDouble() < missing && !needed.Contains((from, to)) ? double.PositiveInfinity
            : random.OneIn(40) ? 0
            : plain(from, to) * random.Between(1 - spread, 1 + spread));
    }
}
