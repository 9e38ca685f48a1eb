using System.Diagnostics;
using System.Globalization;
using System.Text;
using WmcEvrp.Formats.Routing;
using WmcEvrp.Json;
using static WmcEvrp.Formats.Tests.Files;

namespace WmcEvrp.Formats.Tests;

/// <summary>VRPLIB files with mixed fleets, depots, site dependencies and prizes, and their solutions.</summary>
public class FleetRoutingFileTests
{
    public const string Vrp = """
        TYPE: MDVRPTW
        EDGE_WEIGHT_TYPE: EUC_2D
        DIMENSION: 4
        VEHICLES: 3
        VEHICLES_MAX_DURATION: 30
        NODE_COORD_SECTION
        1 0 0
        2 10 0
        3 0 2.5
        4 10 4
        DEMAND_SECTION
        1 0
        2 0
        3 4
        4 5
        TIME_WINDOW_SECTION
        1 0 100
        2 0 100
        3 50 60
        4 0 90
        CAPACITY_SECTION
        1 5
        2 9
        3 5
        VEHICLES_DEPOT_SECTION
        1 1
        2 2
        3 1
        DEPOT_SECTION
        1
        2
        EOF
        """;

    private static readonly string[] Sets = ["hfvrp", "mdvrptw", "sdvrptw", "pcvrptw"];

    [Test]
    public void LikeVehiclesFormOneType()
    {
        ReadResult read = Read(Vrp);
        var small = new VehicleType { Capacity = 5, Available = 2, MaxDuration = 30, LatestDeparture = 100 };
        Assert.That(read.Instance.Vehicles, Is.EqualTo(new[] { small, small with { Capacity = 9, Available = 1, Start = 1 } }));
        Assert.That(read.Instance.Sites[1].Kind, Is.EqualTo(SiteKind.Depot));
        Assert.That(read.Instance.Distance(0, 2), Is.EqualTo(2.5));
        Assert.That(read.Notices, Is.Empty);
    }

    [Test]
    public void AllowedClientsBecomeSkills()
    {
        Instance instance = Read(Vrp.Replace("EOF", "VEHICLES_ALLOWED_CLIENTS_SECTION\n1 3 4\n2 4\n3 4 3")).Instance;
        Assert.That(instance.Sites.Select(site => string.Join(' ', site.Skills)), Is.EqualTo(new[] { "", "", "types-0", "types-0-1" }));
        Assert.That(
            instance.Vehicles.Select(type => string.Join(' ', type.Skills)), Is.EqualTo(new[] { "types-0 types-0-1", "types-0-1" }));
    }

    [Test]
    public void APrizeIsASkipCostAndAStopWithNoneIsRequired() => Assert.That(
        SitesOf(Vrp.Replace("EOF", "PRIZE_SECTION\n1 0\n2 0\n3 7\n4 0")).Select(site => site.SkipCost),
        Is.EqualTo(new double?[] { null, null, 7, null }));

    [TestCase("VEHICLES: 3\n", "", "VEHICLES must come before CAPACITY_SECTION")]
    [TestCase("VEHICLES: 3", "VEHICLES: 2000000000", "may list from 1 to 200000")]
    [TestCase("2 9\n", "", "CAPACITY_SECTION has no line for vehicle 2")]
    [TestCase("2 9\n", "1 9\n", "line 23: vehicle 1 is in CAPACITY_SECTION twice")]
    [TestCase("2 9\n", "4 9\n", "line 23: there is no vehicle 4")]
    [TestCase("2 9\n", "2 9 3\n", "line 23: \"3\" is not expected")]
    [TestCase("2 2\n", "2 3\n", "starts vehicle 2 at node 3, which DEPOT_SECTION does not list")]
    [TestCase("EOF", "VEHICLES_ALLOWED_CLIENTS_SECTION\n1 3\n2 9\n3", "gives vehicle 2 node 9")]
    [TestCase("EOF", "VEHICLES_RELOAD_DEPOT_SECTION\n1 1", "VEHICLES_RELOAD_DEPOT_SECTION is not supported")]
    [TestCase("MDVRPTW", "PCVRPTW", "PRIZE_SECTION is missing")]
    [TestCase("MDVRPTW", "SDVRPTW", "VEHICLES_ALLOWED_CLIENTS_SECTION is missing")]
    public void AFaultIsRefusedByName(string from, string to, string message) =>
        Assert.That(Refusal(Vrp.Replace(from, to)), Does.Contain(message));

