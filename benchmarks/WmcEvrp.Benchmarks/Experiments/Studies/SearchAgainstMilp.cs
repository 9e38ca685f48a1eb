using WmcEvrp.Benchmarks.Experiments.Output;
using WmcEvrp.Benchmarks.Rig;
using WmcEvrp.Benchmarks.Rig.Reports;
using WmcEvrp.Exact;

namespace WmcEvrp.Benchmarks.Experiments.Studies;

/// <summary>Both presets against the MILP, on instances small enough for branch and bound to supply the optimum.</summary>
internal static class SearchAgainstMilp
{
    private const double MilpSeconds = 450, SearchSeconds = 300;
    private const string Milp = "MILP";

    public static Findings Conduct(Setting setting)
    {
        Scale scale = setting.Scale;
        IReadOnlyList<Run> proofs = ProofContender.BranchAndBound.Prove(setting.Tiny);
        Problem[] problems = [.. proofs.Select(proof => proof.Problem with { BestKnown = Optimum(proof) })];
        int[] seeds = [.. scale.IsTrial ? scale.Seeds : Enumerable.Range(1, Scale.ArticleRuns)];
        TimeSpan milpTime = scale.TimeFor(MilpSeconds, problems.Length) ?? TimeSpan.FromHours(48);
        TimeSpan? searchTime = scale.TimeFor(SearchSeconds, problems.Length * seeds.Length);
        SolveOptions Limits(Problem problem) => new() { TimeLimit = searchTime, TargetCost = TargetTable.TargetOf(problem) };

        Run[] runs =
        [
            .. new Contest(problems, [.. SearchContender.Presets(Limits)], seeds).Hold(),
            .. new ProofContender(Milp, ExactSolver.Milp, new ExactOptions { TimeLimit = milpTime, Search = null }).Prove(problems),
            .. proofs.Zip(problems, (proof, problem) => proof with { Problem = problem, Reference = problem.BestKnown }),
        ];
        string table = Markdown.Table(
        [
            ["Method", "Sites", "Instances at the optimum", "Runs that succeed", "Median time", "Slowest"],
            .. runs.GroupBy(run => (run.Solver, run.Problem.Sites)).OrderBy(group => group.Key.Sites).Select(group => Row([.. group])),
        ]);
        int[] sizes = [.. problems.Select(problem => problem.Sites).Distinct()];
        Series[] series =
        [
            .. runs.GroupBy(run => run.Solver).Select(method =>
                new Series(method.Key, sizes.Select(sites => Times(method.Where(run => run.Problem.Sites == sites))))),
        ];
        string limits = $"A search has {(searchTime is { } time ? Figures.Time(time.TotalSeconds) : "until it stalls")} for each of "
            + $"{seeds.Length} seeds, and the MILP has {Figures.Time(milpTime.TotalSeconds)}.";
        return new Findings(
            $"{limits}\n\n{table}",
            [new Chart("exact", "Sites", "Time of a success (s)", [.. sizes.Select(sites => $"{sites}")], series) { IsLogarithmic = true }],
            runs);
    }

    private static double? Optimum(Run proof) => ProofContender.Proved(proof)
        ? proof.Cost
        : throw new InputException(proof.Problem.FilePath, $"no optimum was proved to compare with (the plan: {proof.Verdict})");

    /// <summary>A search, which counts iterations, succeeds by reaching the optimum. An exact method must also prove it.</summary>
    private static bool Succeeds(Run run) => TargetTable.Reached(run) && (run.Attempt.Iterations is not null || ProofContender.Proved(run));

    private static Spread? Times(IEnumerable<Run> runs) => Spread.OfTimes(runs.Where(Succeeds).Select(run => run.Attempt.Seconds));

    private static string[] Row(Run[] runs) =>
    [
        runs[0].Solver,
        $"{runs[0].Problem.Sites}",
        $"{runs.Where(TargetTable.Reached).DistinctBy(run => run.Problem).Count()} of {runs.DistinctBy(run => run.Problem).Count()}",
        $"{runs.Count(Succeeds)} of {runs.Length}",
        Figures.Time(Times(runs)?.Middle),
        Figures.Time(Times(runs)?.High),
    ];
}
