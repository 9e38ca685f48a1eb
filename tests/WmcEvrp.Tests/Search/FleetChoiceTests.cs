using WmcEvrp.Charging;
using WmcEvrp.Compact;
using WmcEvrp.Generation;
using WmcEvrp.Search;

namespace WmcEvrp.Tests.Search;

public sealed class FleetChoiceTests
{
    [Test]
    public void ADearChargerIsReplacedBySeveralVehicles([Range(1, 4)] int seed)
    {
        var family = new UniformFamily { Sites = 35 };
        family = family with { Vehicle = family.Vehicle with { Battery = 1420 }, Charger = family.Charger with { FixedCost = 50_000 } };

        Plan plan = LnsSolver.Default.Solve(family.Generate(1), new() { Iterations = 20_000, Seed = seed }).Plan;

        Assert.That((plan.Routes.Count, plan.Chargers.Count), Is.EqualTo((6, 0)));
    }

    [TestCase(-500, 1)]
    [TestCase(-5, 2)]
    public void TheLastRoundGoesToAFleetThatNearlySavedACharger(double estimateAboveBest, int chargers)
    {
        var problem = new Problem(new UniformFamily { Sites = 35 }.Generate(1));
        var state = new SearchState(problem, new IncrementalChargingPlanner(), new SearchRandom(1));
        var portfolio = new FleetPortfolio(problem, state.Rules, costScale: 100, new SearchRandom(1));
        var best = new Solution(Solution.Of([.. problem.Stops.Chunk(9)]).Routes, [new([], 0), new([], 0)]) { Cost = 13_000 };
        FleetTrial smaller = portfolio.Choose(best, 20).First(trial => trial.Fleet is { Vehicles: 4, Chargers: 1 });

        smaller.Record(new TaskResult(best, null, best.Cost + estimateAboveBest, 1), iterations: 1000);

        Assert.That(portfolio.ChooseLast(best).Fleet.Chargers, Is.EqualTo(chargers));
    }

    [Test]
    public void ALargeFleetOfChargersIsThinnedOutWithinAFewRounds([Values(1, 2)] int threads)
    {
        Instance instance = new UniformFamily { Sites = 2000 }.Generate(1);
        Plan first = LnsSolver.Default.Solve(instance, new() { Iterations = 0 }).Plan;

        Plan plan = LnsSolver.Default.Solve(instance, new() { Iterations = 40_000, Threads = threads }).Plan;

        Cases.AssertValid(instance, plan);
        Assert.That(plan.Chargers, Has.Count.LessThan(0.7 * first.Chargers.Count));
    }
}