    [Test]
    public void ARoutesNumberNamesItsVehicle()
    {
        Instance instance = Read(Vrp).Instance;
        Plan plan = PlanReader.Read(Save("Route #1:\nRoute #2: 3\nRoute #3: 2\n"), instance);
        Assert.That(plan.Routes.Select(route => (route.Type, route.Departure)), Is.EqualTo(new (int, double?)[] { (1, null), (0, 47.5) }));

        using var written = new MemoryStream();
        SolFile.Write(written, plan with { Routes = [plan.Routes[0]] }, instance);
        Assert.That(Encoding.UTF8.GetString(written.ToArray()), Is.EqualTo("Route #1: \nRoute #2: 3\n"));
        Assert.That(() => SolFile.Write(Stream.Null, plan), Throws.TypeOf<InputException>());
        Assert.That(() => SolFile.Read(Save("Route #4: 2"), instance), Throws.Exception.Message.Contains("from 1 to 3"));
    }

    [Test]
    public void OtherInstancesNumberTheirVehiclesTypeByType()
    {
        Instance instance = Read(Vrp).Instance;
        Plan plan = SolFile.Read(Save("Route #2: 3\nRoute #3: 2\n"), instance with { Vehicles = [.. instance.Vehicles] });
        Assert.That(plan.Routes.Select(route => route.Type), Is.EqualTo(new[] { 0, 1 }));
    }

    [Property(MaxTest = 300, Replay = "1521,2115")]
    public void NoWholeMinuteGivesAShorterRouteThanTheChosenDeparture(int seed)
    {
        var random = new Random(seed);
        Site[] stops = [.. Enumerable.Range(0, 3).Select(_ => Stop(random.Next(40), random.Next(45, 90)))];
        var instance = new Instance
        {
            Sites = [new() { X = 0, Y = 0 }, .. stops],
            Vehicle = new() { TimeCost = 1, LatestDeparture = random.Next(100) },
        };
        var route = new VehicleRoute { Stops = [1, 2, 3] };

        double least = Enumerable.Range(0, 100).Min(minute => CostAt(minute));
        Assert.That(CostAt(BestDeparture.Of(instance, route)), Is.LessThanOrEqualTo(least + 1e-6));

        Site Stop(int first, int second) => new()
        {
            X = random.Next(8),
            Y = 0,
            Service = random.Next(4),
            Windows = [new(first, first + random.Next(5)), new(second, second + random.Next(40))],
        };

        double CostAt(double? departure) =>
            PlanChecker.Check(instance, new Plan { Routes = [route with { Departure = departure }] }) is { IsValid: true } check
                ? check.Schedule!.Cost.Total
                : double.PositiveInfinity;
    }

    [Test]
    public void EveryPublishedSolutionIsValidAndCostsTheBestKnown([ValueSource(nameof(Sets))] string set)
    {
        string folder = Repository.External($"data/{set}");
        string[][] rows = [.. File.ReadLines(Path.Combine(folder, "best.csv")).Skip(1).Select(line => line.Split(','))];
        Assert.That(rows, Is.Not.Empty);
        foreach (string[] row in rows)
        {
            Instance instance = InstanceReader.Read(Path.Combine(folder, $"{row[0]}.vrp")).Instance;
            PlanCheck check =
                PlanChecker.Check(instance, SolFile.Read(Path.Combine(folder, $"{row[0]}.sol"), instance) with { Cost = null });
            Assert.That(check.Violations, Is.Empty, row[0]);
            Assert.That(check.Schedule!.Cost.Total, Is.EqualTo(double.Parse(row[1], CultureInfo.InvariantCulture)).Within(0.001), row[0]);
        }
    }

    [Test]
    public void EveryPublishedFileReadsAsAnIndependentReaderHasIt([ValueSource(nameof(Sets))] string set)
    {
        string script = Repository.External("tools/read_benchmark.py");
        string[] files = Directory.GetFiles(Repository.External($"data/{set}"), "*.vrp");
        Assert.That(files, Is.Not.Empty);
        foreach (string file in files)
        {
            using Process python = Process.Start(new ProcessStartInfo("python3", [script, file]) { RedirectStandardOutput = true })!;
            Instance expected = InstanceFile.Read(python.StandardOutput.BaseStream);
            Assert.That(Content(InstanceReader.Read(file).Instance), Is.EqualTo(Content(expected)), file);
        }
    }
}
