using FsCheck;
using WmcEvrp.Compact;
using WmcEvrp.Generation;
using WmcEvrp.Search;
using static WmcEvrp.Tests.Search.Cases;

namespace WmcEvrp.Tests.Search;

[Category("Long")]
public class RecombinationTests
{
    [Test]
    public void AnOffspringTakesTheRegionThatAnotherPlanHasRight()
    {
        // In the east and in the west, two pairs of sites lie side by side. Each plan crosses the pairs on one side.
        var problem = new Problem(Plane((90, 9), (91, 9), (90, -9), (91, -9), (-90, 9), (-91, 9), (-90, -9), (-91, -9)).Limit(capacity: 2));
        RouteCrossover finder = Finder(problem, 1, SolutionOf("1 3|2 4|5 6|7 8"));

        Offspring offspring = finder.Find(SolutionOf("1 2|3 4|5 7|6 8"))!;

        Assert.That(offspring.Routes.Select(route => string.Join(' ', route.Stops)), Is.EquivalentTo(new[] { "1 2", "3 4", "5 6", "7 8" }));
        Assert.That(offspring.Unrouted, Is.Empty);
    }

    [Test]
    public void NoOffspringIsOfferedTwice()
    {
        RouteCrossover finder = Finder(new Problem(Plane((1, 0), (2, 0), (3, 0), (4, 0))), 1, SolutionOf("1 3|2 4"));
        Solution plan = SolutionOf("1 2|3 4");

        Offspring?[] offspring = [.. Enumerable.Range(0, 20).Select(_ => finder.Find(plan))];

        // Either route for either other one, or both for both.
        Assert.That(offspring.Count(offspring => offspring is not null), Is.InRange(3, 5));
    }

    [Property(Replay = "1234,5679", MaxTest = 100)]
    public void AnOffspringHoldsEachSiteOnceAndAddsNoRoute(DoNotSize<int> seed)
    {
        var random = new Random(seed.Item);
        int sites = random.Next(2, 40);
        Solution[] plans = [.. Enumerable.Range(0, 4).Select(_ => RandomPlan())];
        RouteCrossover finder = Finder(new Problem(RandomInstances.Create(seed.Item, sites)), seed.Item, plans);

        foreach (Solution plan in plans.Concat(plans))
        {
            Offspring offspring = finder.Find(plan) ?? new(plan.Routes, [], [1]);

            int[][] routes = [.. offspring.Routes.Select(route => route.Stops)];
            Assert.That(routes.SelectMany(stops => stops).Concat(offspring.Unrouted), Is.EquivalentTo(Enumerable.Range(1, sites)));
            Assert.That(routes, Has.Length.InRange(1, plan.Routes.Length).And.All.Not.Empty);
            Assert.That(offspring.RepairSites, Is.Not.Empty.And.Unique.And.All.InRange(1, sites));
        }

        Solution RandomPlan()
        {
            int routes = random.Next(1, 8);
            return Solution.Of(Enumerable.Range(1, sites).GroupBy(_ => random.Next(routes)).Select(route => route.ToArray()));
        }
    }

    [TestCase(1, "plane")]
    [TestCase(3, "plane")]
    [TestCase(2, "windows")]
    [TestCase(2, "one-way")]
    public void ARecombinedPlanIsValidRepeatableAndAnnounced(int threads, string kind)
    {
        var family = new UniformFamily { Sites = 40, Vehicle = new() { Capacity = 20, Battery = 1800 } };
        Instance plane = family.Generate(1) with { Charger = null };
        Instance instance = kind switch
        {
            "windows" => Enumerable.Range(1, 40)
                .Aggregate(plane, (all, index) => all.WithSite(index, site => site with { Latest = 750 + (20 * index) })),
            "one-way" => plane with { Travel = new() { Distances = new(41, (a, b) => plane.Distance(a, b) + (a < b ? 9 : 0)) } },
            _ => plane,
        };
        (double announced, int rounds) = (double.NaN, 0);
        var options = new SolveOptions { Iterations = 300_000 / threads, Threads = threads };

        Plan plan = FakeCondition.Watching(status => rounds = status.Round).Build()
            .Solve(instance, options with { Progress = new FakeProgress(news => announced = news.Cost) }).Plan;

        AssertValid(instance, plan);
        Assert.That(rounds, Is.GreaterThan(30), "Each offspring is mended in a round of its own.");
        Assert.That(plan.Cost, Is.EqualTo(announced).Within(1e-6));
        Assert.That(LnsSolver.Default.Solve(instance, options).Plan.Text(), Is.EqualTo(plan.Text()));
    }

    private static Solution SolutionOf(string routes) => Solution.Of(Routes(routes).Routes.Select(route => route.Stops.ToArray()));

    private static RouteCrossover Finder(Problem problem, int seed, params Solution[] donors)
    {
        var random = new SearchRandom(seed);
        var pool = new RoutePool(problem, typicalLeg: 10, random);
        Array.ForEach(donors, donor => pool.Add(donor));
        return new RouteCrossover(problem, pool, typicalLeg: 10, random);
    }
}
