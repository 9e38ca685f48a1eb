using System.Text;
using static WmcEvrp.Formats.Tests.Files;

namespace WmcEvrp.Formats.Tests;

public class SiteListTests
{
    private const string Three = "name,lat,lon,demand\nBase,1,2,9\nNorth,3,4,5\nSouth,-3,4,6\n";

    [Test]
    public void TheFirstRowIsTheDepotAndHasNoDemand() => Assert.That(SitesOf(Three), Is.EqualTo(new Site[]
    {
        new() { Name = "Base", Latitude = 1, Longitude = 2 },
        new() { Name = "North", Latitude = 3, Longitude = 4, Demand = 5 },
        new() { Name = "South", Latitude = -3, Longitude = 4, Demand = 6 },
    }));

    [Test]
    public void ANamedDepotComesFirst() => Assert.That(
        SitesOf(Three, new() { Depot = "south" }).Select(site => (site.Name, site.Demand)),
        Is.EqualTo(new[] { ("South", 0.0), ("Base", 9.0), ("North", 5.0) }));

    [TestCase(Three, "Suoth", "the nearest is \"South\"")]
    [TestCase(Three + "South,0,1,1", "South", "both line 4 and 5")]
    [TestCase("x,y\n1,2", "South", "--name-column")]
    public void ADepotMustBeOneSite(string text, string depot, string message) =>
        Assert.That(Refusal(text, new() { Depot = depot }), Does.Contain(message));

    [Test]
    public void ADepotAloneIsAnInstance() => Assert.That(SitesOf("x,y\n1,2"), Is.EqualTo(new[] { new Site { X = 1, Y = 2 } }));

    [Test]
    public void WithNoDemandColumnEachDemandIsOne() =>
        Assert.That(SitesOf("x,y\n0,0\n1,2").Select(site => site.Demand), Is.EqualTo(new[] { 0, 1 }));

    [TestCase("NAME,LAT,LNG,QTY")]
    [TestCase("Site Name,Latitude (deg),Long,Quantity")]
    [TestCase("Nombre,Latitud,Longitud,Cantidad")]
    [TestCase("Nome,Latitude,Longitude,Quantidade")]
    [TestCase("Nom,Latitude,Longitude,Quantité")]
    [TestCase("Bezeichnung,Breitengrad,Längengrad,Menge")]
    [TestCase("Name,Breite,La\u0308nge,Bedarf")]
    [TestCase("OrganisationName,site_lat,site_lon,demand_kg")]
    [TestCase("İSİM NAME,LATİTUDE,LONGİTUDE,QUANTİTY")]
    [TestCase("# name,lat,lon,demand")]
    public void HeadersAreFoundInCommonSpellings(string header) =>
        Assert.That(SitesOf(header + Three[Three.IndexOf('\n')..]), Is.EqualTo(SitesOf(Three)));

    [TestCase("x,y,lon,lat\n700000,4000000,-0.5,39.25")]
    [TestCase("X;Y;geo_point_2d\n700000;4000000;39.25, -0.5")]
    [TestCase("Lat/Long\n\"39.25,-0.5\"")]
    [TestCase("id;lonlat\n1;\"-0,5; 39,25\"")]
    [TestCase("id,WKT\n1,POINT (-0.5 39.25)")]
    [TestCase("lat;lon\n39°15'00\"N;0° 30' W")]
    [TestCase("lat;lon\n39.25°;\u22120.5")]
    [TestCase("Long term beds,lat,lon\n5,39.25,-0.5")]
    public void APositionIsReadInManyForms(string text) =>
        Assert.That(SitesOf(text), Is.EqualTo(new[] { new Site { Latitude = 39.25, Longitude = -0.5 } }));

    [Test]
    public void NamedColumnsWinOverGuesses()
    {
        var columns = new Dictionary<SiteColumn, string> { [SiteColumn.X] = "east", [SiteColumn.Y] = "NORTH", [SiteColumn.Demand] = "" };
        Assert.That(
            SitesOf("lat,lon,east,north,demand\n1,2,3,4,0\n5,6,7,8,lots", new() { Columns = columns })[1],
            Is.EqualTo(new Site { X = 7, Y = 8, Demand = 1 }));
    }

    [Test]
    public void AMissingNamedColumnIsRefusedWithTheOthers() => Assert.That(
        Refusal(Three, new() { Columns = new Dictionary<SiteColumn, string> { [SiteColumn.Demand] = "beds" } }),
        Is.EqualTo("file, line 1: --demand-column names \"beds\", but the columns are \"name\", \"lat\", \"lon\", \"demand\""));

