using WmcEvrp.Batches;

namespace WmcEvrp.Cli.Output;

/// <summary>A sweep's rows, each with its best plan's cost and fleet.</summary>
internal static class SweepTable
{
    public static string Of(SweepResult result)
    {
        var table = new TextTable();
        IEnumerable<string> axes = result.Axes.Select(axis => axis.Figure);
        table.Add(["row", .. axes, "best cost", "mean cost", "vehicles", "chargers", "plans", "instance"]);
        foreach ((int index, SweepRow row) in result.Rows.Index())
        {
            string[] figures = row is { Best: { Cost: { } cost } best, MeanCost: { } mean }
                ? [Printable.Number(cost), Printable.Number(mean), $"{best.Vehicles}", $"{best.Chargers}"]
                : [row.Runs.MaxBy(run => (run.Error is null, run.Status))!.Outcome, "-", "-", "-"];
            string plans = $"{row.Runs.Count(run => run.Cost is not null)}/{row.Runs.Count}";
            table.Add([$"{index}", .. row.Values.Select(SweepAxis.Text), .. figures, plans, Printable.Line(row.Instance)]);
        }

        return table.ToString();
    }
}
