using WmcEvrp.Tests.Search;
using static WmcEvrp.Tests.Search.Cases;

namespace WmcEvrp.Tests.Operators;

public class LocalSearchTests
{
    private static readonly string[] Improvements = ["2-opt", "or-opt", "2-opt-star", "relocate", "exchange", "cross-exchange"];

    // The heavy sites keep two swaps of tails from doing the work of an exchange.
    [TestCase("2-opt", "1 2 3 4 5 6", "1 5 4 3 2 6", 1007, 9)]
    [TestCase("or-opt", "1 2 3 4|5 6", "1 4|5 2 3 6", 2008, 9)]
    [TestCase("2-opt-star", "1 2 3 4 5 6|7 8 9 10", "1 2 3 10|7 8 9 4 5 6", 2012, 9)]
    [TestCase("relocate", "1 2 3|4 5", "1 3|4 2 5", 2007, 9)]
    [TestCase("exchange", "1 2 3|4 5 6", "1 5 3|4 2 6", 2008, 4, 3, 4)]
    [TestCase("cross-exchange", "1 2 3 4|5 6 7 8", "1 6 7 4|5 2 3 8", 2010, 5, 4, 5)]
    public void OnlyItsOwnOperatorFindsEachMove(string name, string start, string goal, double cost, double capacity, params int[] heavy)
    {
        // One-way roads: the goal's legs are short, the start's are longer, and no other is worth driving.
        (HashSet<(int, int)> before, HashSet<(int, int)> after) = (Legs(start), Legs(goal));
        int sites = Routes(start).Routes.Sum(route => route.Stops.Count);
        Instance instance = Roads(sites, (from, to) => after.Contains((from, to)) ? 1 : before.Contains((from, to)) ? 10 : 5000)
            .Limit(capacity).Demand(2, heavy);

        foreach (string other in Improvements)
        {
            string result = new Workbench(instance, Routes(start)).Apply(other).Plan.RouteText();
            Assert.That(result, Is.EqualTo(other == name ? goal : start), other);
        }

        Assert.That(new Workbench(instance, Routes(start)).Apply(name).TrueCost, Is.EqualTo(cost));
    }

    [Test]
    public void AShorterRouteIsKeptOnlyIfItPaysForItsCharger(
        [Values("relocate", "2-opt-star")] string name, [Values(119, 121)] double price)
    {
        // Joining the two routes saves 20 in distance and a vehicle at 100.
        Instance instance = Examples.TwoSites.Limit(battery: 80) with { Charger = Examples.TwoSites.Charger! with { FixedCost = price } };

        Assert.That(new Workbench(instance, Routes("1|2")).Apply(name).TrueCost, Is.EqualTo(Math.Min(340, 220 + price)));
    }

    [Test]
    public void ALongerWayIsTakenWhereItSavesACharger()
    {
        // Moving site 2 adds 5 to the distance, and brings the first route within its battery.
        Instance instance = Roads(3, (from, to) => (Math.Min(from, to), Math.Max(from, to)) switch
        {
            (0, 1) => 45,
            (1, 2) => 30,
            (0, 2) => 35,
            (0, 3) => 20,
            (2, 3) => 10,
            _ => 500,
        });
        instance = instance.Limit(capacity: 2, battery: 100) with { Charger = new() { ChargeRate = 2, FixedCost = 300 } };
        var bench = new Workbench(instance, Examples.PlanOf([[1, 2], [3]], [(0, 1)]));

        Assert.That(bench.TrueCost, Is.EqualTo(2450));
        Assert.That(bench.Apply("relocate").TrueCost, Is.EqualTo(2155));
    }

    [TestCase(85, 220)]
    [TestCase(79, 340)]
    public void AShorterRouteIsKeptOnlyIfItIsInTime(double latest, double cost)
    {
        Instance instance = Examples.TwoSites.Limit()
            .WithSite(1, site => site with { Latest = 30 }).WithSite(2, site => site with { Latest = latest });

        Assert.That(new Workbench(instance, Routes("1|2")).Apply("relocate").TrueCost, Is.EqualTo(cost));
    }

    [Test]
    public void TurnRoundReversesOneWholeRoute() =>
        Assert.That(Moves("turn-round", "1 2 3|4 5"), Is.EquivalentTo(new[] { "3 2 1|4 5", "1 2 3|5 4" }));

    [Test]
    public void TailSwapSwapsTailsEitherWayRoundOrTurnsAPartOfOneRoute() =>
        Assert.That(Moves("tail-swap", "1 2 3|4 5"), Is.SupersetOf(new[] { "1 5|4 2 3", "1 4|5 2 3", "1 2 3 4 5", "1 3 2|4 5" }));

    [Test]
    public void RandomSwapMovesOrExchangesOneStopOnlyWhileChargingHasACost()
    {
        Instance instance = Plane((0, 1), (0, 2), (1, 1));
        string[] expected = ["1 2|3", "2 1|3", "2|1 3", "2|3 1", "1|2 3", "1|3 2", "3 1 2", "1 3 2", "1 2 3", "3 2|1", "1 3|2"];

        Assert.That(Moves("random-swap", "1 2|3", instance.Limit(battery: 3)), Is.EquivalentTo(expected));
        Assert.That(Moves("random-swap", "1 2|3", instance), Is.EqualTo(new[] { "1 2|3" }));
    }

    private static IEnumerable<string> Moves(string name, string routes, Instance? instance = null) => Enumerable.Range(1, 500)
        .Select(seed => new Workbench(instance ?? Plane((0, 1), (0, 2), (0, 3), (1, 1), (1, 2)), Routes(routes), seed))
        .Select(bench => bench.Apply(name).Plan.RouteText())
        .Distinct();

    private static HashSet<(int, int)> Legs(string routes) =>
        [.. Routes(routes).Routes.SelectMany(route => route.Stops.Prepend(0).Zip(route.Stops.Append(0)))];
}
