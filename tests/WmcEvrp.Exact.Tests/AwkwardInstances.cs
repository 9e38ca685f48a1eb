namespace WmcEvrp.Exact.Tests;

/// <summary>Seeded small instances whose figures are far apart in size, or all far from 1.</summary>
internal static class AwkwardInstances
{
    public static Instance Create(int seed, int sites)
    {
        var random = new Random(seed);
        Instance instance = RandomInstances.Create(random.Next(), sites);
        Func<Instance, Random, Instance>[] changes = [WithCoarseRoads, WithOddRoads, WithOddRoads, WithOddFigure, InOtherUnits];
        foreach (Func<Instance, Random, Instance> change in changes)
        {
            instance = random.Next(2) == 0 ? change(instance, random) : instance;
        }

        return instance with { Name = $"awkward-{seed}-{sites}" };
    }

    /// <summary>Roads become multiples of 20, so that many are 0, many plans tie and many limits are met exactly.</summary>
    private static Instance WithCoarseRoads(Instance instance, Random random)
    {
        var roads = new TravelMatrix(instance.Sites.Count, (from, to) =>
            20 * Math.Floor(instance.Distance(from, to) * random.NextDouble() / 15));
        return instance with { Travel = new Travel { Distances = roads } };
    }

    /// <summary>Some one-way roads become huge, tiny, zero or missing: in distance, in duration or in both.</summary>
    private static Instance WithOddRoads(Instance instance, Random random)
    {
        int size = instance.Sites.Count;
        int percent = Pick(random, 10, 25, 50);
        double odd = Pick(random, 0, 1e-7, 99_999, 1e7, 1e9, 1e9, int.MaxValue, 1e18, 1e60, double.PositiveInfinity);
        (bool inDistance, bool inDuration) = Pick(random, (true, true), (true, true), (true, false), (false, true));
        bool[] isOdd = [.. Enumerable.Range(0, size * size).Select(_ => random.Next(100) < percent)];
        return instance with
        {
            Travel = new Travel
            {
                Distances = new(size, (from, to) => inDistance && isOdd[(from * size) + to] ? odd : instance.Distance(from, to)),
                Durations = new(size, (from, to) => inDuration && isOdd[(from * size) + to] ? odd : instance.Duration(from, to)),
            },
        };
    }

    /// <summary>One figure becomes far larger or smaller than those that it is added to or compared with.</summary>
    private static Instance WithOddFigure(Instance instance, Random random)
    {
        double factor = Pick(random, 0, 1e-9, 1e-5, 1e5, 1e9);
        VehicleType vehicle = instance.Vehicle;
        ChargerType charger = instance.Charger ?? new ChargerType { ChargeRate = 2 };
        int changed = random.Next(1, instance.Sites.Count);
        return Pick(
            random,
            instance with { Vehicle = vehicle with { FixedCost = 100 * factor } },
            instance with { Vehicle = vehicle with { DistanceCost = factor } },
            instance with { Vehicle = vehicle with { Battery = 100 * factor } },
            instance with { Vehicle = vehicle with { Capacity = 1e9 } },
            instance with { Charger = charger with { FixedCost = 100 * factor } },
            instance with { Charger = charger with { DistanceCost = factor } },
            instance with { Charger = charger with { ChargeRate = factor } },
            instance with { Charger = charger with { Battery = 1e12 } },
            WithSite(site => site with { Demand = 1e-9 }),
            WithSite(site => site with { Service = 10 * factor }),
            WithSite(site => site with { Earliest = 100 * factor, Latest = null }),
            instance with { Sites = [.. instance.Sites.Select(site => Later(site, 1.7e9))] });

        Instance WithSite(Func<Site, Site> change) =>
            instance with { Sites = [.. instance.Sites.Select((site, index) => index == changed ? change(site) : site)] };

        static Site Later(Site site, double delay) => site with { Earliest = site.Earliest + delay, Latest = site.Latest + delay };
    }

    /// <summary>Distance, time, energy, load and money each get a unit of their own.</summary>
    private static Instance InOtherUnits(Instance instance, Random random)
    {
        double length = Unit();
        double time = Unit();
        double energy = Unit();
        double load = Unit();
        double money = Unit();
        int size = instance.Sites.Count;
        return new Instance
        {
            Sites = [.. instance.Sites.Select(site => new Site
            {
                Demand = site.Demand * load,
                Service = site.Service * time,
                Earliest = site.Earliest * time,
                Latest = site.Latest * time,
            })],
            Travel = new Travel
            {
                Distances = new(size, (from, to) => instance.Distance(from, to) * length),
                Durations = new(size, (from, to) => instance.Duration(from, to) * time),
            },
            Vehicle = instance.Vehicle with
            {
                Capacity = instance.Vehicle.Capacity * load,
                Battery = instance.Vehicle.Battery * energy,
                Consumption = instance.Vehicle.Consumption * energy / length,
                DistanceCost = instance.Vehicle.DistanceCost * money / length,
                FixedCost = instance.Vehicle.FixedCost * money,
            },
            Charger = instance.Charger is not { } charger ? null : charger with
            {
                ChargeRate = charger.ChargeRate * energy / time,
                Battery = charger.Battery * energy,
                Consumption = charger.Consumption * energy / length,
                EscortConsumption = charger.EscortConsumption * energy / length,
                DistanceCost = charger.DistanceCost * money / length,
                FixedCost = charger.FixedCost * money,
            },
        };

        double Unit() => Pick(random, 1e-10, 1e-7, 1e-3, 1, 1, 3600, 1e7, 1e10);
    }

    private static T Pick<T>(Random random, params T[] values) => values[random.Next(values.Length)];
}
