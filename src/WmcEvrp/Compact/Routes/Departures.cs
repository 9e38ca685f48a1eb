using System.Runtime.CompilerServices;

namespace WmcEvrp.Compact;

/// <summary>Works out when a route should leave, and when it may.</summary>
internal static class Departures
{
    /// <summary>When a route leaves unless a charger has a say: at its opening, or for the least duration where that counts.</summary>
    /// <remarks>Where stations are among the stops, <c>charging</c> has the time spent charging at each stop.</remarks>
    public static double Usual(Problem problem, Vehicle vehicle, ReadOnlySpan<int> stops, ReadOnlySpan<double> charging = default) =>
        vehicle.MayLeaveLater && (vehicle.CountsDuration || problem.Rides is not null)
            ? Shortest(problem, vehicle, stops, charging).Departure
            : vehicle.Opens;

    /// <summary>
    /// The whole route, with the windows that give it the least duration within its limits. With those windows, the departure that
    /// makes the route shortest makes each ride shortest too, since a later one only takes waiting away.
    /// </summary>
    public static DurationSegment Shortest(
        Problem problem, Vehicle vehicle, ReadOnlySpan<int> stops, ReadOnlySpan<double> charging = default)
    {
        DurationSegment route = From(vehicle.Opens, problem, vehicle, stops, out bool isLate, charging);
        DurationSegment shortest = route;

        // Leaving later shortens a route until it misses a window. Just after that, it may reach the site's next one.
        while (problem.Windows.HasGaps && !isLate && route.Duration > route.Busy && route.Departure < vehicle.LatestDeparture)
        {
            double step = 2 * problem.Clock.ToleranceAt(route.Departure + route.Duration);
            double next = route.Departure + Math.Max(step, 2 * problem.Clock.ToleranceAt(route.Departure));
            route = From(Math.Min(next, vehicle.LatestDeparture), problem, vehicle, stops, out isLate, charging);
            (double, double) rank = Rank(route, problem, vehicle, stops, charging);
            shortest = !isLate && rank.CompareTo(Rank(shortest, problem, vehicle, stops, charging)) < 0 ? route : shortest;
        }

        return shortest;
    }

    /// <summary>No departure after this one keeps the route's windows and shift.</summary>
    public static double Latest(Problem problem, Vehicle vehicle, ReadOnlySpan<int> stops)
    {
        DurationSegment route = From(vehicle.LatestDeparture, problem, vehicle, stops, out _, lastWindows: true);
        double closes = vehicle.Closes - problem.Clock.ToleranceAt(vehicle.Closes);
        return Math.Max(vehicle.Opens, Math.Min(route.PunctualUntil, double.IsFinite(closes) ? closes - route.Busy : route.PunctualUntil));
    }

    /// <summary>Whether a route that leaves at the given time keeps its windows, shift, longest duration and rides.</summary>
    public static bool Allow(double departure, Problem problem, Vehicle vehicle, ReadOnlySpan<int> stops) =>
        departure >= vehicle.Opens && departure <= vehicle.LatestDeparture
            && From(departure, problem, vehicle, stops, out bool isLate).DurationFrom(departure) <= vehicle.MaxDuration && !isLate
            && !(problem.Rides?.Excess(vehicle, stops, departure) > 0);

    /// <summary>How much longer a route takes for leaving at the given time, and not at the best.</summary>
    public static double AddedDuration(double departure, Problem problem, Vehicle vehicle, ReadOnlySpan<int> stops) =>
        Problem.Above(From(departure, problem, vehicle, stops, out _).DurationFrom(departure) - Shortest(problem, vehicle, stops).Duration);

    private static (double Excess, double Duration) Rank(
        DurationSegment route, Problem problem, Vehicle vehicle, ReadOnlySpan<int> stops, ReadOnlySpan<double> charging)
    {
        double rideExcess = problem.Rides?.Excess(vehicle, stops, route.Departure, charging) ?? 0;
        return (Problem.Above(route.Duration - vehicle.MaxDuration) + rideExcess, route.Duration);
    }

    /// <summary>The whole route, with the windows that it meets when it leaves at the given time.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static DurationSegment From(
        double departure,
        Problem problem,
        Vehicle vehicle,
        ReadOnlySpan<int> stops,
        out bool isLate,
        ReadOnlySpan<double> charging = default,
        bool lastWindows = false)
    {
        var route = new DurationSegment(departure, vehicle.LatestDeparture);
        ServiceWindows windows = problem.Windows;
        int from = vehicle.Start;
        isLate = false;
        for (int index = 0; index < stops.Length; index++)
        {
            int site = stops[index];
            route.Drive(problem.Roads.Duration(from, site));
            double arrival = route.NoWaitFrom + route.Busy;
            isLate |= arrival > windows.Deadlines[site];
            double stay = problem.Service[site] + (index < charging.Length ? charging[index] : 0);
            route.Serve(windows.At(site, lastWindows ? double.PositiveInfinity : arrival), stay);
            from = site;
        }

        route.Drive(problem.Roads.Duration(from, vehicle.End));
        isLate |= route.NoWaitFrom + route.Busy > vehicle.Closes;
        return route;
    }
}
