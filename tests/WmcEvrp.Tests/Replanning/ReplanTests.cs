using WmcEvrp.Json;
using static WmcEvrp.Testing.Examples;

namespace WmcEvrp.Tests.Replanning;

/// <summary>Days that are small enough to work out by hand.</summary>
public class ReplanTests
{
    private static readonly SolveOptions Quick = new() { Iterations = 300 };

    /// <summary>One van drives east and one west. Each has its last stop on the other's side.</summary>
    private static readonly Instance Crossed = new()
    {
        Sites =
        [
            new() { Name = "Hub", X = 0, Y = 0 },
            new() { Name = "East", X = 10, Y = 0, Demand = 1 }, new() { Name = "Far west", X = -20, Y = 0, Demand = 2 },
            new() { Name = "West", X = -10, Y = 0, Demand = 1 }, new() { Name = "Far east", X = 20, Y = 0, Demand = 2 },
        ],
        Vehicle = new() { Capacity = 4, FixedCost = 100, Available = 3 },
    };

    private static readonly Plan CrossedPlan = PlanOf([[1, 2], [3, 4]]);

    [Test]
    public void AnEscortInProgressIsFinishedAndBothGoOnWithWhatIsLeft()
    {
        Instance day = TwoSites with { Vehicle = TwoSites.Vehicle with { MaxDistance = 150, MaxDuration = 130, Available = 1 } };
        var rest = RestOfDay.At(day, TwoSitesPlan, now: 31);

        Assert.That(rest.Instance.Sites.Select(site => site.Name), Is.EqualTo(new[] { "Depot", "vehicle 0 at East" }));
        Assert.That(
            rest.Instance.Vehicle, Has.Property("Underway").True.And.Property("Earliest").EqualTo(85).And.Property("FixedCost").Zero);
        Assert.That((rest.Instance.Vehicle.MaxDistance, rest.Instance.Vehicle.MaxDuration), Is.EqualTo((70.0, 45.0)));
        Assert.That(rest.Instance.Chargers, Is.EqualTo(new[]
        {
            day.Charger! with { Name = "charger 0", Start = 1, End = 0, Earliest = 80, Battery = 170, FixedCost = 0, Available = 1 },
            day.Charger! with { Earliest = 31 },
        }));
        Assert.That(rest.Solve(Quick), Has.Property("Plan").Property("Cost").EqualTo(40).And.Property("Differences").Empty);
    }

    [Test]
    public void ALowBatteryCallsInTheCharger()
    {
        ReplanResult result = Replan(TwoSites, TwoSitesPlan, 31, new() { Vehicles = [new() { Index = 0, Battery = 10, Delay = 3 }] });

        Assert.That(result.Plan.Cost, Is.EqualTo(40));
        Assert.That(result.OldChargers, Is.EqualTo(new int?[] { 0 }));
        Assert.That(
            Messages(result), Is.EqualTo(new[] { "Vehicle 0 leaves at 88, and not at 85.", "Charger 0 has new escorts, of vehicle 0." }));
    }

    [Test]
    public void ABrokenDownChargerIsReplacedAtAFixedCost()
    {
        Instance day = TwoSites with { Vehicle = TwoSites.Vehicle with { Battery = 90 } };
        ReplanResult result = Replan(day, PlanOf([[1, 2]], [(0, 2)]), 1, new() { Chargers = [new() { Index = 0, BrokenDown = true }] });

        Assert.That((result.Plan.Cost, result.OldChargers.Single()), Is.EqualTo((140.0, (int?)null)));
    }

