using WmcEvrp.Batches;
using WmcEvrp.Json;
using WmcEvrp.Reports.Sweeps;

namespace WmcEvrp.Reports;

/// <summary>Shows a sweep's result as a table or a chart. A file is written whole or not at all, and a stream is left open.</summary>
public static class SweepReport
{
    /// <summary>Writes a line for each run, as UTF-8 with the byte order mark that Excel needs.</summary>
    public static void WriteCsv(string path, SweepResult result) => WholeFile.Write(path, stream => WriteCsv(stream, result));

    /// <inheritdoc cref="WriteCsv(string, SweepResult)"/>
    public static void WriteCsv(Stream stream, SweepResult result)
    {
        ArgumentNullException.ThrowIfNull(stream);
        ArgumentNullException.ThrowIfNull(result);
        SweepCsv.Write(stream, result);
    }

    /// <summary>Writes an SVG image of each row's best cost, vehicles, chargers and any stops left out, along the first axis.</summary>
    public static void WriteChart(string path, SweepResult result) => WholeFile.Write(path, stream => WriteChart(stream, result));

    /// <inheritdoc cref="WriteChart(string, SweepResult)"/>
    public static void WriteChart(Stream stream, SweepResult result)
    {
        ArgumentNullException.ThrowIfNull(stream);
        ArgumentNullException.ThrowIfNull(result);
        using var writer = new StreamWriter(stream, leaveOpen: true);
        writer.WriteLine(new SweepChart(result).Draw());
    }
}
