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
        table.Add(["row", .. axes, "best cost", "mean cost", "vehicles", "chargers", skips ? "left out" : null, "plans", "instance"]);
        foreach ((int index, SweepRow row) in result.Rows.Index())
        {
            string[] figures = row is { Best: { Cost: { } cost } best, MeanCost: { } mean }
                ? [Printable.Number(cost), Printable.Number(mean), $"{best.Vehicles}", $"{best.Chargers}"]
                : [Outcome(row.Runs.MaxBy(run => (run.Error is null, run.Status))!), "-", "-", "-"];
            string plans = $"{row.Runs.Count(run => run.Cost is not null)}/{row.Runs.Count}";
            string? leftOut = skips ? LeftOut(row.Best) : null;
            table.Add([$"{index}", .. row.Values.Select(Words.Of), .. figures, leftOut, plans, Printable.Line(row.InstanceName)]);
        }

        return table.ToString();
    }

    private static string LeftOut(SweepRun? best) => best switch
    {
        null => "-",
        { Status: PlanStatus.Partial } => $"{best.Skipped} ({best.RequiredSkipped} required)",
        _ => $"{best.Skipped}",
    };

    private static string Outcome(SweepRun run) => run.Error is null ? Words.Of(run.Status) : "failed";
}
