using WmcEvrp.Diagnosis;
using static WmcEvrp.Testing.Examples;

namespace WmcEvrp.Tests.Diagnosis;

public class NearMissTests
{
    [Test]
    public void WithNoRoutesItAsksForTime() => Assert.That(
        Obstacles.Explain(TwoSites, new Plan()).Select(reason => (reason.Rule, reason.Message)),
        Is.EqualTo(new[] { (Rule.None, "The search ended before it had a plan; more time may find one.") }));

    [Test]
    public void AFlatBatteryNamesTheSizeThatWouldDo()
    {
        Instance instance = TwoSites with { Vehicle = new() { Battery = 30 }, Charger = new() { ChargeRate = 2, Available = 1 } };

        AssertExplained(
            instance, TwoSitesPlan, Rule.VehicleBattery, [0],
            "The closest plan found runs flat before the depot (Depot). "
            + "It needs a battery of 40 (it is 30), or more chargers than the 1 available. Other routes may need less.");
        Assert.That(PlanChecker.Check(instance with { Vehicle = new() { Battery = 40 } }, TwoSitesPlan).IsValid);
    }

    [TestCase(null, "With its longest routes split into direct trips, it needs a battery of 80 (it is 50)")]
    [TestCase(1, "It needs a battery of 120 (it is 50)")]
    public void ALongRouteIsSplitWhereThereAreVehiclesForIt(int? vehicles, string advice)
    {
        Instance instance = TwoSites with { Vehicle = new() { Battery = 50, Available = vehicles } };

        Assert.That(Obstacles.Explain(instance, PlanOf([[1, 2]])).Single().Message, Does.Contain(advice));
    }

    [Test]
    public void AnOverloadNamesTheCapacityThatWouldDo() => AssertExplained(
        TwoSites with { Vehicle = new() { Capacity = 2 } }, TwoSitesPlan, Rule.Capacity, [1, 2],
        "The closest plan found needs a capacity of 3 (it is 2) for site 1 (North) and site 2 (East).");

    [Test]
    public void ASiteLeftOutIsNamed() => AssertExplained(
        TwoSites with { Vehicle = new() { Available = 1 } }, PlanOf([[1]]), Rule.Visits, [2],
        "The closest plan found has no place for site 2 (East). More vehicles than the 1 available may also help.");

    [Test]
    public void ExtraVehiclesAreCounted() => AssertExplained(
        TwoSites with { Vehicle = new() { Available = 1 } }, PlanOf([[1], [2]]), Rule.VehiclesAvailable, [],
        "The closest plan found needs 2 vehicles, with 1 available.");

    [Test]
    public void IdleVehiclesAndChargersAndAStaleCostAreNoFault() => AssertExplained(
        TwoSites with { Charger = new() { ChargeRate = 2, Battery = 100 } }, PlanOf([[], [1, 2]], [], [(1, 1)]) with { Cost = 1 },
        Rule.ChargerBattery, [], "The closest plan found needs a charger battery of 170 (it is 100).");

    [Test]
    public void LatenessIsQuotedWithItsTimes() => AssertExplained(
        TwoSites.WithSite(2, site => site with { Latest = 50 }), TwoSitesPlan, Rule.TimeWindow, [2],
        "The closest plan found breaks a rule. Route 0, leg 1: it reaches site 2 (East) at 80, after the latest time, 50.");

    [TestCase(11.2, "11.2")]
    [TestCase(11.2001, "11.21")]
    [TestCase(0.1 + 0.2, "0.3")]
    [TestCase(0.00123412, "0.001235")]
    [TestCase(1_700_000_000.5, "1700000000.5")]
    [TestCase(0, "0")]
    public void ANeededFigureIsRoundedUp(double figure, string shown) => Assert.That(Wording.Needed(figure), Is.EqualTo(shown));

    private static void AssertExplained(Instance instance, Plan closest, Rule rule, int[] sites, string message)
    {
        IReadOnlyList<Reason> reasons = Obstacles.Explain(instance, closest);
        Assert.That(reasons.Select(reason => (reason.Rule, reason.Message)), Is.EqualTo(new[] { (rule, message) }));
        Assert.That(reasons[0].Sites, Is.EqualTo(sites));
    }
}
