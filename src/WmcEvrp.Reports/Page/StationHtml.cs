using System.Net;
using System.Text;
using WmcEvrp.Reports.Day;
using static WmcEvrp.Reports.Day.Figures;

namespace WmcEvrp.Reports.Page;

/// <summary>What the page says of the stations and the stops to charge, where there are any.</summary>
internal static class StationHtml
{
    private const string Hexagon = "M9 8l3.5-6h7l3.5 6-3.5 6h-7z";

    public static string MapLegend(PlannedDay day) => !day.Stations.Any() ? "" : $"""
        <span><svg><path class="station used" d="{Hexagon}"/></svg>station in use</span>
        <span><svg><path class="station" d="{Hexagon}"/></svg>idle station</span>
        """;

    public static string TimelineLegend(PlannedDay day) => !day.Charges.Any()
        ? ""
        : """<span><svg><rect class="plugged" x="1" y="1" width="24" height="14" rx="5"/></svg>at a station</span>""";

    public static string BatteryNote(PlannedDay day) =>
        day.Charges.Any() ? "yellow bands mark the escorts, and green ones under a hexagon the stations" : "bands mark the escorts";

    /// <summary>A table of the vehicles' and the chargers' stops to charge.</summary>
    public static string Of(PlannedDay day, Func<double, string> time)
    {
        if (!day.Charges.Any())
        {
            return "";
        }

        var html = new StringBuilder("""<section id="charges"><h2>Stops to charge</h2><div class="list"><table><thead><tr>""");
        html.Append("<th>Who</th><th>Station</th><th>When</th><th>Time</th><th>Energy</th><th>Price</th><th>Cost</th>");
        html.Append("</tr></thead><tbody>\n");
        foreach ((Driver driver, Drive drive) in day.Charges)
        {
            (double starts, double ends, double amount, double price) = drive.Charging!;
            html.Append(null, $"<tr><td>{driver.Label}</td><td><bdi>{WebUtility.HtmlEncode(day.NameOf(drive.To))}</bdi></td>");
            html.Append(null, $"<td>{FleetFacts.Span(starts, ends, time)}</td><td>{Number(ends - starts)}</td>");
            html.Append(null, $"<td>{Number(amount)}</td><td>{Number(price)}</td><td>{Number(amount * price)}</td></tr>\n");
        }

        return html.Append("</tbody></table></div></section>").ToString();
    }
}
