using static WmcEvrp.Formats.Tests.Files;

namespace WmcEvrp.Formats.Tests;

/// <summary>Schneider's files, the stations of .evrp files, and .sol files for them.</summary>
public class StationFileTests
{
    private const string Schneider = """
        StringID   Type   x     y     demand  ReadyTime  DueDate  ServiceTime
        D0         d      0.0   0.0   0.0     0.0        900.0    0.0
        S1         f      30.0  0.0   0.0     0.0        900.0    0.0
        C7         c      50.0  0.5   20.0    10.0       400.0    90.0

        Q Vehicle fuel tank capacity /60.0/
        C Vehicle load capacity /200.0/
        r fuel consumption rate /1.25/
        g inverse refueling rate /4.0/
        v average Velocity /2.0/
        """;

    /// <summary>The options with which version 1.0 wrote the plans beside the files in tests/frozen/evrp-1.0.</summary>
    private static readonly ReadOptions _withChargers = new()
    {
        Figures = new Dictionary<Figure, double> { [Figure.ChargeRate] = 2, [Figure.ChargerCost] = 15 },
    };

    [TestCase(" ")]
    [TestCase("\t")]
    public void ASchneiderFileGivesStationsAndRanksByVehicles(string blank)
    {
        ReadResult result = Read(Schneider.Replace("  ", blank).ReplaceLineEndings("\r\n"));

        Assert.That(result.Format, Is.EqualTo(InputFormat.Schneider));
        Assert.That(result.Instance.Sites.Skip(1), Is.EqualTo(new Site[]
        {
            new() { Name = "S1", Kind = SiteKind.Station, X = 30, Y = 0, Latest = 900, ChargeRate = 0.25 },
            new() { Name = "C7", X = 50, Y = 0.5, Demand = 20, Earliest = 10, Latest = 400, Service = 90 },
        }));
        Assert.That(
            result.Instance.Vehicle, Is.EqualTo(new VehicleType { Capacity = 200, Battery = 60, Consumption = 1.25, FixedCost = 10_000 }));
        Assert.That(result.Instance.Travel, Is.EqualTo(new Travel { Speed = 2 }));
    }

    [TestCase("v average Velocity /2.0/", "", "the line for v, the speed, is missing")]
    [TestCase("/4.0/", "/4,0/", "line 9: the time to charge one unit is \"4,0\"")]
    [TestCase("r fuel", "Q fuel", "line 8: Q is given twice")]
    [TestCase("r fuel", "w fuel", "line 8: the figure \"w\" is not supported")]
    [TestCase("S1         f", "S1 x", "line 3: the type is \"x\"")]
    [TestCase("S1         f", "S1 d", "line 3: there is a second depot")]
    [TestCase("D0         d", "D0 c", "line 2: the first site must be the depot")]
    [TestCase("400.0    90.0", "400.0", "line 4: the service time is missing")]
    public void AFaultInOneIsNamed(string from, string to, string message) =>
        Assert.That(Refusal(Schneider.Replace(from, to)), Does.Contain(message));

    [TestCase("counted", 5, 6)]
    [TestCase("uncounted", 5, 6)]
    [TestCase("between", 1, 4)]
    public void AnEvrpFileKeepsItsStationsInTheirPlaces(string name, int first, int second)
    {
        Instance instance = InstanceReader.Read(Frozen($"{name}.evrp")).Instance;

        Assert.That(instance.Sites.Count(site => site.Kind == SiteKind.Stop), Is.EqualTo(5));
        Assert.That(instance.Sites[first], Is.EqualTo(new Site { Kind = SiteKind.Station, X = 20, Y = -3, ChargeRate = 1e6 }));
        Assert.That(instance.Sites[second].Kind, Is.EqualTo(SiteKind.Station));
        Assert.That(instance.Vehicle, Is.EqualTo(new VehicleType { Capacity = 10, Battery = 70, Consumption = 1.2 }));
        Assert.That(instance.Travel.Rounding, Is.EqualTo(Rounding.None));
    }

    [Test]
    public void APlanOfVersionOneStillChecksAtItsCost([Values("counted", "uncounted", "between")] string name)
    {
        ReadResult read = InstanceReader.Read(Frozen($"{name}.evrp"), _withChargers);

        Plan plan = PlanReader.Read(Frozen($"{name}.plan.json"), read, out Instance instance);

        Assert.That(plan, Has.Property("Cost").Positive.And.Property("Chargers").Not.Empty);
        Assert.That(PlanChecker.Check(instance, plan).Violations, Is.Empty);
    }

    [Test]
    public void SoDoesItsSolFile()
    {
        var options = new ReadOptions { Figures = new Dictionary<Figure, double> { [Figure.Battery] = 200 } };

        Plan plan = PlanReader.Read(Frozen("between.sol"), InstanceReader.Read(Frozen("between.evrp"), options), out Instance instance);

        Assert.That(plan.Cost, Is.Positive);
        Assert.That(PlanChecker.Check(instance, plan).Violations, Is.Empty);
    }

    [Test]
    public void APlanAtAnotherCostIsJudgedByTodaysReading()
    {
        ReadResult read = InstanceReader.Read(Frozen("counted.evrp"), _withChargers);
        string dearer = Save(File.ReadAllText(Frozen("counted.plan.json")).Replace("\"cost\": ", "\"cost\": 1"));

        PlanReader.Read(dearer, read, out Instance instance);

        Assert.That(instance, Is.SameAs(read.Instance));
    }

    [Test]
    public void ASolFileFillsTheBatteryAtEachStationAndIsNotWrittenBack()
    {
        Instance instance = Read(Schneider).Instance;

        Plan plan = SolFile.Read(Save("Route #1: 1 2 1\n"), instance);

        Assert.That(plan.Routes[0].Charges, Is.EqualTo([37.5, 2.5 * Math.Sqrt(400.25)]).Within(1e-9));
        Assert.That(PlanChecker.Check(instance, plan).Violations, Is.Empty);
        Assert.That(() => SolFile.Write(Stream.Null, plan), Throws.TypeOf<InputException>().With.Message.Contains("charged at stations"));
    }

    [TestCase("evrp/E-n29-k4-s7.evrp", 29, 7)]
    [TestCase("cec2020/E-n22-k4.evrp", 30, 8)]
    [TestCase("evrptw/c101_21.txt", 122, 21)]
    public void PublishedFilesKeepTheirStations(string name, int sites, int stations)
    {
        IReadOnlyList<Site> read = InstanceReader.Read(Repository.External($"data/{name}")).Instance.Sites;

        Assert.That((read.Count, read.Count(site => site.Kind == SiteKind.Station)), Is.EqualTo((sites, stations)));
    }

    private static string Frozen(string name) => Path.Combine(Repository.Root, "tests", "frozen", "evrp-1.0", name);
}
