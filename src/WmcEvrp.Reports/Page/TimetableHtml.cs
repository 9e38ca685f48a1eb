using System.Net;
using System.Text;
using WmcEvrp.Reports.Day;
using static WmcEvrp.Reports.Day.Figures;

namespace WmcEvrp.Reports.Page;

/// <summary>A table for each driver, with a row for each place that it reaches. Columns that would be empty are left out.</summary>
internal static class TimetableHtml
{
    public static string Of(PlannedDay day, ReportOptions options)
    {
        var html = new StringBuilder();
        for (int index = 0; index < day.Drivers.Count; index++)
        {
            Driver driver = day.Drivers[index];
            string load = driver.IsCharger ? "" : $"load {Number(day.Schedule.Routes[driver.Number].Load)}, ";
            html.Append(null, $"""<article data-driver="{index}"><h3>{driver.Label} """);
            html.Append(null, $"<small>{load}distance {Number(driver.Drives.Sum(drive => drive.Distance))}</small></h3>\n");
            AppendTable(html, day, driver, options.ClockTimes ? Clock : Number);
            html.Append("</article>\n");
        }

        return html.ToString();
    }

    private static void AppendTable(StringBuilder html, PlannedDay day, Driver driver, Func<double, string> time)
    {
        bool delivers = driver.Drives.Any(drive => drive.Delivery?.Demand > 0);
        bool stays = driver.IsCharger || driver.Drives.Any(drive => drive.Delivery?.Ends > drive.Arrives);
        html.Append("<table><thead><tr><th>Place</th>").Append(stays ? "<th>Arrive</th><th>Leave</th>" : "<th>Time</th>");
        html.Append(delivers ? "<th>Deliver</th>" : "");
        html.Append(driver.FullBattery is null ? "" : "<th>Battery</th>").Append("</tr></thead><tbody>\n");
        for (int stop = 0; stop <= driver.Drives.Count; stop++)
        {
            Drive? before = stop == 0 ? null : driver.Drives[stop - 1], next = driver.Drives.ElementAtOrDefault(stop);
            html.Append(next?.Partner is null ? "<tr>" : """<tr class="escorted">""");
            html.Append("<td><bdi>").Append(WebUtility.HtmlEncode(day.NameOf(before?.To ?? 0))).Append("</bdi>");
            if (before?.Delivery is { } delivery && delivery.Starts > before.Arrives)
            {
                html.Append(null, $"<small>opens at {time(delivery.Starts)}</small>");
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

            Cell(stays ? next?.Leaves : before?.Arrives ?? day.Starts, time);
            if (delivers)
            {
                Cell(before?.Delivery?.Demand, Number);
            }

            if (driver.FullBattery is { } full)
            {
                Cell(before?.Battery ?? full, Number);
            }

            html.Append("</tr>\n");
        }

        html.Append("</tbody></table>");

        void Cell(double? value, Func<double, string> show) => html.Append(null, $"<td>{(value is { } known ? show(known) : "")}</td>");
    }
}
