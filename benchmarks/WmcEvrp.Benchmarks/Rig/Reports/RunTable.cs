namespace WmcEvrp.Benchmarks.Rig.Reports;

/// <summary>A row for each run.</summary>
internal static class RunTable
{
    public static string AsMarkdown(IEnumerable<Run> runs) => Markdown.Table(
    [
        ["Instance", "Sites", "Solver", "Seed", "Plan", "Cost", "Gap", "Time", "Peak memory"],
        .. runs.Select(run => new[]
        {
            run.Problem.Name,
            $"{run.Problem.Sites}",
            run.Solver,
            $"{run.Seed}",
            run.Verdict,
            Cells.Cost(run.Cost),
            Cells.Percent(run.Problem.BestKnown is null ? null : run.Gap),
            $"{run.Attempt.Seconds:F2} s",
            Cells.Megabytes(run.Attempt.PeakBytes),
        }),
    ]);

    public static string AsCsv(IEnumerable<Run> runs) =>
        "instance,solver,seed,plan,cost,best_known,gap_percent,seconds,iterations,vehicles,chargers,peak_bytes\n"
        + string.Concat(runs.Select(run =>
            $"{Quote(run.Problem.Name)},{Quote(run.Solver)},{run.Seed},{Quote(run.Verdict)},"
            + $"{run.Cost},{run.Problem.BestKnown},{run.Gap:F4},"
            + $"{run.Attempt.Seconds:F6},{run.Attempt.Iterations},{run.Attempt.Plan?.Routes.Count},{run.Attempt.Plan?.Chargers.Count},"
            + $"{run.Attempt.PeakBytes}\n"));

    private static string Quote(string text) => text.AsSpan().ContainsAny(",\"\r\n") ? $"\"{text.Replace("\"", "\"\"")}\"" : text;
}
