using System.Globalization;
using System.Text;
using CsvHelper;
using CsvHelper.Configuration;

namespace WmcEvrp.Reports;

/// <summary>CSV that a spreadsheet opens safely: commas, decimal points, and UTF-8 with the byte order mark that Excel needs.</summary>
internal static class Spreadsheet
{
    /// <summary>A writer that leaves the stream open.</summary>
    public static CsvWriter Open(Stream stream) =>
        new(new StreamWriter(stream, Encoding.UTF8, leaveOpen: true), new CsvConfiguration(CultureInfo.InvariantCulture));

    /// <summary>An apostrophe keeps a spreadsheet from running a name as a formula, even one that trims spaces first.</summary>
    public static void WriteText(this CsvWriter csv, string text) =>
        csv.WriteField(text.TrimStart() is ['=' or '+' or '-' or '@', ..] ? $"'{text}" : text, shouldQuote: text.Length > 0);
}
