using System.Runtime.CompilerServices;

namespace WmcEvrp.Compact;

/// <summary>Each site's nearest other sites, worked out on first use so that set-up stays short at any size.</summary>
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
        _tree = hasPositions && roads.Size > 2 * RoadParameters.Neighbours ? new(() => new KdTree(roads)) : null;
    }

    /// <summary>Nearest first, without the site itself and the depot. Threads that race here write equal lists.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int[] Of(int site) => _lists[site] ??= Nearest(site, RoadParameters.Neighbours);

    /// <summary>The first few of <see cref="Of"/>, which are quicker to find.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int[] Nearest(int site, int count)
    {
        var nearest = new NearestSites(stackalloc long[Math.Min(count, _lists.Length - (site == 0 ? 1 : 2))]);
        if (_tree is not null)
        {
            _tree.Value.Collect(site, ref nearest);
        }
        else
        {
            for (int other = 1; other < _lists.Length; other++)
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
