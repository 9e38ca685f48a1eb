using System.Globalization;
using System.Text;
using System.Text.Json.Nodes;
using WmcEvrp.Json;

namespace WmcEvrp.Reports.Tests;

/// <summary>Pickups, shipments and rides in the timetable and the GeoJSON.</summary>
public class GoodsFileTests
{
    [TestCase("to", "Clinic|Ward|Lab|Hub|Farm|Dairy")]
    [TestCase("delivers delivers_cold", "2 0|0 0|4 2|||")]
    [TestCase("collects collects_cold", "1 1|4 2|0 0|||")]
    [TestCase("on_board on_board_cold", "1 1|5 3|1 1|||")]
    [TestCase("shipment shipment_from shipment_to", "|0 Ward Lab|0 Ward Lab||1 Farm Dairy|1 Farm Dairy")]
    [TestCase("delivery_ride delivery_ride_limit delivery_ride_share", "30 125 0.24|||||")]
    [TestCase("pickup_ride pickup_ride_limit pickup_ride_share", "115 125 0.92|||||")]
    [TestCase("shipment_ride shipment_ride_limit shipment_ride_share", "|30 40 0.75|30 40 0.75|||")]
    [TestCase("skip_cost", "||||7|0")]
    public void TheTimetableTellsWhatChangesHands(string headers, string expected)
    {
        IEnumerable<string> rows = Timetable(SampleRound.Instance, SampleRound.Plan)
            .Select(row => string.Join(' ', headers.Split(' ').Select(header => row[header])).Trim());

        Assert.That(string.Join('|', rows), Is.EqualTo(expected));
    }

    [Test]
    public void GeoJsonTellsItToo()
    {
        JsonNode[] features = [.. JsonNode.Parse(Text(GeoJsonFile.Write, SampleRound.Instance, SampleRound.Plan))!["features"]!.AsArray()
            .Select(feature => feature!["properties"]!)];

        Assert.That(Of("site", "name demand pickup onBoard onBoard_cold"), Is.EqualTo(["Clinic 2 1 1 1", "Ward 0 4 5 3", "Lab 4 0 1 1"]));
        Assert.That(Of("site", "shipment shipmentFrom shipmentTo shipmentRideShare"), Is.EqualTo(["", "0 2 3 0.75", "0 2 3 0.75"]));
        Assert.That(Of("site", "deliveryRide pickupRide pickupRideLimit pickup_cold"), Is.EqualTo(["30 115 125 1", "2", ""]));
        Assert.That(Of("skipped", "name shipment required skipCost"), Is.EqualTo(["Farm 1 false 7", "Dairy 1 false 0"]));

        IEnumerable<string> Of(string kind, string keys) => features.Where(feature => $"{feature["kind"]}" == kind)
            .Select(feature => string.Join(' ', keys.Split(' ').Select(key => feature[key]).OfType<JsonNode>()));
    }

    [Test]
    public void InEveryRulesTimetableTheLoadChangesByWhatChangesHands()
    {
        foreach (string file in Repository.Instances("collect"))
        {
            Instance instance = InstanceFile.Read(file);
            Plan plan = PlanChecker.Complete(instance, PlanFile.Read(Repository.PlanOf(file)));
            Dictionary<string, string>[] rows = Timetable(instance, plan);
            foreach ((int vehicle, VehicleRoute route) in plan.Routes.Index())
            {
                double load = route.Stops.Sum(stop => instance.Sites[stop].Demand);
                foreach (Dictionary<string, string> row in rows.Where(row => row["driver"] == $"Vehicle {vehicle}").Take(route.Stops.Count))
                {
                    load += Number(row.GetValueOrDefault("collects", "0")) - Number(row["delivers"]);
                    Assert.That(Number(row["on_board"]), Is.EqualTo(load), file);
                }
            }
        }

        static double Number(string cell) => double.Parse(cell, CultureInfo.InvariantCulture);
    }

    /// <summary>The rows by their headers. The reason comes last, and is the only text here that has commas.</summary>
    internal static Dictionary<string, string>[] Timetable(Instance instance, Plan plan)
    {
        string[][] lines = [.. Text(TimetableFile.Write, instance, plan).Trim('\uFEFF', '\r', '\n').Split("\r\n")
            .Select(line => line.Replace("\"", "").Split(','))];
        return [.. lines.Skip(1).Select(cells => lines[0].Zip(cells).ToDictionary())];
    }

    internal static string Text(Action<Stream, Plan, Instance> write, Instance instance, Plan plan)
    {
        using var stream = new MemoryStream();
        write(stream, plan, instance);
        return Encoding.UTF8.GetString(stream.ToArray());
    }
}
