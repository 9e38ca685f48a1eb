using System.Net;
using System.Text;
using WmcEvrp.Reports.Day;

namespace WmcEvrp.Reports.Page;

/// <summary>Fills the {{slots}} of page.html. The costs and the timetable are plain HTML, which needs no script.</summary>
internal static class PageWriter
{
    /// <summary>They become one module, in this order.</summary>
    private static readonly string[] Scripts =
        ["day.js", "drawing.js", "map.js", "timeline.js", "batteries.js", "progress.js", "controls.js"];

    public static void Write(Stream stream, PlannedDay day, ReportOptions options)
    {
        using var page = new StreamWriter(stream, new UTF8Encoding(encoderShouldEmitUTF8Identifier: false), leaveOpen: true);
        string[] pieces = Asset("page.html").Split(["{{", "}}"], StringSplitOptions.None);
        for (int piece = 0; piece < pieces.Length; piece++)
        {
            page.Write(piece % 2 == 0 ? pieces[piece] : pieces[piece] switch
            {
                "title" => WebUtility.HtmlEncode(day.Title),
                "description" => WebUtility.HtmlEncode(day.Description),
                "style" => Asset("page.css"),
                "summary" => SummaryHtml.Of(day, options),
                "timetable" => TimetableHtml.Of(day, options),
                "data" => PageData.Of(day, options),
                "script" => string.Join('\n', Scripts.Select(Asset)),
                var slot => throw new InvalidOperationException($"The page has an unknown slot, {slot}."),
            });
        }
    }

    private static string Asset(string name)
    {
        using var reader = new StreamReader(typeof(PageWriter).Assembly.GetManifestResourceStream(name)!);
        return reader.ReadToEnd();
    }
}
