using WmcEvrp.Compact;

namespace WmcEvrp.Charging;

// The departures that planners choose, and what the waiting that they add costs.
internal sealed partial class TourSet
{
    // For each route, what it costs to leave when it does and not at the best time.
    private readonly double[] _waitingCosts = new double[routes.Problem.RouteSlots];

    /// <summary>The routes whose departures were set since the last <see cref="Keep"/>.</summary>
    public IndexSet Retimed { get; } = new(routes.Problem.RouteSlots);

    /// <summary>Sets when a route with no escorts leaves. The caller knows that it may.</summary>
    public void Depart(int route, double? departure)
    {
        RouteState state = Routes[route];
        Vehicle vehicle = state.Vehicle;
        double waitingCost = departure is { } time && vehicle.Type.TimeCost > 0 && state.IsUsed
            ? vehicle.Type.TimeCost * Departures.AddedDuration(time, Routes.Problem, vehicle, state.Stops)
            : 0;
        _log.Add(TourChange.OfDeparture(route, state.Departure, _waitingCosts[route]));
        SetDeparture(route, departure, waitingCost);
    }

    public double WaitingCostOf(int route) => _waitingCosts[route];

    private void SetDeparture(int route, double? departure, double waitingCost)
    {
        Routes[route].Departure = departure;
        Cost += waitingCost - _waitingCosts[route];
        _waitingCosts[route] = waitingCost;
        Retimed.Add(route);
    }
}
