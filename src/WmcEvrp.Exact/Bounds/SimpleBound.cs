using WmcEvrp.Exact.Proofs;

namespace WmcEvrp.Exact.Bounds;

/// <summary>A lower bound that needs no tables, so that an instance of any size has one.</summary>
internal static class SimpleBound
{
    /// <summary>At most this many distances are looked at, which takes a few hundredths of a second.</summary>
    private const int MostDistances = 250_000;

    /// <summary>The fewest vehicles that carry the demand, and the shortest road into each of as many sites as time allows.</summary>
    public static double Of(Instance instance)
    {
        int size = instance.Sites.Count;
        double demand = instance.Sites.Skip(1).Sum(site => site.Demand) * (1 - Proof.Precision);
        double vehicles = Math.Max(1, Math.Ceiling(demand / Network.WithTolerance(instance.Vehicle.Capacity)));
        double distance = Enumerable.Range(0, Math.Min(size, MostDistances / size))
            .Select(to => Enumerable.Range(0, size).Where(from => from != to).Min(from => instance.Distance(from, to)))
            .Where(shortest => shortest <= Network.LongestDrive)
            .Sum();
        return (instance.Vehicle.FixedCost * vehicles) + (instance.Vehicle.DistanceCost * distance);
    }
}
