using System.Runtime.CompilerServices;
using WmcEvrp.Compact;

namespace WmcEvrp.Charging;

/// <summary>A leg as a piece of work for a charger.</summary>
internal struct Job
{
    /// <summary>The route of the two entries that stand for a tour's depots.</summary>
    public const int NoRoute = -1;

    public int Route;
    public int Leg;
    public int From;
    public int To;

    /// <summary>When the charger must be at <see cref="From"/>, tolerance included.</summary>
    public double Due;
    public double End;
    public double Distance;
    public double Duration;

    /// <inheritdoc cref="NodeTimes.Squares"/>
    public float Squares;

    public readonly Escort Escort => new(Route, Leg);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Job Of(RouteSet routes, int route, int leg)
    {
        RouteState state = routes[route];
        ref NodeTimes times = ref state.Timetable.Nodes[leg];
        return new Job
        {
            Route = route,
            Leg = leg,
            From = state.Nodes[leg],
            To = state.Nodes[leg + 1],
            Due = routes.Problem.Clock.Allowing(times.Departure),
            End = times.Departure + times.Duration,
            Distance = times.Distance,
            Duration = times.Duration,
            Squares = times.Squares,
        };
    }
}
