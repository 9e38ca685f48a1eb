using WmcEvrp.Formats.Tables;
using static WmcEvrp.Formats.Tests.Files;

namespace WmcEvrp.Formats.Tests;

/// <summary>Units and signs in a site list's headings, cells and number formats.</summary>
public class StatedUnitTests
{
    [TestCase("service", "1.5h", 90)]
    [TestCase("service", "1,5 Std.", 90)]
    [TestCase("service", "1.1 hours", 66)]
    [TestCase("service", "90 s", 1.5)]
    [TestCase("service", "15m", 15)]
    [TestCase("service", "15'", 15)]
    [TestCase("service", "1h30", 90)]
    [TestCase("service", "1 hr 5 mins", 65)]
    [TestCase("service", "PT1H30M", 90)]
    [TestCase("service", "0:15", 15)]
    [TestCase("service", "12:30 min", 12.5)]
    [TestCase("service", "n/a", 0)]
    [TestCase("service (h)", "20 min", 20)]
    [TestCase("Service time in hours", "0.25", 15)]
    [TestCase("service (seconds per stop)", "300", 5)]
    [TestCase("service_ms", "300000", 5)]
    [TestCase("service (mm:ss)", "12:30", 12.5)]
    [TestCase("service (h:mm:ss)", "0:12:30", 12.5)]
    [TestCase("service (hh:mm)", "1.30", 90)]
    public void AServiceTimeIsMinutes(string header, string cell, double minutes)
    {
        ReadResult result = Read($"lat;lon;demand;{header}\n1;1;;\n1;1;1;{cell}");
        Assert.That(result.Instance.Sites[1].Service, Is.EqualTo(minutes));
        Assert.That(result.Notices, Is.Empty);
    }

    [TestCase("600", 600, 10)]
    [TestCase("12:30", 750, 12.5)]
    public void ALongServiceTimeMayBeSeconds(string cell, double asRead, double asSeconds)
    {
        string text = $"lat,lon,demand,service\n1,1,,\n1,1,1,{cell}";
        ReadResult settled = Read(text, new() { ServiceUnit = TimeUnit.Seconds });
        Assert.That(SitesOf(text)[1].Service, Is.EqualTo(asRead));
        Assert.That(Read(text).Notices, Has.One.Contains("--service-unit seconds"));
        Assert.That((settled.Instance.Sites[1].Service, settled.Notices.Count), Is.EqualTo((asSeconds, 0)));
    }

    [TestCase("demand", "12 kg", "3", 12, 3, 0)]
    [TestCase("demand", "1 pallet", "3 Pallets", 1, 3, 0)]
    [TestCase("demand", "1.1 t", "500 g", 1100, 0.5, 1)]
    [TestCase("demand", "2 m³", "10 l", 2000, 10, 1)]
    [TestCase("demand (t)", "500 kg", "2", 0.5, 2, 0)]
    [TestCase("demand_kg", "100 lbs", "2", 45.359237, 2, 0)]
    public void DemandsComeInOneUnit(string header, string first, string second, double one, double other, int notices)
    {
        ReadResult result = Read($"x,y,{header}\n0,0,0 kg\n1,1,{first}\n2,2,{second}");
        Assert.That(result.Instance.Sites.Select(site => site.Demand), Is.EqualTo(new[] { 0, one, other }));
        Assert.That(result.Notices, Has.Count.EqualTo(notices));
    }

    [TestCase("demand", "12 kg\n2,2,3 pallets", "cannot be turned into kg")]
    [TestCase("demand", "12 kg\n2,2,3 t\n3,3,4", "has no unit")]
    [TestCase("demand (l)", "12 kg", "cannot be turned into l")]
    [TestCase("demand", "12k", "is not a number")]
    [TestCase("demand", "N/A", "is not a number")]
    [TestCase("service", "2:15 PM", "neither minutes nor a time")]
    [TestCase("service", "10 kg", "neither minutes nor a time")]
    [TestCase("service", "10-15 min", "neither minutes nor a time")]
    public void AUnitThatDoesNotFitIsRefused(string header, string cells, string message) =>
        Assert.That(Refusal($"x,y,{header}\n0,0,\n1,1,{cells}"), Does.Contain(message));

