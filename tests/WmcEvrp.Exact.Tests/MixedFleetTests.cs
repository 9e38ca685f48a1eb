using FsCheck;
using WmcEvrp.Generation;
using WmcEvrp.Json;
using static WmcEvrp.Testing.Examples;

namespace WmcEvrp.Exact.Tests;

public class MixedFleetTests
{
    private static IEnumerable<string> Provable => Repository.Instances("fleet").Where(file => !ChoosesDepartures(file));

    private static IEnumerable<string> Unprovable => Repository.Instances("fleet").Where(ChoosesDepartures);

    [TestCaseSource(nameof(Provable))]
    public void TheDefaultMethodProvesTheListedCost(string file)
    {
        Instance instance = InstanceFile.Read(file);

        // That file's listed plan costs 742. Two chargers that ride along need no margin, and do for three.
        double? listed = instance.Name == "fleet-margin" ? 682 : PlanFile.Read(Repository.PlanOf(file)).Cost;

        Proofs.AssertProves(ExactSolver.Default, instance, listed);
        Proofs.AssertProved(ExactSolver.Default.Solve(instance), instance, listed);
    }

    [Test]
    public void AChoiceOfDepartureIsRefusedByName(
        [ValueSource(nameof(Unprovable))] string file, [Values("default", "milp")] string method) =>
        Assert.That(
            () => Proofs.Solver(method).Solve(InstanceFile.Read(file), new() { TimeLimit = TimeSpan.FromSeconds(1) }),
            Throws.TypeOf<InputException>().With.Property("Place").EqualTo("vehicle.latestDeparture"));

    [TestCaseSource(nameof(Provable))]
    public void TheMilpAndItsExportRefuseEveryRuleOfAFleet(string file)
    {
        Instance instance = InstanceFile.Read(file);
        using var model = new StringWriter();

        Assert.That(() => ExactSolver.Milp.Solve(instance), Throws.TypeOf<InputException>().With.Message.Contains("does not model"));
        Assert.That(() => MilpExport.WriteLp(model, instance), Throws.TypeOf<InputException>().With.Message.Contains("does not model"));
        Assert.That(model.ToString(), Is.Empty);
    }

    [TestCase("collect-pickups", "pickups")]
    [TestCase("collect-shipments", "shipments")]
    [TestCase("collect-shipment-rides", "ride limits")]
    [TestCase("collect-fresh-samples", "ride limits")]
    [TestCase("stations-prices", "charging stations")]
    public void EveryMethodRefusesGoodsAndStationsByName(string name, string rule)
    {
        string set = name.Split('-')[0];
        Instance instance = InstanceFile.Read(Repository.Instances(set).Single(file => Path.GetFileName(file) == $"{name}.json"));
        using var model = new StringWriter();
        Action[] methods =
            [() => ExactSolver.Default.Solve(instance), () => ExactSolver.Milp.Solve(instance), () => MilpExport.WriteLp(model, instance)];

        Assert.That(
            methods.Select(method => Assert.Throws<InputException>(method)!.Cause),
            Has.All.StartsWith("no exact method models").And.All.Contains(rule));
    }

    /// <summary>A key that the model gains must be proved or refused, and this fails until it has been thought of.</summary>
    [Test]
    public void NoKeyOfTheModelIsOverlooked() => Assert.That(
        new[] { typeof(Instance), typeof(Site), typeof(VehicleType), typeof(ChargerType) }.Select(type => type.GetProperties().Length),
        Is.EqualTo(new[] { 10, 19, 21, 13 }));

    [Property(MaxTest = 600, Replay = "1234,5679")]
    public void TheDefaultMethodAgreesWithBruteForce(DoNotSize<ushort> seed)
    {
        Instance instance = TightFleets.Create(seed.Item, 1 + (seed.Item % 3)).Instance;
        instance = seed.Item % 2 == 0 ? instance : TightFleets.Squeezed(instance, seed.Item);
        instance = instance with { Vehicles = [.. instance.Vehicles.Select(type => type with { LatestDeparture = null })] };
        double? optimum = FleetBruteForce.CheapestCost(instance);

        Proofs.AssertProves(ExactSolver.Default, instance, optimum);
    }

    /// <summary>A type that is not available changes no optimum, but hands the instance to the method for mixed fleets.</summary>
    [Property(MaxTest = 150, Replay = "2345,6781")]
    public void ItAgreesWithTheMethodForOneType(DoNotSize<ushort> seed)
    {
        Instance instance = RandomInstances.Create(seed.Item, 3 + (seed.Item % 4));
        double? optimum = ExactSolver.Default.Solve(instance, Proofs.Unaided).Plan.Cost;

        Proofs.AssertProves(ExactSolver.Default, instance with { Vehicles = [new() { Available = 0 }, instance.Vehicle] }, optimum);
    }

    [Test]
    public void AnOptimumSaysWhyItLeavesAStopOut()
    {
        Plan plan = ExactSolver.Default.Solve(TwoSites.WithSite(2, site => site with { SkipCost = 5 }), Proofs.Unaided).Plan;

        Assert.That((plan.Status, plan.Cost, plan.Skipped.Single().Site), Is.EqualTo((PlanStatus.Optimal, 165, 2)));
    }

    [Test]
    public void AVehicleUnderWayHasARouteThoughThereAreNoStops() => Proofs.AssertProves(
        ExactSolver.Default, new Instance { Sites = [TwoSites.Sites[0]], Vehicle = new() { Underway = true, FixedCost = 7 } }, 7);

    [Test]
    public void TooManyStopsAreRefusedOrGetOnlyABound()
    {
        Instance plain = new UniformFamily { Sites = 16 }.Generate(1);
        Instance instance = plain with { Vehicle = plain.Vehicle with { MaxDistance = 1e6 } };

        ExactResult result = ExactSolver.Default.Solve(instance, new() { TimeLimit = TimeSpan.FromSeconds(0.3) });

        Assert.That(
            () => ExactSolver.Default.Solve(instance),
            Throws.TypeOf<InputException>().With.Message.Contains("16 stops are too many to model exactly with a longest distance"));
        Assert.That(result.StopReason, Is.EqualTo(ExactStopReason.OutOfReach));
        Assert.That(result.Plan.LowerBound, Is.Positive.And.LessThan(result.Plan.Cost ?? double.MaxValue));
    }

    private static bool ChoosesDepartures(string file) => InstanceFile.Read(file).Vehicles.Any(type => type.LatestDeparture is not null);
}
