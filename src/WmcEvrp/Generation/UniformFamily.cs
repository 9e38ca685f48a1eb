using static System.FormattableString;

namespace WmcEvrp.Generation;

/// <summary>
/// The article's family of instances: sites at whole coordinates, uniform in a square with the depot at its centre, and distances
/// rounded up. The defaults give costs of the size that the article reports, and routes that need chargers.
/// </summary>
public sealed record UniformFamily
{
    internal const int LargestSide = 1_000_000_000;

    /// <summary>The number of sites beside the depot. The default is 100.</summary>
    public int Sites { get; init; } = 100;

    /// <summary>The square's side. The default is 1000.</summary>
    public int Side { get; init; } = 1000;

    /// <summary>Demands are whole numbers from 1 to this. The default is 3.</summary>
    public int MaxDemand { get; init; } = 3;

    /// <summary>The vehicles. By default they have a capacity of 20 and a battery of 800, and cost 1000.</summary>
    public VehicleType Vehicle { get; init; } = new() { Capacity = 20, Battery = 800, FixedCost = 1000 };

    /// <summary>The chargers. By default they have a charge rate of 3 and a battery of 4000, and cost 1000.</summary>
    public ChargerType Charger { get; init; } = new() { ChargeRate = 3, Battery = 4000, FixedCost = 1000 };

    /// <summary>The family's instance for a seed, the same on every machine. More sites add to the same first ones.</summary>
    /// <exception cref="InputException">A figure is out of range.</exception>
    public Instance Generate(int seed)
    {
        RequireBetween("sites", Sites, 0, Instance.MaxSites - 1);
        RequireBetween("side", Side, 1, LargestSide);
        RequireBetween("maxDemand", MaxDemand, 1, int.MaxValue);
        var random = new SplitMix(seed);
        var sites = new Site[Sites + 1];
        sites[0] = new Site { X = Side / 2, Y = Side / 2 };
        for (int site = 1; site < sites.Length; site++)
        {
            sites[site] = new Site { X = random.Below(Side + 1), Y = random.Below(Side + 1), Demand = 1 + random.Below(MaxDemand) };
        }

        var instance = new Instance
        {
            Name = Invariant($"uniform-n{Sites}-p{Vehicle?.Battery}-c{Charger?.FixedCost}-s{seed}"),
            Sites = sites,
            Travel = new Travel { Rounding = Rounding.Up },
            Vehicle = Vehicle!,
            Charger = Charger,
        };
        instance.Validate();
        return instance;
    }

    internal static void RequireBetween(string place, int value, int least, int most)
    {
        if (value < least || value > most)
        {
            throw new InputException(place, Invariant($"{value} is not between {least} and {most}"));
        }
    }
}
