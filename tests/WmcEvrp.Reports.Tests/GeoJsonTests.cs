using System.Text.Json.Nodes;
using WmcEvrp.Json;
using static WmcEvrp.Testing.Examples;

namespace WmcEvrp.Reports.Tests;

public class GeoJsonTests
{
    [Test]
    public void EachSiteIsAPointAndEachDriveALine()
    {
        string file = Path.Combine(Repository.Root, "tests", "instances", "singapore", "singapore-29.json");
        ILookup<string, JsonNode> kinds = Features(InstanceFile.Read(file), PlanFile.Read(Repository.PlanOf(file)))
            .ToLookup(feature => (string)feature["properties"]!["kind"]!);

        Assert.That(
            kinds.Select(kind => (kind.Key, kind.Count())),
            Is.EquivalentTo(new[] { ("depot", 1), ("site", 29), ("leg", 32), ("escort", 4), ("alone", 4) }));
        Assert.That(
            kinds["depot"].Single()["geometry"]!.ToJsonString(), Is.EqualTo("""{"type":"Point","coordinates":[103.83895,1.28104]}"""));
        Assert.That(kinds["leg"].Sum(leg => (double)leg["properties"]!["distance"]!), Is.EqualTo((526.93617 - 430) / 0.8).Within(1e-4));
        Assert.That(
            kinds["leg"].Where(leg => leg["properties"]!["charger"] is not null).Select(leg => (int)leg["properties"]!["leg"]!),
            Is.EqualTo(new[] { 2, 5, 6, 9 }));
    }

    [Test]
    public void ALineIsCutAtThe180thMeridian()
    {
        var fiji = new Instance { Sites = [new() { Latitude = -16, Longitude = 179 }, new() { Latitude = -20, Longitude = -177 }] };

        Assert.That(
            Features(fiji, PlanOf([[1]]))[1]["geometry"]!.ToJsonString(),
            Is.EqualTo("""{"type":"MultiLineString","coordinates":[[[179,-16],[180,-17]],[[-180,-17],[-177,-20]]]}"""));
    }

    [Test]
    public void APlaneIsNotPassedOffAsDegrees() => Assert.That(
        () => Features(TwoSites, TwoSitesPlan), Throws.TypeOf<InputException>().With.Message.Contain("a latitude and a longitude"));

    private static JsonNode[] Features(Instance instance, Plan plan)
    {
        using var stream = new MemoryStream();
        GeoJsonFile.Write(stream, plan, instance);
        return [.. JsonNode.Parse(stream.ToArray())!["features"]!.AsArray().OfType<JsonNode>()];
    }
}
