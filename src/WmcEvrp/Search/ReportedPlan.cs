namespace WmcEvrp.Search;

/// <summary>
/// The plan behind one progress report, in two steps. A copy of the search's routes can be taken only while the search waits for the
/// listener, and on its thread. The checked plan can be made from that copy at any time.
/// </summary>
/// <param name="copy">Takes the copy, and returns what makes the plan from it.</param>
internal sealed class ReportedPlan(Func<Func<Plan>> copy)
{
    private readonly int _searchThread = Environment.CurrentManagedThreadId;
    private Func<Func<Plan>>? _copy = copy;
    private volatile Lazy<Plan>? _plan;

    public void Keep() => _plan ??= new Lazy<Plan>(_copy!());

    /// <summary>The search goes on, and writes over its routes.</summary>
    public void Close() => _copy = null;

    public Plan Get()
    {
        if (Environment.CurrentManagedThreadId == _searchThread && _copy is not null)
        {
            Keep();
        }

        return _plan?.Value ?? throw new InvalidOperationException(
            "The search has moved on from this report's plan. Ask for it inside IProgress.Report, on that thread, or set "
            + $"{nameof(SolveOptions)}.{nameof(SolveOptions.KeepProgressPlans)}, as Progress<T> needs.");
    }
}
