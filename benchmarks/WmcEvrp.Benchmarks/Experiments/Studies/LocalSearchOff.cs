using WmcEvrp.Benchmarks.Experiments.Output;
using WmcEvrp.Benchmarks.Rig;
using WmcEvrp.Benchmarks.Rig.Reports;

namespace WmcEvrp.Benchmarks.Experiments.Studies;

/// <summary>The article's preset with and without its local search, at equal iterations.</summary>
internal static class LocalSearchOff
{
    private const double Seconds = 400;
    private const string With = "with local search", Without = "without local search";

    public static Findings Conduct(Setting setting)
    {
        Scale scale = setting.Scale;
        Problem[] problems = Setting.Generated(scale.Across(60, 80, 100, 135, 170));
        TimeSpan? time = scale.TimeFor(Seconds, problems.Length * 2 * scale.Seeds.Count);
        SolveOptions Limits(Problem problem) => Allowance.ForArticle(time, problem);
        SearchContender[] contenders =
            [new(With, LnsSolver.Article, Limits), new(Without, ArticleOperators.Without(ArticleOperators.LocalSearch), Limits)];
        IReadOnlyList<Run> runs = new Contest(problems, contenders, scale.Seeds).Hold();
        Duel[] duels = Duel.All(runs, With, Without);
        string table = Markdown.Table(
        [
            ["Sites", "Iterations", "Cost with", "Cost without", "Change", "Time with", "Time without"],
            .. duels.Select(duel => new[]
            {
                $"{duel.Problem.Sites}",
                Allowance.Describe(Limits(duel.Problem)),
                Figures.MeanCost(duel.Baseline),
                Figures.MeanCost(duel.Rival),
                Figures.Change(duel.Change),
                Figures.MeanTime(duel.Baseline),
                Figures.MeanTime(duel.Rival),
            }),
        ]);
        return new Findings($"Means of {scale.Seeds.Count} seeds.\n\n{table}", [Duel.Plot("local-search", duels)], runs);
    }
}
