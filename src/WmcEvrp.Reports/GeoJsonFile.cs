using System.Text.Json;
using WmcEvrp.Json;
using WmcEvrp.Reports.Day;

namespace WmcEvrp.Reports;

/// <summary>Writes a plan as GeoJSON (RFC 7946): a point for each site, and a line for each drive of each vehicle and charger.</summary>
public static class GeoJsonFile
{
    /// <summary>Whether every site has the latitude and longitude that GeoJSON needs.</summary>
    public static bool CanWrite(Instance instance)
    {
        ArgumentNullException.ThrowIfNull(instance);
        return instance.Sites.All(site => site is { Latitude: not null, Longitude: not null });
    }

    /// <summary>Writes the features to a file, whole or not at all.</summary>
    /// <exception cref="InputException">The instance is not valid or lacks degrees, or the plan breaks a rule.</exception>
    public static void Write(string path, Plan plan, Instance instance) => WholeFile.Write(path, stream => Write(stream, plan, instance));

    /// <summary>Writes the features, and leaves the stream open.</summary>
    /// <exception cref="InputException">The instance is not valid or lacks degrees, or the plan breaks a rule.</exception>
    public static void Write(Stream stream, Plan plan, Instance instance)
    {
        ArgumentNullException.ThrowIfNull(stream);
        var day = new PlannedDay(instance, plan);
        if (!CanWrite(instance))
        {
            throw new InputException("sites", "GeoJSON needs a latitude and a longitude for every site");
        }

        using var json = new Utf8JsonWriter(stream);
        json.WriteStartObject();
        json.WriteString("type", "FeatureCollection");
        json.WriteStartArray("features");
        foreach (int depot in day.Depots)
        {
            StartSite(json, day, "depot", depot);
            EndPoint(json, day, depot);
        }

        foreach (Driver driver in day.Drivers)
        {
            WriteDriver(json, day, driver);
            json.Flush();
        }

        foreach (SkippedStop stop in day.LeftOut)
        {
            WriteLeftOut(json, day, stop);
        }

        json.WriteEndArray();
        json.WriteEndObject();
    }

    private static void WriteDriver(Utf8JsonWriter json, PlannedDay day, Driver driver)
    {
        if (driver.Stands)
        {
            StartSite(json, day, "standing", driver.Drives[0].From);
            json.WriteNumber("vehicle", driver.Number);
            WriteType(json, driver);
            json.WriteFigure("battery", driver.FirstBattery);
            EndPoint(json, day, driver.Drives[0].From);
            return;
        }

        foreach (Drive drive in driver.Drives)
        {
            WriteDrive(json, day, driver, drive);
            if (drive.Delivery is { } delivery)
            {
                StartSite(json, day, "site", drive.To);
                json.WriteNumber("vehicle", driver.Number);
                WriteType(json, driver);
                json.WriteFigure("demand", delivery.Delivered.Main);
                json.WriteFigure("arrives", drive.Arrives);
                json.WriteFigure("leaves", delivery.Ends);
                json.WriteFigure("opens", day.HasFleetRules ? delivery.Window?.Opens : null);
                json.WriteFigure("closes", day.HasFleetRules ? delivery.Closes : null);
                WriteNeeds(json, day, drive.To);
                WriteGoodsOnBoard(json, day, delivery);
                EndPoint(json, day, drive.To);
            }
        }
    }

    private static void WriteLeftOut(Utf8JsonWriter json, PlannedDay day, SkippedStop stop)
    {
        StartSite(json, day, "skipped", stop.Site);
        json.WriteFigure("demand", day.Goods.DeliveredAt(stop.Site).Main);
        WriteNeeds(json, day, stop.Site);
        json.WriteBoolean("required", day.Goods.MustServe(stop.Site));
        json.WriteString("rule", Words.Of(stop.Rule));
        json.WriteString("reason", PlainText.Line(stop.Message));
        EndPoint(json, day, stop.Site);
    }

    /// <summary>Map tools take properties as a table's columns, so these are flat.</summary>
    private static void WriteNeeds(Utf8JsonWriter json, PlannedDay day, int stop)
    {
        Site site = day.Instance.Sites[stop];
        WriteNamedLoads(json, "demand", day.Goods.DeliveredAt(stop));
        if (day.Goods.AreCollected)
        {
            WriteFreight(json, "pickup", day.Goods.CollectedAt(stop));
        }

        if (day.Goods.ShipmentAt(stop) is { } shipment)
        {
            json.WriteFigure("shipment", day.Goods.ShipmentNumberAt(stop));
            json.WriteNumber("shipmentFrom", shipment.Pickup);
            json.WriteNumber("shipmentTo", shipment.Delivery);
        }

        if (site.Skills.Count > 0)
        {
            json.WriteString("skills", FleetFacts.Names(site.Skills));
        }

        json.WriteFigure("skipCost", day.Goods.SkipCostAt(stop));
    }

