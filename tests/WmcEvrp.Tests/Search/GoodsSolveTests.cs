using WmcEvrp.Charging;
using WmcEvrp.Compact;
using WmcEvrp.Search;
using static WmcEvrp.Tests.Search.Cases;

namespace WmcEvrp.Tests.Search;

public class GoodsSolveTests
{
    private static readonly Instance TwoShipments = Plane((10, 0), (20, 0), (30, 0), (40, 0)).Demand(0, 1, 2, 3, 4) with
    {
        Shipments = [new() { Pickup = 1, Delivery = 3, Amount = 1 }, new() { Pickup = 2, Delivery = 4, Amount = 1 }],
    };

    [Test]
    public void ALaterDepartureShortensARide()
    {
        Instance instance = Plane((10, 0)).WithSite(1, site => site with { Earliest = 100, MaxRide = 15 });

        Plan late = LnsSolver.Default.Solve(instance with { Vehicle = new() { LatestDeparture = 200 } }, new() { Iterations = 100 }).Plan;
        Plan early = LnsSolver.Default.Solve(instance with { Vehicle = new() { LatestDeparture = 80 } }, new() { Iterations = 100 }).Plan;

        Assert.That(late.Text(), Is.EqualTo("1 at 90"));
        Assert.That(early.IsFeasible, Is.False);
    }

    [Test]
    public void ShipmentsThatDoNotFitTogetherGoOneAfterTheOther()
    {
        Plan roomy = LnsSolver.Default.Solve(TwoShipments, new() { Iterations = 500 }).Plan;
        Plan tight = LnsSolver.Default.Solve(TwoShipments.Limit(capacity: 1), new() { Iterations = 500 }).Plan;

        Assert.That(roomy.Cost, Is.EqualTo(1080));
        Assert.That(tight.Text(), Is.EqualTo("1 3 2 4"));
    }

    [Test]
    public void RemovingOneEndTakesTheOtherAndInsertingItPutsBothBack()
    {
        RouteEditor editor = new Workbench(TwoShipments, Routes("1 2 3 4")).Editor;

        editor.Remove(3);
        Assert.That(editor.Removed.ToArray(), Is.EqualTo(new[] { 3 }));
        Assert.That(editor.Stops(0).ToArray(), Is.EqualTo(new[] { 2, 4 }));

        editor.Insert(3, route: 0, position: 2);
        Assert.That(editor.Removed.IsEmpty);
        Assert.That(editor.Stops(0).ToArray(), Is.EqualTo(new[] { 1, 2, 4, 3 }));
    }

    [Test]
    public void ARemovalOperatorSeesOnlyItsOwnChanges()
    {
        var lengths = new HashSet<int>();
        LnsSolver solver = FakeOperator.EmptyBuilder().AddOperator("blink-insertion")
            .AddOperator(() => new FakeOperator("first", OperatorKind.Removal, editor =>
            {
                int route = editor.RouteOf(1);
                int before = editor.Stops(route).Length;
                editor.Remove(new Segment(route, 0, 1));
                lengths.Add(before - editor.Stops(route).Length);
            })).Build();

        AssertValid(TwoShipments, solver.Solve(TwoShipments, new() { Iterations = 50 }).Plan);
        Assert.That(lengths, Is.EqualTo(new[] { 1 }));
    }

    [Test]
    public void ASwapThatSplitsAShipmentHasNoPrice()
    {
        RouteEditor editor = new Workbench(TwoShipments, Routes("1 3|2 4")).Editor;

        Assert.That(editor.SwapCost(new(0, 1, 1), new(1, 1, 1)).Routing, Is.EqualTo(double.PositiveInfinity));
        Assert.That(editor.ReverseCost(new(0, 0, 2)).Routing, Is.EqualTo(double.PositiveInfinity));
        Assert.That(editor.SwapCost(new(0, 0, 2), new(1, 0, 0)).Routing, Is.EqualTo(-1040));
    }

    [TestCase(1)]
    [TestCase(2)]
    [TestCase(3)]
    public void SheddingFindsThePlantedNumberOfRoutes(int seed)
    {
        // Four random tours get windows that only just hold them.
        var random = new Random(seed);
        List<Site> sites = [new() { X = 50, Y = 50 }];
        for (int stop = 0; stop < 40; stop++)
        {
            Site before = stop % 10 == 0 ? sites[0] : sites[^1];
            var site = new Site { X = random.Next(101), Y = random.Next(101) };
            double arrival = before.Earliest + before.StraightLineTo(site);
            sites.Add(site with { Earliest = arrival, Latest = arrival + 5 });
        }

        var problem = new Problem(new Instance { Sites = sites, Vehicle = new() { FixedCost = 1e4 } });
        string[] operators = ["adjacent-string-removal", "blink-insertion"];
        SearchParts parts = Workbench.PartsOf(operators, new Annealing(), new IncrementalChargingPlanner());
        var state = new SearchState(problem, parts.Planner, new SearchRandom(seed), shedsRoutes: true);
        int iterations = 0;

        Solution plan = new RouteShedding(state, new Iteration(state, parts))
            .Run(Solution.Of(problem.Stops.Select(stop => new[] { stop })), fewestRoutes: 4, costScale: 20, () => iterations++ / 20_000.0);

        Assert.That(plan.Routes, Has.Length.AtMost(4));
        Assert.That(PlanChecker.Check(problem.Instance, plan.ToPlan(problem) with { Cost = plan.Cost }).Violations, Is.Empty);
    }
}
