using WmcEvrp.Exact.Proofs;

namespace WmcEvrp.Exact.Enumeration;

/// <summary>Lists every way to share the sites among a number of vehicles, with the clusters' excesses within a limit in sum.</summary>
internal sealed class PartitionSearch
{
    private const int MostDeadEnds = 4_000_000;

    private readonly Network _network;
    private readonly ClusterTree _tree;
    private readonly Dictionary<ulong, Cluster> _bySites;
    private readonly Cluster[] _chosen;
    private readonly List<Cluster>[] _candidates;

    /// <summary>The most excess with which these sites are known not to split among these vehicles.</summary>
    private readonly Dictionary<(ulong Sites, int Vehicles), double> _deadEnds = [];

    public PartitionSearch(Network network, IEnumerable<Cluster> clusters, int vehicles, CancellationToken cancellationToken)
    {
        _network = network;
        double leastLoad = LeastLoad(SiteSets.All(network.Sites), vehicles);
        Cluster[] fullEnough = [.. clusters.Where(cluster => cluster.Load >= leastLoad)];
        _bySites = fullEnough.ToDictionary(cluster => cluster.Sites);
        int[] holding = new int[network.Size];
        foreach (Cluster cluster in fullEnough)
        {
            for (ulong rest = cluster.Sites; rest != 0; rest &= rest - 1)
            {
                holding[SiteSets.First(rest)]++;
            }
        }

        _tree = new ClusterTree(fullEnough, [.. Enumerable.Range(1, network.Sites).OrderBy(site => holding[site])], cancellationToken);
        _chosen = new Cluster[vehicles];
        _candidates = [.. _chosen.Select(_ => new List<Cluster>())];
    }

    /// <summary>The clusters tried so far, as a measure of work.</summary>
    public long Steps { get; private set; }

    /// <summary>Visits each partition. The limit is asked for as the search goes, since a visit may lower it.</summary>
    public void Run(Func<double> mostExcess, Action<Cluster[]> visit, CancellationToken cancellationToken)
    {
        double limit = mostExcess();
        Share(SiteSets.All(_network.Sites), _chosen.Length, 0);

        bool Share(ulong sites, int vehicles, double excess)
        {
            Steps++;
            if (vehicles == 1)
            {
                if (!_bySites.TryGetValue(sites, out _chosen[0]) || excess + _chosen[0].Excess > limit)
                {
                    return false;
                }

                visit(_chosen);
                limit = mostExcess();
                return true;
            }

            cancellationToken.ThrowIfCancellationRequested();
            if (SiteSets.Count(sites) < vehicles || (_deadEnds.TryGetValue((sites, vehicles), out double tried) && limit - excess <= tried))
            {
                return false;
            }

            List<Cluster> candidates = _candidates[vehicles - 1];
            _tree.Find(sites, limit - excess, LeastLoad(sites, vehicles), candidates);
            bool isFound = false;
            foreach (Cluster cluster in candidates)
            {
                _chosen[vehicles - 1] = cluster;
                isFound |= Share(sites & ~cluster.Sites, vehicles - 1, excess + cluster.Excess);
            }

            if (!isFound && vehicles < _chosen.Length - 1 && _deadEnds.Count < MostDeadEnds)
            {
                _deadEnds[(sites, vehicles)] = limit - excess;
            }

            return isFound;
        }
    }

    /// <summary>What one vehicle must carry for the others to manage the rest, less a margin for rounding.</summary>
    private double LeastLoad(ulong sites, int vehicles) =>
        (SiteSets.Sum(sites, _network.Demand) * (1 - Proof.Precision)) - (vehicles == 1 ? 0 : (vehicles - 1) * _network.Capacity);
}
