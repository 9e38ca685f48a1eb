using WmcEvrp.Charging;
using WmcEvrp.Generation;
using WmcEvrp.Tests.Search;
using static WmcEvrp.Tests.Search.Cases;

namespace WmcEvrp.Tests.Charging;

public class PlannerTests
{
    private static readonly IReadOnlyList<VehicleRoute> Triangle = Routes("1 2").Routes;

    [TestCase(120, 2, 220)]
    [TestCase(119.99, 2, 270)]
    [TestCase(60, 0.5, 270)]
    [TestCase(59.99, 0.5, null)]
    public void ABatteryThatIsExactlyEnoughDiffersFromALittleLess(double battery, double rate, double? cost)
    {
        Instance instance = Examples.TwoSites.Limit(battery: battery) with { Charger = new() { ChargeRate = rate, FixedCost = 50 } };
        foreach (bool isExact in new[] { false, true })
        {
            ChargingResult result = Planner(isExact).PlanChargers(instance, Triangle);

            Assert.That(result.Plan.Cost, Is.EqualTo(cost));
            Assert.That(result.Shortfall, Is.EqualTo(cost is null ? 0.01 : 0).Within(1e-4));
        }
    }

    [Test]
    public void ABatteryFarBelowALegsUseIsNotLostToRounding([Range(1, 9)] int size, [Values] bool isExact)
    {
        double battery = size * 1e-4;
        Instance instance = Examples.TwoSites.Limit(battery: battery) with { Charger = new() { ChargeRate = 0.5 } };

        Assert.That(Planner(isExact).PlanChargers(instance, Triangle).Shortfall, Is.EqualTo(60 - battery).Within(1e-5));
    }

    [Test]
    public void LegsOfNoLengthGetNoEscort([Values] bool isExact)
    {
        Instance instance = Plane((0, 0), (0, 30), (0, 30)).Limit(battery: 30) with { Charger = new() { ChargeRate = 1 } };

        Assert.That(Planner(isExact).PlanChargers(instance, Routes("1 2 3").Routes).Plan.Text(), Is.AnyOf("1 2 3 / 0.1", "1 2 3 / 0.3"));
    }

    [TestCase("rule-ride-along")]
    [TestCase("rule-asymmetric")]
    public void TheExactPlannerFindsEscortsThatNoMinimalMaskHas(string name)
    {
        (Instance instance, Plan optimum) = Known("rules", name);

        ChargingResult result = new ExactChargingPlanner().PlanChargers(instance, optimum.Routes);

        Assert.That(result.Plan.Cost, Is.EqualTo(optimum.Cost).Within(1e-6));
        Assert.That(result.IsProved);
    }

    [Test]
    public void AtItsWorkLimitTheExactPlannerKeepsItsPlanAndClaimsNoProof()
    {
        Instance instance = new UniformFamily { Sites = 12 }.Generate(1);
        IReadOnlyList<VehicleRoute> routes = Routes("1 2 3 4|5 6 7 8|9 10 11 12").Routes;

        ChargingResult whole = new ExactChargingPlanner().PlanChargers(instance, routes);
        ChargingResult cut = new ExactChargingPlanner { WorkLimit = 1 }.PlanChargers(instance, routes);

        AssertValid(instance, cut.Plan);
        Assert.That((whole.IsProved, cut.IsProved), Is.EqualTo((true, false)));
        Assert.That(whole.Plan.Cost, Is.AtMost(cut.Plan.Cost!.Value));
        Assert.Throws<ArgumentOutOfRangeException>(() => _ = new ExactChargingPlanner { WorkLimit = -1 });
    }

    [Test]
    public void CancellationEndsASearchWithNoWorkLimit()
    {
        (Instance instance, VehicleRoute[] routes) = LongRoute();

        ChargingResult result =
            new ExactChargingPlanner { WorkLimit = long.MaxValue }.PlanChargers(instance, routes, new CancellationToken(canceled: true));

        AssertValid(instance, result.Plan);
        Assert.That(result.IsProved, Is.False);
    }

    [Test]
    public void ARouteOf200LegsIsCoveredInBoundedMemory([Values] bool isExact)
    {
        (Instance instance, VehicleRoute[] routes) = LongRoute();
        long before = GC.GetAllocatedBytesForCurrentThread();

        ChargingResult result = Planner(isExact).PlanChargers(instance, routes);

        Assert.That(GC.GetAllocatedBytesForCurrentThread() - before, Is.LessThan(50_000_000));
        AssertValid(instance, result.Plan);
        Assert.That(result.Plan.Schedule!.Routes.Single().Visits, Has.Count.EqualTo(200));
    }

    [Test]
    public void RoutesThatNoChargerCanMendAreRefused([Values] bool isExact) => Assert.That(
        () => Planner(isExact).PlanChargers(Examples.TwoSites, Routes("1").Routes),
        Throws.TypeOf<InputException>().With.Message.EqualTo("routes: No route visits site 2 (East)."));

    [Test]
    public void WithNoChargersTheShortfallIsProved([Values] bool isExact)
    {
        ChargingResult result = Planner(isExact).PlanChargers(Examples.TwoSites with { Charger = null }, Triangle);

        Assert.That((result.Plan.Status, result.IsProved), Is.EqualTo((PlanStatus.Unknown, true)));
        Assert.That(result.Shortfall, Is.EqualTo(50).Within(1e-3));
    }

    [Test]
    public void APlannerOfYourOwnSeesTheLegsAndCannotBreakARule()
    {
        ChargingResult result = new FakePlanner(editor =>
        {
            int charger = editor.IdleCharger;
            var middle = new RouteLeg { From = 1, To = 2, Departure = 30, Arrival = 80, Use = 50, Gain = 100, Charger = -1 };
            Assert.That(editor.Leg(0, 1), Is.EqualTo(middle));
            Assert.That(editor.AddedEnergy(charger, 0, 1), Is.EqualTo(30 + 100 + 40));
            Assert.That(editor.TryAppend(charger, [new(0, 1), new(0, 0)]), Is.False, "out of order");
            Assert.That(editor.Shortfall(0), Is.EqualTo(50).Within(1e-3));
            Assert.That(editor.TryAppend(charger, [new(0, 0), new(0, 1)]));
            Assert.That(editor.TryAdd(charger, 0, 2), Is.False, "beyond its battery");
            Assert.That(editor.TryAdd(editor.IdleCharger, 0, 1), Is.False, "escorted twice");
            editor.Remove(0, 0);
        }).PlanChargers(Examples.TwoSites with { Charger = Examples.TwoSites.Charger! with { Battery = 220 } }, Triangle);

        Assert.That((result.Plan.Text(), result.Plan.Cost, result.IsProved), Is.EqualTo(("1 2 / 0.1", (double?)270, false)));
    }

    private static IChargingPlanner Planner(bool isExact) =>
        isExact ? new ExactChargingPlanner { WorkLimit = 200_000 } : new IncrementalChargingPlanner();

    private static (Instance, VehicleRoute[]) LongRoute() => (
        new UniformFamily { Sites = 199, Vehicle = new() { Battery = 3500 } }.Generate(1),
        [new() { Stops = [.. Enumerable.Range(1, 199)] }]);
}
