using System.Text.Json;
using WmcEvrp.Json;
using WmcEvrp.Reports.Day;
using static WmcEvrp.Reports.GeoJsonFeatures;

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

        WriteStations(json, day);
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
            else if (drive.Charging is { } charging)
            {
                WriteCharge(json, day, driver, drive, charging);
            }
        }
    }

    private static void WriteStations(Utf8JsonWriter json, PlannedDay day)
    {
        ILookup<int, double> amounts = day.Charges.ToLookup(call => call.Drive.To, call => call.Drive.Charging!.Amount);
        foreach (int station in day.Stations)
        {
            StartSite(json, day, "station", station);
            json.WriteFigure("chargeRate", day.Instance.Sites[station].ChargeRate);
            json.WriteFigure("energyCost", day.Instance.Sites[station].EnergyCost);
            json.WriteNumber("calls", amounts[station].Count());
            json.WriteFigure("charge", amounts[station].Sum());
            EndPoint(json, day, station);
        }
    }

    private static void WriteCharge(Utf8JsonWriter json, PlannedDay day, Driver driver, Drive drive, StationStay charging)
    {
        StartSite(json, day, "charge", drive.To);
        json.WriteNumber(driver.IsCharger ? "charger" : "vehicle", driver.Number);
        WriteType(json, driver);
        json.WriteFigure("arrives", drive.Arrives);
        json.WriteFigure("leaves", charging.Ends);
        json.WriteFigure("charge", charging.Amount);
        json.WriteFigure("chargeTime", charging.Duration);
        json.WriteFigure("energyCost", charging.Price);
        json.WriteFigure("chargeCost", charging.Cost);
        EndPoint(json, day, drive.To);
    }

    private static void WriteLeftOut(Utf8JsonWriter json, PlannedDay day, SkippedStop stop)
    {
        StartSite(json, day, "skipped", stop.Site);
        json.WriteFigure("demand", day.Goods.DeliveredAt(stop.Site).Main);
        WriteNeeds(json, day, stop.Site);
        json.WriteBoolean("required", day.Goods.MustServe(stop.Site));
        json.WriteString("rule", Keywords.Of(stop.Rule));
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

        EndLine(json, day, drive);
    }
}
