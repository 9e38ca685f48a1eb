using static System.FormattableString;
using static WmcEvrp.Formats.Tests.Files;
using static WmcEvrp.Formats.Tests.Roads.Berlin;

namespace WmcEvrp.Formats.Tests.Roads;

public class ServiceTests
{
    private const string Metres = "[[0, 5100, 8200], [4900, 0, 7300], [8100, 7200, 0]]";
    private const string Km = "[[0, 5.1, 8.2], [4.9, 0, 7.3], [8.1, 7.2, 0]]";
    private const string Seconds = "[[0, 720, 1200], [720, 0, 900], [1200, 900, 0]]";
    private const string Both = $$""" "distances": {{Metres}}, "durations": {{Seconds}} """;
    private const string Depot = """{"location": [13.4, 52.5]}""";
    private const string Alder = """{"location": [13.45, 52.52]}""";
    private const string Birch = """{"location": [13.38, 52.56]}""";
    private const string InOrder = $"[{Depot}, {Alder}, {Birch}]";

    [TestCase("OSRM", $$"""{"code": "Ok", {{Both}}, "sources": {{InOrder}}, "destinations": {{InOrder}} }""")]
    [TestCase("OpenRouteService", $$"""{ {{Both}}, "metadata": {"service": "matrix", "query": {} } }""")]
    [TestCase("OpenRouteService", $$"""{"distances": {{Km}}, "durations": {{Seconds}}, "metadata": {"query": {"units": "km"} } }""")]
    [TestCase("OpenRouteService", $$"""{"info": {"query": {"units": "km"} }, "distances": {{Km}}, "durations": {{Seconds}} }""")]
    [TestCase("GraphHopper", $$"""{"distances": {{Metres}}, "times": {{Seconds}}, "weights": {{Km}} }""")]
    [TestCase("GraphHopper", $$"""{"status": "finished", "solution": {"distances": {{Metres}}, "times": {{Seconds}} } }""")]
    [TestCase("Valhalla", $$"""{"sources_to_targets": {"distances": {{Km}}, "durations": {{Seconds}} }, "units": "kilometers"}""")]
    public void AReplyIsRecognisedAndConverted(string service, string reply)
    {
        ReadResult result = WithReply(reply);
        result.AssertClean(Kilometres);
        Assert.That(result.Durations(), Is.EqualTo(Minutes));
        Assert.That(result.Understood, Has.Exactly(2).Contains($"from {service}"));
    }

    [TestCase("""{"distances": [[0, 2], [null, 0]], "metadata": {"query": {"units": "mi"}}}""")]
    [TestCase("""{"units": "miles", "sources_to_targets": {"distances": [[0, 2], [null, 0]]}}""")]
    public void MilesAndMissingRoadsAreHonoured(string reply) =>
        Assert.That(WithDistances(reply, "name\nA\nB").Distances(), Is.EqualTo(new double[][] { [0, 3.218688], [NoRoad, 0] }));

    [Test]
    public void ValhallasPairsGoByTheirIndexesAndLocations()
    {
        int[] siteAt = [2, 0, 1];
        string Pair(int row, int column) => Invariant($$"""
            {"to_index": {{column}}, "from_index": {{row}}, "shape": {"type": "LineString"},
             "distance": {{Kilometres[siteAt[row]][siteAt[column]]}}, "time": {{Minutes[siteAt[row]][siteAt[column]] * 60}}}
            """);
        const string Points = """[{"lat": 52.56, "lon": 13.38}, {"lat": 52.5, "lon": 13.4}, {"lat": 52.52, "lon": 13.45}]""";
        string rows = string.Join(',', siteAt.Select(row => $"[{Pair(row, 1)}, {Pair(row, 0)}, {Pair(row, 2)}]"));

        ReadResult result = WithReply($$"""{"sources": [{{Points}}], "targets": {{Points}}, "sources_to_targets": [{{rows}}]}""");

        result.AssertClean(Kilometres);
        Assert.That(result.Durations(), Is.EqualTo(Minutes));
    }

    [TestCase(Places)]
    [TestCase("name,demand\nDepot,0\nAlder,1\nBirch,1")]
    public void ColumnsAreMatchedByLocation(string sites) => WithReply(
        $$"""
        {"code": "Ok", "distances": [[5100, 8200, 0], [0, 7300, 4900], [7200, 0, 8100]],
         "durations": [[600, 900, 0], [0, 800, 620], [790, 0, 910]],
         "sources": {{InOrder}}, "destinations": [{{Alder}}, {{Birch}}, {{Depot}}]}
        """,
        sites).AssertClean(Kilometres);

    [Test]
    public void AReplyMayCoverMoreSites()
    {
        const string Reply = $$"""{ {{Both}}, "sources": {{InOrder}} }""";
        WithReply(Reply, "lat,lon,demand\n52.56,13.38,0\n52.5,13.4,1").AssertClean([[0, 8.1], [8.2, 0]]);
        Assert.That(Refusal("lat,lon\n52.56,13.38\n52.3,13.4", new() { RoadsFile = Save(Reply) }), Does.Contain("3 rows for 2 sites"));
    }

