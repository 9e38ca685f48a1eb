using System.Text;
using static WmcEvrp.Formats.Tests.Files;

namespace WmcEvrp.Formats.Tests;

/// <summary>KML, which is read, and the formats that are refused by name.</summary>
public class OtherFormatTests
{
    private const string Stops = """
        <?xml version="1.0" encoding="ISO-8859-1"?>
        <kml xmlns="http://www.opengis.net/kml/2.2"><Document><name>Round</name>
        <Placemark><name>Dépôt</name><Point><coordinates>13.4,52.5,0</coordinates></Point></Placemark>
        <Folder><name>Stops</name><Placemark><name><![CDATA[Alder & Co]]></name>
          <ExtendedData><Data name="demand"><displayName>Load</displayName><value>4</value></Data>
          <SchemaData><SimpleData name="service">5 min</SimpleData></SchemaData></ExtendedData>
          <Point><coordinates>
            13.45, 52.52
          </coordinates></Point></Placemark></Folder>
        </Document></kml>
        """;

    private static readonly Site[] _stops =
    [
        new() { Name = "Dépôt", Latitude = 52.5, Longitude = 13.4 },
        new() { Name = "Alder & Co", Latitude = 52.52, Longitude = 13.45, Demand = 4, Service = 5 },
    ];

    [Test]
    public void PlacemarksAreSites()
    {
        ReadResult result = Read(Stops);
        Assert.That((result.Format, result.Notices.Count), Is.EqualTo((InputFormat.Kml, 0)));
        Assert.That(result.Instance.Sites, Is.EqualTo(_stops));
        Assert.That(Read(Encoding.Latin1.GetBytes(Stops)).Instance.Sites, Is.EqualTo(_stops));
        Assert.That(Read(Xlsx.Zip(new() { ["doc.kml"] = Stops })).Instance.Sites, Is.EqualTo(_stops));
    }

    [Test]
    public void APlacemarkThatIsNoPointIsRefusedOrSkipped()
    {
        string text =
            Stops.Replace("</Folder>", "<Placemark><LineString><coordinates>1,2 3,4</coordinates></LineString></Placemark></Folder>");
        Assert.That(Refusal(text), Does.Contain("placemark 3").And.Contain("LineString").And.Contain("--skip-invalid"));
        Assert.That(SitesOf(text, new() { SkipInvalid = true }), Is.EqualTo(_stops));
    }

    [Test]
    public void BrokenKmlIsRefused()
    {
        Assert.That(Refusal(Stops[..^30]), Does.Contain("cut short"));
        Assert.That(Refusal("<kml/>"), Does.Contain("no sites"));
        Assert.That(Refusal("<kml>" + string.Concat(Enumerable.Repeat("<a>", 100))), Does.Contain("limit of 64"));
    }

    [TestCase("""{"code": 0, "unassigned": [], "routes": []}""", "VROOM solution")]
    [TestCase("""{"vehicles": [], "services": []}""", "GraphHopper")]
    [TestCase("""{"model": {"shipments": []}}""", "Google")]
    [TestCase("""{"type": "Topology", "objects": {}, "arcs": []}""", "TopoJSON")]
    [TestCase("""[{"lat": 1, "lon": 2}]""", "JSON array")]
    [TestCase("2 4 50 4\n0 80\n0 80", "Cordeau")]
    [TestCase("<?xml version=\"1.0\"?>\n<gpx><wpt lat=\"1\" lon=\"2\"/></gpx>", "GPX")]
    [TestCase("<!DOCTYPE html>\n<html><table>", "HTML")]
    [TestCase("Route #1: 1 2\nCost 5", ".sol file")]
    [TestCase("SQLite format 3\0", "GeoPackage")]
    public void AnotherFormatIsRefusedByItsName(string text, string name) => Assert.That(Refusal(text), Does.Contain(name));

    [Test]
    public void AnotherSpreadsheetIsRefusedByItsName() =>
        Assert.That(Refusal(Xlsx.Zip(new() { ["content.xml"] = "<a/>" })), Does.Contain("OpenDocument"));
}
