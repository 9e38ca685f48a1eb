using System.Runtime.InteropServices;
using WmcEvrp.Exact.Bounds;
using WmcEvrp.Exact.Proofs;

namespace WmcEvrp.Exact.Enumeration;

/// <summary>
/// The least distance from a site, through a set of sites, to the depot: the Held-Karp table, kept only for the ends of routes whose
/// excess is within a limit. A route's excess is its distance, less its sites' prices, above the least that any route has.
/// </summary>
internal sealed class RouteEnds
{
    /// <summary>With the tables that go with them, this many take about 2 GB.</summary>
    private const long MostCells = 60_000_000;

    private readonly RouteRules _rules;
    private readonly Network _network;
    private readonly RouteStarts _starts;
    private readonly double _mostCost;

    /// <summary>By the sets' size.</summary>
    private readonly List<Layer> _layers = [new Layer()];

    private RouteEnds(RouteRules rules, RouteStarts starts, double mostExcess)
    {
        _rules = rules;
        _network = rules.Network;
        _starts = starts;
        _mostCost = starts.Prices.LeastRouteCost + mostExcess;
    }

    public long Cells { get; private set; }

    /// <summary>The sets that a whole route can serve within the limit.</summary>
    public List<Cluster> Clusters { get; } = [];

    /// <summary>Builds the table, or returns <see langword="null"/> where it does not fit in memory.</summary>
    public static RouteEnds? Build(RouteRules rules, RouteStarts starts, double mostExcess, CancellationToken cancellationToken)
    {
        var ends = new RouteEnds(rules, starts, mostExcess);
        ends._layers.Add(new Layer());
        ends.Grow(0, [0], [new End(0, ends._network.Latest[0], 0)]);
        for (int size = 1; ends._layers[size].Offsets.Count > 0; size++)
        {
            ends._layers.Add(new Layer());
            if (!ends.GrowLayer(size, cancellationToken))
            {
                return null;
            }
        }

        return ends;
    }

    /// <summary>
    /// The distance home through the set, starting at each of its sites in turn. It is empty or infinite where that is too dear.
    /// </summary>
    public ReadOnlySpan<double> Distances(ulong set)
    {
        int size = SiteSets.Count(set);
        return size < _layers.Count && _layers[size].Offsets.TryGetValue(set, out int offset)
            ? CollectionsMarshal.AsSpan(_layers[size].Distances).Slice(offset, size)
            : [];
    }

    private bool GrowLayer(int size, CancellationToken cancellationToken)
    {
        Layer layer = _layers[size];
        Span<int> firsts = stackalloc int[size];
        Span<End> ends = stackalloc End[size];
        foreach ((ulong set, int offset) in layer.Offsets)
        {
            cancellationToken.ThrowIfCancellationRequested();
            int count = 0, cell = offset;
            for (ulong rest = set; rest != 0; rest &= rest - 1, cell++)
            {
                if (layer.Distances[cell] < double.PositiveInfinity)
                {
                    firsts[count] = SiteSets.First(rest);
                    ends[count++] = new End(layer.Distances[cell], layer.Limits[cell].Latest, layer.Limits[cell].Need);
                }
            }

            Grow(set, firsts[..count], ends[..count]);
            if (Cells > MostCells)
            {
                return false;
            }
        }

        layer.Limits = [];
        return true;
    }

    /// <summary>Puts the depot, and then each other site, in front of the set.</summary>
    private void Grow(ulong set, ReadOnlySpan<int> firsts, ReadOnlySpan<End> ends)
    {
        double load = SiteSets.Sum(set, _network.Demand), prices = SiteSets.Sum(set, _starts.Prices.BySite);
        End whole = Prepend(0, firsts, ends);
        if (Network.Fits(whole.Distance - prices, _mostCost))
        {
            Clusters.Add(new Cluster(set, whole.Distance, whole.Distance - prices - _starts.Prices.LeastRouteCost, load));
        }

        for (ulong others = SiteSets.All(_network.Sites) & ~set; others != 0; others &= others - 1)
        {
            int site = SiteSets.First(others), size = SiteSets.Count(set);
            if (load + _network.Demand[site] <= _network.Capacity
                && Prepend(site, firsts, ends) is { Distance: < double.PositiveInfinity } end)
            {
                double cost = _mostCost - (end.Distance - prices);
                var most = new PathLabel(
                    site, 0, cost, _network.Capacity - load, end.Latest, _network.Battery - end.Need, _network.Sites - size, 0);
                if (_starts.Exists(set, most))
                {
                    Store(_layers[size + 1], set | SiteSets.Of(site), site, end);
                }
            }
        }
    }

    /// <summary>Takes the best of each figure, even from different orders. That can only let too much through.</summary>
    private End Prepend(int site, ReadOnlySpan<int> firsts, ReadOnlySpan<End> ends)
    {
        double[] distances = _network.Distance[site], durations = _network.Duration[site], drains = _rules.Drain[site];
        double distance = double.PositiveInfinity, latest = double.NegativeInfinity, need = double.PositiveInfinity;
        double service = _network.Service[site], earliest = Math.Max(0, _network.Earliest[site]);
        for (int index = 0; index < firsts.Length; index++)
        {
            int next = firsts[index];
            double needed = drains[next] + ends[index].Need, start = ends[index].Latest - durations[next] - service;
            if (Network.Fits(needed, _network.Battery) && start >= earliest)
            {
                distance = double.MinNumber(distance, distances[next] + ends[index].Distance);
                latest = start > latest ? start : latest;
                need = needed < need ? needed : need;
            }
        }

        return new End(distance, Math.Min(latest, _network.Latest[site]), Math.Max(0, need));
    }

    private void Store(Layer layer, ulong set, int first, End end)
    {
        ref int offset = ref CollectionsMarshal.GetValueRefOrAddDefault(layer.Offsets, set, out bool exists);
        if (!exists)
        {
            offset = layer.Distances.Count;
            int size = SiteSets.Count(set);
            CollectionsMarshal.SetCount(layer.Distances, offset + size);
            CollectionsMarshal.SetCount(layer.Limits, offset + size);
            CollectionsMarshal.AsSpan(layer.Distances)[offset..].Fill(double.PositiveInfinity);
            Cells += size;
        }

        int cell = offset + SiteSets.Rank(set, first);
        layer.Distances[cell] = end.Distance;
        layer.Limits[cell] = (end.Latest, end.Need);
    }

    /// <summary>
    /// The end of a route: its distance, the latest that service may start at its first site, and the energy needed there.
    /// </summary>
    private readonly record struct End(double Distance, double Latest, double Need);

    private sealed class Layer
    {
        public Dictionary<ulong, int> Offsets { get; } = [];

        public List<double> Distances { get; } = [];

        /// <summary>Needed only until the next layer is built.</summary>
        public List<(double Latest, double Need)> Limits { get; set; } = [];
    }
}
