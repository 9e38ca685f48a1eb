using WmcEvrp.Compact;

namespace WmcEvrp.Charging;

/// <summary>
/// The routes as they are driven, with their stations, in the same slots as the routes of stops that operators edit. Chargers escort the
/// legs of these, so a planner treats a drive to a station like any other.
/// </summary>
internal sealed class DrivenRoutes(RouteSet stops)
{
    // Each slot has two itineraries, so that a move can write over one while an undo still needs the other.
    private readonly Itinerary?[] _itineraries = new Itinerary[2 * stops.Problem.RouteSlots];
    private double _keptCost;

    public RouteSet Routes { get; } = new(stops.Problem);

    /// <summary>What all calls at stations add to the cost.</summary>
    public double Cost { get; private set; }

    /// <summary>What one route's calls add, as last placed.</summary>
    public double CostOf(int route) => route < Routes.Count ? Routes[route].Itinerary?.Cost ?? 0 : 0;

    public bool HasStations(int route) => route < Routes.Count && Routes[route].Itinerary is not null;

    /// <summary>Follows the routes of stops, which have just loaded the same routes.</summary>
    public void Load(SavedRoute[] routes)
    {
        Routes.Load(routes);
        Cost = 0;
        for (int route = 0; route < routes.Length; route++)
        {
            if (routes[route].Calls.Length > 0)
            {
                Assign(route, routes[route].Calls, routes[route].Departure);
                Routes[route].Departure = null;
            }
        }

        Keep();
    }

    /// <summary>Gives a route its stops as they now stand, with these calls. Its escorts must then be dropped.</summary>
    public void Assign(int route, ReadOnlySpan<ChargeCall> calls, double? departure = null)
    {
        RouteState source = stops[route];
        Routes.AddSlotsUpTo(route);
        if (!source.IsUsed && !Routes[route].IsUsed)
        {
            return;
        }

        double oldCost = CostOf(route);
        Itinerary? itinerary = calls.IsEmpty ? null : FreeItinerary(route);
        itinerary?.Set(source.Vehicle, source.Stops, calls, departure);
        RouteState driven = Routes.Assign(route, source.Vehicle, itinerary is null ? source.Stops : itinerary.Sites);
        driven.Itinerary = itinerary;
        Routes.Changed.Add(route);
        Cost += CostOf(route) - oldCost;
    }

    public void Keep()
    {
        Routes.Keep();
        _keptCost = Cost;
    }

    public void Undo()
    {
        Routes.Undo();
        Cost = _keptCost;
    }

    private Itinerary FreeItinerary(int route)
    {
        RouteState kept = Routes.Touched.Contains(route) ? Routes.OriginalOf(route) : Routes[route];
        bool isFirstKept = kept.Itinerary is not null && kept.Itinerary == _itineraries[2 * route];
        return _itineraries[(2 * route) + (isFirstKept ? 1 : 0)] ??= new Itinerary(stops.Problem);
    }
}
