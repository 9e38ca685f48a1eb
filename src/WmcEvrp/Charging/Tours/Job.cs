using System.Runtime.CompilerServices;
using WmcEvrp.Compact;

namespace WmcEvrp.Charging;

/// <summary>A leg as a piece of work for a charger.</summary>
internal struct Job
{
    public int Route;
    public int Leg;
    public int From;
    public int To;

    /// <summary>When the charger must be at <see cref="From"/>, tolerance included.</summary>
    public double Due;
    public double End;
    public double Distance;

    /// <summary>What the escort costs the charger.</summary>
    public double Energy;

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
            Due = times.Departure + (Tolerance.Share / 2 * (times.Departure > 1 ? times.Departure : 1)),
            End = times.Departure + times.Duration,
            Distance = times.Distance,
            Energy = routes.Problem.EscortEnergy(times.Distance, times.Duration),
        };
    }
}
