using FsCheck;
using WmcEvrp.Charging;
using WmcEvrp.Compact;
using WmcEvrp.Search;
using static WmcEvrp.Tests.Search.Cases;

namespace WmcEvrp.Tests.Search;

public class RuleTests
{
    [Test]
    public void AnInstanceHasOnlyTheRulesThatItUses()
    {
        Instance plain = Plane((1, 0), (2, 0));

        Assert.That(RulesOf(plain), Is.Empty);
        Assert.That(RulesOf(plain.Limit(capacity: 2)), Is.Empty);
        Assert.That(RulesOf(plain.Limit(capacity: 1)), Is.EqualTo(new[] { typeof(LoadRule) }));
        Assert.That(RulesOf(plain.Limit(battery: 3)), Is.EqualTo(new[] { typeof(EnergyRule) }));
        Assert.That(RulesOf(plain.WithSite(1, site => site with { Latest = 9 })), Is.EqualTo(new[] { typeof(TimeRule) }));
        Assert.That(RulesOf(Roads(2, (from, to) => 1 + from)), Is.Empty);
        Assert.That(RulesOf(Roads(2, (from, to) => from + to == 3 ? double.PositiveInfinity : 1)), Is.EqualTo(new[] { typeof(RoadRule) }));
        Assert.That(RulesOf(plain with { Vehicles = [new(), new() { Name = "same" }] }), Is.Empty);
        Assert.That(RulesOf(plain with { Vehicles = [new(), new() { FixedCost = 1 }] }), Is.EqualTo(new[] { typeof(SurchargeRule) }));
        Assert.That(RulesOf(plain with { Vehicle = new() { LatestDeparture = 9 } }), Is.Empty);
        Assert.That(RulesOf(plain with { Vehicle = new() { MaxDistance = 9 } }), Is.EqualTo(new[] { typeof(DistanceRule) }));
        Assert.That(RulesOf(plain with { Vehicle = new() { TimeCost = 1 } }), Is.EqualTo(new[] { typeof(DurationRule) }));
        Assert.That(RulesOf(plain.WithSite(1, site => site with { Skills = ["cold"] })), Is.EqualTo(new[] { typeof(SkillRule) }));
        Assert.That(
            RulesOf(plain.WithSite(1, site => site with { Windows = [new(0, 1), new(5, 6)] })),
            Is.EqualTo(new[] { typeof(SplitWindowRule) }));
    }

    [Test]
    public void OneDelayIsCountedOnce()
    {
        // The vehicle reaches site 1 at 10, which is 4 late. Put back to 6, it reaches site 2 at 16, which is 1 late.
        Instance instance = Plane((10, 0), (20, 0))
            .WithSite(1, site => site with { Latest = 6 }).WithSite(2, site => site with { Latest = 15 });
        SearchState state = StateOf(instance);

        state.Load(Solution.Of([[1, 2]]), Fleet.Open(state.Problem));

        Assert.That(state.Rules.All.Single().Violation, Is.EqualTo(5).Within(1e-4));
    }

    [Property(Replay = "1234,5679", MaxTest = 200)]
    public void WhatARuleKeepsThroughEditsEqualsItsDefinition(DoNotSize<int> seed)
    {
        var random = new Random(seed.Item);
        int sites = random.Next(2, 40);
        SearchState state = StateOf(RandomInstances.Create(seed.Item, sites));
        int[][] stops = [.. Enumerable.Range(1, sites).GroupBy(_ => random.Next(1 + (sites / 3))).Select(route => route.ToArray())];
        state.Load(Solution.Of(stops), new Fleet(sites, 0, 0, 0));
        var finder = new InsertionFinder(state);
        for (int step = 0; step < 30; step++)
        {
            int route = state.Routes.RouteOf[random.Next(1, sites + 1)];
            int start = random.Next(state.Routes[route].Count);
            state.Remove(route, start, 1 + random.Next(state.Routes[route].Count - start));
            foreach (int site in state.Routes.Removed.Members.ToArray())
            {
                AssertAgrees(state);
                finder.Nearby.IsCurrent = false;
                Insertion place = finder.Best(site, blinkRate: 0.3, double.PositiveInfinity);
                state.Insert(site, place.Route, place.Position);
            }

            state.Judge(random.Next(3) == 0 ? -1 : double.PositiveInfinity);
            AssertAgrees(state);
        }
    }

    internal static void AssertAgrees(SearchState state)
    {
        foreach (RouteRule rule in state.Rules.OfRoutes)
        {
            double total = 0;
            for (int route = 0; route < state.Routes.Count; route++)
            {
                total += state.Routes[route] is { IsUsed: true } used ? rule.Measure(used.Vehicle, used.Stops) : 0;
            }

            Assert.That(rule.Violation, Is.EqualTo(total).Within(1e-6), rule.GetType().Name);
        }
    }

    private static SearchState StateOf(Instance instance) => new(new Problem(instance), new IncrementalChargingPlanner(), new(1));

    private static Type[] RulesOf(Instance instance) => [.. StateOf(instance).Rules.All.Select(rule => rule.GetType())];
}
