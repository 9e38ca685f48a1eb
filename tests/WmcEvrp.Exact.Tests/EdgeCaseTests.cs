namespace WmcEvrp.Exact.Tests;

[TestFixture("default")]
[TestFixture("milp")]
public class EdgeCaseTests(string method)
{
    /// <summary>One route of 30 + 50 + 40, on a battery of 70, with one charger.</summary>
    private static readonly Instance TwoSites = new()
    {
        Sites = [new() { X = 0, Y = 0 }, new() { X = 0, Y = 30, Demand = 2 }, new() { X = 40, Y = 0, Demand = 1, Latest = 200 }],
        Vehicle = new VehicleType { Capacity = 20, Battery = 70, FixedCost = 100 },
        Charger = new ChargerType { Battery = 300, ChargeRate = 2, FixedCost = 50 },
    };

    private static IEnumerable<TestCaseData> Cases =>
    [
        Case("as it is", TwoSites, 270),
        Case("only the depot", TwoSites with { Sites = [TwoSites.Sites[0]] }, 0),
        Case("no vehicles", TwoSites with { Vehicle = TwoSites.Vehicle with { Available = 0 } }, null),
        Case("no capacity", TwoSites with { Vehicle = TwoSites.Vehicle with { Capacity = 0 } }, null),
        Case("no chargers", TwoSites with { Charger = TwoSites.Charger! with { Available = 0 } }, null),
        Case("an empty battery, charged all the way", TwoSites with { Vehicle = TwoSites.Vehicle with { Battery = 0 } }, 270),
        Case("free distance", TwoSites with { Vehicle = TwoSites.Vehicle with { DistanceCost = 0 } }, 150),
        Case("no costs", TwoSites with { Vehicle = new() { Battery = 70, DistanceCost = 0 }, Charger = new() { ChargeRate = 2 } }, 0),
        Case("no limits", new Instance { Sites = TwoSites.Sites }, 120),
        Case("a battery that is just enough", TwoSites with { Vehicle = TwoSites.Vehicle with { Battery = 120 } }, 220),
        Case("a battery within the tolerance", TwoSites with { Vehicle = TwoSites.Vehicle with { Battery = 119.9999 } }, 220),
        Case("a battery just past the tolerance", TwoSites with { Vehicle = TwoSites.Vehicle with { Battery = 119.99987 } }, 270),
        Case("all at the depot", TwoSites with { Sites = [.. Enumerable.Repeat(new Site { X = 1, Y = 1, Demand = 7 }, 6)] }, 300),
        Case("no road to a site", WithRoads((_, to) => to == 2 ? double.PositiveInfinity : 10), null),
        Case("a huge figure for no road", WithRoads((from, to) => (from, to) == (1, 2) ? 1e9 : 10), 130),
        Case("a figure that solvers take for infinity", WithRoads((from, to) => (from, to) == (1, 2) ? 1e30 : 10), 130),
        Case("only huge roads to a site", WithRoads((_, to) => to == 1 ? 1e9 : 10) with { Vehicle = new() }, 1e9 + 20),
        Case("the largest figure for no road", WithRoads((from, to) => (from, to) == (1, 2) ? double.MaxValue : 10), 130),
        Case("twins with no demand", WithRoads((from, to) => from * to == 0 ? 30 : 0) with { Sites = [new(), new(), new()] }, 160),
    ];

    [TestCaseSource(nameof(Cases))]
    public void TheOptimumIsProved(Instance instance, double? optimum) => Proofs.AssertProves(Proofs.Solver(method), instance, optimum);

    [Test]
    public void AStartIsImprovedAndItsClaimsIgnored()
    {
        var start = new Plan
        {
            Status = PlanStatus.Optimal,
            Cost = 1,
            LowerBound = 1000,
            Routes = [new() { Stops = [1] }, new() { Stops = [2] }],
            Chargers = [new() { Escorts = [new Escort(1, 1)] }],
        };
        Proofs.AssertProved(Proofs.Solver(method).Solve(TwoSites, Proofs.Unaided with { Start = start }), TwoSites, 270);
    }

    [Test]
    public void AStartThatBreaksARuleIsRefused() => Assert.That(
        () => Proofs.Solver(method).Solve(TwoSites, new() { Start = new Plan { Routes = [new() { Stops = [1, 2] }] } }),
        Throws.TypeOf<InputException>().With.Message.StartsWith("starting plan: ").And.Message.Contains("battery"));

    [Test]
    public void ANegativeTimeLimitIsRefused() => Assert.That(
        () => Proofs.Solver(method).Solve(TwoSites, new() { TimeLimit = TimeSpan.FromSeconds(-1) }),
        Throws.TypeOf<InputException>());

    [Test]
    public void TheLongestTimeLimitCountsAsNone() =>
        Proofs.AssertProved(Proofs.Solver(method).Solve(TwoSites, new() { TimeLimit = TimeSpan.MaxValue }), TwoSites, 270);

    [Test]
    public void TooManySitesWithNoTimeLimitPointToTheSearch()
    {
        var large = new Instance { Sites = [.. Enumerable.Range(0, 100_000).Select(site => new Site { X = site, Y = 0 })] };
        Assert.That(() => Proofs.Solver(method).Solve(large), Throws.TypeOf<InputException>().With.Message.Contains("wmcevrp solve"));
    }

    private static TestCaseData Case(string name, Instance instance, double? optimum) =>
        new TestCaseData(instance, optimum).SetArgDisplayNames(name);

    private static Instance WithRoads(Func<int, int, double> distance) => TwoSites with { Travel = new() { Distances = new(3, distance) } };
}
