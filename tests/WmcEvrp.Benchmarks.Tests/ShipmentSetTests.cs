using System.Text.RegularExpressions;
using WmcEvrp.Benchmarks.Rig;
using WmcEvrp.Benchmarks.Rig.Contenders;
using WmcEvrp.Benchmarks.Rig.Reports;
using static WmcEvrp.Benchmarks.Tests.Rectangle;

namespace WmcEvrp.Benchmarks.Tests;

/// <summary>The rig on sets with shipments, which rank by vehicles first.</summary>
public partial class ShipmentSetTests
{
    private static readonly Instance VehiclesFirst = Rectangle.Instance with { Vehicle = new() { Capacity = 10, FixedCost = 10_000 } };

    /// <summary>The far corner must come first, and is 50 away. Without the window, the way round the rectangle would do.</summary>
    [TestCase(null, 0, 10_140)]
    [TestCase(50.5, 0, 10_160)]
    [TestCase(50.5, 0.25, 10_160)]
    public void OrToolsKeepsWindowsAndShipmentsAndPaysForVehicles(double? closes, double service, double cost)
    {
        Instance day = VehiclesFirst.WithSite(2, site => site with { Latest = closes, Service = service }) with
        {
            Shipments = [new() { Pickup = 3, Delivery = 1, Amount = 10 }],
        };
        using var model = new OrToolsModel(day);

        // With no metaheuristic it ends by itself, at a local optimum.
        Run run = RunOf(new("day.json", day, null), model.PlanOf(model.Routing.Solve()));

        Assert.That(run.Cost, Is.EqualTo(cost), run.Verdict);
        Assert.That(run.Attempt.Plan!.Routes.Single().Stops.Where(stop => stop != 2), Is.EqualTo([3, 1]));
    }

    [Test]
    public void OrToolsRefusesTheRulesThatItsModelLacks()
    {
        var shipment = new Shipment { Pickup = 1, Delivery = 2, Amount = 1 };
        Instance[] days =
        [
            VehiclesFirst with { Shipments = [shipment with { MaxRide = 90 }] },
            VehiclesFirst with { Shipments = [shipment with { SkipCost = 90 }] },
            VehiclesFirst.WithSite(3, site => site with { Demand = 1 }) with { Shipments = [shipment] },
            VehiclesFirst.WithSite(3, site => site with { Pickup = 1 }),
        ];

        Assert.That(days.Select(OrToolsModel.CanHold), Is.All.False);
    }

    [Test]
    public void TheDistanceGapCountsOnlyRunsWithTheBestKnownFleet()
    {
        var one = new Problem("one.json", VehiclesFirst, 10_140);
        var two = new Problem("two.json", VehiclesFirst, 10_128);
        var twoRoutes = new Plan { Routes = [new() { Stops = [1] }, new() { Stops = [2, 3] }] };

        string table = FleetTable.Write([RunOf(one, Costs140), RunOf(one, twoRoutes), RunOf(two, Costs160)]);

        Assert.That(Spaces().Replace(table, " "), Does.Contain("""
            | one | 1 | 140.00 | 1.5 | 160.00 | 0.000% (1 of 2) |
            | two | 1 | 128.00 | 1 | 160.00 | 25.000% |
            | **At the best fleet** | | | 1 of 2 | | 25.000% |
            """.ReplaceLineEndings("\n")));
        Assert.That(FleetTable.Write([RunOf(Named("plain", 140), Costs140)]), Is.Empty);
    }

    [GeneratedRegex(" +")]
    private static partial Regex Spaces();
}
