namespace WmcEvrp.Batches;

/// <summary>One instance at one combination of values, with its runs.</summary>
public sealed record SweepRow
{
    /// <summary>The instance's name.</summary>
    public required string InstanceName { get; init; }

    /// <summary>The value on each axis. <see cref="SweepAxis.Label"/> words it.</summary>
    public IReadOnlyList<double> Values { get; init; } = [];

    /// <summary>One run for each seed, in order.</summary>
    public IReadOnlyList<SweepRun> Runs { get; init; } = [];

    /// <summary>The first of the cheapest runs, or <see langword="null"/> where none found a plan.</summary>
    /// <remarks>
    /// Of partial plans, only those that serve the most required stops count, here and in <see cref="MeanCost"/>. With a reliability, only
    /// those that reach it count or, where none does, the safest.
    /// </remarks>
    public SweepRun? Best => Fullest.MinBy(run => run.Cost);

    /// <summary>The mean cost of the runs that found a plan, or <see langword="null"/> where none did.</summary>
    public double? MeanCost => Fullest.Average(run => run.Cost);

    private IEnumerable<SweepRun> Fullest => Runs.Where(run => run.Cost is not null)
        .GroupBy(run => (run.RequiredSkipped, Risk: run.IsReliable == false ? run.StrandedShare : 0))
        .MinBy(runs => runs.Key) ?? Enumerable.Empty<SweepRun>();
}

/// <summary>What one solve of a sweep gave.</summary>
public sealed record SweepRun
{
    /// <summary>The solve's seed.</summary>
    public int Seed { get; init; }

    /// <summary>The plan's status: unknown where the job failed.</summary>
    public PlanStatus Status { get; init; }

    /// <summary>The plan's cost, or <see langword="null"/> where there is no plan.</summary>
    public double? Cost { get; init; }

    /// <summary>The vehicles that the plan uses.</summary>
    public int Vehicles { get; init; }

    /// <summary>The chargers that the plan uses.</summary>
    public int Chargers { get; init; }

    /// <summary>The calls at stations that the plan's vehicles and chargers make.</summary>
    public int StationCalls { get; init; }

    /// <summary>The stops that the plan leaves out.</summary>
    public int Skipped { get; init; }

    /// <summary>The share of simulated days on which the plan strands, where there is one and a reliability was asked for.</summary>
    public double? StrandedShare { get; init; }

    /// <summary>Whether the plan reached that reliability, or <see langword="null"/> where there is no such share.</summary>
    public bool? IsReliable { get; init; }

    /// <inheritdoc cref="BatchResult.Error"/>
    public string? Error { get; init; }

    /// <summary>How many of those have no skip cost. Only a partial plan has any.</summary>
    internal int RequiredSkipped { get; init; }

    internal static SweepRun Of(BatchJob job, SolveResult? result) => OfPlan(job, result?.Plan) with
    {
        StrandedShare = result?.Reliability?.Stress.StrandedShare,
        IsReliable = result?.Reliability?.IsReached,
    };

    private static SweepRun OfPlan(BatchJob job, Plan? plan) => new()
    {
        Seed = job.Options.Seed,
        Status = plan?.Status ?? PlanStatus.Unknown,
        Cost = plan?.Cost,
        Vehicles = plan?.Routes.Count ?? 0,
        Chargers = plan?.Chargers.Count ?? 0,
        StationCalls = plan is null ? 0 : plan.Routes.Sum(route => route.Charges.Count) + plan.Chargers.Sum(tour => tour.Refills.Count),
        Skipped = plan?.Skipped.Count ?? 0,
        RequiredSkipped = plan?.Skipped.Count(stop => job.Instance.IsRequired(stop.Site)) ?? 0,
    };
}
