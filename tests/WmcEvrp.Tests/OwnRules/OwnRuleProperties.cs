using FsCheck;
using WmcEvrp.Search;
using WmcEvrp.Tests.Search;
using static WmcEvrp.Tests.OwnRules.TestRules;
using static WmcEvrp.Tests.Search.Cases;

namespace WmcEvrp.Tests.OwnRules;

public class OwnRuleProperties
{
    /// <summary>The rule and the cost are arbitrary functions of a route, so a prefix says nothing about either.</summary>
    [Property(Replay = "1234,5679", MaxTest = 40)]
    public void ATinyInstanceReachesTheOptimumOfAnyRuleAndCost(DoNotSize<int> seed)
    {
        var random = new Random(seed.Item);
        Instance instance = Plane([.. Enumerable.Range(0, 5).Select(_ => ((double)random.Next(100), (double)random.Next(100)))]);
        LnsSolver solver = SolverWith(
            () => new FakeRule("whim", route => IsBanned(route.Stops.ToArray()) ? 1 : 0),
            () => new FakeRule("toll", route => Toll(route.Stops.ToArray()), isCost: true));
        double optimum = Cheapest([], [1, 2, 3, 4, 5]);

        Plan plan = solver.Solve(instance, new() { Iterations = 6000, TargetCost = double.IsFinite(optimum) ? optimum + 1e-6 : 0 }).Plan;

        Assert.That(plan.Cost ?? double.PositiveInfinity, Is.EqualTo(optimum).Within(1e-6));

        uint Hash(int[] stops) => stops.Aggregate((uint)seed.Item, (hash, stop) => (hash ^ (uint)stop) * 2654435761) >> 12;
        bool IsBanned(int[] stops) => Hash(stops) % 3 != 0;
        double Toll(int[] stops) => Hash(stops) % 500;
        double CostOf(int[] stops) => IsBanned(stops)
            ? double.PositiveInfinity
            : 1000 + Toll(stops) + stops.Prepend(0).Zip(stops.Append(0), instance.Distance).Sum();
        double Cheapest(int[] begun, int[] left) => left.Length == 0 ? CostOf(begun) : left
            .Select(stop => Cheapest([.. begun, stop], [.. left.Where(other => other != stop)]))
            .Append(begun.Length > 0 ? CostOf(begun) + Cheapest([], left) : double.PositiveInfinity).Min();
    }

    [Property(Replay = "1234,5679", MaxTest = 100)]
    public void OnAnyFleetAPlanKeepsTheRulesAndCostsWhatWasAnnounced(DoNotSize<int> seed)
    {
        var random = new Random(seed.Item);
        Instance instance = RandomFleets.CreateAny(seed.Item, random.Next(1, 14), mayHaveStations: true);
        bool readsTimes = !instance.Sites.Any(site => site.Kind == SiteKind.Station);
        bool hasParity = instance.Shipments.Count == 0 && random.Next(2) == 0;
        var preset = (Preset)random.Next(2);
        LnsSolver solver = SolverWith(
            preset,
            () => hasParity ? Parity() : new FewStops(4),
            () => new Descents(7),
            () => readsTimes ? Waiting() : new FakeRule("waiting", _ => 0, isCost: true));
        double? announced = null;

        Plan plan = solver.Solve(instance, new()
        {
            Iterations = preset == Preset.Article ? 10 : 600,
            Threads = random.Next(1, 3),
            ServeMost = random.Next(2) == 0,
            Progress = new FakeProgress(news => announced = news.Cost),
        }).Plan;

        if (plan.Schedule is not { } day)
        {
            Assert.That((announced, plan.Reasons.Count > 0), Is.EqualTo(((double?)null, true)));
            return;
        }

        int[][] routes = [.. plan.Routes.Select(route => route.Stops.Where(instance.IsStop).ToArray())];
        IEnumerable<Visit> calls = day.Routes.SelectMany(route => route.Visits).Where(visit => instance.IsStop(visit.Site));
        Assert.That(routes.Where(stops => hasParity ? Mixed(stops) > 0 : stops.Length > 4), Is.Empty);
        Assert.That(plan.RuleCosts["descents"], Is.EqualTo(7 * routes.Sum(Descents.Count)));
        Assert.That(plan.RuleCosts["waiting"], Is.EqualTo(readsTimes ? calls.Sum(call => 0.1 * Math.Abs(call.Start)) : 0).Within(1e-6));
        Assert.That(PlanChecker.Complete(instance, plan).Cost, Is.EqualTo(plan.Cost));

        // The checker may pass a last state that the search would not, with a station on the way round a missing road.
        bool takesWayRound = announced is null && !readsTimes && instance.Travel.Distances is not null;
        Assert.That(takesWayRound ? plan.Cost : announced, Is.EqualTo(plan.Cost).Within(1e-5 * (1 + plan.Cost!.Value)));
    }

    [Property(Replay = "1234,5679", MaxTest = 150)]
    public void TheScanFindsTheCheapestPlaceAndItsRealPrice(DoNotSize<int> seed)
    {
        var random = new Random(seed.Item);
        Instance instance = Plane([.. Enumerable.Range(0, 24).Select(_ => (100 * random.NextDouble(), 100 * random.NextDouble()))]);
        IRouteRule[] all = [new FewStops(4, isCost: true), new Descents(15), Waiting(), Parity()];
        int[] stops = [.. Enumerable.Range(1, 23).OrderBy(_ => random.Next())];
        var search = new TestSearch(
            instance,
            Examples.PlanOf([.. stops.Chunk(random.Next(3, 12))]),
            new() { Rules = [.. all.Where(_ => random.Next(2) == 0)] });
        RouteEditor editor = search.Editor;
        double least = Enumerable.Range(0, editor.RouteCount).Append(editor.EmptyRoute)
            .Min(route => Enumerable.Range(0, editor.Stops(route).Length + 1).Min(leg => editor.InsertionAt(24, route, leg).Cost));

        Insertion best = editor.BestInsertion(24);
        double before = editor.RoutingCost;
        editor.Insert(24, best.Route, best.Position);

        Assert.That(best.Cost, Is.EqualTo(least).Within(0.05));
        Assert.That(editor.RoutingCost - before, Is.EqualTo(best.Cost).Within(0.05));
    }
}
