using WmcEvrp.Benchmarks.Experiments.Output;
using WmcEvrp.Benchmarks.Rig;
using WmcEvrp.Benchmarks.Rig.Reports;

namespace WmcEvrp.Benchmarks.Experiments.Studies;

/// <summary>The optimal fleet for growing sets of Singapore's hospitals, and how near each preset comes to its cost.</summary>
internal static class Hospitals
{
    private const double Seconds = 120;

    public static Findings Conduct(Setting setting)
    {
        Scale scale = setting.Scale;
        IReadOnlyList<Run> proofs = ProofContender.BranchAndBound.Prove(setting.Hospitals);
        Problem[] problems = [.. proofs.Select(proof => proof.Problem with { BestKnown = proof.Cost })];
        TimeSpan? time = scale.TimeFor(Seconds, problems.Length * 2 * scale.Seeds.Count);
        SearchContender[] presets =
        [
            new("article", LnsSolver.Article, problem => Allowance.ForArticle(time, problem)),
            new("default", LnsSolver.Default, _ => Allowance.ForDefault(time)),
        ];
        IReadOnlyList<Run> runs = new Contest(problems, presets, scale.Seeds).Hold();
        string table = Markdown.Table(
        [
            ["Hospitals", "Vehicles", "Chargers", "Cost", "Proved", .. presets.SelectMany(Headings)],
            .. proofs.Zip(Duel.All(runs, "article", "default"), Row),
        ]);
        Series[] series =
        [
            new("vehicles", proofs.Select(proof => Figures.Vehicles([proof]))),
            new("chargers", proofs.Select(proof => Figures.Chargers([proof]))),
        ];
        return new Findings(
            $"The exact method's plan, and each preset's gap to it: the best and the worst of {scale.Seeds.Count} seeds.\n\n{table}",
            [new Chart("hospitals", "Hospitals", "Fleet", [.. problems.Select(problem => $"{problem.Sites}")], series)],
            [.. proofs, .. runs]);
    }

    private static string[] Headings(SearchContender preset) => [$"{preset.Name}: gap", "iterations"];

    private static IEnumerable<string> Row(Run proof, Duel duel) =>
    [
        $"{proof.Problem.Sites}",
        Figures.Range(Figures.Vehicles([proof])),
        Figures.Range(Figures.Chargers([proof])),
        Cells.Cost(proof.Cost),
        ProofContender.Proved(proof) ? "yes" : "no",
        .. Gaps(duel.Baseline),
        .. Gaps(duel.Rival),
    ];

    private static string[] Gaps(Run[] runs) =>
    [
        (Spread.Of(runs.Select(run => run.Gap)) is var (_, low, high) ? $"{low:0.0;-0.0;0.0}-{high:0.0;-0.0;0.0}%" : Cells.None)
            + Figures.Lost(runs),
        $"{runs.Average(run => run.Attempt.Iterations):N0}",
    ];
}
