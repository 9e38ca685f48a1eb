using WmcEvrp.Formats.Roads;
using WmcEvrp.Formats.Roads.Sheets;
using static WmcEvrp.Formats.Tests.Files;
using static WmcEvrp.Formats.Tests.Roads.Berlin;

namespace WmcEvrp.Formats.Tests.Roads;

public class UnitTests
{
    private const string InMetres = "0,5100,8200\n4900,0,7300\n8100,7200,0";

    [TestCase("metres", "metres", null)]
    [TestCase("Distance (m)", "metres", null)]
    [TestCase("distance_m", "metres", null)]
    [TestCase("Entfernung in Metern", "metres", null)]
    [TestCase("Total_Kilometers", "km", null)]
    [TestCase("Road miles", "miles", null)]
    [TestCase("Time [s]", null, "seconds")]
    [TestCase("time (m)", null, "minutes")]
    [TestCase("mm:ss", null, "seconds")]
    [TestCase("hh:mm:ss", null, "minutes")]
    [TestCase("hours", null, "hours")]
    [TestCase("Minutes at 50 km/h", null, "minutes")]
    [TestCase("Last mile deliveries within 50 km", null, null)]
    [TestCase("The depot's opening hours", null, null)]
    [TestCase("km or miles", null, null)]
    public void ATextStatesAUnitOnlyWhereItIsClear(string text, string? ofDistance, string? ofTime)
    {
        Assert.That(UnitWords.UnitIn(text, Measure.Distances)?.Name, Is.EqualTo(ofDistance));
        Assert.That(UnitWords.UnitIn(text, Measure.Durations)?.Name, Is.EqualTo(ofTime));
    }

    [TestCase("0:12", 12)]
    [TestCase("26:05", 1565)]
    [TestCase("01:05:30", 65.5)]
    [TestCase("1:30 h", 90)]
    [TestCase("12:30 min", 12.5)]
    [TestCase("1 h 5 min", 65)]
    [TestCase("1 hour, 5 mins", 65)]
    [TestCase("1h05", 65)]
    [TestCase("1,5 Std.", 90)]
    [TestCase("750s", 12.5)]
    [TestCase("PT1H5M30S", 65.5)]
    [TestCase("1 days 01:05:00", 1505)]
    [TestCase("0:75", null)]
    [TestCase("1:5", null)]
    [TestCase("2:15 PM", null)]
    [TestCase("5 min 1 h", null)]
    [TestCase("5 km", null)]
    [TestCase("2024-05-01 08:00", null)]
    public void ACellMayStateItsTime(string text, double? minutes) =>
        Assert.That(Quantity.Parse(text, Measure.Durations) is var (number, unit) ? unit.Convert(number.Value) : (double?)null,
            Is.EqualTo(minutes));

    [TestCase(",Depot,Alder,Birch\nDepot,0:00,0:12,0:20\nAlder,0:12,0:00,0:15\nBirch,0:20,0:15,0:00")]
    [TestCase("0,00:12:00,00:20:00\n00:12:00,0,00:15:00\n00:20:00,00:15:00,0")]
    [TestCase("mm:ss,Depot,Alder,Birch\nDepot,,12:00,20:00\nAlder,,,15:00\nBirch")]
    [TestCase("0 min, 12 min, 0 h 20 min\n12 min, 0 min, 900 s\n20 min, 0.25 h, 0 min")]
    public void DurationsMayBeClockTimes(string table)
    {
        ReadResult result = WithDurations(table);
        Assert.That(result.Durations(), Is.EqualTo(Minutes));
        Assert.That(result.Notices, Is.Empty);
    }

    [Test]
    public void AClockOfTwoPartsSaysHowItWasRead()
    {
        const string Table = "0,12:00,20:00\n12:00,0,15:00\n20:00,15:00,0";
        ReadResult guessed = WithDurations(Table);
        Assert.That(guessed.Understood, Has.One.Contains("as h:mm (--duration-unit s reads m:ss)"));
        Assert.That(guessed.Notices, Has.One.Contains("give --duration-unit s"));
        Assert.That(Read(Places, new() { DurationsFile = Save(Table), DurationUnit = DurationUnit.Seconds }).Durations(),
            Is.EqualTo(Minutes));
    }

