using System.CommandLine;
using WmcEvrp.Benchmarks.Rig.Contenders;
using WmcEvrp.Benchmarks.Soak;
using WmcEvrp.Json;
using static WmcEvrp.Benchmarks.Tests.Rectangle;

namespace WmcEvrp.Benchmarks.Tests;

public class SoakTests
{
    [Test]
    public async Task AShortSoakFindsNoFault()
    {
        using var folder = new ScratchFolder();
        using var output = new StringWriter();

        // Two stages are too few for a verdict on memory, which other tests in this process would disturb.
        int exitCode = await SoakCommand.Create().Parse(["--solves", "2", "--output", folder.Root])
            .InvokeAsync(new InvocationConfiguration { Output = output, Error = output });

        Assert.That(exitCode, Is.Zero, output.ToString());
        Assert.That(output.ToString(), Does.Contain("2 solves, 0 faults"));
        Assert.That(folder.FileNames, Is.Empty);
    }

    [Test]
    public async Task RegretInsertionPlacesASiteThatNoNearbyRouteCanTake([Values(20947, 34265)] int seed) =>
        Assert.That((await Trial.RunAsync(SoakCase.Draw(seed))).Fault, Is.Null);

    [Test]
    public async Task AFaultIsNamedByItsSeedAndItsInstanceIsSaved()
    {
        using var folder = new ScratchFolder();
        using var log = new StringWriter();
        var run = new SoakRun(2, new DirectoryInfo(folder.Root), log, seed =>
            SoakCase.Draw(seed) with { Options = new() { Iterations = 5, Threads = seed == 17 ? 0 : 1 }, CancelAfter = null });

        await run.RunAsync(firstSeed: 1, solves: 20);

        Assert.That(run.Faults, Is.EqualTo(1), log.ToString());
        Assert.That(log.ToString(), Does.Contain("Seed 17: it threw"));
        Assert.That(InstanceFile.Read(folder.PathOf("soak-17.json")).Sites, Has.Count.EqualTo(SoakCase.Draw(17).Instance.Sites.Count));
    }

    /// <summary>Drawing a case fails where its planted plan does not pass the checker.</summary>
    [Test]
    public void TheCasesMixEveryRuleAroundValidPlans()
    {
        SoakCase[] cases = [.. Enumerable.Range(1, 2000).Select(SoakCase.Draw).Where(task => task.Known?.Chargers.Count > 0)];
        Func<Instance, bool>[] rules =
        [
            day => day.Vehicles.Count > 1,
            day => day.Chargers.Count > 1,
            Vehicle(type => type.Start > 0),
            Vehicle(type => type.End is { } end && end != type.Start),
            Vehicle(type => !type.Returns),
            Vehicle(type => type is { Earliest: > 0, Latest: not null }),
            Vehicle(type => type.LatestDeparture is not null),
            Vehicle(type => type.MaxDuration is not null),
            Vehicle(type => type.MaxDistance is not null),
            Vehicle(type => type.TimeCost > 0),
            Vehicle(type => type.InitialCharge is not null),
            Vehicle(type => type.Reserve > 0),
            Vehicle(type => type.Underway),
            day => day.Chargers.Any(type => type.Margin > 0),
            day => day.Chargers.Any(type => type.Latest is not null),
            Stop(site => site.Windows.Count > 1),
            Stop(site => site.Skills.Count > 0),
            Stop(site => site.SkipCost is not null),
            Stop(site => site.Demands.Count > 0),
            Stop(site => site is { Pickup: > 0, Pickups.Count: > 0 }),
            Stop(site => site.MaxRide is not null),
            day => day.Shipments.Any(shipment => shipment.MaxRide is not null),
            day => day.Shipments.Any(shipment => shipment.SkipCost is not null),
            day => day.Shipments.Any(shipment => shipment.Amounts.Count > 0),
            day => day.Chargers.Any(type => type is { Earliest: > 0, Start: > 0 }),
            day => day.Travel.Rounding == Rounding.Dimacs,
            Stop(site => site is { Kind: SiteKind.Station, EnergyCost: > 0 }),
        ];
        Func<SoakCase, bool>[] features =
        [
            .. rules.Select(rule => new Func<SoakCase, bool>(task => rule(task.Instance))),
            task => task.Options.Reliability > 0,
            task => task.Rules.Count > 0,
        ];

        var unmixed =
            from one in features.Index()
            from other in features.Index()
            where !cases.Any(task => one.Item(task) && other.Item(task))
            select (one.Index, other.Index);
        Assert.That(unmixed, Is.Empty);
        Assert.That(
            cases.SelectMany(task => task.Rules).Select(rule => rule.Create()).Select(rule => (rule.GetType(), rule.IsCost)).Distinct(),
            Has.Exactly(8).Items,
            "Five forms, of which three are also costs.");

        static Func<Instance, bool> Vehicle(Func<VehicleType, bool> has) => day => day.Vehicles.Any(has);

        static Func<Instance, bool> Stop(Func<Site, bool> has) => day => day.Sites.Any(has);
    }

