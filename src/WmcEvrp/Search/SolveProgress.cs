namespace WmcEvrp;

/// <summary>News of a new best plan.</summary>
public readonly record struct SolveProgress
{
    private readonly IgnoredByEquality<Func<Plan>?> _planSource;

    /// <summary>The time since the solve began.</summary>
    public TimeSpan Elapsed { get; init; }

    /// <summary>The iterations made by the thread that found it.</summary>
    public long Iterations { get; init; }

    /// <summary>The plan's cost.</summary>
    public double Cost { get; init; }

    /// <summary>The vehicles that it uses.</summary>
    public int Vehicles { get; init; }

    /// <summary>The chargers that it uses.</summary>
    public int Chargers { get; init; }

    /// <summary>The required stops that it leaves out, which only <see cref="SolveOptions.ServeMost"/> allows.</summary>
    public int Unserved { get; init; }

    internal Func<Plan>? PlanSource
    {
        get => _planSource.Value;
        init => _planSource = new(value);
    }

    /// <summary>
    /// The plan, checked and with its schedule. Ask inside <see cref="IProgress{T}.Report"/>, on its thread; or, with
    /// <see cref="SolveOptions.KeepProgressPlans"/>, at any time and on any thread.
    /// </summary>
    /// <exception cref="InvalidOperationException">The plan was not kept, or the report is not from a solve.</exception>
    public Plan GetPlan() =>
        PlanSource?.Invoke() ?? throw new InvalidOperationException("This report is not from a solve, and has no plan.");
}
