using WmcEvrp.Json;
using static WmcEvrp.Testing.Examples;

namespace WmcEvrp.Tests.Model;

public class PlanCheckerTests
{
    private static readonly Instance Unlimited = TwoSites with { Vehicle = new(), Charger = new() { ChargeRate = 2 } };

    /// <summary>Each case breaks one rule, and keeps the others.</summary>
    private static readonly TestCaseData[] Breaches =
    [
        Breach(Unlimited, PlanOf([[1]]), Rule.Visits, "No route visits site 2 (East)."),
        Breach(Unlimited, PlanOf([[1, 2], [1]]), Rule.Visits, "The plan visits site 1 (North) 2 times."),
        Breach(Unlimited, PlanOf([[1, 2], []]), Rule.Visits, "Route 1 is empty."),
        Breach(Unlimited, PlanOf([[1, 0, 2]]), Rule.Visits, "Route 0 stops at 0, but stops run from 1 to 2."),
        Breach(
            Unlimited with { Vehicle = new() { Capacity = 2.9 } },
            TwoSitesPlan,
            Rule.Capacity,
            "Route 0 carries 3, above the capacity of 2.9."),
        Breach(
            Unlimited with { Vehicle = new() { Available = 1 } }, PlanOf([[1], [2]]), Rule.VehiclesAvailable, "The plan uses 2 vehicles"),
        Breach(Unlimited with { Charger = null }, TwoSitesPlan, Rule.ChargersAvailable, "The plan uses 1 chargers, with 0 available."),
        Breach(
            TwoSites with { Vehicle = new() { Battery = 119 } },
            PlanOf([[1, 2]]),
            Rule.VehicleBattery,
            "Route 0, leg 2: the battery is at -1"),
        Breach(
            TwoSites with { Vehicle = new() { Battery = 39 } }, TwoSitesPlan, Rule.VehicleBattery, "Route 0, leg 2: the battery is at -1"),
        Breach(
            TwoSites with { Charger = new() { ChargeRate = 2, Battery = 169 } }, TwoSitesPlan, Rule.ChargerBattery, "Charger 0 spends 170"),
        Breach(TwoSites.WithSite(2, site => site with { Latest = 79 }), TwoSitesPlan, Rule.TimeWindow, "Route 0, leg 1: it reaches site 2"),
        Breach(
            TwoSites.WithSite(0, site => site with { Latest = 124 }),
            TwoSitesPlan,
            Rule.TimeWindow,
            "Route 0, leg 2: it reaches the depot"),
        Breach(
            Unlimited,
            PlanOf([[1], [2]], [(0, 0), (1, 1)]),
            Rule.Rendezvous,
            "Charger 0 reaches site 2 (East) at 80, but route 1 leaves at 45."),
        Breach(Unlimited, PlanOf([[1, 2]], [(0, 1)], [(0, 1)]), Rule.Escorts, "Route 0, leg 1 has more than one escort."),
        Breach(Unlimited, PlanOf([[1, 2]], [(0, 3)]), Rule.Escorts, "Charger 0 escorts route 0, leg 3, which does not exist."),
        Breach(Unlimited, PlanOf([[1, 2]], [(0, 1)], []), Rule.Escorts, "Charger 1 has no escorts."),
        Breach(OneWayHome(double.PositiveInfinity), PlanOf([[2, 1]]), Rule.Road, "Route 0 drives from site 1 (North) to the depot"),
        Breach(
            OneWayHome(double.PositiveInfinity),
            PlanOf([[1, 2]], [(0, 0)]),
            Rule.Road,
            "Charger 0 drives from site 1 (North) to the depot"),
        Breach(
            OneWayHome(99).WithSite(0, site => site with { Latest = 50 }),
            PlanOf([[1, 2]], [(0, 0)]),
            Rule.TimeWindow,
            "Charger 0 is home at 100"),
        Breach(TwoSites, TwoSitesPlan with { Cost = 269 }, Rule.Cost, "The plan states a cost of 269, but it costs 270."),
    ];

    private static IEnumerable<string> ProvedInstances => Repository.Instances("tiny").Concat(Repository.Instances("rules"));

