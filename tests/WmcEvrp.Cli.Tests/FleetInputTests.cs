using WmcEvrp.Formats;
using WmcEvrp.Json;

namespace WmcEvrp.Cli.Tests;

/// <summary>The options and files that give a fleet of several types.</summary>
public sealed class FleetInputTests
{
    private Tool _tool = null!;

    [SetUp]
    public void CreateFolder() => _tool = new Tool();

    [TearDown]
    public void RemoveFolder() => _tool.Dispose();

    [Test]
    public void TheMedicalDayGivesAReportInOneCommand()
    {
        File.Copy(Path.Combine(Repository.Root, "samples", "medical-day.xlsx"), _tool.Folder.PathOf("day.xlsx"));
        ToolRun run = _tool.Run("solve day.xlsx --iterations 5000 --threads 1 --report day.html --output plan.json");

        Assert.That(run.ExitCode, Is.Zero, run.Error);
        Assert.That(run.Error, Does.Not.Contain("notice:"));
        Assert.That(File.ReadAllText(_tool.Folder.PathOf("day.html")), Does.Contain("Large van, cold box").And.Contain("Jurong depot"));
        Assert.That(
            PlanFile.Read(_tool.Folder.PathOf("plan.json")).Routes.Select(route => route.Type).Distinct().Count(), Is.GreaterThan(1));
        Assert.That(_tool.Run("check day.xlsx plan.json").Output, Does.StartWith("Valid"));

        // Each required sample rides on one route, and keeps its limit.
        Instance day = InstanceReader.Read(_tool.Folder.PathOf("day.xlsx")).Instance;
        Plan plan = PlanFile.Read(_tool.Folder.PathOf("plan.json"));
        Assert.That(day.Shipments.Select(sample => sample.MaxRide), Is.EqualTo(new[] { 30, 90, 60, 75, 120, 90 }));
        Assert.That(day.Sites.Count(site => site.Name!.StartsWith("Central laboratory", StringComparison.Ordinal)), Is.EqualTo(5));
        foreach (Shipment sample in day.Shipments.Where(sample => sample.SkipCost is null))
        {
            Assert.That(plan.Routes.Single(route => route.Stops.Contains(sample.Pickup)).Stops, Does.Contain(sample.Delivery));
        }
    }

    [Test]
    public void OptionsGiveTheShipmentsAndTheRideLimits()
    {
        Write("sites.csv", "name,x,y,Tubes,Keeps\nDepot,0,0,,\nAlder,1,1,2,3\nLab,2,2,,");
        Write("samples.csv", "from,to,amount,max ride\nAlder,Lab,1,1.5");
        ToolRun run = _tool.Run(
            "convert sites.csv --shipments samples.csv --pickup-column Tubes --max-ride-column Keeps --ride-unit hours --output out.json");

        Assert.That(run.Error, Does.Contain("Shipments: 1").And.Not.Contain("notice:"));
        Instance read = InstanceFile.Read(_tool.Folder.PathOf("out.json"));
        Assert.That((read.Sites[1].Pickup, read.Sites[1].MaxRide, read.Shipments[0].MaxRide), Is.EqualTo((2.0, 180.0, 90.0)));
    }

    [Test]
    public void TablesAndOptionsGiveTheFleet()
    {
        Write("sites.csv", "name,kind,x,y,qty,Vaccines\nA,depot,0,0,0,\nB,stop,1,1,2,3\nC,depot,2,2,0,");
        Write("vans.csv", "name,count,depot,battery,cold capacity,capacity\nSmall,1,A,5,3,9\nLarge,2,C,9,,20");
        Write("chargers.csv", "name,count,power (kW)\nOx,1,30");
        ToolRun run = _tool.Run(
            "convert --fleet vans.csv sites.csv --fleet chargers.csv --load-column cold=Vaccines --battery 7 --shift-start 8:30"
                + " --output out.json");

        Assert.That(run.Error, Does.Contain("Vehicle type 1, \"Large\": vehicles 2").And.Not.Contain("notice:"));
        Instance read = InstanceFile.Read(_tool.Folder.PathOf("out.json"));
        Assert.That(
            read.Vehicles.Select(type => (type.Start, type.Battery, type.Earliest)),
            Is.EqualTo(new (int, double?, double)[] { (0, 7, 510), (2, 7, 510) }));
        Assert.That((read.Sites[1].Demands["cold"], read.Charger!.ChargeRate), Is.EqualTo((3.0, 0.5)));
    }

    [Test]
    public void ASolFileKeepsEachRoutesVehicle()
    {
        Write("mixed.vrp", "TYPE: HFVRP\nDIMENSION: 2\nVEHICLES: 3\nEDGE_WEIGHT_TYPE: EUC_2D\nNODE_COORD_SECTION\n1 0 0\n2 3 4\n"
            + "DEMAND_SECTION\n1 0\n2 7\nCAPACITY_SECTION\n1 5\n2 9\n3 5\nDEPOT_SECTION\n1\nEOF");

        Assert.That(_tool.Run("solve mixed.vrp --vehicle-cost 1 --iterations 9 --output plan.sol").ExitCode, Is.Zero);
        Assert.That(File.ReadAllText(_tool.Folder.PathOf("plan.sol")), Is.EqualTo("Route #1: \nRoute #2: 1\nCost 11\n"));
        Assert.That(_tool.Run("convert mixed.vrp --plan plan.sol --output plan.json").ExitCode, Is.Zero);
        Assert.That(PlanFile.Read(_tool.Folder.PathOf("plan.json")).Routes.Single().Type, Is.EqualTo(1));
    }

    private void Write(string name, string text) => File.WriteAllText(_tool.Folder.PathOf(name), text);
}
