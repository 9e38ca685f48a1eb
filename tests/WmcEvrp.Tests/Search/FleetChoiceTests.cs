using WmcEvrp.Generation;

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
