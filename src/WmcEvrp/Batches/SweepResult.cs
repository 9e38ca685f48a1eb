using System.Globalization;

namespace WmcEvrp.Batches;

/// <summary>What a sweep found. It does not depend on the order in which the jobs finished.</summary>
public sealed class SweepResult
{
    internal SweepResult(IReadOnlyList<SweepAxis> axes, IReadOnlyList<SweepRow> rows) => (Axes, Rows) = (axes, rows);

    /// <summary>The figures that were varied.</summary>
    public IReadOnlyList<SweepAxis> Axes { get; }

    /// <summary>A row for each instance and combination of values, in order. The last axis changes fastest.</summary>
    public IReadOnlyList<SweepRow> Rows { get; }

    /// <summary>Writes a line for each run, with commas and decimal points. A spreadsheet takes no name in it for a formula.</summary>
    public void WriteCsv(TextWriter writer)
    {
        ArgumentNullException.ThrowIfNull(writer);
        Line(["row", "instance", .. Axes.Select(axis => axis.Figure), "seed", "status", "cost", "vehicles", "chargers", "error"]);
        for (int index = 0; index < Rows.Count; index++)
        {
            SweepRow row = Rows[index];
            foreach (SweepRun run in row.Runs)
            {
                object[] figures = run.Cost is { } cost ? [cost, run.Vehicles, run.Chargers] : ["", "", ""];
                Line([index, Text(row.Instance), .. row.Values.Select(SweepAxis.Text), run.Seed, run.Outcome, .. figures, Text(run.Error)]);
            }
        }

        void Line(object[] cells) =>
            writer.Write(string.Join(',', cells.Select(cell => Convert.ToString(cell, CultureInfo.InvariantCulture))) + "\r\n");
    }

    /// <summary>Writes an SVG image of each row's best cost, vehicles and chargers, along the first axis.</summary>
    public void WriteChart(TextWriter writer)
    {
        ArgumentNullException.ThrowIfNull(writer);
        writer.WriteLine(new SweepChart(this).Draw());
    }

    private static string Text(string? text)
    {
        string cell = text?.TrimStart() is ['=' or '+' or '-' or '@', ..] ? $"'{text}" : text ?? "";
        return !cell.Any(",;\"\t\r\n".Contains) ? cell : $"\"{cell.Replace("\"", "\"\"", StringComparison.Ordinal)}\"";
    }
}
