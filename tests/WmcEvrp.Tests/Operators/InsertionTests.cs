using WmcEvrp.Tests.Search;
using static WmcEvrp.Tests.Search.Cases;

namespace WmcEvrp.Tests.Operators;

public class InsertionTests
{
    private const string Cheapest = "1 2|3 5 4", FirstRoute = "1 2 5|3 4", OwnRoute = "1 2|3 4|5";

    // Both routes are 104.7 long without site 5. It adds 53.1 to the first and 0.4 to the second.
    private static readonly Instance TwoRoutes = Plane((0, 40), (20, 40), (40, 0), (40, -20), (42, -10));

    [TestCase("greedy-insertion", Cheapest)]
    [TestCase("sequential-insertion", FirstRoute)]
    [TestCase("random-insertion", Cheapest, FirstRoute)]
    [TestCase("charge-insertion", OwnRoute)]
    public void EachInsertionHasItsOwnPlace(string name, params string[] expected) =>
        Assert.That(Outcomes(name, TwoRoutes.Limit(battery: 105), FirstRoute, 5).Distinct(), Is.EquivalentTo(expected));

    [Test]
    public void SequentialInsertionAppendsEvenWhereAnotherPlaceIsCheaper() =>
        Assert.That(Outcomes("sequential-insertion", TwoRoutes, "3 5 4|1 2", 5), Is.All.EqualTo("3 4 5|1 2").And.Not.Empty);

    [Test]
    public void ChargeInsertionUsesARouteThatStaysWithinItsBattery() =>
        Assert.That(Outcomes("charge-insertion", TwoRoutes.Limit(battery: 106), FirstRoute, 5), Is.All.EqualTo(Cheapest));

    [TestCase("sequential-insertion", "1 2|3 4 5")]
    [TestCase("random-insertion", Cheapest)]
    public void AFullRouteIsPassedOver(string name, string expected) =>
        Assert.That(Outcomes(name, TwoRoutes.Limit(capacity: 3).Demand(2, 1), Cheapest, 5), Is.All.EqualTo(expected));

    [Test]
    public void ASiteThatFitsNowhereGetsARoute(
        [Values("greedy", "sequential", "random", "charge", "regret-2", "regret-3", "blink")] string kind, [Values] bool byTime)
    {
        Instance instance = byTime
            ? Enumerable.Range(1, 5).Aggregate(TwoRoutes, (all, index) => all.WithSite(index, site => site with { Latest = Due(index) }))
            : TwoRoutes.Limit(capacity: 2);

        Assert.That(Outcomes(kind + "-insertion", instance, Cheapest, 5), Is.All.EqualTo(OwnRoute));

        static double Due(int site) => site == 5 ? 44 : site % 2 == 1 ? 40 : 60;
    }

    [Test]
    public void BlinkInsertionNowAndThenOverlooksTheCheapestPlace()
    {
        string[] outcomes = Outcomes("blink-insertion", TwoRoutes, FirstRoute, 5);

        Assert.That(outcomes.Count(routes => routes == Cheapest), Is.InRange(outcomes.Length * 9 / 10, outcomes.Length - 1));
    }

    [TestCase("regret-2-insertion", "4 1|5 2|3")]
    [TestCase("regret-3-insertion", "5 1|4 2|3")]
    [TestCase("greedy-insertion", "4 1|5 2|3", "5 1|4 2|3")]
    public void TheSiteWithTheMostRegretGetsTheContestedPlace(string name, params string[] expected)
    {
        // What sites 4 and 5 add ahead of sites 1, 2 and 3. Their regrets are 20 and 10 over two routes, and 41 and 65 over three.
        double[][] added = [[10, 30, 31], [5, 15, 60]];
        Instance instance = Roads(5, (from, to) => from == 0 || to == 0 ? 100 : from > 3 && to <= 3 ? added[from - 4][to - 1] : 150);

        Assert.That(Outcomes(name, instance.Limit(capacity: 2), "1 4|2 5|3", 4, 5).Distinct(), Is.EquivalentTo(expected));
    }

    private static string[] Outcomes(string name, Instance instance, string routes, params int[] removed) =>
        [.. Enumerable.Range(1, name == "blink-insertion" ? 2000 : 40).Select(seed =>
        {
            var bench = new Workbench(instance, Routes(routes), seed);
            Array.ForEach(removed, bench.Editor.Remove);
            return bench.Apply(name).Plan.RouteText();
        })];
}
