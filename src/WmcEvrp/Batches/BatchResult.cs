namespace WmcEvrp.Batches;

/// <summary>How one job ended: with a <see cref="Result"/>, which may say that there is no plan, or with an <see cref="Error"/>.</summary>
public sealed record BatchResult
{
    /// <summary>The job's index in the batch.</summary>
    public required int Index { get; init; }

    /// <summary>What the solve found, or <see langword="null"/> where the job failed.</summary>
    public SolveResult? Result { get; init; }

    /// <summary>Why the job failed, or <see langword="null"/> where it did not.</summary>
    public string? Error { get; init; }

    /// <summary>The address of the cluster's worker that ran the job last, or <see langword="null"/> where none did.</summary>
    public string? Worker { get; init; }
}
