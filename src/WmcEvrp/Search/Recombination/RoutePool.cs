using WmcEvrp.Compact;
using static WmcEvrp.Search.RecombinationParameters;

namespace WmcEvrp.Search;

/// <summary>
/// The routes of good plans, each type and set of sites once and in its shortest order, with an estimate of how good each is.
/// </summary>
internal sealed class RoutePool
{
    private readonly Problem _problem;
    private readonly Dictionary<long, PooledRoute> _routes = [];
    private readonly List<PooledRoute>[] _routesOf;
    private readonly long[] _keys;

    // For each site, an estimate of the length that it adds to a route.
    private readonly double[] _siteLength;

    public RoutePool(Problem problem, double typicalLeg, SearchRandom random)
    {
        _problem = problem;
        _routesOf = new List<PooledRoute>[problem.Size];
        _keys = new long[problem.Size];
        _siteLength = new double[problem.Size];
        Vehicle largest = problem.Vehicles.MaxBy(vehicle => Problem.Allowing(vehicle.Type.Capacity))!;
        foreach (int site in problem.Stops)
        {
            double share = problem.RoundTrip[site] < problem.Roads.Far ? problem.Demand[site] / Problem.Allowing(largest.Type.Capacity) : 0;
            _routesOf[site] = [];
            _keys[site] = (long)random.NextBits();
            _siteLength[site] = (share * CostAsDistance(largest, problem.RoundTrip[site])) + (InitialSiteLength * typicalLeg);
        }
    }

    /// <summary>Users' rules, whose costs count as length.</summary>
    public PluggedRules? Plugged { get; init; }

    public List<PooledRoute> RoutesOf(int site) => _routesOf[site];

    /// <summary>Takes in a plan's routes, and returns the entry of each.</summary>
    public PooledRoute[] Add(Solution plan) => Array.ConvertAll(plan.Routes, Add);

    /// <summary>Moves the sites' estimates towards what explains the routes' lengths best (Kaczmarz's method).</summary>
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

    private PooledRoute Add(SavedRoute saved)
    {
        (int[] stops, int type) = saved;
        long key = type;
        foreach (int site in stops)
        {
            key += _keys[site];
        }

        if (!_routes.TryGetValue(key, out PooledRoute? route))
        {
            route = new PooledRoute(key) { Type = type };
            _routes[key] = route;
            Array.ForEach(stops, site => _routesOf[site].Add(route));
        }

        Vehicle vehicle = _problem.Vehicles[type];
        double length = CostAsDistance(vehicle, _problem.Roads.LengthOf(vehicle, stops));
        length += Plugged?.CostOf(vehicle, stops) / _problem.Costs.TypicalWeight ?? 0;
        if (length < route.Length)
        {
            route.Stops = stops;
            route.Length = length;
            route.Excess = ExcessOf(route);
        }

        return route;
    }

    private double CostAsDistance(Vehicle vehicle, double distance) => _problem.Costs.HasSurcharges
        ? ((_problem.Costs.DistanceWeight * distance) + _problem.Costs.Surcharge(vehicle, distance)) / _problem.Costs.TypicalWeight
        : distance;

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
