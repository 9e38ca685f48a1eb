namespace WmcEvrp;

/// <summary>Limits and settings for one solve. The first limit reached ends it; with none, it ends when the search stalls.</summary>
public sealed record SolveOptions
{
    /// <summary>A rarer stranding would take too many simulated days to confirm.</summary>
    internal const double HighestReliability = 0.9999;

    internal const string ReliabilityRange = "it must be from 0 to 0.9999; 0.99 is 99% of days";

    /// <summary>How long the solve may take, set-up included. The search paces itself to use all of it.</summary>
    public TimeSpan? TimeLimit { get; init; }

    /// <summary>
    /// How many iterations each thread may make. With the same seed and thread count, it gives the same plan, with or without vector
    /// instructions.
    /// </summary>
    public long? Iterations { get; init; }

    /// <summary>How many iterations a thread may make with no new best plan.</summary>
    public long? StallIterations { get; init; }

    /// <summary>
    /// A cost that is good enough: the solve ends once a plan costs no more. It is no limit on its own, so the search still ends if it
    /// stalls.
    /// </summary>
    public double? TargetCost { get; init; }

    /// <summary>The seed of every random choice.</summary>
    public int Seed { get; init; } = 1;

    /// <summary>How many threads search. The default is 1, which leaves an application's other work alone.</summary>
    public int Threads { get; init; } = 1;

    /// <summary>A plan to start from. It must keep every rule, and the result is never dearer.</summary>
    public Plan? Start { get; init; }

    /// <summary>
    /// Whether to serve as many required stops as can be, where no plan is found that serves all. The status is then
    /// <see cref="PlanStatus.Partial"/>, and <see cref="Plan.Skipped"/> lists the rest.
    /// </summary>
    public bool ServeMost { get; init; }

    /// <summary>
    /// The share of days on which no vehicle may run out of energy when drives vary, from 0 to 0.9999. With none, the day is punctual.
    /// <see cref="SolveResult.Reliability"/> says whether it was reached.
    /// </summary>
    /// <remarks>The plans that <see cref="Progress"/> is told of are then safe by an estimate only, and the result may be dearer.</remarks>
    public double? Reliability { get; init; }

    /// <summary>For <see cref="Reliability"/>, how much drives vary, as in <see cref="StressOptions.Spread"/>.</summary>
    public double Spread { get; init; } = 0.1;

    /// <summary>Told of each new best plan, from a search thread and one call at a time.</summary>
    public IProgress<SolveProgress>? Progress { get; init; }

    /// <summary>
    /// Whether each report keeps a copy of its routes, so that <see cref="SolveProgress.GetPlan"/> works later and on any thread, as
    /// <see cref="Progress{T}"/> needs. The search then makes that copy at each new best plan.
    /// </summary>
    public bool KeepProgressPlans { get; init; }

    /// <summary>How this one search allows for a day that varies.</summary>
    internal Compact.RiskPolicy? RiskPolicy { get; init; }

    /// <summary>Where there is no <see cref="Start"/>, routes and tours to begin with. They may break rules, and lack stops.</summary>
    internal Plan? Draft { get; init; }

    /// <summary>Checks the limits and the number of threads, as each solve does.</summary>
    /// <exception cref="InputException">An option is out of its range.</exception>
    public void Validate()
    {
        Require(!(TimeLimit < TimeSpan.Zero), nameof(TimeLimit), "it must not be negative");
        Require(!(Iterations < 0), nameof(Iterations), "it must not be negative");
        Require(!(StallIterations < 1), nameof(StallIterations), "it must be at least 1");
        Require(TargetCost is not double.NaN, nameof(TargetCost), "it must be a number");
        Require(Threads is >= 1 and <= 1024, nameof(Threads), "it must be from 1 to 1024");
        Require(Reliability is null or (>= 0 and <= HighestReliability), nameof(Reliability), ReliabilityRange);
        Require(Reliability is null || !ServeMost, nameof(Reliability), $"it cannot be combined with {nameof(ServeMost)}");
        new StressOptions { Spread = Spread }.Validate();

        static void Require(bool holds, string option, string cause) => _ = holds ? 0 : throw new InputException($"option {option}", cause);
    }
}
