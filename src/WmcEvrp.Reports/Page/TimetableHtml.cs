using System.Net;
using System.Text;
using WmcEvrp.Reports.Day;
using static WmcEvrp.Reports.Day.Figures;

namespace WmcEvrp.Reports.Page;

/// <summary>A table for each driver, with a row for each place that it reaches. Columns that would be empty are left out.</summary>
internal static class TimetableHtml
{
    public static string Of(PlannedDay day, Func<double, string> time)
    {
        var html = new StringBuilder();
        for (int index = 0; index < day.Drivers.Count; index++)
        {
            Driver driver = day.Drivers[index];
            string type = driver.Type is { } name ? $": <bdi>{WebUtility.HtmlEncode(name)}</bdi>" : "";
            html.Append(null, $"""<article data-driver="{index}"><h3>{driver.Label}{type} """);
            html.Append(null, $"<small>{WebUtility.HtmlEncode(string.Join(", ", Totals(day, driver)))}</small></h3>\n");
            AppendTable(html, day, driver, time);
            html.Append("</article>\n");
        }

        return html.ToString();
    }

    /// <summary>A line of small print under a cell's own text, or nothing for no text.</summary>
    public static string Detail(string text) =>
        text.Length == 0 ? "" : $"""<small class="detail"><bdi>{WebUtility.HtmlEncode(text)}</bdi></small>""";

    private static IEnumerable<string> Totals(PlannedDay day, Driver driver)
    {
        string distance = $"distance {Number(driver.Drives.Sum(drive => drive.Distance))}";
        if (driver.IsCharger)
        {
            return [distance];
        }

        RouteSchedule route = day.Schedule.Routes[driver.Number];
        string[] duration = day.HasFleetRules ? [$"duration {Number(route.Duration)}"] : [];
        return [$"load {Number(route.Load)}", .. FleetFacts.Amounts(route.Loads, Number), distance, .. duration];
    }

    /// <summary>What a real fleet's driver needs to know at a place.</summary>
    private static string Details(PlannedDay day, Driver driver, Drive? before, Drive? next, Func<double, string> time) => before switch
    {
        _ when !day.HasFleetRules => "",
        null when driver.IsUnderway => Detail(driver.Stands ? "under way, with nothing left to do" : "already under way"),
        { Delivery: { } service } => Detail(day.NeedsOf(before.To, time))
            + string.Concat(service.Rides.Select(ride => Detail(ride.Text(Number))))
            + Detail(next is null ? "the route ends here" : ""),
        { Charging: { } charging } => Detail(driver.IsCharger ? "" : day.NeedsOf(before.To, time))
            + $"<small>{FleetFacts.ChargeText(charging.Amount, charging.Duration, charging.Price, Number)}</small>"
            + Detail(next is null ? "the route ends here" : ""),
        _ => "",
    };

    private static void AppendTable(StringBuilder html, PlannedDay day, Driver driver, Func<double, string> time)
    {
        bool delivers = driver.Drives.Any(drive => drive.Delivery is { Delivered.IsEmpty: false });
        bool collects = driver.Drives.Any(drive => drive.Delivery is { Collected.IsEmpty: false });
        bool showsLoad = day.Goods.IsLoadShown && (delivers || collects);
        bool stays = driver.IsCharger || driver.Drives.Any(drive => drive.StayEnds > drive.Arrives);
        html.Append("<table><thead><tr><th>Place</th>").Append(stays ? "<th>Arrive</th><th>Leave</th>" : "<th>Time</th>");
        html.Append(delivers ? "<th>Deliver</th>" : "").Append(collects ? "<th>Collect</th>" : "");
        html.Append(showsLoad ? "<th>On board</th>" : "");
        html.Append(driver.FullBattery is null ? "" : "<th>Battery</th>").Append("</tr></thead><tbody>\n");
        for (int stop = 0; stop <= (driver.Stands ? 0 : driver.Drives.Count); stop++)
        {
            Drive? before = stop == 0 ? null : driver.Drives[stop - 1], next = driver.Drives.ElementAtOrDefault(stop);
            html.Append(next?.Partner is not null ? """<tr class="escorted">"""
                : before?.Charging is not null ? """<tr class="at-station">"""
                : "<tr>");
            html.Append("<td><bdi>").Append(WebUtility.HtmlEncode(day.NameOf(before?.To ?? next!.From))).Append("</bdi>");
            html.Append(Details(day, driver, before, next, time));
            if (before?.StayStarts is { } starts && starts > before.Arrives)
            {
                html.Append(null, $"<small>opens at {time(starts)}</small>");
            }

            if (next?.Partner is { } partner)
            {
                html.Append(null, $"<small>leave with {day.Drivers[partner].Label}</small>");
            }

            html.Append("</td>");
            if (stays)
            {
                Cell(before?.Arrives, time);
            }

            Cell(stays ? next?.Leaves ?? before?.StayEnds : before?.Arrives ?? driver.Starts, time);
            if (delivers)
            {
                FreightCell(before?.Delivery?.Delivered);
            }

            if (collects)
            {
                FreightCell(before?.Delivery?.Collected);
            }

            if (showsLoad)
            {
                RouteSchedule route = day.Schedule.Routes[driver.Number];
                FreightCell(before is null ? new(route.Load, route.Loads) : before.Delivery?.OnBoard);
            }

            if (driver.FullBattery is not null)
            {
                string taken = before?.Charging is { } charging ? $"<small>+{Number(charging.Amount)}</small>" : "";
                Cell(before?.Battery ?? driver.FirstBattery, level => Number(level) + taken);
            }

            html.Append("</tr>\n");
        }

        html.Append("</tbody></table>");

        void FreightCell(Freight? freight) =>
            Cell(freight?.Main, main => Number(main) + Detail(string.Join(", ", freight!.NamedTexts(Number))));

        void Cell(double? value, Func<double, string> show) => html.Append(null, $"<td>{(value is { } known ? show(known) : "")}</td>");
    }
}
