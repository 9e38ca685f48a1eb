using static WmcEvrp.Tests.Search.Cases;

namespace WmcEvrp.Tests.Search;

[TestFixture(Preset.Default)]
[TestFixture(Preset.Article)]
public class AwkwardInstanceTests(Preset preset)
{
    private static readonly ChargerType FreeCharger = new() { ChargeRate = 2 };

    [Test]
    public void NoSitesGiveAnEmptyPlan() => Assert.That(Solve(Plane()), Has.Property("Cost").Zero.And.Property("Routes").Empty);

    [Test]
    public void OneSiteGivesOneRoute() => Assert.That(Solve(Plane((3, 4))).Cost, Is.EqualTo(1010));

    [Test]
    public void SitesInOnePlaceNeedNoCharger([Values(0, 5)] double away, [Values(6, 200)] int sites)
    {
        Plan plan = Solve(Plane([.. Enumerable.Repeat((away, 0.0), sites)]).Limit(battery: 2 * away) with { Charger = FreeCharger }, 50);

        Assert.That((plan.Cost, plan.Chargers.Count), Is.EqualTo(((double?)1000 + (2 * away), 0)));
    }

    [Test]
    public void ABatteryThatIsExactlyEnoughNeedsNoCharger()
    {
        Instance instance = Roads(1, (from, _) => from == 0 ? 0.1 : 0.2).Limit(battery: 0.3) with { Charger = FreeCharger };

        Assert.That(Solve(instance).Text(), Is.EqualTo("1"));
        Assert.That(Solve(Examples.TwoSites.Limit(battery: 120) with { Charger = FreeCharger }).Chargers, Is.Empty);
    }

    [Test]
    public void ALegWithAHugeNumberIsAvoided([Values(int.MaxValue, 1e18, double.MaxValue, double.PositiveInfinity)] double noRoad)
    {
        int[] next = [3, 4, 0, 1, 2];

        Plan plan = Solve(Roads(4, (from, to) => next[from] == to ? 7 : noRoad).Limit(battery: 30) with { Charger = FreeCharger });

        Assert.That((plan.RouteText(), plan.Cost), Is.EqualTo(("3 1 4 2", (double?)1035)));
    }

    [Test]
    public void TheScaleOfDistancesDoesNotChangeTheRoutes([Values(1e-4, 1e5)] double scale, [Values] bool asMatrix)
    {
        Assert.That(Groups(Solve(Scaled(scale))), Is.EquivalentTo(Groups(Solve(Scaled(1)))));
        Assert.That(Solve(Scaled(scale)).Cost / scale, Is.EqualTo(Solve(Scaled(1)).Cost).Within(1e-6));

        static IEnumerable<string> Groups(Plan plan) => plan.Routes.Select(route => string.Join(' ', route.Stops.Order()));

        Instance Scaled(double by)
        {
            var plane = new Instance
            {
                Sites = [.. Thirty.Sites.Take(8).Select(site => site with { X = site.X * by, Y = site.Y * by })],
                Vehicle = new() { Capacity = 8, Battery = 900 * by, FixedCost = 200 * by },
                Charger = new() { ChargeRate = 3, Battery = 9000 * by, FixedCost = 100 * by },
            };
            return asMatrix ? plane with { Travel = new() { Distances = new TravelMatrix(8, plane.Distance) } } : plane;
        }
    }

    [Test]
    public void OneWayRoadsAndShortCutsHaveTheirTrueCosts([Range(1, 5)] int seed)
    {
        var random = new Random(seed);
        Instance instance = Roads(5, (_, _) => random.Next(1, 100)).Limit(capacity: 3);

        Assert.That(Solve(instance).Cost, Is.EqualTo(BruteForce.CheapestPlan(instance)!.Cost));
    }

    [Test]
    public void AVehicleThatCostsFarMoreThanAnyDistanceIsStillUsedWhereARuleNeedsIt([Values] bool byTime)
    {
        Instance instance = byTime
            ? Plane((0, 10), (1, 10)).WithSite(1, site => site with { Latest = 10.5 }).WithSite(2, site => site with { Latest = 10.5 })
            : Roads(3, (_, _) => 10).Limit(capacity: 1999).Demand(1000, 1, 2, 3);

        Plan plan = Solve(instance with { Vehicle = instance.Vehicle with { FixedCost = 1e9 } });

        Assert.That(plan.Routes, Has.Count.EqualTo(instance.Sites.Count - 1));
    }

    [Test]
    public void AChargerThatCostsFarMoreThanAnyDistanceIsStillUsedWhereItIsNeeded() =>
        Assert.That(Solve(Examples.TwoSites with { Charger = FreeCharger with { FixedCost = 1e9 } }).Cost, Is.EqualTo(1e9 + 220));

    [Test]
    public void WhereDistanceIsFreeTheFleetIsStillSmallest()
    {
        Instance instance = Thirty with { Vehicle = new() { Capacity = 20, FixedCost = 1, DistanceCost = 0 } };

        Assert.That(Solve(instance).Cost, Is.EqualTo(Math.Ceiling(instance.Sites.Sum(site => site.Demand) / 20)));
    }

    [Test]
    public void AnImpossibleInstanceIsAResultThatNamesTheSite()
    {
        SolveResult result = Solver(preset).Solve(Examples.TwoSites.Demand(21, 2));

        Assert.That((result.Plan.Status, result.StopReason), Is.EqualTo((PlanStatus.Infeasible, StopReason.Settled)));
        Assert.That(result.Plan.Reasons[0].Message, Does.Contain("East").And.Contain("21"));
    }

    [Test]
    public void ABadFigureIsRefusedWithItsPlace() => Assert.That(
        () => Solve(Examples.TwoSites.Demand(double.NaN, 1)), Throws.TypeOf<InputException>().With.Message.StartWith("sites[1].demand"));

    private Plan Solve(Instance instance, int iterations = 3000)
    {
        Plan plan = Solver(preset).Solve(instance, new() { Iterations = iterations }).Plan;
        AssertValid(instance, plan);
        return plan;
    }
}