    [TestCase("Latitude (S),Longitude (°W)\n33.5,70.5")]
    [TestCase("Latitud sur,Longitud oeste\n-33.5,-70.5")]
    [TestCase("lat (N/S),lon (E/W)\n-33.5,70.5 W")]
    [TestCase("lat,N/S,lon,E/W\n33.5,S,70.5,W")]
    [TestCase("\"coordinates (lon, lat)\"\n\"-70.5, -33.5\"")]
    [TestCase("lat (rad),lon (rad)\n-0.5846852994,-1.2304571227")]
    public void AStatedHemisphereIsHonoured(string text)
    {
        Site site = SitesOf(text)[0];
        Assert.That(new[] { site.Latitude!.Value, site.Longitude!.Value }, Is.EqualTo(new[] { -33.5, -70.5 }).Within(1e-7));
    }

    [TestCase("0 \"min\"", "service", 15, 15)]
    [TestCase("0\\ \\m\\i\\n", "service", 15, 15)]
    [TestCase("0.0 \"h\"", "service", 1.5, 90)]
    [TestCase("General\" s\"", "service", 90, 1.5)]
    [TestCase("[mm]:ss", "service", 0.0625, 90)]
    [TestCase("mm:ss.0", "service", 0.003125, 4.5)]
    [TestCase("[$-F400]h:mm:ss\\ AM/PM", "latest", 0.5, 720)]
    [TestCase("h\"h\"mm", "latest", 0.5, 720)]
    [TestCase("hh:mm \"Uhr\";@", "latest", 0.5, 720)]
    [TestCase("0000", "service", 120, 120)]
    [TestCase("0000", "latest", 830, 510)]
    [TestCase("00\\:00", "latest", 1200, 720)]
    [TestCase("h:mm", "latest", 46083.5, 720)]
    [TestCase("dd/mm/yyyy hh:mm", "latest", 46083.5, 720)]
    [TestCase("#,##0 \"boxes shipped today\"", "demand", 12, 12)]
    [TestCase("0.0 \"kg\";[Red]-0.0", "demand", 1.234, 1.234)]
    [TestCase("0%", "demand", 0.5, 0.5)]
    [TestCase("#,##0,\"k\"", "demand", 1200, 1200)]
    [TestCase("0.00E+00", "demand", 1200, 1200)]
    [TestCase("[Magenta]General", "demand", 7, 7)]
    [TestCase("_-* #,##0.00\\ [$€-407]_-", "demand", 7, 7)]
    public void ANumberFormatStatesAUnitAndChangesNoValue(string format, string header, double value, double expected)
    {
        Site site = Read(Xlsx.WithFormat(format, ["x", "y", header], [0, 0], [1, 1, new Xlsx.Styled(value, 164)])).Instance.Sites[1];
        Assert.That(header switch { "service" => site.Service, "latest" => site.Latest, _ => site.Demand }, Is.EqualTo(expected));
    }

    [TestCase("0.00\"°S\"", 33.5, -33.5)]
    [TestCase("0.00\"°N\";0.00\"°S\"", 33.5, 33.5)]
    [TestCase("0.00\"°N\";0.00\"°S\"", -33.5, -33.5)]
    [TestCase("0.00\" degrees\"", -33.5, -33.5)]
    public void ANumberFormatMayStateAHemisphere(string format, double value, double latitude) => Assert.That(
        Read(Xlsx.WithFormat(format, ["lat", "lon"], [new Xlsx.Styled(value, 164), 1])).Instance.Sites[0].Latitude, Is.EqualTo(latitude));

    [TestCase("yyyy-mm-dd", false, true)]
    [TestCase("mmm", false, true)]
    [TestCase("mm:ss", true, false)]
    [TestCase("0 \"days\"", false, false)]
    [TestCase("0 min", false, false)]
    [TestCase("@", false, false)]
    public void OnlySymbolsMakeATimeOrADate(string code, bool hasTime, bool hasDate) =>
        Assert.That(NumberFormat.Parse(code), Has.Property("HasTime").EqualTo(hasTime).And.Property("HasDate").EqualTo(hasDate));

    [Test]
    public void MinutesTypedIntoATimeCellAreRefused() => Assert.That(
        Refusal(Xlsx.Of(["x", "y", "latest"], [0, 0, new Xlsx.Styled(480, 20)])),
        Does.Contain("cell C2 holds 480 in the format of a time"));
}
