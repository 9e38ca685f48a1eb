using WmcEvrp.Tests.Json;
using static WmcEvrp.Testing.Examples;

namespace WmcEvrp.Tests.Model;

public class StationTests
{
    /// <summary>A station lies 30 out, half way to the one stop.</summary>
    private static readonly Instance Road = new()
    {
        Sites =
        [
            new() { X = 0, Y = 0 },
            new() { X = 60, Y = 0 },
            new() { Name = "Post", Kind = SiteKind.Station, X = 30, Y = 0, ChargeRate = 2, EnergyCost = 0.5, Service = 4, Earliest = 40 },
        ],
        Vehicle = new() { Battery = 70 },
        Charger = new() { ChargeRate = 1, Battery = 100 },
    };

    private static readonly Plan Charged = new() { Routes = [new() { Stops = [2, 1, 2], Charges = [20, 30] }] };

    /// <summary>The charger escorts the way to the station, and refills there before it escorts the way home.</summary>
    private static readonly Plan Refilled = new()
    {
        Routes = [new() { Stops = [2, 1, 2], Charges = [0, 0] }],
        Chargers = [new() { Escorts = [new(0, 0), new(0, 3)], Refills = [new() { Before = 1, Site = 2, Amount = 30 }] }],
    };

    private static IEnumerable<TestCaseData> Faults()
    {
        yield return Fault(Road, Charges(20, 71), Rule.Station, "leg 2: it takes 71 at station 2 (Post), but its battery of 70 has room");
        yield return Fault(Road, Charges(20, double.NaN), Rule.Station, "leg 2: it takes NaN at station 2 (Post), but an amount is");
        yield return Fault(Road, Charges(20, 30, 0), Rule.Station, "one charge for each call at a station, which is 2, but has 3.");
        yield return Fault(
            Road, Charged with { Routes = [.. Charged.Routes, new() { Stops = [2], Charges = [0] }] },
            Rule.Visits, "Route 1 calls only at stations, and serves nothing.");
        yield return Fault(
            Road.WithSite(2, site => site with { Skills = ["plug"] }), Charged, Rule.Skills, "Route 0 calls at station 2 (Post), but");
        yield return Fault(Road, Refills((1, 2, 31)), Rule.Station, "Charger 0 takes 31 at station 2 (Post), but its battery of 100 has");
        yield return Fault(Road, Refills((1, 1, 0)), Rule.Station, "Charger 0 refills at site 1, which is not a station.");
        yield return Fault(Road, Refills((2, 2, 0)), Rule.Station, "Charger 0 refills before its escort 2, which does not exist.");
        yield return Fault(Road, Refills((1, 2, 0), (1, 2, 0)), Rule.Station, "Charger 0 refills twice before its escort 1");
        yield return Fault(
            Road with { Charger = new() { ChargeRate = 1, Battery = 40 } }, Refills((1, 2, 15)),
            Rule.ChargerBattery, "Charger 0: the battery is at -5 on reaching the depot.");

        static Plan Charges(params double[] amounts) => new() { Routes = [Charged.Routes[0] with { Charges = amounts }] };

        static TestCaseData Fault(Instance instance, Plan plan, Rule rule, string message) =>
            new TestCaseData(instance, plan, rule, message).SetArgDisplayNames(message);
    }

    [Test]
    public void AChargeTakesTimeAndMoney()
    {
        Schedule day = PlanChecker.Complete(Road, Charged).Schedule!;

        (double, double, double?, double?)[] expected = [(40, 54, 40, 20), (84, 84, 30, null), (114, 133, 0, 30), (163, 163, 0, null)];
        Assert.That(
            day.Routes[0].Visits.Select(visit => (visit.Start, visit.Departure, visit.Battery, visit.Charge)), Is.EqualTo(expected));
        Assert.That((day.Cost.Energy, day.Cost.Total), Is.EqualTo((25, 145)));
    }

    [Test]
    public void ARefillWhereTheChargerStandsIsADriveOfNoLength()
    {
        Plan plan = PlanChecker.Complete(Road with { Charger = new() { ChargeRate = 1, Battery = 30 } }, Refilled);
        ChargerSchedule tour = plan.Schedule!.Chargers[0];

        Assert.That(tour.Drives.Select(drive => drive.Distance), Is.EqualTo([30, 0, 30]));
        Assert.That(tour.Drives[1].Refill, Is.EqualTo(new RefillStay { Start = 40, End = 59, Amount = 30 }));
        Assert.That((tour.Energy, plan.Cost), Is.EqualTo((60, 135)));
        Assert.That(Texts.Of(plan, Road), Does.Contain("""{"route": 0, "leg": 3, "refill": {"site": 2, "amount": 30}}"""));
    }

    [TestCaseSource(nameof(Faults))]
    public void AFaultNamesItsRuleAndFigures(Instance instance, Plan plan, Rule rule, string message) => Assert.That(
        PlanChecker.Check(instance, plan).Violations.Where(fault => fault.Rule == rule).Select(fault => fault.Message),
        Has.One.Contains(message));

    [Test]
    public void ARefillThatNoFileCanHoldIsRefused() =>
        Assert.That(() => Texts.Of(Refills((1, 2, 0), (1, 2, 0)), Road), Throws.TypeOf<InputException>());

    [Property(Replay = "1234,5679", MaxTest = 200, EndSize = 1_000_000)]
    public void WhatIsReadBackIsWrittenAlike(int seed)
    {
        (Instance instance, Plan plan) = TightFleets.Create(seed, 4, stations: 2);

        Instance read = Texts.ReadInstance(Texts.Of(instance));

        Assert.That(
            Texts.Of(PlanChecker.Complete(read, Texts.ReadPlan(Texts.Of(plan, instance))), read), Is.EqualTo(Texts.Of(plan, instance)));
    }

    [Property(Replay = "1234,5679", MaxTest = 500, EndSize = 1_000_000)]
    public void NoPlanCostsMoreThanTheBound(int seed)
    {
        (Instance instance, Plan plan) = TightFleets.Create(seed, 2, stations: 3);
        instance = instance with { Sites = [.. instance.Sites.Select(site => site with { EnergyCost = 1000 * site.EnergyCost })] };

        Assert.That(PlanChecker.Check(instance, plan).Schedule!.Cost.Total, Is.LessThan(PlanCostBound.Of(instance)));
    }

    private static Plan Refills(params (int Before, int Site, double Amount)[] refills) => Refilled with
    {
        Chargers =
        [
            Refilled.Chargers[0] with
            {
                Refills = [.. refills.Select(refill => new Refill { Before = refill.Before, Site = refill.Site, Amount = refill.Amount })],
            },
        ],
    };
}
