namespace WmcEvrp.Batches;

/// <summary>One solve of a batch.</summary>
public sealed record BatchJob
{
    /// <summary>The problem to solve.</summary>
    public required Instance Instance { get; init; }

    /// <summary>The limits, the seed and any starting plan. A job has one thread and reports no progress.</summary>
    /// <exception cref="InputException">An option is not valid, or does not suit a batch.</exception>
    public SolveOptions Options
    {
        get;
        init
        {
            Validate(value);
            field = value;
        }
    } = new();

    /// <summary>The name of the solver, which is looked up where the job runs, or <see langword="null"/> for the unnamed one.</summary>
    public string? SolverName { get; init; }

    internal static void Validate(SolveOptions options)
    {
        ArgumentNullException.ThrowIfNull(options);
        options.Validate();
        if (options.Threads != 1)
        {
            throw new InputException("option Threads", "a job of a batch has one thread");
        }

        if (options.Progress is not null)
        {
            throw new InputException("option Progress", "a job of a batch reports no progress");
        }
    }
}
