using WmcEvrp.Exact.Bounds;
using WmcEvrp.Exact.Proofs;

namespace WmcEvrp.Exact.Enumeration;

/// <summary>
/// Raises the bound of one <see cref="Fleet"/> step by step: first with prices, then by trying all plans under a rising ceiling.
/// </summary>
internal sealed class FleetProver
{
    /// <summary>Less work than this takes a few milliseconds, and says nothing about how the work grows.</summary>
    private const long LittleWork = 20_000;

    private readonly Fleet _fleet;
    private readonly DistanceBound _distances;
    private readonly Proof _proof;
    private readonly CancellationToken _cancellationToken;
    private readonly IEnumerator<double> _bounds;
    private double _leastDoubtfulCost = double.PositiveInfinity;

    public FleetProver(DistanceBound distances, int vehicles, Proof proof, CancellationToken cancellationToken)
    {
        _fleet = new Fleet(distances.Rules, vehicles);
        _distances = distances;
        _proof = proof;
        _cancellationToken = cancellationToken;
        Bound = _fleet.FirstBound;
        _bounds = Bounds().GetEnumerator();
    }

    /// <summary>No plan of this fleet costs less than both this and the proof's cutoff.</summary>
    public double Bound { get; private set; }

    /// <summary>Whether the bound can rise no further, for want of memory.</summary>
    public bool IsStuck { get; private set; }

    public void Advance()
    {
        IsStuck = !_bounds.MoveNext();
        Bound = Math.Max(Bound, Math.Min(_bounds.Current, _leastDoubtfulCost));
    }

    private IEnumerable<double> Bounds()
    {
        yield return PricedBound();
        foreach (SitePrices _ in _distances.Improve(_fleet.Vehicles, _cancellationToken))
        {
            yield return PricedBound();
        }

        _cancellationToken.ThrowIfCancellationRequested();
        if (_fleet.Network.Sites > SiteSets.MostSites || _distances.Starts(_fleet.Vehicles, _cancellationToken) is not { } starts)
        {
            yield break;
        }

        yield return PricedBound();
        double mostCost = _fleet.MostCost(), step = FirstStep(starts.Prices);
        long lastWork = 0;
        for (int failures = 0; failures < 3 && Bound < _leastDoubtfulCost;)
        {
            double ceiling = Bound + (1.5 * step) >= Math.Min(mostCost, _proof.Cutoff) && failures == 0 ? _proof.Cutoff : Bound + step;
            if (TryAllPlans(starts, ceiling) is not { } work)
            {
                failures++;
                step /= 2;
                continue;
            }

            yield return ceiling;

            // Each round repeats the last, so the steps aim to make it about three times the work.
            double growth = (double)Math.Max(work, LittleWork) / Math.Max(lastWork, LittleWork);
            step *= failures > 0 ? 1 : Math.Clamp(Math.Log(3) / Math.Log(Math.Max(growth, 1.01)), 0.5, work == lastWork ? 4 : 2);
            step = Math.Max(step, Bound * 1e-6);
            lastWork = work;
        }
    }

    private double PricedBound() => _fleet.LeastCost(_distances.BestPrices(_fleet.Vehicles)?.LeastDistance(_fleet.Vehicles) ?? 0);

    private double FirstStep(SitePrices prices)
    {
        double distanceCost = _fleet.RoutingCost(prices.LeastDistance(_fleet.Vehicles)) - _fleet.RoutingCost(0);
        return 0.004 * (distanceCost > Bound * 1e-6 ? distanceCost : Bound > 0 ? Bound : 1);
    }

    /// <summary>
    /// Finds the cheapest plan below the ceiling, and returns the work done, or <see langword="null"/> for want of memory.
    /// </summary>
    private long? TryAllPlans(RouteStarts starts, double ceiling)
    {
        double leastDistance = starts.Prices.LeastDistance(_fleet.Vehicles), cutoff = double.NaN, mostExcess = 0;
        if (RouteEnds.Build(_distances.Rules, starts, MostExcess(), _cancellationToken) is not { } ends)
        {
            return null;
        }

        var partitions = new PartitionSearch(_fleet.Network, ends.Clusters, _fleet.Vehicles, _cancellationToken);
        var trial = new PartitionTrial(_fleet, ends, leastDistance, ceiling, _proof, _cancellationToken);
        partitions.Run(MostExcess, trial.Run, _cancellationToken);
        _leastDoubtfulCost = Math.Min(_leastDoubtfulCost, trial.LeastDoubtfulCost);
        return ends.Cells + partitions.Steps + (4 * trial.Steps);

        double MostExcess()
        {
            if (cutoff != _proof.Cutoff)
            {
                cutoff = _proof.Cutoff;
                mostExcess = _fleet.MostDistance(Math.Min(ceiling, cutoff)) - leastDistance;
            }

            return mostExcess;
        }
    }
}
