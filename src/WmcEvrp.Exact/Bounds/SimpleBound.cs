using WmcEvrp.Exact.Fleets;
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

    /// <summary>
    /// The cheapest vehicle if one is needed, and for as many stops as time allows the shortest road in or the skip cost.
    /// </summary>
    public static double OfMixedFleet(Instance instance)
    {
        int size = instance.Sites.Count;
        int[] stops = [.. FleetNetwork.StopsOf(instance)];
        double distanceCost = instance.Vehicles.Min(vehicle => vehicle.DistanceCost);
        bool needsVehicle = stops.Any(stop => instance.Sites[stop].SkipCost is null);
        double fixedCost = needsVehicle ? instance.Vehicles.Min(vehicle => vehicle.FixedCost) : 0;
        return fixedCost + stops.Take(MostDistances / size).Sum(stop =>
        {
            double shortest = Enumerable.Range(0, size).Where(from => from != stop).Min(from => instance.Distance(from, stop));
            double served = shortest <= Network.LongestDrive ? distanceCost * shortest : 0;
            return Math.Min(served, instance.Sites[stop].SkipCost ?? served);
        });
    }
}
