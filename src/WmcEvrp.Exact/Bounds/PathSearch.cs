using System.Runtime.InteropServices;
using WmcEvrp.Exact.Proofs;

namespace WmcEvrp.Exact.Bounds;

/// <summary>Finds the routes whose distance is furthest below the prices of their sites, by extending paths in order of load.</summary>
internal sealed class PathSearch
{
    private const int MostLabels = 3_000_000;

    /// <summary>A quick run leaves each site by only this many legs: the shortest, less half the price of where they go.</summary>
    private const int QuickLegs = 12;

    private readonly RouteRules _rules;
    private readonly Network _network;
    private readonly List<PathLabel> _labels = [];
    private readonly PriorityQueue<PathLabel, (double Load, int Stops, double Cost)> _open = new();
    private readonly List<PathLabel>?[] _fronts;

    /// <summary>1 where only counting stops keeps a path from circling for ever, and 0 where the capacity does.</summary>
    private readonly int _stopWeight;

    public PathSearch(RouteRules rules, int neighbours)
    {
        _rules = rules;
        _network = rules.Network;
        Neighbourhoods = new Neighbourhoods(_network, neighbours);
        _fronts = new List<PathLabel>?[_network.Size << Neighbourhoods.Size];
        _stopWeight = _network.Demand.Skip(1).Min() * _network.Sites * 2 > _network.Capacity ? 0 : 1;
    }

    public Neighbourhoods Neighbourhoods { get; }

    /// <summary>The last run's paths. After a thorough run, every start of a real route is matched or beaten by one of them.</summary>
    public IReadOnlyList<PathLabel> Labels => _labels;

    /// <summary>
    /// Lists the paths, and returns false where they do not fit in memory. A run that is not thorough is quick, but may miss some.
    /// </summary>
    public bool Run(double[] prices, bool isThorough, CancellationToken cancellationToken)
    {
        _labels.Clear();
        _open.Clear();
        Array.ForEach(_fronts, front => front?.Clear());
        int memoryMask = isThorough ? -1 : 0;
        int[] sites = [.. Enumerable.Range(1, _network.Sites)];
        int[][] next = [.. sites.Prepend(0).Select(from => isThorough || from == 0 ? sites : [.. sites
            .Where(to => _rules.Allows(from, to))
            .OrderBy(to => _network.Distance[from][to] - (prices[to] / 2))
            .Take(QuickLegs)])];
        Extend(default, -1, sites, prices, memoryMask);
        while (_open.TryDequeue(out PathLabel label, out _))
        {
            cancellationToken.ThrowIfCancellationRequested();
            if (_labels.Count + _open.Count > MostLabels)
            {
                return false;
            }

            if (!IsBeaten(label, memoryMask))
            {
                AddToFront(label, memoryMask);
                _labels.Add(label);
                Extend(label, _labels.Count - 1, next[label.Site], prices, memoryMask);
            }
        }

        return true;
    }

    /// <summary>The last run's paths that can drive home, with their costs once they have.</summary>
    public IEnumerable<(int Label, double Cost)> Routes()
    {
        for (int index = 0; index < _labels.Count; index++)
        {
            PathLabel label = _labels[index];
            if (CanDrive(label, 0, out _, out _))
            {
                yield return (index, label.Cost + _network.Distance[label.Site][0]);
            }
        }
    }

    public int[] StopsOf(int label)
    {
        var stops = new Stack<int>();
        for (; label >= 0; label = _labels[label].Parent)
        {
            stops.Push(_labels[label].Site);
        }

        return [.. stops];
    }

    private void Extend(in PathLabel label, int index, int[] sites, double[] prices, int memoryMask)
    {
        int from = label.Site, stops = label.Stops + _stopWeight;
        foreach (int to in stops <= _network.Sites ? sites : [])
        {
            double load = label.Load + _network.Demand[to];
            if (load <= _network.Capacity
                && !Neighbourhoods.Remembers(from, label.Memory, to)
                && CanDrive(label, to, out double start, out double used))
            {
                double cost = label.Cost + _network.Distance[from][to] - prices[to];
                var next = new PathLabel(to, Neighbourhoods.Carry(from, label.Memory, to), cost, load, start, used, stops, index);
                if (!IsBeaten(next, memoryMask))
                {
                    _open.Enqueue(next, (load, stops, cost));
                }
            }
        }
    }

    private bool CanDrive(in PathLabel label, int to, out double start, out double used)
    {
        int from = label.Site;
        used = Math.Max(0, label.Used + _rules.Drain[from][to]);
        start = _network.HasDeadlines
            ? Math.Max(label.Start + _network.Service[from] + _network.Duration[from][to], _network.Earliest[to])
            : 0;
        return Network.Fits(used + _rules.NeedToGetHome[to], _network.Battery) && start <= _network.Latest[to];
    }

    /// <summary>
    /// Paths are settled in order of load, so every one in a front is at most as loaded as this one. A quick run, whose mask is 0,
    /// compares only their costs.
    /// </summary>
    private bool IsBeaten(in PathLabel label, int memoryMask)
    {
        int memory = label.Memory & memoryMask, site = label.Site << Neighbourhoods.Size;
        for (int subset = memory; ; subset = (subset - 1) & memory)
        {
            foreach (ref readonly PathLabel other in CollectionsMarshal.AsSpan(_fronts[site | subset]))
            {
                if (memoryMask == 0 ? other.Cost <= label.Cost : other.IsAsGoodAs(label))
                {
                    return true;
                }
            }

            if (subset == 0)
            {
                return false;
            }
        }
    }

    private void AddToFront(PathLabel label, int memoryMask)
    {
        List<PathLabel> front = _fronts[(label.Site << Neighbourhoods.Size) | (label.Memory & memoryMask)] ??= [];
        front.RemoveAll(other => memoryMask == 0 || label.IsAsGoodAs(other));
        front.Add(label);
    }
}