    private static void WriteGoodsOnBoard(Utf8JsonWriter json, PlannedDay day, Delivery service)
    {
        if (day.Goods.IsLoadShown)
        {
            WriteFreight(json, "onBoard", service.OnBoard);
        }

        foreach (Ride ride in service.Rides)
        {
            json.WriteFigure($"{ride.Kind().Noun()}Ride", ride.Duration);
            json.WriteFigure($"{ride.Kind().Noun()}RideLimit", ride.Limit);
            json.WriteFigure($"{ride.Kind().Noun()}RideShare", ride.Share());
        }
    }

    private static void WriteFreight(Utf8JsonWriter json, string key, Freight freight)
    {
        json.WriteFigure(key, freight.Main);
        WriteNamedLoads(json, key, freight);
    }

    private static void WriteNamedLoads(Utf8JsonWriter json, string key, Freight freight)
    {
        foreach ((string load, double amount) in freight.Named.OrderBy(load => load.Key, StringComparer.Ordinal))
        {
            json.WriteFigure($"{key}_{PlainText.Line(load)}", amount);
        }
    }

    private static void WriteType(Utf8JsonWriter json, Driver driver)
    {
        if (driver.Type is { } type)
        {
            json.WriteString("type", type);
        }
    }

    private static void StartSite(Utf8JsonWriter json, PlannedDay day, string kind, int site)
    {
        StartFeature(json, kind);
        json.WriteNumber("site", site);
        json.WriteString("name", day.NameOf(site));
    }

    private static void EndPoint(Utf8JsonWriter json, PlannedDay day, int site)
    {
        StartGeometry(json, "Point");
        (double east, double north) = Degrees(day, site);
        json.WriteNumberValue(east);
        json.WriteNumberValue(north);
        EndFeature(json);
    }

    private static void WriteDrive(Utf8JsonWriter json, PlannedDay day, Driver driver, Drive drive)
    {
        int? partner = drive.Partner is { } other ? day.Drivers[other].Number : null;
        StartFeature(json, !driver.IsCharger ? "leg" : partner is null ? "alone" : "escort");
        json.WriteFigure("vehicle", driver.IsCharger ? partner : driver.Number);
        json.WriteFigure("charger", driver.IsCharger ? driver.Number : partner);
        WriteType(json, driver);
        json.WriteFigure("leg", drive.Leg);
        json.WriteNumber("from", drive.From);
        json.WriteNumber("to", drive.To);
        json.WriteFigure("leaves", drive.Leaves);
        json.WriteFigure("arrives", drive.Arrives);
        json.WriteFigure("distance", drive.Distance);
        json.WriteFigure("battery", drive.Battery);

        (double East, double North) from = Degrees(day, drive.From), to = Degrees(day, drive.To);
        if (Math.Abs(to.East - from.East) <= 180)
        {
            StartGeometry(json, "LineString");
            WritePoints(json, from, to);
        }
        else
        {
            // The short way crosses the 180th meridian, where the standard has a line cut in two.
            double edge = Math.CopySign(180, from.East), span = to.East + (2 * edge) - from.East;
            double north = from.North + (span == 0 ? 0 : (to.North - from.North) * (edge - from.East) / span);
            StartGeometry(json, "MultiLineString");
            json.WriteStartArray();
            WritePoints(json, from, (edge, north));
            json.WriteEndArray();
            json.WriteStartArray();
            WritePoints(json, (-edge, north), to);
            json.WriteEndArray();
        }

        EndFeature(json);
    }

    private static (double East, double North) Degrees(PlannedDay day, int site) =>
        (Math.IEEERemainder(day.Instance.Sites[site].Longitude!.Value, 360), day.Instance.Sites[site].Latitude!.Value);

    private static void WritePoints(Utf8JsonWriter json, params ReadOnlySpan<(double East, double North)> points)
    {
        foreach ((double east, double north) in points)
        {
            json.WriteStartArray();
            json.WriteNumberValue(east);
            json.WriteNumberValue(north);
            json.WriteEndArray();
        }
    }

    private static void StartFeature(Utf8JsonWriter json, string kind)
    {
        json.WriteStartObject();
        json.WriteString("type", "Feature");
        json.WriteStartObject("properties");
        json.WriteString("kind", kind);
    }

    private static void StartGeometry(Utf8JsonWriter json, string type)
    {
        json.WriteEndObject();
        json.WriteStartObject("geometry");
        json.WriteString("type", type);
        json.WriteStartArray("coordinates");
    }

    private static void EndFeature(Utf8JsonWriter json)
    {
        json.WriteEndArray();
        json.WriteEndObject();
        json.WriteEndObject();
    }
}
