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

    /// <summary>Writes a user's text on one line, without its control characters.</summary>
    public static void WriteText(this CsvWriter csv, string text)
    {
        // An apostrophe keeps a spreadsheet from running the text as a formula, even one that trims spaces first.
        string line = PlainText.Line(text);
        csv.WriteField(line.TrimStart() is ['=' or '+' or '-' or '@', ..] ? $"'{line}" : line, shouldQuote: line.Length > 0);
    }
}
