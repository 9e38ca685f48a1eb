namespace WmcEvrp.Benchmarks.Rig;

/// <summary>What a solver handed back, before it is judged.</summary>
internal sealed record Attempt
{
    public Plan? Plan { get; init; }

    /// <summary>Why there is no plan, where the solver failed rather than found none.</summary>
    public string? Error { get; init; }

    /// <summary>The time by the wall clock, reading and set-up included.</summary>
    public double Seconds { get; init; }

    public long? Iterations { get; init; }

    /// <summary>The peak working set, for a solver that ran in a process of its own.</summary>
    public long? PeakBytes { get; init; }

    /// <summary>Each new best cost as the solver reported it, in order of time.</summary>
    public IReadOnlyList<Improvement> Improvements { get; init; } = [];

    public IReadOnlyList<OperatorStatistics> Operators { get; init; } = [];
}

internal readonly record struct Improvement(double Seconds, double Cost);
