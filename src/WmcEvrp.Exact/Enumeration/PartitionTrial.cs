using System.Runtime.InteropServices;
using WmcEvrp.Exact.Escorts;
using WmcEvrp.Exact.Proofs;

namespace WmcEvrp.Exact.Enumeration;

/// <summary>
/// Offers the proof each partition's cheapest plan below a ceiling. A cluster that keeps coming up is also solved alone: no plan that
/// has it gets by with cheaper charging, which rules out most of its later partitions at a glance.
/// </summary>
internal sealed class PartitionTrial
{
    /// <summary>A cluster is solved alone once its partitions have taken this many steps for each of its sites.</summary>
    private const int StepsPerSite = 20;

    private readonly Fleet _fleet;
    private readonly Proof _proof;
    private readonly double _ceiling;
    private readonly double _leastDistance;
    private readonly OrderSearch _together;
    private readonly OrderSearch _alone;
    private readonly Dictionary<ulong, Record> _records = [];
    private double _costAlone;

    /// <summary>The clusters' excesses count from <paramref name="leastDistance"/>.</summary>
    public PartitionTrial(
        Fleet fleet, RouteEnds ends, double leastDistance, double ceiling, Proof proof, CancellationToken cancellationToken)
    {
        _fleet = fleet;
        _leastDistance = leastDistance;
        _ceiling = ceiling;
        _proof = proof;
        _together = new OrderSearch(fleet, fleet.Vehicles, ChargerRoads.Straight(fleet.Network), ends, Offer, cancellationToken);
        _alone = new OrderSearch(fleet, 1, ChargerRoads.Shortest(fleet.Network), ends, (cost, _) => _costAlone = cost, cancellationToken);
    }

    /// <summary>The legs tried so far, as a measure of work.</summary>
    public long Steps => _together.Steps + _alone.Steps;

    /// <summary>
    /// The least cost of a plan that passed here but not the checker, through rounding at a limit. No bound may go above it.
    /// </summary>
    public double LeastDoubtfulCost { get; private set; } = double.PositiveInfinity;

    private double Ceiling => Math.Min(_ceiling, _proof.Cutoff);

    public void Run(Cluster[] partition)
    {
        double distance = 0, surcharge = 0;
        foreach (Cluster cluster in partition)
        {
            distance += cluster.Distance;
            surcharge = Math.Max(surcharge, _records.GetValueOrDefault(cluster.Sites).Surcharge);
        }

        if (_fleet.RoutingCost(distance) + surcharge >= Ceiling)
        {
            return;
        }

        long before = _together.Steps;
        _together.Run(partition, 0, Ceiling);
        if (_together.Steps > before && partition.Length > 2)
        {
            Charge(partition, _together.Steps - before);
        }
    }

    private void Charge(Cluster[] partition, long steps)
    {
        foreach (Cluster cluster in partition)
        {
            ref Record record = ref CollectionsMarshal.GetValueRefOrAddDefault(_records, cluster.Sites, out _);
            long due = StepsPerSite * SiteSets.Count(cluster.Sites);
            bool isDue = record.Steps < due && record.Steps + steps >= due;
            record = new Record(record.Steps + steps, isDue ? SurchargeOf(cluster) : record.Surcharge);
        }
    }

    private double SurchargeOf(Cluster cluster)
    {
        double leastDistance = _leastDistance + cluster.Excess;
        _costAlone = double.PositiveInfinity;
        _alone.Run([cluster], leastDistance - cluster.Distance, Ceiling);
        return _costAlone - _fleet.RoutingCost(leastDistance);
    }

    private double Offer(double cost, FleetState state)
    {
        if (!_proof.Offer(_together.ToPlan(state)))
        {
            LeastDoubtfulCost = Math.Min(LeastDoubtfulCost, cost);
        }

        return _proof.Cutoff;
    }

    /// <summary>
    /// The steps that a cluster's partitions have taken, and the least that charging it adds to the cost of its best order.
    /// </summary>
    private readonly record struct Record(long Steps, double Surcharge);
}
