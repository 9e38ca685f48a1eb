namespace WmcEvrp.Batches;

/// <summary>How far a sweep is, and the job that has just finished.</summary>
public sealed record SweepProgress
{
    /// <summary>The jobs that are finished, with those that were found saved.</summary>
    public int Finished { get; init; }

    /// <summary>All the sweep's jobs.</summary>
    public int Total { get; init; }

    /// <summary>The job's outcome, or <see langword="null"/> in the first report, which only counts the saved results.</summary>
    public SweepRun? Run { get; init; }

    /// <summary>The job's index in <see cref="SweepResult.Rows"/>.</summary>
    public int Row { get; init; }

    /// <inheritdoc cref="BatchResult.Worker"/>
    public string? Worker { get; init; }
}
