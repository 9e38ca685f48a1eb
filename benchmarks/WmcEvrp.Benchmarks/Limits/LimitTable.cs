using WmcEvrp.Benchmarks.Rig;
using WmcEvrp.Benchmarks.Rig.Reports;

namespace WmcEvrp.Benchmarks.Limits;

/// <summary>A row for each run on a <see cref="LimitCase"/>: its time, and its plan's size against that of a good one.</summary>
internal static class LimitTable
{
    public static string Write(IEnumerable<Run> runs) => Markdown.Table(
    [
        ["Case", "Solver", "Seed", "Plan", "Time", "Routes", "Fewest routes", "Chargers", "Length", "Length / estimate", "Peak memory"],
        .. runs.Select(Row),
    ]);

    private static string[] Row(Run run)
    {
        Instance instance = run.Problem.Instance;
        Schedule? schedule = run is { Cost: not null, Attempt.Plan: { } plan } ? PlanChecker.Check(instance, plan).Schedule : null;
        double? length = schedule?.Routes.Sum(route => route.Distance);
        return
        [
            run.Problem.Name,
            run.Solver,
            $"{run.Seed}",
            run.Verdict,
            $"{run.Attempt.Seconds:F2} s",
            schedule is null ? Cells.None : $"{schedule.Routes.Count}",
            $"{LimitCase.FewestRoutes(instance)}",
            schedule is null ? Cells.None : $"{schedule.Chargers.Count}",
            length is null ? Cells.None : $"{length:F0}",
            length is null ? Cells.None : $"{length / LimitCase.EstimatedLength(instance):F2}",
            Cells.Megabytes(run.Attempt.PeakBytes),
        ];
    }
}
