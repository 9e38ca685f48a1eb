using WmcEvrp.Compact;
using static WmcEvrp.Charging.PlannerParameters;

namespace WmcEvrp.Charging;

/// <summary>Tries other departures for a route. A shift moves all its escorts, which can let a busy charger fit them in.</summary>
internal sealed class DepartureChoice(TourSet tours, ChargerChoice choice, RouteCover cover, SearchRandom random)
{
    private readonly Problem _problem = tours.Routes.Problem;

    /// <summary>Covers a route that has no escorts, at its own departure or at a better one of a few others.</summary>
    public void Cover(int route)
    {
        RouteState state = tours.Routes[route];
        double latest = Departures.Latest(_problem, state.Vehicle, state.Stops);
        if (random.Next(FreshDepartureOneIn) == 0)
        {
            TryDepart(route, latest);
        }

        int chargers = Math.Max(tours.Used, tours.Prepaid);
        cover.Cover(route, hasNoEscorts: true);
        for (int tries = 0; tries < DepartureTries && (tours.ShortfallOf(route) > 0 || tours.Used > chargers); tries++)
        {
            int mark = tours.Mark;
            (double Shortfall, int Used) before = (tours.Shortfall, tours.Used);
            tours.Drop(route);
            if (TryDepart(route, latest))
            {
                cover.Cover(route, hasNoEscorts: true);
            }

            if ((tours.Shortfall, tours.Used).CompareTo(before) >= 0)
            {
                tours.Undo(mark);
            }
        }
    }

    private bool TryDepart(int route, double latest)
    {
        RouteState state = tours.Routes[route];
        Vehicle vehicle = state.Vehicle;
        DurationSegment shortest = Departures.Shortest(_problem, vehicle, state.Stops);

        // Leaving before the shortest departure adds waiting, which a limit or a cost may not allow.
        double mostWaiting = vehicle.Type.TimeCost > 0 && random.Next(PaidWaitingOneIn) != 0 ? 0 : vehicle.MaxDuration - shortest.Duration;
        mostWaiting = _problem.Rides is not null && random.Next(2) == 0 ? 0 : mostWaiting;
        double earliest = Math.Min(latest, Math.Max(vehicle.Opens, shortest.Departure - mostWaiting));
        double departure = random.Next(2) == 0 ? Aligned(route) : double.NaN;
        departure = double.IsNaN(departure) ? double.Lerp(earliest, latest, random.NextDouble()) : Math.Clamp(departure, earliest, latest);
        if (!Departures.Allow(departure, _problem, vehicle, state.Stops) || tours.Routes.DepartureCheck?.Invoke(state, departure) is false)
        {
            return false;
        }

        tours.Depart(route, departure);
        return true;
    }

    /// <summary>The departure at which a useful leg starts just as a charger could be there from one of its jobs; NaN for none.</summary>
    private double Aligned(int route)
    {
        choice.SelectCandidates(route);
        int leg = choice.Candidates.IsEmpty ? -1 : cover.DrawUsefulLeg(route);
        if (leg < 0)
        {
            return double.NaN;
        }

        RouteState state = tours.Routes[route];
        Tour tour = tours[choice.Candidates[random.Next(choice.Candidates.Length)]];
        ref readonly Job before = ref tour[random.Next(tour.Count + 1)];
        double departure = before.End + _problem.Roads.Duration(before.To, state.Nodes[leg]);
        departure += Tour.NeedsMargin(before, Job.Of(tours.Routes, route, leg)) ? tour.Type.Margin : 0;
        for (int earlier = 0; earlier < leg; earlier++)
        {
            departure -= state.Timetable.Nodes[earlier].Duration + _problem.Service[state.Stops[earlier]];
        }

        return departure;
    }
}
