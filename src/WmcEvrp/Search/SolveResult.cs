namespace WmcEvrp;

/// <summary>What a solve found, and how it went.</summary>
public sealed record SolveResult
{
    /// <summary>
    /// The best plan, checked and with its schedule; or, where <see cref="Plan.IsFeasible"/> is false, the reasons why there is none.
    /// </summary>
    public required Plan Plan { get; init; }

    /// <summary>Why the solve ended.</summary>
    public StopReason StopReason { get; init; }

    /// <summary>How long the solve took.</summary>
    public TimeSpan Elapsed { get; init; }

    /// <summary>The iterations made, over all threads.</summary>
    public long Iterations { get; init; }

    /// <summary>What each operator did, over all threads.</summary>
    public IReadOnlyList<OperatorStatistics> Operators { get; init; } = [];

    /// <summary>How safe the plan is, where there is one and <see cref="SolveOptions.Reliability"/> was set.</summary>
    public ReliabilityResult? Reliability { get; init; }

    /// <summary>After a search with a risk policy, its plan's estimated chance of stranding; infinity where it lacks slack.</summary>
    internal double EstimatedRisk { get; init; }
}

/// <summary>Why a solve ended. Later versions may add reasons.</summary>
public enum StopReason
{
    /// <summary>There was nothing to search: the instance has no sites to visit, or is proved impossible.</summary>
    Settled,

    /// <summary>The time was up.</summary>
    TimeLimit,

    /// <summary>The iterations were used up.</summary>
    Iterations,

    /// <summary>There was no new best plan for long enough.</summary>
    Stalled,

    /// <summary>A plan reached the target cost.</summary>
    TargetCost,

    /// <summary>The caller cancelled.</summary>
    Canceled,

    /// <summary>A stop condition of the caller's own was met.</summary>
    Condition,

    /// <summary>An operator or another plugged-in part failed.</summary>
    Failed,
}

/// <summary>One operator's share in a solve.</summary>
public sealed record OperatorStatistics
{
    /// <summary>The operator's name.</summary>
    public required string Name { get; init; }

    /// <summary>How often it was applied.</summary>
    public long Calls { get; init; }

    /// <summary>The time that it took. Quick operators are timed on a sample of their calls.</summary>
    public TimeSpan Time { get; init; }

    /// <summary>How many new best plans it had a hand in.</summary>
    public long NewBests { get; init; }

    /// <summary>Adds up the shares that have the same name.</summary>
    internal static OperatorStatistics[] Sum(IEnumerable<OperatorStatistics> shares) =>
    [
        .. shares.GroupBy(share => share.Name).Select(named => new OperatorStatistics
        {
            Name = named.Key,
            Calls = named.Sum(share => share.Calls),
            Time = new TimeSpan(named.Sum(share => share.Time.Ticks)),
            NewBests = named.Sum(share => share.NewBests),
        }),
    ];
}
