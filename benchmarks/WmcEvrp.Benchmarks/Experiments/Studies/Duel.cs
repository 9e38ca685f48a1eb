using WmcEvrp.Benchmarks.Experiments.Output;
using WmcEvrp.Benchmarks.Rig;

namespace WmcEvrp.Benchmarks.Experiments.Studies;

/// <summary>Two solvers' runs on one problem.</summary>
internal sealed record Duel(Problem Problem, Run[] Baseline, Run[] Rival)
{
    public Difference? Change => Difference.Between(Rival, Baseline);

    public static Duel[] All(IEnumerable<Run> runs, string baseline, string rival) =>
    [
        .. runs.GroupBy(run => run.Problem).Select(problem =>
            new Duel(problem.Key, [.. problem.Where(run => run.Solver == baseline)], [.. problem.Where(run => run.Solver == rival)])),
    ];

    public static Chart Plot(string name, Duel[] duels) => new(
        name,
        "Sites",
        "Cost above the best run (%)",
        [.. duels.Select(duel => $"{duel.Problem.Sites}")],
        [Gaps([.. duels.Select(duel => duel.Baseline)]), Gaps([.. duels.Select(duel => duel.Rival)])]);

    private static Series Gaps(Run[][] side) => new(side[0][0].Solver, side.Select(runs => Spread.Of(runs.Select(run => run.Gap))));
}
