namespace WmcEvrp.Exact;

/// <summary>What a proof established, and how it ended.</summary>
public sealed record ExactResult
{
    /// <summary>
    /// The best plan, with its <see cref="Plan.Status"/> and <see cref="Plan.LowerBound"/>; or the reasons why there is none.
    /// </summary>
    public required Plan Plan { get; init; }

    /// <summary>
    /// The share of the plan's cost that a better one could save at most: 0 once proved, <see langword="null"/> with no plan.
    /// </summary>
    public double? Gap => Plan is { Cost: { } cost, LowerBound: { } bound } ? (cost > bound ? (cost - bound) / cost : 0) : null;

    /// <summary>Why the proof ended.</summary>
    public ExactStopReason StopReason { get; init; }

    /// <summary>How long it took.</summary>
    public TimeSpan Elapsed { get; init; }
}

/// <summary>Why a proof ended. Later versions may add reasons.</summary>
public enum ExactStopReason
{
    /// <summary>The plan is optimal, or no plan exists.</summary>
    Proved,

    /// <summary>The time was up.</summary>
    TimeLimit,

    /// <summary>The caller cancelled.</summary>
    Canceled,

    /// <summary>More time would not raise the bound: the method has reached its limit of size, memory or precision.</summary>
    OutOfReach,
}

/// <summary>News of a better plan or a higher bound.</summary>
public readonly record struct ExactProgress
{
    /// <summary>The time since the proof began.</summary>
    public TimeSpan Elapsed { get; init; }

    /// <summary>The best plan's cost, or <see langword="null"/> while there is none.</summary>
    public double? Cost { get; init; }

    /// <summary>A cost that no plan beats. It is infinite once no plan can exist.</summary>
    public double LowerBound { get; init; }
}
