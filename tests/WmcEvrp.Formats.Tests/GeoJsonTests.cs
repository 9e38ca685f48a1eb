using static WmcEvrp.Formats.Tests.Files;

namespace WmcEvrp.Formats.Tests;

public class GeoJsonTests
{
    private const string Depot = """{"properties": null, "geometry": {"type": "Point", "coordinates": [10, 50, 300]}}""";

    [Test]
    public void PropertiesAreColumnsAndTheGeometryIsThePosition() => Assert.That(
        SitesOf(Collection("""
            {"geometry": {"coordinates": [[11, 51]], "type": "MultiPoint"},
             "properties": {"Nom": "Nord", "lat": 0, "lon": 0, "qty": "2,5", "latest": "9:00", "tags": {"a": [1]}}}
            """)),
        Is.EqualTo(new Site[]
        {
            new() { Latitude = 50, Longitude = 10 },
            new() { Name = "Nord", Latitude = 51, Longitude = 11, Demand = 2.5, Latest = 540 },
        }));

    [Test]
    public void OneFeatureIsADepot() => Assert.That(SitesOf(Depot), Is.EqualTo(new[] { new Site { Latitude = 50, Longitude = 10 } }));

    [TestCase("""{"geometry": null}""", "feature 2: it has no geometry")]
    [TestCase("""{"geometry": {"type": "LineString", "coordinates": [[1, 2], [3, 4]]}}""", "feature 2: its geometry, \"LineString\"")]
    [TestCase("""{"geometry": {"type": "MultiPoint", "coordinates": [[1, 2], [3, 4]]}}""", "is not one point")]
    [TestCase("""{"geometry": {"type": "Point", "coordinates": [1.3, 103.8]}}""", "swapped?")]
    public void AFeatureThatIsNoSiteIsRefusedOrSkipped(string feature, string message)
    {
        Assert.That(Refusal(Collection(feature)), Does.Contain(message));
        Assert.That(SitesOf(Collection(feature), new() { SkipInvalid = true }), Has.Count.EqualTo(1));
    }

    [Test]
    public void OnlyACrsInDegreesIsTaken()
    {
        Assert.That(SitesOf(WithCrs("urn:ogc:def:crs:OGC:1.3:CRS84")), Has.Count.EqualTo(1));
        Assert.That(Refusal(WithCrs("urn:ogc:def:crs:EPSG::3857")), Does.Contain("WGS 84"));

        static string WithCrs(string name) => $$$"""{"crs": {"properties": {"name": "{{{name}}}"}}, "features": [{{{Depot}}}]}""";
    }

    private static string Collection(string feature) => $$"""{"type": "FeatureCollection", "features": [{{Depot}}, {{feature}}]}""";
}
