using WmcEvrp.Charging;
using static WmcEvrp.Tests.Search.Cases;

namespace WmcEvrp.Tests.Search;

public class StationSolveTests
{
    // One stop at 100, and stations at 30, 60 and 90 on the way to it.
    private static readonly Instance FarStop = new()
    {
        Sites =
        [
            new() { X = 0, Y = 0 },
            new() { X = 100, Y = 0 },
            .. Enumerable.Range(1, 3).Select(step => new Site { X = 30 * step, Y = 0, Kind = SiteKind.Station, ChargeRate = 1 }),
        ],
        Vehicle = new() { Battery = 35 },
    };

    [Test]
    public void SeveralStationsFollowOneAnother()
    {
        Plan plan = LnsSolver.Default.Solve(FarStop, new() { Iterations = 100 }).Plan;

        AssertValid(FarStop, plan);
        Assert.That(plan.Routes.Single().Stops, Is.EqualTo(new[] { 2, 3, 4, 1, 4, 3, 2 }));
        Assert.That(plan.Routes.Single().Charges.Sum(), Is.EqualTo(165).Within(1e-6));
    }

    [TestCase(10, 0)]
    [TestCase(1000, 6)]
    public void PlanChargersTakesTheCheaperOfAChargerAndStations(double chargerCost, int calls)
    {
        Instance instance = FarStop with
        {
            Sites = [.. FarStop.Sites.Select(site => site.Kind == SiteKind.Station ? site with { EnergyCost = 1 } : site)],
            Charger = new() { ChargeRate = 2, FixedCost = chargerCost },
        };

        Plan plan = new IncrementalChargingPlanner().PlanChargers(instance, [new() { Stops = [1] }]).Plan;

        Assert.That(plan.Routes.Single().Charges, Has.Count.EqualTo(calls));
        Assert.That(plan.Cost, Is.EqualTo(200 + Math.Min(chargerCost, 165)).Within(1e-3));
    }

    [Test]
    public void AStartMayHaveStationsAndEscortsThatNoBatteryNeeds()
    {
        Instance instance = FarStop with
        {
            Vehicle = new() { Battery = 35, Consumption = 0 },
            Charger = new() { ChargeRate = 1, FixedCost = 5 },
        };
        var start = new Plan
        {
            Routes = [new() { Stops = [2, 3, 4, 1], Charges = [0, 0, 0] }],
            Chargers = [new() { Escorts = [new(0, 4)] }],
        };

        Assert.That(LnsSolver.Default.Solve(instance, new() { Iterations = 100, Start = start }).Plan.Cost, Is.EqualTo(200));
    }

    [Test]
    public void RegretInsertionFindsAVehicleThatIsOutWithNoStops()
    {
        Instance instance = Plane((10, 0)) with { Vehicle = new() { Underway = true } };

        Plan plan = LnsSolver.Article.Solve(instance, new() { Iterations = 200 }).Plan;

        Assert.That(plan.Cost, Is.EqualTo(20));
    }
}
