namespace WmcEvrp.Exact;

/// <summary>Limits and settings for one proof.</summary>
public sealed record ExactOptions
{
    /// <summary>How long the proof may take, the search included. With no limit, it goes on until it is complete or out of room.</summary>
    public TimeSpan? TimeLimit { get; init; }

    /// <summary>
    /// A plan to start from. It must keep every rule, and the result is never dearer. Its stated cost and bound are ignored.
    /// </summary>
    public Plan? Start { get; init; }

    /// <summary>The search that supplies plans to beat, or <see langword="null"/> to use none.</summary>
    public LnsSolver? Search { get; init; } = LnsSolver.Default;

    /// <summary>Told of each better plan and each higher bound, on the calling thread.</summary>
    public IProgress<ExactProgress>? Progress { get; init; }
}
