namespace WmcEvrp.Exact.Enumeration;

/// <summary>
/// Clusters, split again and again by whether they hold a site, so that those within a set of sites are found without a scan.
/// </summary>
internal sealed class ClusterTree
{
    private const int LeafSize = 16;

    private readonly Cluster[] _clusters;
    private readonly int[] _order;
    private readonly Node[] _nodes;

    /// <summary>Takes over the array, and splits by the sites in the given order.</summary>
    public ClusterTree(Cluster[] clusters, int[] order, CancellationToken cancellationToken)
    {
        _clusters = clusters;
        _order = order;
        var nodes = new List<Node>();
        Split(0, clusters.Length, nodes, cancellationToken);
        _nodes = [.. nodes];
    }

    /// <summary>Lists the clusters within a set that hold its first site, in the tree's order, and keep the two limits.</summary>
    public void Find(ulong within, double mostExcess, double leastLoad, List<Cluster> found)
    {
        found.Clear();
        ulong first = FirstOf(within);
        for (int index = 0; index < _nodes.Length;)
        {
            ref readonly Node node = ref _nodes[index];
            if ((node.InAll & ~within) != 0 || (node.InAny & first) == 0 || node.LeastExcess > mostExcess || node.MostLoad < leastLoad)
            {
                index = node.Next;
                continue;
            }

            if (node.Next == ++index)
            {
                foreach (ref readonly Cluster cluster in _clusters.AsSpan(node.From..node.To))
                {
                    if ((cluster.Sites & ~within) == 0 && (cluster.Sites & first) != 0
                        && cluster.Excess <= mostExcess && cluster.Load >= leastLoad)
                    {
                        found.Add(cluster);
                    }
                }
            }
        }
    }

    private ulong FirstOf(ulong set)
    {
        int index = 0;
        while ((set & SiteSets.Of(_order[index])) == 0)
        {
            index++;
        }

        return SiteSets.Of(_order[index]);
    }

    private void Split(int from, int to, List<Node> nodes, CancellationToken cancellationToken)
    {
        cancellationToken.ThrowIfCancellationRequested();
        ulong inAll = ulong.MaxValue;
        ulong inAny = 0;
        double leastExcess = double.PositiveInfinity;
        double mostLoad = 0;
        foreach (Cluster cluster in _clusters.AsSpan(from..to))
        {
            inAll &= cluster.Sites;
            inAny |= cluster.Sites;
            leastExcess = Math.Min(leastExcess, cluster.Excess);
            mostLoad = Math.Max(mostLoad, cluster.Load);
        }

        int index = nodes.Count;
        nodes.Add(default);
        if (to - from > LeafSize)
        {
            ulong site = FirstOf(inAny & ~inAll);
            int middle = from;
            for (int at = from; at < to; at++)
            {
                if ((_clusters[at].Sites & site) != 0)
                {
                    (_clusters[middle], _clusters[at]) = (_clusters[at], _clusters[middle]);
                    middle++;
                }
            }

            Split(from, middle, nodes, cancellationToken);
            Split(middle, to, nodes, cancellationToken);
        }

        nodes[index] = new Node(inAll, inAny, leastExcess, mostLoad, from, to, nodes.Count);
    }

    /// <summary>A run of clusters. Its children follow it, and <c>Next</c> is the first node that is not below it.</summary>
    private readonly record struct Node(ulong InAll, ulong InAny, double LeastExcess, double MostLoad, int From, int To, int Next);
}
