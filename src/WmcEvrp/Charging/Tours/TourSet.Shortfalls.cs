using WmcEvrp.Compact;

namespace WmcEvrp.Charging;

// The energy that the tours leave uncovered on each route.
internal sealed partial class TourSet
{
    private readonly double[] _shortfalls = new double[routes.Problem.RouteSlots];

    // The long routes whose shortfall is out of date.
    private readonly IndexSet _stale = new(routes.Problem.RouteSlots);

    public double Shortfall { get; private set; }

    public IndexSet ShortRoutes { get; } = new(routes.Problem.RouteSlots);

    /// <summary>A set that a rule may give, to which each route is added when its escorts may have changed.</summary>
    public IndexSet? Refreshed { get; set; }

    public double ShortfallOf(int route) => _shortfalls[route];

    /// <summary>Works out the route's shortfall: the energy that it would need on top, each time that its battery runs out.</summary>
    public void Refresh(int route)
    {
        RouteState state = Routes[route];
        double shortfall = state.Deficit;
        Refreshed?.Add(route);
        if (state.Itinerary is { } itinerary)
        {
            shortfall = Used > 0 ? itinerary.ShortfallWith(state.Timetable.Nodes, EscortsOf(route), Rates) : shortfall;
        }
        else if (Routes.Problem.PadsLegs ? state.Legs > 0 : shortfall > 0 && Used > 0)
        {
            shortfall = state.Timetable.ShortfallWith(state, EscortsOf(route), Rates);
        }

        if (shortfall != _shortfalls[route])
        {
            _log.Add(TourChange.OfShortfall(route, _shortfalls[route]));
            SetShortfall(route, shortfall);
        }
    }

    /// <summary>Refreshes a route that may change many more times. A long one waits for <see cref="RefreshDeferred"/>.</summary>
    public void RefreshOrDefer(int route)
    {
        if (Routes[route].Count >= TourParameters.LongRouteLegs)
        {
            _stale.Add(route);
        }
        else
        {
            Refresh(route);
        }
    }

    public void RefreshDeferred()
    {
        foreach (int route in _stale.Members)
        {
            Refresh(route);
        }

        _stale.Clear();
    }

    private void SetShortfall(int route, double shortfall)
    {
        ShortRoutes.Set(route, shortfall > 0);
        Shortfall = ShortRoutes.Count == 0 ? 0 : Shortfall + shortfall - _shortfalls[route];
        _shortfalls[route] = shortfall;
    }
}