    [TestCaseSource(nameof(Breaches))]
    public void ABrokenRuleIsNamed(Instance instance, Plan plan, Rule rule, string message)
    {
        IReadOnlyList<Reason> faults = PlanChecker.Check(instance, plan).Violations;

        Assert.That(faults.Select(fault => fault.Rule), Is.EqualTo(new[] { rule }));
        Assert.That(faults[0].Message, Does.StartWith(message));
        Assert.That(() => PlanChecker.Complete(instance, plan), Throws.TypeOf<InputException>().With.Message.Contain(message));
    }

    [Test]
    public void TheScheduleFollowsTheRules()
    {
        Instance instance = TwoSites.WithSite(1, site => site with { Earliest = 35 }) with
        {
            Charger = new() { ChargeRate = 2, Consumption = 0.5, EscortConsumption = 0.2, DistanceCost = 0.25, FixedCost = 50 },
        };

        Schedule day = PlanChecker.Complete(instance, TwoSitesPlan).Schedule!;

        Assert.That(
            day.Routes[0].Visits.Select(
                visit => new[] { visit.Site, visit.Arrival, visit.Start, visit.Departure, visit.Load, visit.Battery }),
            Is.EqualTo(new double[][] { [1, 30, 35, 35, 1, 40], [2, 85, 85, 90, 0, 70], [0, 130, 130, 130, 0, 30] }));
        Assert.That(
            day.Chargers[0].Drives.Select(drive => new[] { drive.From, drive.To, drive.Departure, drive.Arrival, drive.Energy }),
            Is.EqualTo(new double[][] { [0, 1, 0, 30, 15], [1, 2, 35, 85, 110], [2, 0, 85, 125, 20] }));
        Assert.That(
            day.Cost, Is.EqualTo(new CostParts { VehicleDistance = 120, VehicleFixed = 100, ChargerFixed = 50, ChargerDistance = 30 }));
    }

    [TestCase(0.1, 0.2, 0.3, true)]
    [TestCase(500, 500, 1000, true)]
    [TestCase(500, 501, 1000, false)]
    [TestCase(500, 500.002, 1000, false)]
    public void TheToleranceIsAMillionth(double there, double back, double battery, bool isValid)
    {
        Instance instance =
            new Instance { Sites = [new(), new()], Vehicle = new() { Battery = battery } }.WithDistances([0, there], [back, 0]);

        Assert.That(PlanChecker.Check(instance, PlanOf([[1]])).IsValid, Is.EqualTo(isValid));
    }

    [Test]
    public void TheToleranceOfTimeCountsFromTheOpening()
    {
        Instance instance =
            Unlimited.WithSite(0, depot => depot with { Earliest = 1e9 }).WithSite(2, site => site with { Latest = 1e9 + 79 });

        Assert.That(PlanChecker.Check(instance, PlanOf([[1, 2]])).Violations.Single().Rule, Is.EqualTo(Rule.TimeWindow));
    }

    [TestCaseSource(nameof(ProvedInstances))]
    public void AProvedPlanPassesAtItsStatedCost(string file) => AssertPasses(file);

    [Test]
    public void BestKnownPlansPassAtTheirStatedCosts([Values("uniform", "planted", "real")] string set)
    {
        string[] plans = Directory.GetFiles(Repository.External($"instances/{set}"), "*.plan.json");

        Assert.That(plans, Is.Not.Empty);
        Array.ForEach(plans, plan => AssertPasses(plan.Replace(".plan.json", ".json")));
    }

    private static void AssertPasses(string file)
    {
        Plan plan = PlanFile.Read(Repository.PlanOf(file));
        PlanCheck check = PlanChecker.Check(InstanceFile.Read(file), plan);

        Assert.That(check.Violations, Is.Empty, file);
        Assert.That(check.Schedule!.Cost.Total, Is.EqualTo(plan.Cost!.Value).Within(1e-4).Percent, file);
    }

    private static Instance OneWayHome(double fromNorth) => Unlimited.WithDistances([0, 1, 1], [fromNorth, 0, 1], [1, 1, 0]);

    private static TestCaseData Breach(Instance instance, Plan plan, Rule rule, string message) =>
        new TestCaseData(instance, plan, rule, message).SetArgDisplayNames(message);
}
