using System.Numerics;
using WmcEvrp.Compact;

namespace WmcEvrp.Search;

/// <summary>
/// The least routing cost of every set of sites, by the rules that do not depend on their order. Bit i of a set stands for site i + 1.
/// </summary>
internal sealed class SubsetBounds
{
    private readonly Problem _problem;
    private readonly double[] _paths;
    private readonly double[] _routes;
    private readonly double[] _plans;

    public SubsetBounds(Problem problem, RuleSet rules)
    {
        _problem = problem;
        All = (1 << (problem.Size - 1)) - 1;
        _paths = new double[(All + 1) * problem.Size];
        _routes = new double[All + 1];
        _plans = new double[All + 1];
        for (int set = 0; set <= All; set++)
        {
            bool fits = FitsOneVehicle(set, rules);
            for (int from = 0; fits && from < problem.Size; from++)
            {
                _paths[(set * problem.Size) + from] = LeastPath(from, set);
            }

            _routes[set] = fits ? problem.Costs.Vehicle + Path(0, set) : double.PositiveInfinity;
            _plans[set] = set == 0 ? 0 : LeastPartition(set);
        }
    }

    /// <summary>The set of all sites.</summary>
    public int All { get; }

    public static int Bit(int site) => 1 << (site - 1);

    public static int FirstSite(int set) => BitOperations.TrailingZeroCount(set) + 1;

    /// <summary>The true cost of one drive.</summary>
    public double Drive(int from, int to) => _problem.Costs.Distance * _problem.Roads.Distance(from, to);

    /// <summary>The least cost of driving from a site through a set that fits one vehicle, and home.</summary>
    public double Path(int from, int set) => _paths[(set * _problem.Size) + from];

    /// <summary>The least cost of one route for the set.</summary>
    public double Route(int set) => _routes[set];

    /// <summary>The least cost of any routes for the set.</summary>
    public double Routes(int set) => _plans[set];

    private static bool FitsOneVehicle(int set, RuleSet rules)
    {
        Span<int> sites = stackalloc int[EnumerationParameters.MostSites];
        int count = 0;
        for (int rest = set; rest != 0; rest &= rest - 1)
        {
            sites[count++] = FirstSite(rest);
        }

        return rules.VehiclesNeeded(sites[..count]) <= 1;
    }

    private double LeastPath(int from, int set)
    {
        double least = set == 0 ? Drive(from, 0) : double.PositiveInfinity;
        for (int rest = set; rest != 0; rest &= rest - 1)
        {
            int next = FirstSite(rest);
            least = Math.Min(least, Drive(from, next) + Path(next, set & ~Bit(next)));
        }

        return least;
    }

    private double LeastPartition(int set)
    {
        double least = _routes[set];
        int others = set & (set - 1);
        for (int rest = others; rest != 0; rest = (rest - 1) & others)
        {
            least = Math.Min(least, _routes[set ^ rest] + _plans[rest]);
        }

        return least;
    }
}
