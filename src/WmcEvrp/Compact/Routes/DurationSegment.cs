using System.Runtime.CompilerServices;

namespace WmcEvrp.Compact;

/// <summary>
/// A route's first part, summed up so that its duration is known for every departure (after Savelsbergh 1992). Each window is counted
/// back to the departure by the time spent driving and serving before it.
/// </summary>
internal struct DurationSegment(double earliestDeparture, double latestDeparture)
{
    private readonly double _earliestDeparture = earliestDeparture;

    /// <summary>The time spent driving and serving.</summary>
    public double Busy { get; private set; }

    /// <summary>The first departure with no waiting.</summary>
    public double NoWaitFrom { get; private set; } = earliestDeparture;

    /// <summary>The last departure that is allowed and misses no window.</summary>
    public double PunctualUntil { get; private set; } = latestDeparture;

    /// <summary>The first of the departures that give the least duration.</summary>
    public readonly double Departure => Lanes.Min(NoWaitFrom, Lanes.Max(PunctualUntil, _earliestDeparture));

    /// <summary>The least duration.</summary>
    public readonly double Duration => DurationFrom(Departure);

    public readonly double DurationFrom(double departure) => Busy + Problem.Above(NoWaitFrom - departure);

    public void Drive(double duration) => Busy += duration;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Serve(TimeWindow window, double service)
    {
        NoWaitFrom = Lanes.Max(NoWaitFrom, window.Opens - Busy);
        PunctualUntil = Lanes.Min(PunctualUntil, window.Closes - Busy);
        Busy += service;
    }
}
