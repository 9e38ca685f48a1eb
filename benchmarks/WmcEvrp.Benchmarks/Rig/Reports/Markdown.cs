using System.Runtime.InteropServices;

namespace WmcEvrp.Benchmarks.Rig.Reports;

internal static class Markdown
{
    /// <summary>What the figures were measured on, as far as the runtime can tell.</summary>
    public static string Machine =>
        $"{Processor()}, {Environment.ProcessorCount} cores, {RuntimeInformation.OSDescription}, {RuntimeInformation.FrameworkDescription}";

    /// <summary>A table that also lines up as plain text. The first row is the header, and all columns but the first align right.</summary>
    public static string Table(IEnumerable<IEnumerable<string>> rows)
    {
        string[][] cells = [.. rows.Select(row => row.Select(cell => cell.Replace("|", "\\|").ReplaceLineEndings(" ")).ToArray())];
        int[] widths = [.. cells[0].Select((_, column) => Math.Max(3, cells.Max(row => row[column].Length)))];
        string[] rule = [.. widths.Select((width, column) => new string('-', width - 1) + (column == 0 ? '-' : ':'))];
        return string.Concat(cells.Skip(1).Prepend(rule).Prepend(cells[0]).Select(row => $"| {string.Join(" | ", row.Select(Pad))} |\n"));

        string Pad(string cell, int column) => column == 0 ? cell.PadRight(widths[column]) : cell.PadLeft(widths[column]);
    }

    private static string Processor()
    {
        const string LinuxFile = "/proc/cpuinfo";
        string? line = File.Exists(LinuxFile)
            ? File.ReadLines(LinuxFile).FirstOrDefault(line => line.StartsWith("model name", StringComparison.Ordinal))
            : null;
        return line?.Split(':')[^1].Trim() ?? $"{RuntimeInformation.ProcessArchitecture}";
    }
}
