using WmcEvrp.Diagnosis;
using WmcEvrp.Generation;
using WmcEvrp.Json;
using static WmcEvrp.Testing.Examples;

namespace WmcEvrp.Tests.Diagnosis;

public class ProofTests
{
    private const double NoRoad = double.PositiveInfinity;

    private static readonly Instance NoChargers = TwoSites with { Charger = null };
    private static readonly Instance NoLimits = NoChargers with { Vehicle = new() };

    [Test]
    public void DemandAboveCapacityNamesTheCapacityNeeded() => AssertProved(
        TwoSites.WithSite(1, site => site with { Demand = 25 }),
        Rule.Capacity, [1], "Site 1 (North) needs a capacity of 25, its demand; a vehicle has 20.");

    [Test]
    public void TotalDemandNamesTheVehiclesNeeded() => AssertProved(
        TwoSites with { Vehicle = new() { Capacity = 2, Available = 1 } },
        Rule.VehiclesAvailable, [], "The total demand of 3 needs at least 2 vehicles, with 1 available, or a capacity of at least 3.");

    [Test]
    public void DemandsThatCannotShareAVehicleAreNamed() => AssertProved(
        new Instance
        {
            Sites = [.. new double[] { 0, 6, 1, 6, 6 }.Select(demand => new Site { X = 0, Y = 0, Demand = demand })],
            Vehicle = new() { Capacity = 10, Available = 2 },
        },
        Rule.VehiclesAvailable, [1, 3, 4],
        "Site 1, site 3 and site 4 need at least 3 vehicles, with 2 available: a vehicle has room for 1 of them.");

    [Test]
    public void NoVehiclesServeNoSites() => AssertProved(
        TwoSites with { Vehicle = new() { Available = 0 } }, Rule.VehiclesAvailable, [],
        "There are sites to visit, and 0 vehicles are available.");

    [Test]
    public void ASiteOutOfRangeNeedsABatteryOrACharger() =>
        AssertProved(NoChargers, Rule.VehicleBattery, [2], "Site 2 (East) needs a battery of at least 80 (it is 70), or a charger.");

    [Test]
    public void AWeakChargerNamesTheRateNeeded() => AssertProved(
        TwoSites with { Charger = new() { ChargeRate = 0.1 } },
        Rule.VehicleBattery, [2],
        "Site 2 (East) needs a battery of at least 72 (it is 70), or a charge rate of at least 0.125 (it is 0.1).");

    [Test]
    public void AChargerThatCanAffordNoLegIsNoHelp() => AssertProved(
        TwoSites with { Charger = new() { ChargeRate = 2, Battery = 80 } },
        Rule.VehicleBattery, [2], "Site 2 (East) needs a battery of at least 80 (it is 70), or chargers with a larger battery (it is 80).");

    [Test]
    public void TooLittleEnergyInAllChargersIsProved() => AssertProved(
        TwoSites with
        {
            Vehicle = new() { Battery = 15 },
            Charger = new() { ChargeRate = 1, Battery = 50, Consumption = 0, Available = 1 },
        },
        Rule.ChargersAvailable, [2], "Site 2 (East) needs a battery of at least 30 (it is 15), or more or larger chargers.");

    [Test]
    public void ASiteOutOfTimeNamesTheEarliestArrival() => AssertProved(
        TwoSites.WithSite(0, depot => depot with { Earliest = 170 }),
        Rule.TimeWindow, [2], "Site 2 (East) cannot be reached before 210, and its latest time is 200.");

    [Test]
    public void AShortDayNamesTheEarliestReturn() => AssertProved(
        TwoSites.WithSite(0, depot => depot with { Latest = 84 }),
        Rule.TimeWindow, [2], "A vehicle that serves site 2 (East) cannot be back before 85, and the day ends at 84.");

    [Test]
    public void ASiteWithNoWayInIsNamed() => AssertProved(
        TwoSites.WithDistances([0, 1, NoRoad], [1, 0, NoRoad], [1, 1, 0]),
        Rule.Road, [2], "Site 2 (East) has no road from the depot, not even by way of other sites.");

