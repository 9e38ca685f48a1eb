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
        bool calls = result.Rows.Any(row => row.Runs.Any(run => run.StationCalls > 0));
        List<(string Header, Func<SweepRun, double> Figure)> outcome =
            [("cost", run => run.Cost!.Value), ("vehicles", run => run.Vehicles), ("chargers", run => run.Chargers)];
        outcome.AddRange(calls ? [("station_calls", run => run.StationCalls)] : []);
        outcome.AddRange(skips ? [("left_out", run => run.Skipped)] : []);
        string[] verdict = result.Rows.Any(row => row.Runs.Any(run => run.IsReliable is not null)) ? ["stranded_share", "reached"] : [];
        IEnumerable<string> headers = outcome.Select(column => column.Header);
        Array.ForEach(["row", "instance", .. axes, "seed", "status", .. headers, .. verdict, "error"], csv.WriteField);
        csv.NextRecord();
        for (int index = 0; index < result.Rows.Count; index++)
        {
            SweepRow row = result.Rows[index];
            foreach (SweepRun run in row.Runs)
            {
                string status = run.Error is null ? Keywords.Of(run.Status) : "failed";
                IEnumerable<string> values = result.Axes.Zip(row.Values, (axis, value) => axis.Label(value));
                IEnumerable<string> figures = outcome.Select(column => run.Cost is null ? "" : Keywords.Of(column.Figure(run)));
                csv.WriteField($"{index}");
                csv.WriteText(row.InstanceName);
                Array.ForEach([.. values, Keywords.Of(run.Seed), status, .. figures, .. Verdict(run).Take(verdict.Length)], csv.WriteField);
                csv.WriteText(run.Error ?? "");
                csv.NextRecord();
            }
        }
    }

    private static string[] Verdict(SweepRun run) =>
        run is { StrandedShare: { } share, IsReliable: { } isReliable } ? [Keywords.Of(share), isReliable ? "yes" : "no"] : ["", ""];
}
