using WmcEvrp.Benchmarks.Rig;
using WmcEvrp.Benchmarks.Rig.Reports;

namespace WmcEvrp.Benchmarks.Reliability;

/// <summary>A reliable solve of one problem with one seed, beside the best even padding.</summary>
internal sealed record Comparison(Problem Problem, int Seed, double? Cost, double? StrandedShare, PaddedPlan? Padding)
{
    public bool IsSafe => StrandedShare <= EvenPadding.SafeShare;

    /// <summary>As a share of the padding's cost. A plan that is not safe saves nothing that counts.</summary>
    public double? Saving => IsSafe && Padding?.Cost > 0 ? 1 - (Cost / Padding.Cost) : null;
}

/// <summary>A row for each comparison, and the savings over those in which both plans are safe.</summary>
internal static class ReliabilityTable
{
    public static string Write(IReadOnlyList<Comparison> comparisons)
    {
        string table = Markdown.Table(
        [
            ["Instance", "Seed", "Punctual", "Reliable", "Stranded", "Padded", "Reserve", "Margin", "Stranded", "Saving"],
            .. comparisons.Select(Row),
        ]);
        Comparison[] both = [.. comparisons.Where(one => one.Saving is not null)];
        double? ofMeanCost = 1 - (both.Average(one => one.Cost) / both.Average(one => one.Padding?.Cost));
        return $"{table}\n{comparisons.Count(one => one.IsSafe)} of {comparisons.Count} reliable plans are safe. "
            + $"Over the {both.Length} with a safe padding too, the mean saving is {Percent(both.Average(one => one.Saving))}, "
            + $"and the saving of the mean cost is {Percent(ofMeanCost)}.\n";
    }

    public static string[] Row(Comparison one) =>
    [
        one.Problem.Name,
        $"{one.Seed}",
        Cells.Cost(one.Problem.BestKnown),
        one.Cost is null ? "no plan" : Cells.Cost(one.Cost),
        Percent(one.StrandedShare) + (one.IsSafe || one.Cost is null ? "" : " (not safe)"),
        one.Padding is null ? "none is safe" : Cells.Cost(one.Padding.Cost),
        one.Padding is null ? Cells.None : $"{one.Padding.Reserve}%",
        one.Padding is null ? Cells.None : $"{one.Padding.Margin}%",
        Percent(one.Padding?.StrandedShare),
        Percent(one.Saving),
    ];

    private static string Percent(double? share) => share is null ? Cells.None : $"{100 * share:F2}%";
}
