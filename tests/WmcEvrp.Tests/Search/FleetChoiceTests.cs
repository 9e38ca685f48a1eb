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
}
