using WmcEvrp.Benchmarks.Limits;
using WmcEvrp.Benchmarks.Rig;
using static WmcEvrp.Benchmarks.Tests.Rectangle;

namespace WmcEvrp.Benchmarks.Tests;

[SetCulture("")]
public class LimitsTests
{
    [Test]
    public void TheEstimateIsATourPlusEachSitesShareOfARoundTrip()
    {
        Instance tour = new LimitCase(10_000, Capacity: null, HasChargers: false).Generate();
        Instance routes = new LimitCase(10_000, Capacity: 100, HasChargers: false).Generate();

        // The mean distance from a square's centre is 0.3826 of its side.
        Assert.That(LimitCase.EstimatedLength(tour), Is.EqualTo(7_124_000).Within(1));
        Assert.That(LimitCase.EstimatedLength(routes), Is.EqualTo(7_124_000 + (100 * 2 * 38_260)).Within(1).Percent);
        Assert.That(LimitCase.FewestRoutes(tour), Is.EqualTo(1));
        Assert.That(LimitCase.FewestRoutes(routes), Is.EqualTo(100));
    }

    [Test]
    public void ASmallCaseHasAPlanNearTheEstimate([Values(null, 50)] int? capacity, [Values] bool hasChargers)
    {
        Instance instance = new LimitCase(200, capacity, hasChargers).Generate();

        Plan plan = LnsSolver.Default.Solve(instance, new() { Iterations = 2000 }).Plan;

        PlanCheck check = PlanChecker.Check(instance, plan);
        Assert.That(check.Violations, Is.Empty);
        Assert.That(instance.Sites[0].Latest, Is.Not.Null);
        Assert.That(plan.Chargers.Count > 0, Is.EqualTo(hasChargers));
        Assert.That(check.Schedule!.Routes.Sum(route => route.Distance) / LimitCase.EstimatedLength(instance), Is.InRange(0.7, 1.5));
    }

    [Test]
    public void TheTableShowsTheLengthOfValidPlansOnly()
    {
        Problem problem = Named("case", null);

        string[] rows = LimitTable.Write([RunOf(problem, Costs160, 3.25), RunOf(problem, MissesASite)]).Replace(" ", "").Split('\n');

        Assert.That(rows[2], Does.StartWith("|case|solver|1|valid|3.25s|1|").And.Contain("|0|160|"));
        Assert.That(rows[3], Does.Contain("|invalid").And.EndWith("|-|-|-|-|"));
    }

    [Test]
    public void CasesAreChosenByPartsOfTheirNames()
    {
        Assert.That(LimitsCommand.Choose(null), Has.Count.EqualTo(6));
        Assert.That(LimitsCommand.Choose("tour-plain,n60000").Select(chosen => chosen.Sites), Is.EqualTo(new[] { 30_000, 60_000, 60_000 }));
        Assert.That(() => LimitsCommand.Choose("n7"), Throws.TypeOf<InputException>().With.Message.Contains("n30000-tour-plain"));
    }
}