    [Test]
    public void ASiteWithNoWayOutIsNamed() => AssertProved(
        TwoSites.WithDistances([0, 1, 1], [NoRoad, 0, NoRoad], [1, 1, 0]),
        Rule.Road, [1], "Site 1 (North) has no road back to the depot, not even by way of other sites.");

    [TestCase(NoRoad)]
    [TestCase(2147483647)]
    [TestCase(1e18)]
    [TestCase(double.MaxValue)]
    public void AWayRoundByAnotherSiteCounts(double direct) => Assert.Multiple(() =>
    {
        Assert.That(Obstacles.Prove(NoChargers.WithDistances([0, 10, direct], [direct, 0, 10], [10, direct, 0])), Is.Empty);
        Assert.That(Obstacles.Prove(TwoSites.WithDistances([0, 10, direct], [direct, 0, 10], [10, direct, 0])), Is.Empty);
    });

    [TestCase(10, Rounding.Nearest, 0.2)]
    [TestCase(2000, Rounding.Nearest, 0.2)]
    [TestCase(10, Rounding.Dimacs, 0.04)]
    [TestCase(2000, Rounding.Dimacs, 0.04)]
    public void StepsThatRoundToNothingCostNothing(int sites, Rounding rounding, double spacing)
    {
        // Out along the even sites and back along the odd ones, every step rounds to 0.
        var instance = new Instance
        {
            Sites = [.. Enumerable.Range(0, sites + 1).Select(site => new Site { X = spacing * site, Y = 0 })],
            Travel = new() { Rounding = rounding },
            Vehicle = new() { Battery = 0 },
        };
        int[] stops = [.. Enumerable.Range(1, sites).OrderBy(site => site % 2 == 0 ? site : (2 * sites) - site)];

        Assert.That(PlanChecker.Check(instance, PlanOf([stops])).IsValid);
        Assert.That(Obstacles.Prove(instance), Is.Empty);
    }

    [Test]
    public void LimitsThatAreExactlyEnoughProveNothing()
    {
        Instance instance =
            NoLimits.WithDistances([0, 0.1, 0.1], [0.2, 0, 9], [0.2, 9, 0]).WithSite(0, depot => depot with { Latest = 5.3 });

        Assert.That(Obstacles.Prove(instance with { Vehicle = new() { Battery = 0.3, Capacity = 2, Available = 2 } }), Is.Empty);
    }

    [Test]
    public void ADepotAloneNeedsNoVehicle() =>
        Assert.That(
            Obstacles.Prove(TwoSites with { Sites = [TwoSites.Sites[0]], Vehicle = new() { Available = 0, Battery = 0 } }), Is.Empty);

    [TestCase(Rounding.None)]
    [TestCase(Rounding.Nearest)]
    [TestCase(Rounding.Up)]
    [TestCase(Rounding.Dimacs)]
    public void ManySitesGiveFewReasonsWithTheWorstFirst(Rounding rounding)
    {
        Instance instance =
            new UniformFamily { Sites = 30_000 }.Generate(1) with { Charger = null, Travel = new() { Rounding = rounding } };
        double farthest = Enumerable.Range(1, 30_000).Max(site => instance.Distance(0, site));

        IReadOnlyList<Reason> reasons = Obstacles.Prove(instance);

        int[] named = [.. reasons.SelectMany(reason => reason.Sites)];
        Assert.That(reasons, Has.Count.EqualTo(6));
        Assert.That(instance.Distance(0, named[0]), Is.EqualTo(farthest).Within(1));
        Assert.That(named.Min(site => instance.Distance(0, site)), Is.GreaterThan(400));
        Assert.That(Enumerable.Range(1, 30_000).Where(site => instance.Distance(0, site) > 601).Except(named), Is.Empty);
    }

    [Test]
    public void TheOutOfRangeInstanceIsProved()
    {
        Instance instance = InstanceFile.Read(Repository.Instances("infeasible").Single(file => file.Contains("out-of-range")));

        Assert.That(
            Obstacles.Prove(instance)[0], Has.Property("Rule").EqualTo(Rule.VehicleBattery).And.Property("Sites").EqualTo(new[] { 2 }));
    }