    /// <summary>The charger has 182 left after its escort, spends 30 on the way to the station, and takes 46 there.</summary>
    [Test]
    public void AChargerKeepsARefillToAboveWhatItHasLeftUnlessItIsDelayed()
    {
        string file = Repository.Instances("stations").Single(path => path.Contains("charger-refill", StringComparison.Ordinal));
        (Instance day, Plan plan) = (InstanceFile.Read(file), PlanFile.Read(Repository.PlanOf(file)));
        var rest = RestOfDay.At(day, plan, 1);
        ChargerType delayed = RestOfDay.At(day, plan, 1, new() { Chargers = [new() { Index = 0, Delay = 2 }] }).Instance.Chargers[0];

        Assert.That(
            (rest.Instance.Chargers[0].Battery, rest.Instance.Chargers[0].Earliest, rest.OldCost), Is.EqualTo((198.0, 60.5, 113.0)));
        Assert.That((delayed.Battery, delayed.Earliest), Is.EqualTo((182.0, 18.0)));
    }

    [Test]
    public void GoodsStayOnTheirVehicleUnlessTheyAreInterchangeable()
    {
        ReplanResult tied = Replan(Crossed, CrossedPlan, 1, new());
        ReplanResult shared = Replan(Crossed, CrossedPlan, 1, new() { Interchangeable = true });

        Assert.That((tied.Plan.Cost, tied.Differences.Count, shared.Plan.Cost), Is.EqualTo((100.0, 0, 60.0)));
        Assert.That(Messages(shared), Is.EqualTo(new[]
        {
            "The stop \"Far west\" moves from vehicle 0 to vehicle 1.", "The stop \"Far east\" moves from vehicle 1 to vehicle 0.",
        }));
    }

    [TestCase(false, 100, 2)]
    [TestCase(true, 0, 0)]
    public void ANewDeliveryComesFromTheDepotOrFromCancelledSupplies(bool interchangeable, double fixedCost, int route)
    {
        NewStop call = new() { Site = new() { Name = "Call", Demand = 2 }, At = 1 };
        ReplanResult result =
            Replan(Crossed, CrossedPlan, 1, new() { NewStops = [call], Cancelled = [2, 4], Interchangeable = interchangeable });

        Assert.That(result.Plan.Schedule!.Cost.VehicleFixed, Is.EqualTo(fixedCost));
        Assert.That(result.Differences[0], Has.Property("Kind").EqualTo(DifferenceKind.Added).And.Property("Route").EqualTo(route));
    }

    /// <summary>The van has room for 4, with 1 collected and 2 for the cancelled stop on board.</summary>
    [Test]
    public void CollectedAndCancelledGoodsTakeRoom([Values(1, 2)] int pickup, [Values] bool interchangeable)
    {
        Instance day = Crossed.WithSite(1, site => site with { Pickup = 1 }) with { Vehicle = new() { Capacity = 4, Available = 2 } };
        var changes = new DayChanges
        {
            NewStops = [new() { Site = new() { Pickup = pickup, Latest = 10 }, At = 1 }],
            Cancelled = [2, 4],
            Interchangeable = interchangeable,
        };

        Assert.That(Replan(day, CrossedPlan, 1, changes).Plan.IsFeasible, Is.EqualTo(pickup == 1));
    }

    [TestCase(5, true)]
    [TestCase(6, false)]
    public void GoodsOnBoardKeepTheirRideLimits(double delay, bool isInTime)
    {
        Instance[] days =
        [
            Crossed.WithSite(2, site => site with { MaxRide = 45 }),
            Crossed.WithSite(1, site => site with { Pickup = 1, MaxRide = 55 }),
            Crossed with { Shipments = [new() { Pickup = 1, Delivery = 2, Amount = 1, MaxRide = 35 }] },
        ];
        var changes = new DayChanges { Vehicles = [new() { Index = 0, Delay = delay }] };

        Assert.That(days.Select(day => Replan(day, CrossedPlan, 1, changes).Plan.IsFeasible), Is.All.EqualTo(isInTime));
    }

