namespace WmcEvrp;

/// <summary>How a plan fared on days that vary.</summary>
public sealed record StressResult
{
    /// <summary>A plan is fragile where it strands on more than this share of days.</summary>
    private const double TolerableShare = 0.01;

    /// <summary>The spread, the days played and the seed.</summary>
    public required StressOptions Options { get; init; }

    /// <summary>The days on which a vehicle's battery fell below 0.</summary>
    public int StrandedDays { get; init; }

    /// <summary>Their share of all days, from 0 to 1.</summary>
    public double StrandedShare => (double)StrandedDays / Options.Days;

    /// <summary>The lower end of that share's 95% interval.</summary>
    public double StrandedShareLow => Wilson.Interval(StrandedDays, Options.Days).Low;

    /// <summary>The upper end of that share's 95% interval.</summary>
    public double StrandedShareHigh => Wilson.Interval(StrandedDays, Options.Days).High;

    /// <summary>Whether the whole interval lies above 1% of days.</summary>
    public bool IsFragile => StrandedShareLow > TolerableShare;

    /// <summary>The escorts missed on a mean day.</summary>
    public double MissedEscortsPerDay { get; init; }

    /// <summary>The stops and stations that vehicles reach after their last window, on a mean day.</summary>
    public double LateStopsPerDay { get; init; }

    /// <summary>The rides that pass their limit on a mean day.</summary>
    public double LateRidesPerDay { get; init; }

    /// <summary>The routes and tours that end after their shift, their depot's hours or their longest duration, on a mean day.</summary>
    public double LateEndsPerDay { get; init; }

    /// <summary>The chargers that are asked for more energy than they hold, on a mean day.</summary>
    public double OverdrawnChargersPerDay { get; init; }

    /// <summary>What fails most: up to ten points of each kind, in the order of the kinds and then the most frequent first.</summary>
    public IReadOnlyList<WeakPoint> WeakPoints { get; init; } = [];
}

/// <summary>A leg, a meeting or a limit that fails on some days.</summary>
public sealed record WeakPoint
{
    /// <summary>What goes wrong.</summary>
    public WeakPointKind Kind { get; init; }

    /// <summary>The share of days on which it does, from 0 to 1.</summary>
    public double Share { get; init; }

    /// <summary>An index into <see cref="Plan.Routes"/>, or <see langword="null"/> where it concerns a charger alone.</summary>
    public int? Route { get; init; }

    /// <summary>The leg of that route on which it shows.</summary>
    public int? Leg { get; init; }

    /// <summary>An index into <see cref="Plan.Chargers"/>, where it concerns a charger.</summary>
    public int? Charger { get; init; }

    /// <summary>Where it shows, as an index into <see cref="Instance.Sites"/>: a meeting's place, or else where the drive ends.</summary>
    public int Site { get; init; }

    /// <summary>A sentence for people, without the share.</summary>
    public required string Message { get; init; }
}

/// <summary>What can go wrong on a day that varies. Later versions may add to them.</summary>
public enum WeakPointKind
{
    /// <summary>A vehicle's battery falls below 0. Only a route's first such leg of the day counts.</summary>
    Stranding,

    /// <summary>A charger reaches a leg's start after the vehicle has left.</summary>
    MissedEscort,

    /// <summary>A vehicle reaches a stop or a station after its last window.</summary>
    LateStop,

    /// <summary>Goods are on board for longer than their limit.</summary>
    LateRide,

    /// <summary>A route or a tour ends after its shift, its depot's hours or its longest duration.</summary>
    LateEnd,

    /// <summary>A charger is asked for more energy than it holds.</summary>
    OverdrawnCharger,
}
