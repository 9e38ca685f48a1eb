using WmcEvrp.Batches;
using WmcEvrp.Json;

namespace WmcEvrp.Cli.Output;

/// <summary>A sweep's rows, each with its best plan's cost and fleet.</summary>
internal static class SweepTable
{
    public static string Of(SweepResult result)
    {
        var table = new TextTable();
        IEnumerable<string> axes = result.Axes.Select(axis => axis.Name);
        bool skips = result.Rows.Any(row => row.Best?.Skipped > 0);
        bool calls = result.Rows.Any(row => row.Best?.StationCalls > 0);
        bool strands = result.Rows.Any(row => row.Best?.StrandedShare is not null);
        string?[] optional =
            [calls ? "station calls" : null, skips ? "left out" : null, strands ? "stranded" : null, strands ? "reached" : null];
        table.Add(["row", .. axes, "best cost", "mean cost", "vehicles", "chargers", .. optional, "plans", "instance"]);
        foreach ((int index, SweepRow row) in result.Rows.Index())
        {
            string[] figures = row is { Best: { Cost: { } cost } best, MeanCost: { } mean }
                ? [Printable.Number(cost), Printable.Number(mean), $"{best.Vehicles}", $"{best.Chargers}"]
                : [Outcome(row.Runs.MaxBy(run => (run.Error is null, run.Status))!), "-", "-", "-"];
            string plans = $"{row.Runs.Count(run => run.Cost is not null)}/{row.Runs.Count}";
            string? leftOut = skips ? LeftOut(row.Best) : null;
            string? called = !calls ? null : row.Best is null ? "-" : $"{row.Best.StationCalls}";
            IEnumerable<string> values = result.Axes.Zip(row.Values, (axis, value) => axis.Label(value));
            string?[] reliability = strands ? Reliability(row) : new string?[2];
            table.Add([$"{index}", .. values, .. figures, called, leftOut, .. reliability, plans, Printable.Line(row.InstanceName)]);
        }

        return table.ToString();
    }

    /// <summary>The best plan's stranded share, and how many seeds reached the reliability.</summary>
    private static string?[] Reliability(SweepRow row) => row.Best switch
    {
        { StrandedShare: { } share, IsReliable: { } isReliable } =>
            [$"{100 * share:0.###}%", isReliable ? $"{row.Runs.Count(run => run.IsReliable == true)}/{row.Runs.Count}" : "NO"],
        _ => ["-", "-"],
    };

    private static string LeftOut(SweepRun? best) => best switch
    {
        null => "-",
        { Status: PlanStatus.Partial } => $"{best.Skipped} ({best.RequiredSkipped} required)",
        _ => $"{best.Skipped}",
    };

    private static string Outcome(SweepRun run) => run.Error is null ? Keywords.Of(run.Status) : "failed";
}
