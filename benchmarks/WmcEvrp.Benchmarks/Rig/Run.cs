namespace WmcEvrp.Benchmarks.Rig;

/// <summary>One solver's attempt at one problem, with the rule checker's verdict.</summary>
internal sealed record Run(Problem Problem, string Solver, int Seed, Attempt Attempt)
{
    /// <summary>The checker's cost, or <see langword="null"/> where there is no valid plan.</summary>
    public double? Cost { get; init; }

    public string Verdict { get; init; } = "valid";

    /// <summary>What the gap is measured from: the best known cost or, with none, the least that any run found.</summary>
    public double? Reference { get; init; } = Problem.BestKnown;

    public double? Gap => GapOf(Cost);

    public static Run Judge(Problem problem, string solver, int seed, Attempt attempt)
    {
        var run = new Run(problem, solver, seed, attempt);
        if (attempt.Plan is not { IsFeasible: true } plan)
        {
            return run with { Verdict = attempt.Error is { } error ? $"failed: {error}" : "no plan" };
        }

        PlanCheck check = PlanChecker.Check(problem.Instance, plan);
        return check.IsValid ? run with { Cost = check.Schedule?.Cost.Total } : run with { Verdict = $"invalid: {check.Violations[0]}" };
    }

    /// <summary>Gives the runs on a problem with no best known cost their least cost as the reference.</summary>
    public static IReadOnlyList<Run> WithReferences(IReadOnlyList<Run> runs)
    {
        ILookup<Problem, Run> byProblem = runs.ToLookup(run => run.Problem);
        return [.. runs.Select(run => run with { Reference = run.Reference ?? byProblem[run.Problem].Min(other => other.Cost) })];
    }

    /// <summary>The gap at a time, or <see langword="null"/> before the first plan. From the run's end on, it is the checked one.</summary>
    public double? GapAt(double seconds) => seconds >= Attempt.Seconds
        ? Gap
        : GapOf(Attempt.Improvements.Where(found => found.Seconds <= seconds).Min(found => (double?)found.Cost));

    /// <summary>Percent above the reference.</summary>
    private double? GapOf(double? cost) => cost is not null && cost == Reference ? 0 : 100 * (cost - Reference) / Reference;
}
