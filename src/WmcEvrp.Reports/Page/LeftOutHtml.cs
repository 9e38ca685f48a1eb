using System.Net;
using System.Text;
using WmcEvrp.Reports.Day;
using static WmcEvrp.Reports.Day.Figures;

namespace WmcEvrp.Reports.Page;

/// <summary>What the page says of the stops that the plan leaves out, where there are any.</summary>
internal static class LeftOutHtml
{
    /// <summary>The map's legend entry.</summary>
    public static string Legend(PlannedDay day) => day.LeftOut.Count == 0
        ? ""
        : """<span><svg><path class="left-out" d="M12 4l8 8m0-8l-8 8"/></svg>left out</span>""";

    /// <summary>A table with each stop's cost and reason.</summary>
    public static string Of(PlannedDay day, Func<double, string> time)
    {
        if (day.LeftOut.Count == 0)
        {
            return "";
        }

        var html = new StringBuilder("""<section id="left-out"><h2>Stops left out</h2><div class="list"><table><thead><tr>""");
        html.Append("<th>Stop</th><th>Cost</th><th>Why</th></tr></thead><tbody>\n");
        foreach (SkippedStop stop in day.LeftOut)
        {
            Site site = day.Instance.Sites[stop.Site];
            html.Append(site.SkipCost is null ? """<tr class="required">""" : "<tr>");
            html.Append(null, $"<td><bdi>{WebUtility.HtmlEncode(day.NameOf(stop.Site))}</bdi>");
            html.Append(TimetableHtml.Detail(FleetFacts.NeedsOf(site, time))).Append("</td>");
            html.Append(null, $"<td>{(site.SkipCost is { } cost ? Number(cost) : "required")}</td>");
            html.Append(null, $"<td><bdi>{WebUtility.HtmlEncode(PlainText.Line(stop.Message))}</bdi></td></tr>\n");
        }

        return html.Append("</tbody></table></div></section>").ToString();
    }
}