    [Test]
    public void ASiteThatMovedTowardsItsNeighbourKeepsItsRow()
    {
        // Birch was moved 700 m to a road, and is only 100 m from Alder's.
        const string Reply = """
            {"distances": [[0, 5100, 5900], [4900, 0, 900], [5800, 800, 0]],
             "sources": [{"location": [13.4, 52.5]}, {"location": [13.45, 52.52]}, {"location": [13.45, 52.5272]}]}
            """;
        WithDistances(Reply, Places.Replace("52.56,13.38", "52.5209,13.45")).AssertClean([[0, 5.1, 5.9], [4.9, 0, 0.9], [5.8, 0.8, 0]]);
    }

    [TestCase($$"""{ {{Both}}, "sources": [{{Depot}}, {{Alder}}, {"location": [13.38, 52.6]}] }""", "\"Birch\" in", "4.4 km from it")]
    [TestCase(
        $$"""{ {{Both}}, "sources": [{"location": [52.5, 13.4]}, {"location": [52.52, 13.45]}, {"location": [52.56, 13.38]}] }""",
        "\"Depot\" in",
        "swapped")]
    [TestCase($$"""{"code": "Ok", {{Both}}, "fallback_speed_cells": [[1, 1], [1, 2], [2, 1]]}""", "2 legs", "from \"Alder\" to \"Birch\"")]
    [TestCase($$"""{ {{Both}}, "warnings": [{"code": 1, "text": "speed was clamped"}] }""", "warns", "speed was clamped")]
    [TestCase($$"""{"code": "Ok", "durations": {{Seconds}} }""", "no distances", "annotations=distance,duration")]
    [TestCase($$"""{"distances": {{Metres}}, "info": {"copyrights": []} }""", "no durations", "out_arrays")]
    [TestCase(
        $$"""{"distances": {{Metres}}, "times": {{Seconds}}, "hints": [{"invalid_from_points": [2]}]}""", "no road to", "\"Birch\"")]
    [TestCase(
        $$"""
        {"distances": [[0, null, 8200], [null, null, null], [8100, null, 0]], "durations": {{Seconds}},
         "sources": [{{Depot}}, null, {{Birch}}]}
        """,
        "no road to",
        "\"Alder\"")]
    public void ADoubtGetsOneNotice(string reply, string first, string second) =>
        Assert.That(WithReply(reply).Notices, Has.Count.EqualTo(1).And.One.Contains(first).And.One.Contains(second));

    [Test]
    public void GraphHoppersHintsCloseRoads() =>
        WithReply($$"""{"distances": {{Metres}}, "times": {{Seconds}}, "hints": [{"point_pairs": [[1, 2], [7, 7]]}]}""")
            .AssertClean([[0, 5.1, 8.2], [4.9, 0, NoRoad], [8.1, 7.2, 0]]);

    [Test]
    public void ASmallNegativeIsZero()
    {
        ReadResult result = WithReply($$"""{"code": "Ok", {{Both.Replace("7300", "-3.2")}} }""");
        Assert.That(result.Instance.Distance(1, 2), Is.Zero);
        Assert.That(result.Notices, Has.One.Contains("-3.2 from \"Alder\" to \"Birch\""));
    }

    [Test]
    public void TheOptionWinsOverTheServicesUnit() => Read(
        Places,
        new() { RoadsFile = Save($$"""{"distances": {{Km}}, "durations": {{Seconds}} }"""), DistanceUnit = DistanceUnit.Kilometres })
        .AssertClean(Kilometres);

    [TestCase("""{"code": "NoTable"}""", "OSRM answered with the error \"NoTable\"")]
    [TestCase("""{"error": {"code": 6010, "message": "Lost"}}""", "OpenRouteService answered with the error \"6010\": \"Lost\"")]
    [TestCase("""{"error": "No access"}""", "the error \"No access\"")]
    [TestCase("""{"message": "Point 2\u001b is lost", "hints": [{}]}""", "GraphHopper answered with the error \"Point 2  is lost\"")]
    [TestCase("""{"error_code": 171, "error": "No edges", "status_code": 400}""", "Valhalla answered with the error \"171\": \"No edges\"")]
    [TestCase("""{"job_id": "7"}""", "has not finished")]
    [TestCase("""{"status": "processing"}""", "has not finished")]
    [TestCase($$"""{"weights": {{Km}} }""", "only weights")]
    [TestCase("""{"code": "Ok", "routes": []}""", "for a route")]
    [TestCase("""{"origin_addresses": [], "rows": []}""", "Google")]
    [TestCase("<html>502 Bad Gateway</html>", "not the JSON")]
    [TestCase("""{"code": "Ok", "distances": [[0, 5100, 8200]]}""", "1 row of 3 cells; ask for all pairs")]
    [TestCase("""{"distances": [[0, 1, 2], [3, 0, -1], [5, 6, 0]]}""", "distances[1][2]: \"-1\"")]
    [TestCase($$"""{ {{Both}}, "units": "leagues"}""", "\"leagues\" is not one of")]
    [TestCase("""{"sources_to_targets": [[{"time": 0}]]}""", "sources_to_targets[0][0]: it lacks")]
    [TestCase("""{"sources_to_targets": [[{"time": 0, "distance": 0, "from_index": 9999, "to_index": 9999}]]}""", "for 10000 sources")]
    public void AnErrorIsRefusedInTheServicesWords(string reply, string message) =>
        Assert.That(Refusal(Places, new() { RoadsFile = Save(reply) }), Does.Contain(message));
}