    [Test]
    public void WhatABrokenDownVehicleHasCollectedIsFetched()
    {
        Instance day =
            Crossed.WithSite(1, site => site with { Pickup = 0.5 }) with { Shipments = [new() { Pickup = 1, Delivery = 2, Amount = 1 }] };
        var rest = RestOfDay.At(day, CrossedPlan, 1, new() { Vehicles = [new() { Index = 0, BrokenDown = true }] });
        ReplanResult result = rest.Solve(Quick);

        Assert.That(result.OldRoutes, Is.EqualTo(new int?[] { 1, null }));
        Assert.That(rest.Instance.Sites.Select(site => site.Name), Does.Contain("vehicle 0 at East: pickups"));
        Assert.That(
            result.Plan.Routes[1].Stops.Select(stop => rest.Instance.Sites[stop].Name),
            Is.SupersetOf(new[] { "vehicle 0 at East: goods for Far west", "Far west" }));
    }

    [Test]
    public void ASwapThatGainsNothingIsUndone()
    {
        Instance day = Crossed with
        {
            Sites =
                [Crossed.Sites[0], .. new[] { (10, 0), (0, 20), (-10, 0), (0, 20) }.Select(at => new Site { X = at.Item1, Y = at.Item2 })],
        };
        var rest = RestOfDay.At(day, CrossedPlan, 1);
        Plan swapped = new() { Routes = [new() { Stops = [1], Type = 1 }, new() { Stops = [2], Type = 0 }] };
        ReplanResult result = rest.Compared(new SolveResult { Plan = PlanChecker.Complete(rest.Instance, swapped) });

        Assert.That(result.Differences, Is.Empty);
        Assert.That(result.Plan.Routes.Select(route => (route.Type, route.Stops.Single())), Is.EqualTo(new[] { (0, 1), (1, 2) }));
    }

    [Test]
    public void TheSearchBeginsWithTheOldRoutesAndTheNewStop()
    {
        Instance day = Crossed with { Sites = [.. Crossed.Sites.Select(site => site with { Demand = 0 })] };
        var changes = new DayChanges { NewStops = [new() { Site = new() { Name = "Call", X = 0, Y = 1 } }] };
        ReplanResult result = RestOfDay.At(day, CrossedPlan, 1, changes).Solve(new() { Iterations = 0 });

        Assert.That(result.Differences.Select(difference => difference.Kind), Is.EqualTo(new[] { DifferenceKind.Added }));
    }

    [Test]
    public void NewStopsJoinAMatrix()
    {
        Instance day = TwoSites.WithDistances([0, 30, 40], [30, 0, 50], [40, 50, 0]);
        NewStop[] stops =
        [
            new() { Site = new(), At = 2 }, new() { Site = new(), DistancesIn = [1, 2, 3, 3], DistancesOut = [4, 5, 6, 6] },
        ];
        Instance rest = RestOfDay.At(day, TwoSitesPlan, 0, new() { NewStops = stops }).Instance;

        Assert.That(Enumerable.Range(0, 5).Select(site => rest.Distance(site, 3)), Is.EqualTo(new[] { 40, 50, 0, 0, 6 }));
        Assert.That(Enumerable.Range(0, 5).Select(site => rest.Distance(site, 4)), Is.EqualTo(new[] { 1, 2, 3, 3, 0 }));
        Assert.That(
            () => RestOfDay.At(day, TwoSitesPlan, 0, new() { NewStops = [new() { Site = new() { X = 1, Y = 1 } }] }),
            Throws.TypeOf<InputException>().With.Message.StartsWith("newStops[0].distancesIn: it is missing"));
    }

    [Test]
    public void APartialPlanStaysPartialAndADayThatIsOverCostsNothing()
    {
        Assert.That(Replan(MixedDay.WithWard, MixedDay.PartialPlan, 1, new()).Plan.Status, Is.EqualTo(PlanStatus.Partial));
        Assert.That(Replan(Crossed with { Vehicle = new() { Available = 2 } }, CrossedPlan, 500, new()).Plan.Cost, Is.Zero);
    }

    private static ReplanResult Replan(Instance day, Plan plan, double now, DayChanges changes) =>
        RestOfDay.At(day, plan, now, changes).Solve(Quick);

    private static IEnumerable<string> Messages(ReplanResult result) => result.Differences.Select(difference => difference.Message);
}
