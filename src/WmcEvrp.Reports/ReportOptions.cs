namespace WmcEvrp.Reports;

/// <summary>How a plan is shown.</summary>
public sealed record ReportOptions
{
    /// <summary>Whether the instance's times are minutes since midnight, to be shown as 08:30. Otherwise they are plain numbers.</summary>
    public bool ClockTimes { get; init; }

    /// <summary>The search's new best plans, in order. The page charts them, and has no such chart where there are none.</summary>
    public IReadOnlyList<SolveProgress> Progress
    {
        get;
        init => field = value ?? throw new ArgumentNullException(nameof(value));
    } = [];

    /// <summary>How long the search ran. The chart goes on to this time, or to the last new best plan if that is later.</summary>
    public TimeSpan SearchTime { get; init; }

    /// <summary>A stress test of this plan, for the page's weak points. Without one, the page makes a short test of its own.</summary>
    public StressResult? Stress { get; init; }
}
