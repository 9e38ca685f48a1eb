using WmcEvrp.Exact.Bounds;
using WmcEvrp.Exact.Proofs;

namespace WmcEvrp.Exact.Enumeration;

/// <summary>The default method. It splits the plans by fleet, and always works on the fleet with the lowest bound.</summary>
internal static class BranchAndBound
{
    /// <summary>A bound that takes no search: the least over all fleets.</summary>
    public static double FirstBound(Network network) => Kinds(network)
        .SelectMany(rules => Enumerable.Range(1, network.MostVehicles).Select(vehicles => new Fleet(rules, vehicles).FirstBound))
        .DefaultIfEmpty(double.PositiveInfinity)
        .Min();

    /// <summary>Works until the proof is complete or memory stops it, calling <paramref name="pause"/> between steps.</summary>
    /// <exception cref="OperationCanceledException">The token was cancelled. The proof holds what was found until then.</exception>
    public static void Run(Network network, Proof proof, Action pause, CancellationToken cancellationToken)
    {
        DistanceBound[] kinds = [.. Kinds(network).Select(rules => new DistanceBound(rules))];
        try
        {
            FleetProver[] fleets = [.. Enumerable.Range(1, network.MostVehicles)
                .SelectMany(vehicles => kinds.Select(distances => new FleetProver(distances, vehicles, proof, cancellationToken)))];
            Run(fleets, proof, pause, cancellationToken);
        }
        finally
        {
            Array.ForEach(kinds, distances => distances.Dispose());
        }
    }

    private static IEnumerable<RouteRules> Kinds(Network network) =>
        (network.MostChargers > 0 ? [false, true] : (bool[])[false]).Select(hasChargers => new RouteRules(network, hasChargers));

    private static void Run(FleetProver[] fleets, Proof proof, Action pause, CancellationToken cancellationToken)
    {
        while (true)
        {
            FleetProver? lowest = fleets.MinBy(fleet => fleet.Bound);
            proof.RaiseBound(lowest?.Bound ?? double.PositiveInfinity);
            if (proof.IsComplete || lowest!.IsStuck)
            {
                return;
            }

            pause();
            cancellationToken.ThrowIfCancellationRequested();
            lowest.Advance();
        }
    }
}
