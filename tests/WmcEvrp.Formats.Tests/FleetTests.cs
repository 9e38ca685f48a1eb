using WmcEvrp.Json;
using static WmcEvrp.Formats.Tests.Files;

namespace WmcEvrp.Formats.Tests;

public class FleetTests
{
    private const string List = "x,y,demand\n0,0,0\n1,1,1";

    [Test]
    public void OptionsWinOverTheFleetFileWhichWinsOverTheInstance()
    {
        Instance file = InstanceFile.Read(Sample("singapore.json"));
        Instance read = InstanceReader.Read(Sample("singapore.json"), new()
        {
            FleetFile = Save(
                """{"Vehicle": {"capacity": 5, "BATTERY": 6, /* spare */ }, "travel": {"rounding": "up"}, "charger": {"battery": null}}"""),
            Figures = new Dictionary<Figure, double> { [Figure.Battery] = 7 },
        }).Instance;
        Assert.That(read.Vehicle, Is.EqualTo(file.Vehicle with { Capacity = 5, Battery = 7 }));
        Assert.That(read.Charger, Is.EqualTo(file.Charger! with { Battery = null }));
        Assert.That(read.Travel, Is.EqualTo(file.Travel with { Rounding = Rounding.Up }));
    }

    [Test]
    public void AnInstanceFileServesAsAFleetFile() => Assert.That(
        Content(InstanceReader.Read(Sample("hospitals.csv"), new() { FleetFile = Sample("singapore.json") }).Instance),
        Is.EqualTo(Content(InstanceFile.Read(Sample("singapore.json")))));

    [TestCase("""{"vehicle": {"batery": 9}}""", "vehicle.batery: the key is not known; did you mean \"battery\"?")]
    [TestCase("""{"capacity": 9}""", "figures stand under \"vehicle\"")]
    [TestCase("""{"vehicle": {"battery": "9"}}""", "vehicle.battery: it must be a number")]
    [TestCase("""{"vehicle": {"battery": 9, "Battery": 8}}""", "given twice")]
    [TestCase("""{"vehicle": 9}""", "must be an object")]
    [TestCase("""{"charger": {"battery": 9}}""", "give --charge-rate")]
    [TestCase("""{"travel": {"rounding": "down"}}""", "none, nearest, up")]
    [TestCase("{\n\"vehicle\": {", "line 2")]
    [TestCase("[1]", "no figures")]
    [TestCase("capacity=9", "a fleet file is JSON")]
    public void ABadFleetFileIsRefused(string fleet, string message) =>
        Assert.That(Refusal(List, new() { FleetFile = Save(fleet) }), Does.Contain(message));

    [TestCase(Figure.Capacity, -1, "--capacity: it must be a number from 0 up")]
    [TestCase(Figure.Battery, double.NaN, "--battery: it must be a number from 0 up")]
    [TestCase(Figure.Vehicles, 2.5, "--vehicles: it must be a whole number")]
    [TestCase(Figure.Speed, 0, "--speed: it must be above 0")]
    [TestCase(Figure.ChargeRate, double.PositiveInfinity, "--charge-rate: it is not a limit")]
    public void ABadFigureIsRefusedByItsOption(Figure figure, double value, string message) =>
        Assert.That(Refusal(List, new() { Figures = new Dictionary<Figure, double> { [figure] = value } }), Does.StartWith(message));

    [Test]
    public void ASpeedInKilometresAnHourGivesANotice() => Assert.That(
        Read("lat,lon,qty\n1,1,0", new() { Figures = new Dictionary<Figure, double> { [Figure.Speed] = 50 } }).Notices,
            Has.One.Contains("3000 km/h"));

    [Test]
    public void AnOptionThatCannotApplyIsRefused()
    {
        Assert.That(Refusal("""{"sites": [{"x": 0, "y": 0}]}""", new() { Depot = "A" }), Does.Contain("--depot is for a site list"));
        Assert.That(Refusal(List, new() { Sheet = "A" }), Does.Contain("--sheet is for a workbook"));
    }
}
