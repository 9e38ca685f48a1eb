using System.Net;
using System.Text;
using WmcEvrp.Reports.Day;

namespace WmcEvrp.Reports.Page;

/// <summary>Fills the {{slots}} of page.html. The costs and the tables are plain HTML, which needs no script.</summary>
internal static class PageWriter
{
    /// <summary>They become one module, in this order.</summary>
    private static readonly string[] Scripts =
        ["day.js", "drawing.js", "map.js", "timeline.js", "batteries.js", "progress.js", "controls.js"];

    public static void Write(Stream stream, PlannedDay day, ReportOptions options)
    {
        using var page = new StreamWriter(stream, new UTF8Encoding(encoderShouldEmitUTF8Identifier: false), leaveOpen: true);
        Func<double, string> time = options.ClockTimes ? Figures.Clock : Figures.Number;
        StressResult? stress = options.Stress ?? WeakPointsHtml.Test(day);
        string[] pieces = Asset("page.html").Split(["{{", "}}"], StringSplitOptions.None);
        for (int piece = 0; piece < pieces.Length; piece++)
        {
            page.Write(piece % 2 == 0 ? pieces[piece] : pieces[piece] switch
            {
                "title" => WebUtility.HtmlEncode(day.Title),
                "description" => WebUtility.HtmlEncode(day.Description),
                "style" => Asset("page.css"),
                "summary" => SummaryHtml.Of(day, time),
                "legend" => StationHtml.MapLegend(day) + GoodsHtml.Legend(day) + LeftOutHtml.Legend(day)
                    + WeakPointsHtml.Legend(stress, day),
                "timelineLegend" => StationHtml.TimelineLegend(day),
                "batteryNote" => StationHtml.BatteryNote(day),
                "charges" => StationHtml.Of(day, time),
                "fragile" => WeakPointsHtml.Warning(stress),
                "weakPoints" => WeakPointsHtml.Of(stress),
                "leftOut" => LeftOutHtml.Of(day, time),
                "goods" => GoodsHtml.Rides(day) + GoodsHtml.Shipments(day, time),
                "fleet" => FleetHtml.Of(day, time),
                "timetable" => TimetableHtml.Of(day, time),
                "data" => PageData.Of(day, options with { Stress = stress }, time),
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