    [Test]
    public void NoInstanceWithAProvedPlanIsRuledOut() => Assert.That(
        Repository.Instances("tiny").Concat(Repository.Instances("rules")).SelectMany(file => Obstacles.Prove(InstanceFile.Read(file))),
        Is.Empty);

    [Property(Replay = "1234,5679", MaxTest = 1500, EndSize = 1_000_000)]
    public void AProofIsNeverWrong(int seed)
    {
        Instance instance = Tightened(seed);
        if (Obstacles.Prove(instance) is [var reason, ..])
        {
            Assert.That(BruteForce.CheapestPlan(instance), Is.Null, reason.Message);
        }
    }

    [Property(Replay = "1234,5679", MaxTest = 500, EndSize = 1_000_000)]
    public void LimitsCutToWhatAPlanUsesProveNothing(int seed)
    {
        Instance instance = RandomInstances.Create(seed, 1 + Math.Abs(seed % 3));
        if (BruteForce.CheapestPlan(instance) is not { Schedule: { } day } plan)
        {
            return;
        }

        Visit[] visits = [.. day.Routes.SelectMany(route => route.Visits)];
        double end = visits.Select(visit => visit.Start).Concat(day.Chargers.Select(charger => charger.Drives[^1].Arrival)).Max();
        instance = instance with
        {
            Sites = [.. instance.Sites.Select((site, at) => site with { Latest = at == 0 ? end : visits.First(v => v.Site == at).Start })],
            Vehicle = instance.Vehicle with
            {
                Capacity = day.Routes.Max(route => route.Load),
                Battery = visits.Max(visit => instance.Vehicle.Battery - visit.Battery),
                Available = day.Routes.Count,
            },
            Charger = day.Chargers.Count == 0
                ? null
                : instance.Charger! with { Battery = day.Chargers.Max(charger => charger.Energy), Available = day.Chargers.Count },
        };

        Assert.That(PlanChecker.Check(instance, plan).Violations, Is.Empty);
        Assert.That(Obstacles.Prove(instance), Is.Empty);
    }

    [Test]
    public void TightenedInstancesMeetEveryKindOfProof() => Assert.That(
        Enumerable.Range(0, 1500).SelectMany(seed => Obstacles.Prove(Tightened(seed))).Select(reason => reason.Rule).Distinct(),
        Is.SupersetOf(
            new[] { Rule.Capacity, Rule.VehiclesAvailable, Rule.Road, Rule.TimeWindow, Rule.VehicleBattery, Rule.ChargersAvailable }));

    /// <summary>A random instance with one limit cut, so that many lie close to having no plan.</summary>
    private static Instance Tightened(int seed)
    {
        var random = new Random(~seed);
        Instance instance = RandomInstances.Create(seed, random.Next(1, 4));
        ChargerType charger = instance.Charger ?? new() { ChargeRate = 1 };
        return random.Next(6) switch
        {
            0 => instance with { Vehicle = instance.Vehicle with { Battery = random.Next(60) } },
            1 => instance with { Vehicle = instance.Vehicle with { Capacity = random.Next(2, 6), Available = random.Next(1, 3) } },
            2 => instance.WithSite(0, depot => depot with { Latest = depot.Earliest + random.Next(60, 250) }),
            3 => instance.WithSite(1, site => site with { Earliest = 0, Latest = random.Next(20, 120) }),
            _ => instance with
            {
                Vehicle = instance.Vehicle with { Battery = random.Next(70) },
                Charger = charger with { Battery = random.Next(30, 200), ChargeRate = 2 * random.NextDouble() },
            },
        };
    }

    private static void AssertProved(Instance instance, Rule rule, int[] sites, string message)
    {
        IReadOnlyList<Reason> reasons = Obstacles.Prove(instance);
        Assert.That(reasons.Select(reason => (reason.Rule, reason.Message)), Is.EqualTo(new[] { (rule, message) }));
        Assert.That(reasons[0].Sites, Is.EqualTo(sites));
        Assert.That(BruteForce.CheapestPlan(instance), Is.Null);
    }
}
