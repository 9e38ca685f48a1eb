using System.Text.Json.Nodes;
using static WmcEvrp.Reports.Tests.GoodsFileTests;

namespace WmcEvrp.Reports.Tests;

/// <summary>Stops to charge in the timetable and the GeoJSON.</summary>
public class StationFileTests
{
    [TestCase("to", "<b>Plug|Ward|Hub|Station 3|Ward|Hub")]
    [TestCase("service_starts service_ends delivers", "15 25|35 35 1||10 12||")]
    [TestCase("charge charge_time charge_price charge_cost", "8 10 0.5 4|||8 2 0.25 2||")]
    [TestCase("battery", "4|2|7|18|16|1")]
    public void TheTimetableTellsWhatIsTakenAndPaid(string headers, string expected)
    {
        IEnumerable<string> rows = Timetable(ChargingDay.Instance, ChargingDay.Plan)
            .Select(row => string.Join(' ', headers.Split(' ').Select(header => row[header])).Trim());

        Assert.That(string.Join('|', rows), Is.EqualTo(expected));
    }

    [TestCase("station", "name chargeRate energyCost calls charge", "<b>Plug 1 0.5 1 8|Station 3 4 0.25 1 8|Idle 1 0 0 0")]
    [TestCase("charge", "site arrives leaves charge chargeTime chargeCost", "2 10 25 8 10 4|3 10 12 8 2 2")]
    [TestCase("charge", "charger", "|0")]
    [TestCase("site", "name", "Ward")]
    public void GeoJsonHasEachStationAndEachCall(string kind, string keys, string expected)
    {
        IEnumerable<string> features = JsonNode.Parse(Text(GeoJsonFile.Write, ChargingDay.Instance, ChargingDay.Plan))!["features"]!
            .AsArray().Select(feature => feature!["properties"]!).Where(feature => $"{feature["kind"]}" == kind)
            .Select(feature => string.Join(' ', keys.Split(' ').Select(key => feature[key]).OfType<JsonNode>()));

        Assert.That(string.Join('|', features), Is.EqualTo(expected));
    }
}
