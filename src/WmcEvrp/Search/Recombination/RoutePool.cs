using WmcEvrp.Compact;

namespace WmcEvrp.Search;

/// <summary>The routes of good plans, each set of sites once and in its shortest order, with an estimate of how good each is.</summary>
internal sealed class RoutePool
{
    private const double FitRate = 0.1;

    private readonly Problem _problem;
    private readonly Dictionary<long, PooledRoute> _routes = [];
    private readonly List<PooledRoute>[] _routesOf;
    private readonly long[] _keys;

    // The length that serving a site usually takes.
    private readonly double[] _siteLength;

    public RoutePool(Problem problem, double typicalLeg, SearchRandom random)
    {
        (_problem, _routesOf) = (problem, new List<PooledRoute>[problem.Size]);
        (_keys, _siteLength) = (new long[problem.Size], new double[problem.Size]);
        for (int site = 1; site < problem.Size; site++)
        {
            double share = problem.RoundTrip[site] < problem.Roads.Far ? problem.Demand[site] / problem.Capacity : 0;
            (_routesOf[site], _keys[site]) = ([], (long)random.NextBits());
            _siteLength[site] = (share * problem.RoundTrip[site]) + (0.7 * typicalLeg);
        }
    }

    public List<PooledRoute> RoutesOf(int site) => _routesOf[site];

    /// <summary>Takes in a plan's routes, and returns the entry of each.</summary>
    public PooledRoute[] Add(Solution plan) => Array.ConvertAll(plan.Routes, Add);

    /// <summary>Moves the sites' worth towards what explains the routes' lengths best (Kaczmarz's method).</summary>
    public void Fit()
    {
        foreach (PooledRoute route in _routes.Values)
        {
            double step = FitRate * ExcessOf(route) / route.Stops.Length;
            foreach (int site in route.Stops)
            {
                _siteLength[site] += step;
            }
        }

        foreach (PooledRoute route in _routes.Values)
        {
            route.Excess = ExcessOf(route);
        }
    }

    private PooledRoute Add(int[] stops)
    {
        long key = 0;
        foreach (int site in stops)
        {
            key += _keys[site];
        }

        if (!_routes.TryGetValue(key, out PooledRoute? route))
        {
            _routes[key] = route = new PooledRoute(key);
            Array.ForEach(stops, site => _routesOf[site].Add(route));
        }

        if (_problem.Roads.LengthOf(stops) is var length && length < route.Length)
        {
            (route.Stops, route.Length) = (stops, length);
            route.Excess = ExcessOf(route);
        }

        return route;
    }

    private double ExcessOf(PooledRoute route)
    {
        double excess = route.Length;
        foreach (int site in route.Stops)
        {
            excess -= _siteLength[site];
        }

        return excess;
    }
}

/// <summary>One route of a <see cref="RoutePool"/>.</summary>
internal sealed class PooledRoute(long key)
{
    /// <summary>A hash of its set of sites.</summary>
    public long Key { get; } = key;

    public int[] Stops { get; set; } = [];

    public double Length { get; set; } = double.PositiveInfinity;

    /// <summary>Its length beyond what its sites are worth.</summary>
    public double Excess { get; set; }

    /// <summary>For <see cref="RouteCrossover"/>: how many of its sites the chain leaves with no route.</summary>
    public int UnroutedSites { get; set; }

    /// <summary>For <see cref="RouteCrossover"/>: the last chain that looked at it.</summary>
    public long Chain { get; set; }
}