    [Test]
    public void OnRequestAThirdOfTheCasesHaveStations()
    {
        SoakCase[] cases = [.. Enumerable.Range(1, 900).Select(SoakCase.Draw)
            .Where(task => task.Instance.Sites.Any(site => site.Kind == SiteKind.Station))];

        Assert.That(cases, Has.Length.InRange(250, 350));
        Assert.That(cases.Count(task => task.Known?.Routes.Any(route => route.Charges.Sum() > 0) is true), Is.GreaterThan(80));
        Assert.That(cases.Count(task => task.Known?.Chargers.Any(tour => tour.Refills.Count > 0) is true), Is.GreaterThan(50));
        Assert.That(cases.Count(task => task.Instance.Chargers.Count == 0), Is.GreaterThan(20));
    }

    [Test]
    public void TheJudgeNamesEachBrokenPromise()
    {
        Plan cheap = PlanChecker.Complete(Rectangle.Instance, Costs140), dear = PlanChecker.Complete(Rectangle.Instance, Costs160);

        Assert.That(FaultOf(cheap, start: dear, announced: 140), Is.Null);
        Assert.That(FaultOf(MissesASite), Is.Not.Null);
        Assert.That(FaultOf(cheap with { Cost = 139 }), Does.Contain("139"));
        Assert.That(FaultOf(dear, start: cheap), Does.Contain("started from 140"));
        Assert.That(FaultOf(dear, announced: 140), Does.Contain("announced 140"));
        Assert.That(FaultOf(new Plan { Status = PlanStatus.Infeasible }), Does.Contain("a plan exists"));
        Assert.That(FaultOf(MissesASite with { Status = PlanStatus.Partial }), Does.Contain("unasked"));
        Assert.That(FaultOf(cheap with { Skipped = [new() { Site = 1, Message = "Too far." }] }), Does.Contain("one reason for each"));

        string? FaultOf(Plan plan, Plan? start = null, double? announced = null) => Judge.FaultOf(
            new() { Instance = Rectangle.Instance, Known = dear, Preset = NamedSolver.Named("default"), Options = new() { Start = start } },
            new SolveResult { Plan = plan },
            announced,
            wasCancelled: false);
    }

    [Test]
    public void TheJudgeMeasuresTheUsersRulesItself()
    {
        var task = new SoakCase
        {
            Instance = Rectangle.Instance,
            Preset = NamedSolver.Named("default"),
            Rules = [new(() => new Lateness([], isCost: false), _ => 2)],
            Options = new(),
        };
        var result = new SolveResult { Plan = PlanChecker.Complete(Rectangle.Instance, Costs140) };

        Assert.That(Judge.FaultOf(task, result, null, wasCancelled: false), Does.Contain("'lateness' measures 2"));
    }

    [TestCase(0, 0, true, null)]
    [TestCase(0, 0, false, "verdict")]
    [TestCase(1, 0, true, "another plan's")]
    [TestCase(0, 141, true, "least cost")]
    public void TheJudgePlaysTheDaysOfAReliablePlanAgain(int strandedDays, double punctualCost, bool isReached, string? fault)
    {
        Plan plan = PlanChecker.Complete(Rectangle.Instance, Costs140);
        StressResult stress = StressTest.Run(Rectangle.Instance, plan, new() { Days = 50 }) with { StrandedDays = strandedDays };
        var verdict = new ReliabilityResult { Stress = stress, IsReached = isReached, PunctualCost = punctualCost };
        var options = new SolveOptions { Reliability = 0.9 };
        var task = new SoakCase { Instance = Rectangle.Instance, Preset = NamedSolver.Named("default"), Options = options };

        string? found = Judge.FaultOf(task, new SolveResult { Plan = plan, Reliability = verdict }, null, wasCancelled: false);

        Assert.That(found, fault is null ? Is.Null : Does.Contain(fault));
    }

    [TestCase(5.5, 120, ExpectedResult = true)]
    [TestCase(7, 100, ExpectedResult = false)]
    [TestCase(5, 200, ExpectedResult = false)]
    public bool MemoryIsJudgedFromTheEndOfTheWarmUp(double heap, double workingSet) =>
        MemoryReading.StayFlat([new(1, 10), new(5, 100), new(heap, workingSet)]);
}
