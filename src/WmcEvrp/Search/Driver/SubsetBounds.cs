using System.Numerics;
using WmcEvrp.Compact;

namespace WmcEvrp.Search;

/// <summary>The least routing cost of every set of sites, by capacity alone. Bit i of a set stands for site i + 1.</summary>
internal sealed class SubsetBounds
{
    public const int MostSites = 13;

    private readonly int _size;
    private readonly double[] _paths;
    private readonly double[] _routes;
    private readonly double[] _plans;

    public SubsetBounds(Problem problem)
    {
        (_size, All) = (problem.Size, (1 << (problem.Size - 1)) - 1);
        (_paths, _routes, _plans) = (new double[(All + 1) * _size], new double[All + 1], new double[All + 1]);
        double[] loads = new double[All + 1];
        for (int set = 0; set <= All; set++)
        {
            loads[set] = set == 0 ? 0 : loads[set & (set - 1)] + problem.Demand[FirstSite(set)];
            for (int from = 0; from < _size && loads[set] <= problem.Capacity; from++)
            {
                double least = set == 0 ? problem.DistanceWeight * problem.Roads.Distance(from, 0) : double.PositiveInfinity;
                for (int rest = set; rest != 0; rest &= rest - 1)
                {
                    int next = FirstSite(rest);
                    least = Math.Min(least, (problem.DistanceWeight * problem.Roads.Distance(from, next)) + Path(next, set & ~Bit(next)));
                }

                _paths[(set * _size) + from] = least;
            }

            _routes[set] = loads[set] <= problem.Capacity ? problem.VehicleCost + Path(0, set) : double.PositiveInfinity;
            _plans[set] = set == 0 ? 0 : _routes[set];
            for (int others = set & (set - 1), rest = others; rest != 0; rest = (rest - 1) & others)
            {
                _plans[set] = Math.Min(_plans[set], _routes[set ^ rest] + _plans[rest]);
            }
        }
    }

    /// <summary>The set of all sites.</summary>
    public int All { get; }

    public static int Bit(int site) => 1 << (site - 1);

    public static int FirstSite(int set) => BitOperations.TrailingZeroCount(set) + 1;

    /// <summary>The least cost of driving from a site through a set that fits one vehicle, and home.</summary>
    public double Path(int from, int set) => _paths[(set * _size) + from];

    /// <summary>The least cost of one route for the set.</summary>
    public double Route(int set) => _routes[set];

    /// <summary>The least cost of any routes for the set.</summary>
    public double Routes(int set) => _plans[set];
}
