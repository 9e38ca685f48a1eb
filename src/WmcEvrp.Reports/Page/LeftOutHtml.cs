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

    /// <summary>A table with each stop's cost and reason. A shipment's two stops share a row.</summary>
    public static string Of(PlannedDay day, Func<double, string> time)
    {
        if (day.LeftOut.Count == 0)
        {
            return "";
        }

        var html = new StringBuilder("""<section id="left-out"><h2>Stops left out</h2><div class="list"><table><thead><tr>""");
        html.Append("<th>Stop</th><th>Cost</th><th>Why</th></tr></thead><tbody>\n");
        foreach (IGrouping<int, SkippedStop> stops in day.LeftOut.GroupBy(stop => day.Goods.ShipmentAt(stop.Site)?.Pickup ?? stop.Site))
        {
            int site = stops.Key;
            string reason = PlainText.Line(string.Join(' ', stops.Select(stop => stop.Message).Distinct()));
            html.Append(day.Goods.MustServe(site) ? """<tr class="required"><td>""" : "<tr><td>");
            html.Append(day.Goods.ShipmentAt(site) is { } shipment
                ? GoodsHtml.Way(day, site, shipment.Delivery) + TimetableHtml.Detail($"shipment {day.Goods.ShipmentNumberAt(site)}")
                : $"<bdi>{WebUtility.HtmlEncode(day.NameOf(site))}</bdi>{TimetableHtml.Detail(day.NeedsOf(site, time))}");
            html.Append(null, $"</td><td>{(day.Goods.SkipCostAt(site) is { } cost ? Number(cost) : "required")}</td>");
            html.Append(null, $"<td><bdi>{WebUtility.HtmlEncode(reason)}</bdi></td></tr>\n");
        }

        return html.Append("</tbody></table></div></section>").ToString();
    }
}
