using System.Net;
using System.Text;
using WmcEvrp.Reports.Day;
using static WmcEvrp.Reports.Day.Figures;

namespace WmcEvrp.Reports.Page;

/// <summary>The page's tables of rides and of shipments, where there are any.</summary>
internal static class GoodsHtml
{
    /// <summary>The map's legend entries.</summary>
    public static string Legend(PlannedDay day) => day.Instance.Shipments.Count == 0
        ? ""
        : """<span><svg><path class="site" d="M16 2l6 11H10z"/></svg>shipment collected</span>"""
            + """<span><svg><path class="site" d="M16 14l6-11H10z"/></svg>handed over</span>"""
            + """<span><svg><path class="link" d="M0 8h26"/></svg>its two ends, for a chosen vehicle</span>""";

    /// <summary>Each ride that has a limit, with the one closest to it first.</summary>
    public static string Rides(PlannedDay day)
    {
        (Ride Ride, Driver Vehicle)[] rides = [.. day.Schedule.Routes
            .SelectMany((route, number) => route.Rides.Select(ride => (Ride: ride, Vehicle: day.Drivers[number])))
            .OrderByDescending(row => row.Ride.Share())];
        if (rides.Length == 0)
        {
            return "";
        }

        var html = new StringBuilder("""<section id="rides"><h2>Rides <small>time on board, the tightest first</small></h2>""");
        html.Append("""<div class="list"><table><thead><tr><th>Goods</th><th>Ride</th><th>Limit</th><th colspan="2">Used</th>""");
        html.Append("</tr></thead><tbody>\n");
        foreach ((Ride ride, Driver vehicle) in rides)
        {
            string goods = ride.Kind() == RideKind.Shipment ? $"shipment {day.Goods.ShipmentNumberAt(ride.To!.Value)}" : ride.Kind().Noun();
            html.Append("<tr><td>").Append(Way(day, ride.From ?? vehicle.Drives[0].From, ride.To ?? vehicle.Drives[^1].To));
            html.Append(TimetableHtml.Detail($"{goods}, {vehicle.Label}"));
            html.Append(null, $"</td><td>{Number(ride.Duration)}</td><td>{Number(ride.Limit)}</td><td>{ride.Percent()}%</td>");
            html.Append(null, $"""<td class="share"><span><i style="width:{ride.Percent()}%"></i></span></td></tr>""").Append('\n');
        }

        return html.Append("</tbody></table></div></section>").ToString();
    }

    /// <summary>Each shipment, with who carries it and when.</summary>
    public static string Shipments(PlannedDay day, Func<double, string> time)
    {
        if (day.Instance.Shipments.Count == 0)
        {
            return "";
        }

        Dictionary<int, (Driver Vehicle, Delivery Service)> served = day.Drivers
            .SelectMany(driver => driver.Drives.Where(drive => drive.Delivery is not null), (driver, drive) => (driver, drive))
            .ToDictionary(stop => stop.drive.To, stop => (stop.driver, stop.drive.Delivery!));
        var html = new StringBuilder("""<section id="shipments"><h2>Shipments</h2><div class="list"><table><thead><tr>""");
        html.Append("<th>Shipment</th><th>Amount</th><th>Carried by</th><th>On board</th></tr></thead><tbody>\n");
        for (int number = 0; number < day.Instance.Shipments.Count; number++)
        {
            Shipment shipment = day.Instance.Shipments[number];
            html.Append(null, $"<tr><td>{number}: {Way(day, shipment.Pickup, shipment.Delivery)}</td>");
            html.Append(null, $"<td><bdi>{WebUtility.HtmlEncode(Goods.Of(shipment).Text(Number))}</bdi></td>");
            html.Append(served.TryGetValue(shipment.Pickup, out (Driver Vehicle, Delivery Service) pickup)
                ? $"<td>{pickup.Vehicle.Label}</td><td>{time(pickup.Service.Ends)} to {time(served[shipment.Delivery].Service.Starts)}</td>"
                : """<td><a href="#left-out">left out</a></td><td></td>""");
            html.Append("</tr>\n");
        }

        return html.Append("</tbody></table></div></section>").ToString();
    }

    public static string Way(PlannedDay day, int from, int to) =>
        $"<bdi>{WebUtility.HtmlEncode(day.NameOf(from))}</bdi> to <bdi>{WebUtility.HtmlEncode(day.NameOf(to))}</bdi>";
}
