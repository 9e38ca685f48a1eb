using WmcEvrp.Charging;
using WmcEvrp.Compact;
using WmcEvrp.Search;

namespace WmcEvrp.Tests.Search;

/// <summary>The weights, temperatures and biases that steer the search and are no part of a plan's cost.</summary>
public sealed class GuidanceTests
{
    [Test]
    public void AShortfallGetsDearerWhileItLastsUpToALimit()
    {
        SearchState state = OneShortRoute();
        var weights = new ShortfallWeights(state.Tours) { Surcharge = 5 };
        double first = weights.Total;

        weights.Adapt();
        double second = weights.Total;
        Repeat(10_000, weights.Adapt);

        Assert.That(first, Is.EqualTo(50 + 5).Within(1e-3));
        Assert.That(second, Is.GreaterThan(first));
        Assert.That(weights.Total, Is.EqualTo(21 * first).Within(1e-9));
        Assert.That((weights.Of(0), weights.Of(1)), Is.EqualTo((weights.Total, 0.0)));
    }

    [Test]
    public void AWeightFadesOnceItsRouteIsNoLongerShort()
    {
        SearchState state = OneShortRoute();
        var weights = new ShortfallWeights(state.Tours);
        Repeat(100, weights.Adapt);

        state.Load(Solution.Of([[2], [1]]), Fleet.Open(state.Problem));
        Repeat(10_000, weights.Adapt);
        state.Load(Solution.Of([[1], [2]]), Fleet.Open(state.Problem));

        Assert.That(weights.Total, Is.EqualTo(50).Within(1e-3));
    }

    [TestCase(5, 5, 0)]
    [TestCase(1, 9, 80)]
    public void PackingCostsWhatTheDemandsDifferBy(double one, double other, double expected) =>
        Assert.That(Heat.PackingCost(new Problem(Stops(10, (100, one), (-100, other)))), Is.EqualTo(expected).Within(1e-3));

    [TestCase(1e6, false, 1)]
    [TestCase(1, false, 6)]
    [TestCase(1, true, 1)]
    public void OnlyAShortRoundFromTheHeatEndsWarm(double length, bool resumes, double expected)
    {
        var problem = new Problem(Stops(10, (100, 1), (-100, 1)));
        var cooling = new Cooling { Length = length, CostScale = 1 };

        Heat heat = Heat.Of(problem, 0, new SearchTask(Solution.Empty, Fleet.Open(problem), cooling) { Resumes = resumes });

        Assert.That((heat.At(0), heat.At(1)), Is.EqualTo((1.0, expected)));
    }

    [Test]
    public void TheBiasMovesSpareRoomTowardsTheDepotUntilTheRoundEnds()
    {
        // Stop 3 goes from a near route to a far one, which it fills. The other stops each fill a vehicle.
        Instance instance = Stops(10, [(1000, 9), (100, 9), (50, 1), .. Enumerable.Repeat((10.0, 10.0), 30)]);
        SearchState state = StateOf(instance, [[1], [3, 2], .. Enumerable.Range(4, 30).Chunk(1)]);
        SpareRoomBias bias = SpareRoomBias.For(state)!;

        state.Remove(1, 0, 1);
        state.Insert(3, 0, 0);

        Assert.That(bias.CostOfMove(new SearchStatus { Progress = 0 }), Is.LessThan(0));
        Assert.That(bias.CostOfMove(new SearchStatus { Progress = 1 }), Is.Zero);
    }

    [Test]
    public void LongRoutesHaveNoBias() =>
        Assert.That(SpareRoomBias.For(StateOf(Stops(10, [.. Enumerable.Repeat((10.0, 1.0), 300)]), [])), Is.Null);

    private static void Repeat(int times, Action action)
    {
        for (int time = 0; time < times; time++)
        {
            action();
        }
    }

    /// <summary>Two routes, of which the first lacks 50.</summary>
    private static SearchState OneShortRoute() =>
        StateOf(Stops(10, (100, 1), (10, 1)) with { Vehicle = new() { Battery = 150 } }, [[1], [2]]);

    private static Instance Stops(double capacity, params (double X, double Demand)[] stops) => new()
    {
        Sites = [new() { X = 0, Y = 0 }, .. stops.Select(stop => new Site { X = stop.X, Y = 0, Demand = stop.Demand })],
        Vehicle = new() { Capacity = capacity },
    };

    private static SearchState StateOf(Instance instance, int[][] routes)
    {
        var problem = new Problem(instance);
        var state = new SearchState(problem, new IncrementalChargingPlanner(), new SearchRandom(1));
        state.Load(Solution.Of(routes), Fleet.Open(problem));
        return state;
    }
}