    [TestCase("510", 510)]
    [TestCase("8:30", 510)]
    [TestCase("08:30:00", 510)]
    [TestCase("8:30:30", 510.5)]
    [TestCase("8h30", 510)]
    [TestCase("2:15 PM", 855)]
    [TestCase("2:15\u202Fp.m.", 855)]
    [TestCase("12:05 am", 5)]
    [TestCase("12 PM", 720)]
    [TestCase("25:00", 1500)]
    [TestCase("45 min", 45)]
    public void TimesAreMinutes(string time, double minutes) =>
        Assert.That(SitesOf($"x,y,latest\n0,0,{time}")[0].Latest, Is.EqualTo(minutes));

    [TestCase("x,y,service (h),time window\n0,0,,\n1,1,0.25,8:00 - 12:00")]
    [TestCase("x,y,service_seconds,Desde,Hasta\n0,0,,,\n1,1,900,480,720")]
    [TestCase("x,y,Dauer,open [h],close [h]\n0,0,,,\n1,1,0:15,8,12")]
    public void AHeadingsUnitIsApplied(string text) =>
        Assert.That(SitesOf(text)[1], Is.EqualTo(new Site { X = 1, Y = 1, Demand = 1, Service = 15, Earliest = 480, Latest = 720 }));

    [TestCase("x;y;demand\n0,5;0;0\n1;1;1.234", 1234)]
    [TestCase("x;y;demand\n0,5;0;0\n1;1;1,234", 1.234)]
    [TestCase("x;y;demand\n0.5;0;0,5\n1;1;1,234", 1.234)]
    [TestCase("x,y,demand\n0,0,0\n1,1,1.234", 1.234)]
    [TestCase("x,y,demand\n0.5,0,0\n1,1,\"1,234\"", 1234)]
    [TestCase("x;y;demand\n0;0;0\n1;1;1.234,5", 1234.5)]
    [TestCase("x;y;demand\n0;0;0\n1;1;1\u00A0234,5", 1234.5)]
    [TestCase("x;y;demand\n0;0;0\n1;1;1'234.5", 1234.5)]
    [TestCase("x;y;demand\n0;0;0\n1;1;1,234,567", 1234567)]
    [TestCase("x;y;demand\n0;0;0\n1;1;1,5E+03", 1500)]
    public void TheDecimalMarkIsToldFromTheNumbers(string text, double demand) => Assert.That(SitesOf(text)[1].Demand, Is.EqualTo(demand));

    [TestCase(DecimalMark.Point, 1.234)]
    [TestCase(DecimalMark.Comma, 1234)]
    public void AnAmbiguousNumberNeedsTheOption(DecimalMark mark, double demand)
    {
        const string Text = "x;y;demand\n0;0;0\n1;1;1.234";
        Assert.That(Refusal(Text, new() { SkipInvalid = true }), Does.Contain("line 3").And.Contain("--decimal-mark"));
        Assert.That(SitesOf(Text, new() { DecimalMark = mark })[1].Demand, Is.EqualTo(demand));
    }

    [TestCase(Three + "East,1,2,-1", "line 5 (East): \"-1\" in column \"demand\" is negative")]
    [TestCase(Three + "East,1,2,NaN", "line 5 (East): \"NaN\" in column \"demand\" is not a number")]
    [TestCase(Three + "East,1,2,1e999", "is not a number")]
    [TestCase(Three + "East,1,2,1.2.3", "is not a number")]
    [TestCase(Three + "East,1,2,", "line 5 (East): column \"demand\" is empty")]
    [TestCase(Three + "\r\n\rEast,,2,1", "line 7 (East): column \"lat\" is empty")]
    [TestCase(Three + "\"Two\nlines\",1,2,1\nEast,?,2,1", "line 7 (East)")]
    [TestCase(Three + "East,103.8,1.3,1", "are latitude and longitude swapped?")]
    [TestCase(Three + "East,1,200,1", "the longitude 200 is not between")]
    [TestCase(Three + "East,1E,2,1", "is not a number")]
    [TestCase(Three + "East,1,5,2,5,1", "it has 6 cells, and the header has 4")]
    [TestCase(Three + "\"East,1,2,1\nWest,1,2,1\n", "line 5: a cell opens with a quote")]
    [TestCase(Three + "\"East,1,2,1\n\"West\",1,2,1\n", "line 5: a cell opens with a quote")]
    [TestCase("x,y,earliest,latest\n0,0,9:00,8:00", "line 2: the latest time, 8:00, is before the earliest, 9:00")]
    [TestCase("x,y,earliest,latest\n0,0,8.30,12:00", "plain number among clock times")]
    [TestCase("x,y,latest\n0,0,8:75", "neither minutes nor a time")]
    [TestCase("x,y,latest\n0,0,13:00 PM", "neither minutes nor a time")]
    [TestCase(Three + "Total,1,10,20", "line 5 (Total): it looks like a row of totals")]
    [TestCase("x,y,window\n0,0,8:00", "is not a window")]
    [TestCase("start_lat,start_lon,end_lat,end_lon\n1,2,3,4", "choose with --latitude-column")]
    [TestCase("x,y,demand,demand\n1,2,3,4", "two columns are headed \"demand\"")]
    [TestCase("Base,1,2\nNorth,3,4", "add a header row")]
    [TestCase("name,lat,lon\n", "no sites")]
    [TestCase("", "the file is empty")]
    [TestCase("Dear all", "not an instance file")]
    public void BadInputIsRefusedWithItsPlaceAndCause(string text, string message) => Assert.That(Refusal(text), Does.Contain(message));

