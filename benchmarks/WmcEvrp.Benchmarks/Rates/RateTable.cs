using WmcEvrp.Benchmarks.Rig;
using WmcEvrp.Benchmarks.Rig.Reports;

namespace WmcEvrp.Benchmarks.Rates;

/// <summary>A row for each form of an instance, with its iterations a second over the seeds. The first form is the yardstick.</summary>
internal static class RateTable
{
    public static string Write(IReadOnlyList<Run> runs)
    {
        IGrouping<string, Run>[] forms = [.. runs.GroupBy(run => run.Solver)];
        double yardstick = Statistics.Median(forms[0].Select(Rate));
        return Markdown.Table(
        [
            ["Form", "Iterations a second", $"Ratio to {forms[0].Key}", "Slowest", "Fastest", "Mean cost"],
            .. forms.Select(form => Row(form, yardstick)),
        ]);
    }

    private static string[] Row(IGrouping<string, Run> form, double yardstick)
    {
        double median = Statistics.Median(form.Select(Rate));
        return
        [
            form.Key,
            $"{median:N0}",
            yardstick > 0 ? $"{median / yardstick:F2}" : Cells.None,
            $"{form.Min(Rate):N0}",
            $"{form.Max(Rate):N0}",
            Cells.Cost(form.Average(run => run.Cost)),
        ];
    }

    private static double Rate(Run run) => (run.Attempt.Iterations ?? 0) / run.Attempt.Seconds;
}
