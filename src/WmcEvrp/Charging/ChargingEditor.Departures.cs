using WmcEvrp.Compact;

namespace WmcEvrp.Charging;

// How a planner chooses when a route leaves.
public sealed partial class ChargingEditor
{
    /// <summary>Whether planners may choose departures.</summary>
    internal bool MayRetime { get; init; } = true;

    /// <summary>When a route could leave, or <see langword="null"/> where a planner may not change its departure.</summary>
    public DepartureRange? DepartureRangeOf(int route)
    {
        RouteState state = State(route);
        if (!MayMove(state))
        {
            return null;
        }

        Vehicle vehicle = state.Vehicle;
        DurationSegment shortest = Departures.Shortest(_problem, vehicle, state.Stops);
        double latest = Departures.Latest(_problem, vehicle, state.Stops);
        return new DepartureRange
        {
            Earliest = Within(shortest.Departure - (vehicle.MaxDuration - shortest.Duration)),
            LeastWaiting = Within(shortest.Departure),
            Latest = Within(latest),
        };

        double Within(double time) => _problem.Clock.Origin + Math.Min(latest, Math.Max(vehicle.Opens, time));
    }

    /// <summary>Sets when a route leaves, if it has no escorts and then keeps every rule.</summary>
    public bool TryDepart(int route, double time)
    {
        RouteState state = State(route);
        Vehicle vehicle = state.Vehicle;

        // The search has a clock of its own, and the conversion must not round a time out of the shift.
        double asked = _problem.Clock.Of(time);
        double departure = Math.Clamp(asked, vehicle.Opens, vehicle.LatestDeparture);
        bool mayDepart = MayMove(state) && Math.Abs(asked - departure) <= _problem.Clock.ToleranceAt(departure)
            && !Tours.HasEscorts(route) && Departures.Allow(departure, _problem, vehicle, state.Stops)
            && _routes.DepartureCheck?.Invoke(state, departure) is not false;
        if (mayDepart)
        {
            Settled.Depart(route, departure);
        }

        return mayDepart;
    }

    private bool MayMove(RouteState route) => MayRetime && route is { IsUsed: true, Vehicle.MayLeaveLater: true, Itinerary: null };
}
