using WmcEvrp.Benchmarks.Experiments.Output;
using WmcEvrp.Benchmarks.Rig;
using WmcEvrp.Benchmarks.Rig.Reports;

namespace WmcEvrp.Benchmarks.Experiments.Studies;

/// <summary>The article's preset with each removal and insertion switched off in turn.</summary>
internal static class OperatorsOff
{
    private const double Seconds = 1000;
    private const string Whole = "all operators";

    // Charge insertion only ever follows charge removal, so the two go together.
    private static readonly string[] _pair = ["charge-removal", "charge-insertion"];

    public static Findings Conduct(Setting setting)
    {
        Scale scale = setting.Scale;
        Problem[] problems = Setting.Generated(scale.Across(15, 35, 60, 100, 170));
        (string Name, string[] Off)[] variants =
        [
            .. ArticleOperators.Removals.Concat(ArticleOperators.Insertions).Except(_pair).Select(name => (name, new[] { name })),
            ("charge-pair", _pair),
        ];
        TimeSpan? time = scale.TimeFor(Seconds, problems.Length * (variants.Length + 1) * scale.Seeds.Count);
        SolveOptions Limits(Problem problem) => Allowance.ForArticle(time, problem);
        SearchContender[] contenders =
        [
            new(Whole, LnsSolver.Article, Limits),
            .. variants.Select(variant => new SearchContender(Without(variant.Name), ArticleOperators.Without(variant.Off), Limits)),
        ];
        IReadOnlyList<Run> runs = new Contest(problems, contenders, scale.Seeds).Hold();
        ILookup<(Problem, string), Run> cells = runs.ToLookup(run => (run.Problem, run.Solver));
        Difference? Change(Problem problem, string name) => Difference.Between(cells[(problem, Without(name))], cells[(problem, Whole)]);

        string[] names = [.. variants.Select(variant => variant.Name)];
        string table = Markdown.Table(
        [
            ["", .. problems.Select(problem => $"{problem.Sites} sites")],
            ["Iterations", .. problems.Select(problem => Allowance.Describe(Limits(problem)))],
            [$"Mean cost of {scale.Seeds.Count} seeds", .. problems.Select(problem => Figures.MeanCost(cells[(problem, Whole)]))],
            .. names.Select(name => problems.Select(problem => Figures.Change(Change(problem, name))).Prepend(Without(name))),
        ]);
        Series[] series =
            [.. problems.Select(problem => new Series($"{problem.Sites} sites", names.Select(name => Spread.Of(Change(problem, name)))))];
        string[] labels = [.. names.Select(ArticleOperators.Label)];
        return new Findings(
            table, [new Chart("operators-off", "Operator left out", "Change in cost (%)", labels, series) { IsOrdered = false }], runs);
    }

    private static string Without(string name) => $"without {name}";
}
