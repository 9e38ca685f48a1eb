namespace WmcEvrp.Benchmarks.Rig.Reports;

/// <summary>The time to the best known cost: a row for each problem, and one for all runs together.</summary>
internal static class TargetTable
{
    public static double TargetOf(Problem problem) => problem.BestKnown!.Value + Statistics.RoundOff(problem.BestKnown.Value);

    public static bool Reached(Run run) => run.Cost <= TargetOf(run.Problem);

    public static string Write(IReadOnlyList<Run> runs) => Markdown.Table(
    [
        ["Instance", "Target", "Reached", "Median", "Slowest"],
        .. runs.GroupBy(run => run.Problem).Select(problem => Row(problem.Key.Name, Cells.Cost(problem.Key.BestKnown), problem)),
        Row("**All runs**", "", runs),
    ]);

    private static string[] Row(string name, string target, IEnumerable<Run> runs)
    {
        double[] times = [.. runs.Select(run => Reached(run) ? 1000 * run.Attempt.Seconds : double.PositiveInfinity)];
        string reached = $"{times.Count(double.IsFinite)} of {times.Length}";
        return [name, target, reached, Cells.Milliseconds(Statistics.Median(times)), Cells.Milliseconds(times.Max())];
    }
}
