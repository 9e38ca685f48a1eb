using WmcEvrp.Tests.Search;
using static WmcEvrp.Tests.Search.Cases;

namespace WmcEvrp.Tests.Operators;

public class RemovalTests
{
    private const int Seeds = 600;

    // Site 2 lengthens its route by 70.6, and site 4 has a route of 10 to itself.
    private static readonly Instance Spike = Plane((10, 0), (15, 40), (20, 0), (0, -5));
    private static readonly Plan SpikePlan = Routes("1 2 3|4");

    [Test]
    public void RandomRemovalFavoursNoSiteAndIgnoresRoutes()
    {
        int[][] draws = Draws("random-removal", Spike, SpikePlan);

        Assert.That(draws.CountBy(sites => sites[0]).Select(site => site.Value), Has.Exactly(4).InRange(115, 185));
        Assert.That(Sets(draws), Has.Exactly(15).Items);
    }

    [Test]
    public void DistanceRemovalFavoursTheLongestDetour() =>
        Assert.That(Favourite(Draws("distance-removal", Spike, SpikePlan), 0), Is.EqualTo(2));

    [Test]
    public void WorstRemovalCountsAVehicleThatServesOneSite() =>
        Assert.That(Favourite(Draws("worst-removal", Spike, SpikePlan), 0), Is.EqualTo(4));

    [Test]
    public void WorstRemovalCountsTheCharger()
    {
        // The first route, of 110.6, is within the battery. The second needs a charger only because of site 5, a detour of 20.
        Instance instance = Plane((10, 0), (15, 40), (20, 0), (0, -50), (0, -60)).Limit(battery: 115);
        instance = instance with { Charger = new() { ChargeRate = 2, FixedCost = 500 } };
        Plan plan = Examples.PlanOf([[1, 2, 3], [4, 5]], [(1, 2)]);

        Assert.That(Favourite(Draws("worst-removal", instance, plan), 0), Is.EqualTo(5));
        Assert.That(Favourite(Draws("distance-removal", instance, plan), 0), Is.EqualTo(2));
    }

    [Test]
    public void StringRemovalTakesExactlyTheRunsOfOneRoute() =>
        Assert.That(Sets(Draws("string-removal", Spike, SpikePlan)), Is.EquivalentTo(new[] { "1", "2", "3", "1 2", "2 3", "1 2 3", "4" }));

    [TestCase(1, 2)]
    [TestCase(3, 3)]
    public void ShawRemovalGoesOnToTheSiteMostAlikeInPlaceAndDemand(int demandOfNearest, int expected)
    {
        Instance instance = Plane((0, 10), (9, 10), (-10, 10), (0, -30)).Demand(demandOfNearest, 2);
        int[][] draws = Draws("shaw-removal", instance, Routes("1 4|2|3"));

        Assert.That(Favourite([.. draws.Where(sites => sites is [1, _, ..])], 1), Is.EqualTo(expected));
    }

    [TestCase(111, "")]
    [TestCase(110, "2")]
    [TestCase(40, "2")]
    [TestCase(39, "2 3")]
    public void ChargeRemovalTakesTheHungriestSitesUntilTheBatteryIsEnough(double battery, string removed) =>
        Assert.That(Sets(Draws("charge-removal", Spike.Limit(battery: battery), SpikePlan)), Is.EqualTo(new[] { removed }));

    [Test]
    public void AdjacentStringRemovalTakesRunsFromSeveralRoutesThatLieTogether()
    {
        const int Rays = 30, Stops = 6;
        Instance instance = Plane([.. Enumerable.Range(0, Rays * Stops).Select(Place)]);
        int[][] draws = Draws("adjacent-string-removal", instance, Examples.PlanOf([.. Enumerable.Range(1, Rays * Stops).Chunk(Stops)]));
        int[][][] byRoute = [.. draws.Select(sites => sites.GroupBy(Ray).Select(run => run.ToArray()).ToArray())];

        Assert.That(byRoute.Average(routes => routes.Length), Is.GreaterThan(1.5), "routes in a move");
        Assert.That(byRoute.SelectMany(routes => routes).Average(run => run.Length), Is.GreaterThan(2), "stops in a route");
        Assert.That(byRoute.SelectMany(routes => routes).Max(run => run.Count(site => !run.Contains(site - 1))), Is.AtMost(2), "pieces");
        Assert.That(draws.Max(sites => sites.Max(site => RaysApart(site, sites[0]))), Is.AtMost(Rays / 4), "rays from the first");

        static int Ray(int site) => (site - 1) / Stops;

        static int RaysApart(int one, int other) => Math.Min(Math.Abs(Ray(one) - Ray(other)), Rays - Math.Abs(Ray(one) - Ray(other)));

        static (double, double) Place(int index)
        {
            (double sin, double cos) = Math.SinCos(Math.Tau * Ray(index + 1) / Rays);
            return ((100 + (index % Stops * 10)) * cos, (100 + (index % Stops * 10)) * sin);
        }
    }

    [Test]
    public void AdjacentStringRemovalCanClearRoomForALargeDemand()
    {
        // Site 1 is as large as 20 of the others, and lies beside the middle of their route. Far away are more small ones.
        IEnumerable<(double, double)> line = Enumerable.Range(0, 30).Select(index => (index - 15.0, 101.0));
        Instance instance = Plane([(0, 100), .. line, .. Enumerable.Range(0, 10).Select(index => (1000.0 + index, 0.0))]);
        IEnumerable<Site> sites = instance.Sites.Select((site, index) => site with { Demand = index == 1 ? 20 : Math.Sign(index) });
        instance = instance with { Sites = [.. sites] };
        int[][] routes = [[1], [.. Enumerable.Range(2, 30)], .. Enumerable.Range(32, 10).Chunk(1)];

        int[][] draws = Draws("adjacent-string-removal", instance, Examples.PlanOf(routes));

        Assert.That(draws.Where(draw => draw.Contains(1)).Max(draw => draw.Count(site => site is > 1 and < 32)), Is.AtLeast(15));
    }

    /// <summary>For each seed, the sites in the order of their removal.</summary>
    private static int[][] Draws(string name, Instance instance, Plan plan) =>
        [.. Enumerable.Range(1, Seeds).Select(seed => new Workbench(instance, plan, seed).Apply(name).Editor.Removed.ToArray())];

    private static string[] Sets(int[][] draws) => [.. draws.Select(sites => string.Join(' ', sites.Order())).Distinct()];

    /// <summary>The site that most draws have at that place, if there is one.</summary>
    private static int Favourite(int[][] draws, int place) =>
        draws.CountBy(sites => sites[place]).FirstOrDefault(site => site.Value > draws.Length / 2).Key;
}