    [Test]
    public void BadRowsCanBeSkipped()
    {
        ReadResult result = Read(Three + "East,?,?,1\nWest,1,1,1", new() { SkipInvalid = true });
        Assert.That(result.Instance.Sites.Select(site => site.Name), Is.EqualTo(new[] { "Base", "North", "South", "West" }));
        Assert.That(result.Notices, Has.One.Contains("line 5 (East)"));
    }

    [Test]
    public void ABadDepotIsNeverSkipped() => Assert.That(Refusal("x,y\n?,?\n1,2", new() { SkipInvalid = true }), Does.Contain("line 2"));

    [TestCase("x,y\n0,0\n1,2", "each site's demand is 1")]
    [TestCase("X,Y\n103.8389,1.281\n103.8001,1.285", "--longitude-column x")]
    [TestCase(Three + "East,0,0,1", "line 5 is at latitude 0")]
    [TestCase(Three + "Dépôt,1,1,1", "line 5 is named like one")]
    [TestCase("lat,lon,latest\n1,1,17", "Write times of day as 8:30")]
    [TestCase("lat,lon,latest\n1,1,17:00", "leave at midnight")]
    [TestCase("x,y,service\n1,1,Cardiology", "holds no times")]
    [TestCase("x;y;demand\n0,5;0;0\n1;1;1.234", "\"1.234\" on line 3 is read as 1234")]
    [TestCase("x,y,note\n0,0,a\n1,1,b\n2,2", "fewer cells than in the header on line 4")]
    [TestCase("x,y,note\n1,5,2,", "more cells than in the header on line 2")]
    public void DoubtfulInputGivesANotice(string text, string notice) => Assert.That(Read(text).Notices, Has.One.Contains(notice));

    [Test]
    public void AGuessedCodePageGivesANoticeAndCanBeNamed()
    {
        Encoding japanese = CodePagesEncodingProvider.Instance.GetEncoding(932)!;
        byte[] file = japanese.GetBytes("name,x,y\n表参道,1,2");
        Assert.That(Read(file).Notices, Has.One.Contains("--encoding"));
        Assert.That(Read(file, new() { Encoding = japanese }).Instance.Sites[0].Name, Is.EqualTo("表参道"));
    }

    [Test]
    public void RowsInTwoEncodingsAreBothRead() => Assert.That(
        Read([.. "x,y,name\n1,2,Hôpital\u00A0Général "u8, 0xE9, .. Encoding.Latin1.GetBytes("\n3,4,Süd")])
            .Instance.Sites.Select(site => site.Name),
        Is.EqualTo(new[] { "Hôpital Général é", "Süd" }));

    [Test]
    public void ACleanListGivesNoNotice() => Assert.That(Read(Three.Replace(",9", ",0")).Notices, Is.Empty);

    [TestCase("es-valencia-hospitales.csv", 62, "Clinica Quiron de Valencia, S.A.", 39.47805465665886)]
    [TestCase("es-valencia-hospitales-cp1252.csv", 62, "Centro de Salud Just Ramírez", 39.48906228619894)]
    [TestCase("pt-hospitais.csv", 116, "Hospital de Santo Tirso (Centro Hospitalar do Médio Ave, EPE)", 41.342344)]
    [TestCase("uk-nhs-hospitals.csv", 773, "Ludlow Community Hospital", 52.37365723)]
    [TestCase("us-mecklenburg-hospitals.geojson", 7, "Presbyterian Hospital", 35.211834)]
    public void RealListsAreRead(string file, int count, string name, double latitude)
    {
        IReadOnlyList<Site> sites = InstanceReader.Read(Repository.External($"data/site-lists/{file}")).Instance.Sites;
        Assert.That(sites, Has.Count.EqualTo(count));
        Assert.That(sites.Single(site => site.Name == name).Latitude, Is.EqualTo(latitude));
        Assert.That(sites.Select(site => site.X), Is.All.Null);
    }

    [Test]
    public void ARealListWithABadRowIsRefusedOrSkipped()
    {
        byte[] file = File.ReadAllBytes(Repository.External("data/site-lists/za-private-hospitals.csv"));
        ReadResult result = Read(file, new() { SkipInvalid = true });
        Assert.That(Refusal(file), Does.Contain("line 378").And.Contain("\"?\"").And.Contain("--skip-invalid"));
        Assert.That(result.Instance.Sites, Has.Count.EqualTo(429));
        Assert.That(result.Notices, Has.One.Contains("line 378"));
    }
}
