using WmcEvrp.Batches;
using WmcEvrp.Json;

namespace WmcEvrp.Cli.Output;

/// <summary>A line for each finished job of a sweep. A failure is printed even when the log is quiet.</summary>
internal sealed class SweepLog(TextWriter writer, bool isQuiet) : IProgress<SweepProgress>
{
    public void Report(SweepProgress value)
    {
        if (value.Run is not { } run)
        {
            Tell($"{Printable.Count(value.Total, "job")}, {value.Finished} already saved");
            return;
        }

        string job = $"row {value.Row}, seed {run.Seed}{(value.Worker is null ? "" : $", on {value.Worker}")}";
        if (run.Error is not null)
        {
            writer.WriteLine(Printable.Line($"warning: {job} failed: {run.Error}"));
            return;
        }

        Tell($"{value.Finished}/{value.Total}  {job}: " + (run.Cost is { } cost
            ? $"cost {Printable.Number(cost)}, {Printable.Count(run.Vehicles, "vehicle")}, {Printable.Count(run.Chargers, "charger")}"
                + (run.Skipped > 0 ? $", {Printable.Count(run.Skipped, "stop")} left out" : "")
                + (run.IsReliable == false ? ", reliability NOT reached" : "")
            : Keywords.Of(run.Status)));
    }

    public void Connected(string cluster) => Tell($"Connected to cluster {cluster}");

    public void Finish(string folder) => Tell($"The plans, sweep.csv and sweep.svg are in {folder}");

    private void Tell(string line)
    {
        if (!isQuiet)
        {
            writer.WriteLine(Printable.Line(line));
        }
    }
}
