using WmcEvrp.Json;

namespace WmcEvrp.Cli.Tests;

/// <summary>The options that read an instance, and the convert command.</summary>
public sealed class InputTests
{
    private const string Vrp = "DIMENSION: 3\nEDGE_WEIGHT_TYPE: EUC_2D\nNODE_COORD_SECTION\n1 0 0\n2 3 0\n3 3 4\nDEPOT_SECTION\n1\n-1\nEOF";

    private Tool _tool = null!;

    [SetUp]
    public void CopySamples()
    {
        _tool = new Tool();
        foreach (string name in (string[])["hospitals.csv", "hospitals.xlsx", "fleet.json", "singapore.json"])
        {
            File.Copy(Path.Combine(Repository.Root, "samples", name), _tool.Folder.PathOf(name));
        }
    }

    [TearDown]
    public void RemoveFolder() => _tool.Dispose();

    [Test]
    public void ASpreadsheetGivesAPlanInOneCommand()
    {
        const string Input = "hospitals.csv --capacity 20 --battery 9 --consumption 0.2 --charge-rate 0.35";
        ToolRun run = _tool.Run($"solve {Input} --iterations 200 --threads 1 --output plan.json");
        Assert.That(run.ExitCode, Is.Zero, run.Error);
        Assert.That(run.Error, Does.Contain("demand = \"demand\"").And.Contain("Depot: \"Bloodbank@HSA\"").And.Contain("great-circle km")
            .And.Contain("battery 9, consumption 0.2, distance-cost 1 (default)"));
        Assert.That(_tool.Run($"check {Input} plan.json").Output, Does.StartWith("Valid"));
    }

    [Test]
    public void AWorkbookAndAFleetFileConvertToTheSample()
    {
        Assert.That(_tool.Run("convert hospitals.xlsx --fleet fleet.json --output out.json").ExitCode, Is.Zero);
        Instance read = InstanceFile.Read(_tool.Folder.PathOf("out.json"));
        Instance sample = InstanceFile.Read(_tool.Folder.PathOf("singapore.json"));
        Assert.That(read.Sites, Is.EqualTo(sample.Sites));
        Assert.That((read.Travel, read.Vehicle, read.Charger), Is.EqualTo((sample.Travel, sample.Vehicle, sample.Charger)));
    }

    [Test]
    public void EachFigureOverridesTheInstanceFile()
    {
        Instance read =
            _tool.Run("convert singapore.json --capacity 1 --battery none --consumption 3 --distance-cost 4 --vehicle-cost 5 --vehicles 6"
            + " --charge-rate 7 --charger-battery 8 --charger-consumption 9 --escort-consumption 10 --charger-cost 11"
            + " --charger-distance-cost 12 --chargers 13 --speed 0.5 --detour 1.5 --rounding up").Instance;
        Assert.That(
            read.Vehicle, Is.EqualTo(new VehicleType { Capacity = 1, Consumption = 3, DistanceCost = 4, FixedCost = 5, Available = 6 }));
        Assert.That(read.Travel, Is.EqualTo(new Travel { Speed = 0.5, Detour = 1.5, Rounding = Rounding.Up }));
        Assert.That(read.Charger, Is.EqualTo(new ChargerType
        {
            ChargeRate = 7,
            Battery = 8,
            Consumption = 9,
            EscortConsumption = 10,
            FixedCost = 11,
            DistanceCost = 12,
            Available = 13,
        }));
    }

    [Test]
    public void TheSiteListOptionsReachTheReader()
    {
        File.WriteAllBytes(_tool.Folder.PathOf("list"), [.. "who;beds;latest\nA;1.234;1\nB;?;1\nC;0;1\n"u8, 0xC6, .. ";1;1"u8]);
        File.WriteAllText(_tool.Folder.PathOf("km"), "0;1;2\n3;0;4\n5;6;0");
        Instance read = _tool.Run("convert list --name-column who --demand-column beds --latest-column none --depot C --skip-invalid"
            + " --decimal-mark comma --encoding cp1251 --distances km --durations km").Instance;
        Assert.That(read.Sites,
            Is.EqualTo(new Site[] { new() { Name = "C" }, new() { Name = "A", Demand = 1234 }, new() { Name = "Ж", Demand = 1 } }));
        Assert.That((read.Travel.Distances![0, 1], read.Travel.Durations![1, 0]), Is.EqualTo((3.0, 1.0)));
    }

    [Test]
    public void NoticesStandApartUntilOptionsSettleThem()
    {
        File.WriteAllText(_tool.Folder.PathOf("list"), "lat,lon,demand,service,open,close\n1,1,0,,600,1200\n1,1,1,600,900,1100");
        ToolRun doubtful = _tool.Run("convert list"), settled = _tool.Run("convert list --window-unit clock --service-unit seconds");

        Assert.That(doubtful.Error, Does.Match("\n\nnotice: .*--service-unit.*\nnotice: .*--window-unit.*\n\n$"));
        Assert.That(settled.Error, Does.Not.Contain("notice"));
        Assert.That((settled.Instance.Sites[1].Service, settled.Instance.Sites[1].Earliest), Is.EqualTo((10.0, 540.0)));
    }

    [Test]
    public void APlanConvertsBetweenItsFormatsWithItsTrueCost()
    {
        File.WriteAllText(_tool.Folder.PathOf("three.vrp"), Vrp);
        File.WriteAllText(_tool.Folder.PathOf("given.sol"), "Route #1: 2 1\nCost 11");
        _tool.Run("convert three.vrp --plan given.sol --output plan.json");
        _tool.Run("convert three.vrp --plan plan.json --output back.sol");
        Assert.That(_tool.TextOf("back.sol"), Is.EqualTo("Route #1: 2 1\nCost 12\n"));
    }

    [TestCase("hospitals.csv --consumption 0,2", "write it with no comma")]
    [TestCase("hospitals.csv --rounding 1", "none|nearest|up")]
    [TestCase("hospitals.csv --encoding klingon", "--encoding")]
    [TestCase("hospitals.csv --roads missing.json", "missing.json: there is no such file")]
    [TestCase("hospitals.xlsx --sheet Monday", "--sheet takes \"Hospitals\"")]
    [TestCase("hospitals.csv --output out.vrp", "convert writes JSON")]
    [TestCase("hospitals.csv --fleet fleet.json --output fleet.json", "it is an input")]
    public void BadInputIsRefused(string arguments, string message) => _tool.Run($"convert {arguments}").AssertRefused(message);
}