    [Test]
    public void CellsMayMixUnits() => WithDistances("0;5,1 km;8200 m\n4900m;0;7,3 km\n8,1km;7,2 km;0").AssertClean(Kilometres);

    [TestCase("0,5 km,8\n5 km,0,7 km\n8 km,7 km,0", "cell 3 is \"8\", with no unit where other cells have one")]
    [TestCase("0:00,0:12,0:20\n0:12,0:00,0:15\n0:20,0:15,0:00", "--durations")]
    [TestCase("0,0:12,0:20\n0:12,0,0:15\n0:20,0:15,0", "--durations")]
    public void ACellOfUnknownOrOtherUnitIsRefused(string table, string message) =>
        Assert.That(Refusal(Places, new() { DistancesFile = Save(table) }), Does.Contain(message));

    [TestCase("metres,Depot,Alder,Birch\nDepot,0,5100,8200\nAlder,4900,0,7300\nBirch,8100,7200,0")]
    [TestCase("Distances in m\n" + InMetres)]
    [TestCase("# unit: meters\n" + InMetres)]
    [TestCase(InMetres + "\nAll figures in metres")]
    public void ACaptionsUnitIsHonouredWithANotice(string table)
    {
        ReadResult result = WithDistances(table);
        Assert.That(result.Distances(), Is.EqualTo(Kilometres));
        Assert.That(result.Notices, Has.Count.EqualTo(1).And.One.Contains("--distance-unit km keeps the numbers"));
        Read(Places, new() { DistancesFile = Save(table), DistanceUnit = DistanceUnit.Metres }).AssertClean(Kilometres);
        Read(Places, new() { DistancesFile = Save(table), DistanceUnit = DistanceUnit.Kilometres })
            .AssertClean([[0, 5100, 8200], [4900, 0, 7300], [8100, 7200, 0]]);
    }

    [TestCase(DurationUnit.Minutes, 36)]
    [TestCase(DurationUnit.Seconds, 0.6)]
    [TestCase(DurationUnit.Hours, 2160)]
    [TestCase(DurationUnit.Milliseconds, 0.0006)]
    [TestCase(DurationUnit.Days, 51840)]
    public void TheOptionGivesTheUnitOfTime(DurationUnit unit, double minutes) => Assert.That(
        Read("x,y\n0,0\n1,1", new() { DurationsFile = Save("0,36\n36,0"), DurationUnit = unit }).Instance.Duration(0, 1),
            Is.EqualTo(minutes));

    [Test]
    public void AMileIsTheStatuteMile() => Assert.That(
        Read("name\nA\nB", new() { DistancesFile = Save("0,1\n1,0"), DistanceUnit = DistanceUnit.Miles }).Instance.Distance(0, 1),
        Is.EqualTo(1.609344));

    [Test]
    public void ATableOfTheOtherMeasureGetsANotice() => Assert.That(
        WithDistances("minutes,Depot,Alder,Birch\nDepot,0,12,20\nAlder,12,0,15\nBirch,20,15,0").Notices,
        Has.One.Contains("says that it holds durations"));

    [Test]
    public void GuessedThousandsGetANotice() =>
        Assert.That(WithDistances("0;1.234\n7,5;0", "name,demand\nA,0\nB,1").Notices, Has.One.Contains("--decimal-mark point"));

    [Test]
    public void AnOptionWithNoMatrixIsRefused()
    {
        Assert.That(Refusal(Places, new() { DistanceUnit = DistanceUnit.Metres }), Does.StartWith("--distance-unit"));
        Assert.That(Refusal(Places, new() { DistancesFile = Save(InMetres), DistancesSheet = "km" }), Does.Contain("is for a workbook"));
    }
}
