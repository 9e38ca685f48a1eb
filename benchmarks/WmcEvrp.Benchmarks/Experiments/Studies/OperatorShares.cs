using WmcEvrp.Benchmarks.Experiments.Output;
using WmcEvrp.Benchmarks.Rig;
using WmcEvrp.Benchmarks.Rig.Reports;

namespace WmcEvrp.Benchmarks.Experiments.Studies;

/// <summary>The time that each operator of the article's preset takes, and the new best plans that it has a hand in.</summary>
internal static class OperatorShares
{
    private const double Seconds = 300;

    public static Findings Conduct(Setting setting)
    {
        Scale scale = setting.Scale;
        Problem[] problems = Setting.Generated(scale.Across(50, 75, 100, 150, 170));
        TimeSpan? time = scale.TimeFor(Seconds, problems.Length * scale.Seeds.Count);
        SolveOptions Limits(Problem problem) => Allowance.ForArticle(time, problem);
        IReadOnlyList<Run> runs = new Contest(problems, [new SearchContender("article", LnsSolver.Article, Limits)], scale.Seeds).Hold();
        IGrouping<Problem, Run>[] sizes = [.. runs.GroupBy(run => run.Problem)];
        string[] names = [.. ArticleOperators.Removals, .. ArticleOperators.Insertions];

        string table = Markdown.Table(
        [
            ["", .. problems.SelectMany(problem => new[] { $"{problem.Sites} sites: time", "new bests" })],
            ["Iterations", .. problems.SelectMany(problem => new[] { Allowance.Describe(Limits(problem)), "" })],
            .. names.Select(name => Row(name, [name])),
            Row("local search", ArticleOperators.LocalSearch),
            ["Whole run", .. sizes.SelectMany(size => new[] { Figures.MeanTime(size), "" })],
        ]);
        return new Findings(
            $"For one run: the mean time, and the range of new bests over {scale.Seeds.Count} seeds.\n\n{table}",
            [Plot("operator-time", "Time in a run (ms)", Milliseconds), Plot("operator-bests", "New bests in a run", NewBests)],
            runs);

        IEnumerable<string> Row(string title, string[] group) => sizes.SelectMany(size => new[]
        {
            Figures.Time(Total(size, group, Milliseconds)?.Middle / 1000),
            Figures.Range(Total(size, group, NewBests)),
        }).Prepend(title);

        Chart Plot(string file, string title, Func<OperatorStatistics, double> figure)
        {
            Series[] series =
                [.. sizes.Select(size => new Series($"{size.Key.Sites} sites", names.Select(name => Total(size, [name], figure))))];
            return new Chart(file, "Operator", title, [.. names.Select(ArticleOperators.Label)], series) { IsOrdered = false };
        }
    }

    private static double Milliseconds(OperatorStatistics share) => share.Time.TotalMilliseconds;

    private static double NewBests(OperatorStatistics share) => share.NewBests;

    private static Spread? Total(IEnumerable<Run> runs, string[] group, Func<OperatorStatistics, double> figure) =>
        Spread.Of(runs.Select(run => (double?)run.Attempt.Operators.Where(share => group.Contains(share.Name)).Sum(figure)));
}
