using WmcEvrp.Benchmarks.Experiments.Output;
using WmcEvrp.Benchmarks.Rig;
using WmcEvrp.Benchmarks.Rig.Reports;

namespace WmcEvrp.Benchmarks.Experiments.Studies;

/// <summary>The article's preset against the default one, each with the same time.</summary>
internal static class PresetsAtEqualTime
{
    private const double Seconds = 450;

    public static Findings Conduct(Setting setting)
    {
        Scale scale = setting.Scale;
        Problem[] problems = Setting.Generated(scale.Each(20, 35, 75, 165, 300));
        TimeSpan? time = scale.TimeFor(Seconds, problems.Length * 2 * scale.Seeds.Count);
        IReadOnlyList<Run> runs = time is null
            ? UntilTheArticleStalls(problems, scale.Seeds)
            : new Contest(problems, SearchContender.Presets(_ => new() { TimeLimit = time }), scale.Seeds).Hold();
        Duel[] duels = Duel.All(runs, "article", "default");
        string table = Markdown.Table(
        [
            ["Sites", "Preset", "Time", "Iterations", "Vehicles", "Chargers", "Cost", "Change"],
            .. duels.SelectMany(duel => new[] { Row(duel.Baseline, ""), Row(duel.Rival, Figures.Change(duel.Change)) }),
        ]);
        return new Findings($"Means of {scale.Seeds.Count} seeds.\n\n{table}", [Duel.Plot("presets", duels)], runs);
    }

    /// <summary>The article's preset stops by its own rule, and the default one gets the mean time that this took.</summary>
    private static IReadOnlyList<Run> UntilTheArticleStalls(Problem[] problems, IReadOnlyList<int> seeds)
    {
        IReadOnlyList<Run> first = new Contest(problems, [new SearchContender("article", LnsSolver.Article, _ => new())], seeds).Hold();
        SolveOptions Limits(Problem problem) =>
            new() { TimeLimit = TimeSpan.FromSeconds(first.Where(run => run.Problem == problem).Average(run => run.Attempt.Seconds)) };
        IReadOnlyList<Run> second = new Contest(problems, [new SearchContender("default", LnsSolver.Default, Limits)], seeds).Hold();
        return Run.WithReferences([.. first.Concat(second).Select(run => run with { Reference = null })]);
    }

    private static string[] Row(Run[] runs, string change) =>
    [
        $"{runs[0].Problem.Sites}",
        runs[0].Solver,
        Figures.MeanTime(runs),
        $"{runs.Average(run => run.Attempt.Iterations):N0}",
        Figures.Range(Figures.Vehicles(runs)),
        Figures.Range(Figures.Chargers(runs)),
        Figures.MeanCost(runs),
        change,
    ];
}
