using System.Runtime.CompilerServices;

namespace WmcEvrp.Compact;

/// <summary>Each site's nearest stops, worked out on first use so that set-up stays short at any size.</summary>
internal sealed class Neighbours
{
    private readonly Roads _roads;
    private readonly int[]?[] _lists;
    private readonly Lazy<KdTree>? _tree;

    public Neighbours(Roads roads)
    {
        _roads = roads;
        _lists = new int[roads.Size][];
        bool hasPositions = roads.Plane is not null || roads.Globe is not null;
        _tree = hasPositions && roads.Stops.Length >= 2 * RoadParameters.Neighbours ? new(() => new KdTree(roads)) : null;
    }

    /// <summary>Nearest first, without the site itself. Threads that race here write equal lists.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int[] Of(int site) => _lists[site] ??= Nearest(site, RoadParameters.Neighbours);

    /// <summary>The first few of <see cref="Of"/>, which are quicker to find.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int[] Nearest(int site, int count)
    {
        int others = _roads.Stops.Length - (Array.BinarySearch(_roads.Stops, site) >= 0 ? 1 : 0);
        var nearest = new NearestSites(stackalloc long[Math.Min(count, others)]);
        if (_tree is not null)
        {
            _tree.Value.Collect(site, ref nearest);
        }
        else
        {
            foreach (int other in _roads.Stops)
            {
                if (other != site)
                {
                    nearest.Offer(other, (float)Math.Min(_roads.Distance(site, other), _roads.Distance(other, site)));
                }
            }
        }

        return nearest.ToArray();
    }
}
