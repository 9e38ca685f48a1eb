using WmcEvrp.Compact;
using static WmcEvrp.Tests.Search.Cases;

namespace WmcEvrp.Tests.Search;

/// <summary>A solve with no time at all still gives a fair plan.</summary>
public class FirstPlanTests
{
    private const double Side = 1000;

    private static readonly SolveOptions NoTime = new() { TimeLimit = TimeSpan.Zero };

    [TestCase(null, null, 1)]
    [TestCase(5000, null, 4)]
    [TestCase(null, 2000, 1)]
    [TestCase(5000, 2000, 4)]
    public void AHurriedPlanIsWithinHalfAsLongAgainAsAGoodOne(int? capacity, int? battery, int routes)
    {
        const int Sites = 20_000;
        Instance instance = Uniform(Sites).Limit(capacity, battery).WithSite(0, depot => depot with { Latest = 1e7 });
        instance = instance with { Charger = new() { ChargeRate = 3, FixedCost = 100 } };

        Plan plan = LnsSolver.Default.Solve(instance, NoTime).Plan;

        // The shortest tour through many uniform points (Beardwood, Halton and Hammersley 1959).
        double shortest = 0.7124 * Side * Math.Sqrt(Sites);
        AssertValid(instance, plan);
        Assert.That(plan.Routes, Has.Count.EqualTo(routes));
        Assert.That(Length(instance, plan), Is.LessThan(1.5 * shortest));
    }

    [Test]
    public void AHurriedPlanIsCutWhereTheDepotCloses()
    {
        Instance instance = Uniform(5000).WithSite(0, depot => depot with { Latest = 10_000 });

        Plan plan = LnsSolver.Default.Solve(instance, NoTime).Plan;

        AssertValid(instance, plan);
        Assert.That(plan.Routes, Has.Count.InRange(6, 10));
    }

    [Test]
    public void AHurriedPlanFollowsAMatrix()
    {
        Instance plane = Uniform(600).Limit(capacity: 200);
        Instance instance = plane with { Travel = new() { Distances = new(601, (from, to) => plane.Distance(from, to) + (from % 3)) } };

        Plan plan = LnsSolver.Default.Solve(instance, NoTime).Plan;

        AssertValid(instance, plan);
        Assert.That(plan.Cost, Is.LessThan(1.5 * LnsSolver.Default.Solve(instance, new() { Iterations = 20_000 }).Plan.Cost!.Value));
    }

    [Test]
    public void TightWindowsGetFirstRoutesByInsertion([Values(500, 4000)] int sites)
    {
        var random = new Random(2);
        Instance plane = Uniform(sites);
        Instance instance = plane with
        {
            Sites = [plane.Sites[0], .. plane.Sites.Skip(1).Select(site => site with { Earliest = random.Next(800, 5000) })
                .Select(site => site with { Latest = site.Earliest + 100 })],
        };

        Plan plan = LnsSolver.Default.Solve(instance, new() { Iterations = 0 }).Plan;

        // Routes that ignored the windows could be cut only into pieces of about two stops.
        AssertValid(instance, plan);
        Assert.That(plan.Routes, Has.Count.LessThan(sites / 12));
    }

    [Test]
    public void TheSpatialOrderStepsThroughAGridFromCellToCell()
    {
        Instance grid = Plane([.. Enumerable.Range(0, 256).Select(cell => ((double)(cell % 16), (double)(cell / 16)))]);

        int[] order = SpatialOrder.Of(grid);

        Assert.That(order, Is.EquivalentTo(Enumerable.Range(1, 256)));
        Assert.That(order.Zip(order.Skip(1), grid.Distance), Is.All.EqualTo(1));
    }

    private static Instance Uniform(int sites)
    {
        var random = new Random(1);
        return Plane([.. Enumerable.Range(0, sites).Select(_ => (Side * (random.NextDouble() - 0.5), Side * (random.NextDouble() - 0.5)))]);
    }

    private static double Length(Instance instance, Plan plan) =>
        plan.Routes.Sum(route => route.Stops.Prepend(0).Zip(route.Stops.Append(0), instance.Distance).Sum());
}
