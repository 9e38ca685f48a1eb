using System.Text;
using System.Text.Json;
using WmcEvrp.Reports.Day;

namespace WmcEvrp.Reports.Page;

/// <summary>The JSON that the page's script draws. The writer escapes angle brackets, so no name can end its script element.</summary>
internal static class PageData
{
    private const int MostProgressPoints = 500;

    public static string Of(PlannedDay day, ReportOptions options, Func<double, string> time)
    {
        using var buffer = new MemoryStream();
        using var json = new Utf8JsonWriter(buffer);
        var layout = MapLayout.Of(day.Instance);
        json.WriteStartObject();
        json.WriteString("map", layout.Kind.ToString().ToLowerInvariant());
        json.WriteBoolean("clock", options.ClockTimes);
        json.WriteFigure("starts", day.Starts);
        json.WriteFigure("ends", day.Ends);
        WriteList(json, "sites", Enumerable.Range(0, layout.Points.Length), site =>
        {
            json.WriteString("name", day.NameOf(site));
            json.WriteFigure("x", layout.Points[site].Real);
            json.WriteFigure("y", layout.Points[site].Imaginary);
            if (day.HasFleetRules && !day.Instance.IsDepot(site))
            {
                json.WriteString("needs", day.NeedsOf(site, time));
            }

            if (day.Goods.ShipmentAt(site) is { } shipment)
            {
                json.WriteFigure("shipsTo", site == shipment.Pickup ? shipment.Delivery : null);
                json.WriteFigure("shipsFrom", site == shipment.Delivery ? shipment.Pickup : null);
            }
        });
        WriteList(json, "depots", day.Depots, depot => json.WriteNumber("site", depot));
        WriteList(json, "stations", day.Stations, station =>
        {
            json.WriteNumber("site", station);
            json.WriteFigure("rate", day.Instance.Sites[station].ChargeRate);
            json.WriteFigure("price", day.Instance.Sites[station].EnergyCost);
        });
        WriteList(json, "leftOut", day.LeftOut, stop =>
        {
            json.WriteNumber("site", stop.Site);
            json.WriteBoolean("isRequired", day.Goods.MustServe(stop.Site));
            json.WriteString("reason", PlainText.Line(stop.Message));
        });
        WriteList(json, "weak", WeakPointsHtml.Marks(options.Stress, day), mark =>
        {
            json.WriteNumber("site", mark.Site);
            json.WriteString("text", mark.Text);
        });
        WriteList(json, "drivers", day.Drivers, driver =>
        {
            json.WriteString("label", driver.Label);
            json.WriteNumber("number", driver.Number);
            json.WriteBoolean("isCharger", driver.IsCharger);
            json.WriteFigure("full", driver.FullBattery);
            json.WriteFigure("first", driver.FirstBattery);
            json.WriteFigure("reserve", driver.Reserve);
            json.WriteString("type", driver.Type);
            json.WriteBoolean("returns", driver.Returns);
            json.WriteBoolean("isUnderway", driver.IsUnderway);
            RouteSchedule? route = day.Goods.IsLoadShown && !driver.IsCharger ? day.Schedule.Routes[driver.Number] : null;
            WriteFreight(json, route is null ? null : new(route.Load, route.Loads));
            WriteList(json, "drives", driver.Drives, drive =>
            {
                WriteDrive(json, drive);
                WriteFreight(json, route is null ? null : drive.Delivery?.OnBoard);
            });
        });
        json.WriteFigure("searched", options.SearchTime.TotalSeconds);
        WriteList(json, "progress", Thinned(Comparable(options.Progress)), news =>
        {
            json.WriteFigure("seconds", news.Elapsed.TotalSeconds);
            json.WriteFigure("cost", news.Cost);
            json.WriteNumber("vehicles", news.Vehicles);
            json.WriteNumber("chargers", news.Chargers);
        });
        json.WriteEndObject();
        json.Flush();
        return Encoding.UTF8.GetString(buffer.GetBuffer(), 0, (int)buffer.Length);
    }

    /// <summary>The plans that serve as many required stops as the last. Those that serve fewer are cheaper, and no better.</summary>
    private static SolveProgress[] Comparable(IReadOnlyList<SolveProgress> all) =>
        [.. all.Where(news => news.Unserved == all[^1].Unserved)];

    /// <summary>An even sample that keeps the first and the last.</summary>
    private static IEnumerable<SolveProgress> Thinned(SolveProgress[] all) =>
        all.Where((_, index) => index % (1 + (all.Length / MostProgressPoints)) == 0 || index == all.Length - 1);

    private static void WriteDrive(Utf8JsonWriter json, Drive drive)
    {
        json.WriteNumber("from", drive.From);
        json.WriteNumber("to", drive.To);
        json.WriteFigure("leaves", drive.Leaves);
        json.WriteFigure("arrives", drive.Arrives);
        json.WriteFigure("starts", drive.StayStarts);
        json.WriteFigure("ends", drive.StayEnds);
        json.WriteFigure("charge", drive.Charging?.Amount);
        json.WriteFigure("partner", drive.Partner);
        json.WriteFigure("battery", drive.Battery);
        json.WriteFigure("change", drive.Change);
    }

    private static void WriteFreight(Utf8JsonWriter json, Freight? onBoard)
    {
        if (onBoard is not null)
        {
            json.WriteString("onBoard", onBoard.Text(Figures.Number));
        }
    }

    private static void WriteList<T>(Utf8JsonWriter json, string key, IEnumerable<T> items, Action<T> writeMembers)
    {
        json.WriteStartArray(key);
        foreach (T item in items)
        {
            json.WriteStartObject();
            writeMembers(item);
            json.WriteEndObject();
        }

        json.WriteEndArray();
    }
}
