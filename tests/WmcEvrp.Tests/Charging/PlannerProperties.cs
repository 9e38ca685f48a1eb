using FsCheck;
using WmcEvrp.Charging;
using WmcEvrp.Tests.Search;

namespace WmcEvrp.Tests.Charging;

public class PlannerProperties
{
    [Property(Replay = "1234,5679", MaxTest = 500)]
    public void TheExactPlannerMatchesBruteForce(DoNotSize<int> seed)
    {
        (Instance instance, IReadOnlyList<VehicleRoute> routes) = ShortOfEnergy(seed.Item);
        Plan? cheapest = BruteForce.CheapestChargers(instance, routes);

        ChargingResult result = new ExactChargingPlanner().PlanChargers(instance, routes);

        Assert.That(result.Plan.Cost ?? -1, Is.EqualTo(cheapest?.Cost ?? -1).Within(1e-6), instance.Name);
        Assert.That(result.Shortfall > 0, Is.EqualTo(cheapest is null));

        // Legs that take no time can be escorted in several orders, and the planner claims no proof for those.
        bool hasInstantLeg = routes.Any(route => route.Stops.Prepend(0).Zip(route.Stops.Append(0), instance.Duration).Contains(0));
        Assert.That(result.IsProved || hasInstantLeg, instance.Name);
    }

    [Property(Replay = "1234,5679", MaxTest = 300)]
    public void TheIncrementalPlannerGivesAValidPlanOrItsShortfall(DoNotSize<int> seed)
    {
        (Instance instance, IReadOnlyList<VehicleRoute> routes) = ShortOfEnergy(seed.Item);

        ChargingResult result = new IncrementalChargingPlanner().PlanChargers(instance, routes);

        Assert.That(result.IsProved, Is.False);
        if (result.Shortfall == 0)
        {
            Cases.AssertValid(instance, result.Plan);
            Assert.That(result.Plan.RouteText(), Is.EqualTo(new Plan { Routes = routes }.RouteText()));
        }
        else
        {
            Assert.That(result.Plan.Reasons.Select(reason => reason.Rule), Is.Not.Empty.And.All.EqualTo(Rule.VehicleBattery));
        }
    }

    /// <summary>An instance with chargers, and routes of up to seven legs in all that break no rule but the battery's.</summary>
    private static (Instance, IReadOnlyList<VehicleRoute>) ShortOfEnergy(int seed)
    {
        for (var random = new Random(seed); ;)
        {
            int sites = random.Next(1, 6), count = random.Next(1, Math.Min(sites, 7 - sites) + 1);
            Instance instance = RandomInstances.Create(random.Next(), sites);
            Plan plan = Examples.PlanOf([.. Enumerable.Range(1, sites).GroupBy(site => site % count).Select(route => route.ToArray())]);
            PlanCheck check = PlanChecker.Check(instance, plan);
            if (instance.Charger is not null && !check.IsValid && check.Violations.All(violation => violation.Rule == Rule.VehicleBattery))
            {
                return (instance, plan.Routes);
            }
        }
    }
}
