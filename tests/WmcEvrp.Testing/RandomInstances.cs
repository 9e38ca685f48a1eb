namespace WmcEvrp.Testing;

/// <summary>Seeded small instances that mix every rule. Some have no plan.</summary>
public static class RandomInstances
{
    /// <summary>An instance with the given number of sites beside the depot.</summary>
    public static Instance Create(int seed, int sites)
    {
        var random = new Random(seed);
        bool hasWindows = random.Next(3) == 0;
        double opening = hasWindows ? random.Next(2) * 50 : 0;
        var places =
            new List<Site> { new() { X = 50, Y = 50, Earliest = opening, Latest = hasWindows ? opening + random.Next(400, 900) : null } };
        while (places.Count <= sites)
        {
            Site? twin = random.Next(8) == 0 ? places[random.Next(places.Count)] : null;
            double earliest = hasWindows ? opening + random.Next(150) : 0;
            places.Add(new Site
            {
                X = twin?.X ?? random.Next(101),
                Y = twin?.Y ?? random.Next(101),
                Demand = random.Next(1, 4),
                Service = hasWindows ? random.Next(10) : 0,
                Earliest = earliest,
                Latest = hasWindows ? earliest + random.Next(80, 300) : null,
            });
        }

        var instance = new Instance
        {
            Name = $"random-{seed}-{sites}",
            Sites = places,
            Travel = new Travel { Rounding = (Rounding)random.Next(4), Speed = Pick(random, 1, 1, 0.75) },
            Vehicle = new VehicleType
            {
                Capacity = Pick<double?>(random, 5, 8, 12, null),
                Battery = Pick<double?>(random, 60, 80, 100, 140, 200, null),
                Consumption = Pick(random, 1, 1, 0.8),
                DistanceCost = Pick(random, 1, 1, 0.5),
                FixedCost = Pick(random, 0, 30, 100),
                Available = random.Next(4) == 0 ? 1 + (sites / 3) + random.Next(2) : null,
            },
            Charger = random.Next(8) == 0 ? null : Charger(random),
        };
        return random.Next(2) == 0 ? instance : instance with { Travel = Roads(random, instance) };
    }

    private static ChargerType Charger(Random random) => new()
    {
        ChargeRate = Pick(random, 0.75, 2, 3, 3),
        Battery = Pick<double?>(random, 250, 400, 400, null),
        Consumption = Pick(random, 1, 1, 0.3, 5),
        EscortConsumption = Pick(random, 0, 0, 0.3),
        FixedCost = Pick(random, 0, 20, 60, 300),
        DistanceCost = Pick(random, 0, 0, 0.5),
        Available = Pick<int?>(random, null, null, 1, 2),
    };

    /// <summary>Asymmetric matrices that break the triangle inequality, some with missing roads or their own durations.</summary>
    private static Travel Roads(Random random, Instance planar)
    {
        int size = planar.Sites.Count, missingPercent = Pick(random, 0, 15);
        var distances = new TravelMatrix(size, (from, to) =>
            random.Next(100) < missingPercent
                ? double.PositiveInfinity
                : Math.Round(planar.Distance(from, to) * (0.6 + random.NextDouble())));
        TravelMatrix? durations = random.Next(2) == 0
            ? new TravelMatrix(size, (from, to) => Math.Round(distances[from, to] * (0.5 + random.NextDouble())))
            : null;
        return new Travel { Distances = distances, Durations = durations };
    }

    private static T Pick<T>(Random random, params T[] values) => values[random.Next(values.Length)];
}
