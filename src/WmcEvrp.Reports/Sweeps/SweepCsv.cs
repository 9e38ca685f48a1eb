using CsvHelper;
using WmcEvrp.Batches;
using WmcEvrp.Json;

namespace WmcEvrp.Reports.Sweeps;

/// <summary>A line for each row and seed of a sweep.</summary>
internal static class SweepCsv
{
    public static void Write(Stream stream, SweepResult result)
    {
        using CsvWriter csv = Spreadsheet.Open(stream);
        IEnumerable<string> axes = result.Axes.Select(axis => axis.Name);
        bool skips = result.Rows.Any(row => row.Runs.Any(run => run.Skipped > 0));
        string[] outcome = skips ? ["cost", "vehicles", "chargers", "left_out"] : ["cost", "vehicles", "chargers"];
        Array.ForEach(["row", "instance", .. axes, "seed", "status", .. outcome, "error"], csv.WriteField);
        csv.NextRecord();
        for (int index = 0; index < result.Rows.Count; index++)
        {
            SweepRow row = result.Rows[index];
            foreach (SweepRun run in row.Runs)
            {
                string status = run.Error is null ? Words.Of(run.Status) : "failed";
                string[] figures = run.Cost is { } cost
                    ? [Words.Of(cost), $"{run.Vehicles}", $"{run.Chargers}", $"{run.Skipped}"]
                    : ["", "", "", ""];
                csv.WriteField($"{index}");
                csv.WriteText(row.InstanceName);
                Array.ForEach([.. row.Values.Append(run.Seed).Select(Words.Of), status, .. figures[..outcome.Length]], csv.WriteField);
                csv.WriteText(run.Error ?? "");
                csv.NextRecord();
            }
        }
    }
}
