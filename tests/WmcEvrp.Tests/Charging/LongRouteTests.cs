using WmcEvrp.Charging;
using WmcEvrp.Generation;
using WmcEvrp.Tests.Search;
using static WmcEvrp.Tests.Search.Cases;

namespace WmcEvrp.Tests.Charging;

public class LongRouteTests
{
    [Test]
    public void LongRoutesGetFewMoreChargersThanTheirDeficitNeeds([Values(1, 3)] int count, [Values] Rounding rounding)
    {
        const double ChargerBattery = 20_000;
        (Instance instance, VehicleRoute[] routes) = Strips(9000, count, ChargerBattery, rounding);

        Plan plan = new IncrementalChargingPlanner().PlanChargers(instance, routes).Plan;

        AssertValid(instance, plan);
        double deficit = routes.Sum(route => Length(instance, route) - instance.Vehicle.Battery!.Value);
        Assert.That(plan.Chargers, Has.Count.LessThanOrEqualTo((1.6 * deficit / ChargerBattery) + count));
    }

    [Test]
    public void OneChargerWithNoLimitFollowsAWholeRoute([Values(1, 3)] double rate)
    {
        (Instance instance, VehicleRoute[] routes) = Strips(5000, 1, null);
        instance = instance with { Charger = new() { ChargeRate = rate, Available = 1 } };

        AssertValid(instance, new IncrementalChargingPlanner().PlanChargers(instance, routes).Plan);
    }

    [Test]
    public void AChargerThatIsTooSlowLeavesOnlyWhatItCannotHandOver()
    {
        (Instance instance, VehicleRoute[] routes) = Strips(2000, 1, null);
        instance = instance with { Charger = new() { ChargeRate = 0.5 } };

        ChargingResult result = new IncrementalChargingPlanner().PlanChargers(instance, routes);

        Assert.That(result.Shortfall, Is.EqualTo((Length(instance, routes[0]) / 2) - 800).Within(0.01));
    }

    [Test]
    public void TheBatteryIsFilledBeforeALegThatNoChargerCanEscort()
    {
        // An escort on the last leg would hand over 900, and a charger holds 850.
        Instance instance = Plane([.. Enumerable.Range(1, 300).Select(x => ((double)x, 0.0))]).Limit(battery: 350) with
        {
            Charger = new() { ChargeRate = 3, Battery = 850 },
        };

        VehicleRoute[] routes = [new() { Stops = [.. Enumerable.Range(1, 300)] }];

        AssertValid(instance, new IncrementalChargingPlanner().PlanChargers(instance, routes).Plan);
    }

    [Test]
    public void AStoppedPlannerStillCoversEveryRoute([Values(2, 1000)] int count)
    {
        (Instance instance, VehicleRoute[] routes) = Strips(10_000, count, 20_000);

        AssertValid(instance, new IncrementalChargingPlanner().PlanChargers(instance, routes, new CancellationToken(canceled: true)).Plan);
    }

    [Test]
    public void ARefusedAppendLeavesALongRouteAsItWas()
    {
        (Instance instance, VehicleRoute[] routes) = Strips(1000, 1, null);
        Escort[] all = [.. Enumerable.Range(0, 1001).Select(leg => new Escort(0, leg))];

        ChargingResult result = new FakePlanner(editor =>
        {
            double shortfall = editor.Shortfall(0);
            Assert.That(editor.TryAppend(editor.IdleCharger, [.. all[1..], all[0]]), Is.False);
            Assert.That(editor.Shortfall(0), Is.EqualTo(shortfall));
            Assert.That(editor.TryAppend(editor.IdleCharger, all));
            Assert.That(editor.Shortfall(0), Is.Zero);
        }).PlanChargers(instance, routes);

        AssertValid(instance, result.Plan);
    }

    [Test]
    public void TheSearchDropsAndRestoresTheEscortsOfLongRoutes([Values] Rounding rounding, [Values(null, 5000.0)] double? chargerBattery)
    {
        Instance instance = Strips(1200, 1, chargerBattery, rounding).Instance;
        instance = instance with { Vehicle = instance.Vehicle with { Capacity = 900, Available = 3 } };

        Plan plan = LnsSolver.Default.Solve(instance, new() { Iterations = 1000 }).Plan;

        AssertValid(instance, plan);
        Assert.That(plan.Routes.Max(route => route.Stops.Count), Is.GreaterThan(300));
    }

    /// <summary>Uniform sites, visited up and down narrow strips and cut into routes of equal size.</summary>
    private static (Instance Instance, VehicleRoute[] Routes) Strips(
        int sites, int routes, double? chargerBattery, Rounding rounding = Rounding.Up)
    {
        var family = new UniformFamily
        {
            Sites = sites,
            Vehicle = new() { Battery = 800, FixedCost = 1000 },
            Charger = new() { ChargeRate = 3, Battery = chargerBattery, FixedCost = 1000 },
        };
        Instance instance = family.Generate(1) with { Travel = new() { Rounding = rounding } };
        IEnumerable<int> order = Enumerable.Range(1, sites)
            .OrderBy(Strip)
            .ThenBy(site => Strip(site) % 2 == 0 ? instance.Sites[site].Y : -instance.Sites[site].Y);
        return (instance, [.. order.Chunk(sites / routes).Select(stops => new VehicleRoute { Stops = stops })]);

        int Strip(int site) => (int)instance.Sites[site].X!.Value / 20;
    }

    private static double Length(Instance instance, VehicleRoute route) =>
        route.Stops.Prepend(0).Zip(route.Stops.Append(0), instance.Distance).Sum();
}
