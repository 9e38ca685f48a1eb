using WmcEvrp.Json;
using static WmcEvrp.Testing.Examples;

namespace WmcEvrp.Tests.Json;

public class FleetFileTests
{
    private const string Station = """ "kind": "station", "chargeRate": 2, """;

    private static IEnumerable<string> Files() => ((string[])["fleet", "collect", "stations"]).SelectMany(Repository.Instances);

    [TestCaseSource(nameof(Files))]
    public void AListedPlanKeepsItsCostThroughBothFiles(string file)
    {
        Instance instance = InstanceFile.Read(file);
        Plan listed = PlanFile.Read(Repository.PlanOf(file));

        string written = Texts.Of(PlanChecker.Complete(instance, listed), instance);
        PlanCheck check = PlanChecker.Check(Texts.ReadInstance(Texts.Of(instance)), Texts.ReadPlan(written));

        Assert.That(check.Violations, Is.Empty);
        Assert.That(check.Schedule!.Cost.Total, Is.EqualTo(listed.Cost).Within(1e-6));
    }

    [Property(Replay = "1234,5679", MaxTest = 300, EndSize = 1_000_000)]
    public void WhatIsReadBackIsWrittenAlike(int seed)
    {
        (Instance instance, Plan plan) = TightFleets.Create(seed, 5);

        Instance read = Texts.ReadInstance(Texts.Of(instance));
        Plan readPlan = Texts.ReadPlan(Texts.Of(plan, instance));

        Assert.That(Texts.Of(read), Is.EqualTo(Texts.Of(instance)));
        Assert.That(readPlan.Skipped, Is.EqualTo(plan.Skipped));
        Assert.That(Texts.Of(PlanChecker.Complete(read, readPlan), read), Is.EqualTo(Texts.Of(plan, instance)));
    }

    [Property(Replay = "1234,5679", MaxTest = 1500, EndSize = 1_000_000)]
    public void AMangledFileIsReadOrRefusedAsBadInput(int seed)
    {
        (Instance instance, Plan plan) = TightFleets.Create(seed % 20, 3);
        try
        {
            instance = seed % 2 == 0 ? Texts.ReadInstance(Texts.Mangle(Texts.Of(instance), seed)) : instance;
            plan = seed % 2 == 0 ? plan : PlanFile.Read(new MemoryStream(Texts.Mangle(Texts.Of(plan, instance), seed)));
            Assert.That(PlanChecker.Complete(instance, plan).Schedule, Is.Not.Null);
        }
        catch (InputException fault)
        {
            Assert.That(fault.Place, Is.Not.Empty);
        }
    }

    [TestCase("", """ "vehicle": {}, "vehicles": [{}] """, "vehicles: it takes the place of \"vehicle\"")]
    [TestCase("", """ "charger": {"chargeRate": 1}, "chargers": [] """, "chargers: it takes the place of \"charger\"")]
    [TestCase("", """ "vehicles": [] """, "vehicles: there must be at least one")]
    [TestCase("", """ "vehicles": [{}, {"name": "van", "start": 1}] """, "vehicles[1].start (van): site 1 is a stop")]
    [TestCase("", """ "vehicles": [{"end": 2}] """, "vehicles[0].end: there is no site 2")]
    [TestCase("", """ "vehicle": {"earliest": 9, "latest": 8} """, "vehicle.latest: 8 is before earliest, 9")]
    [TestCase("", """ "vehicle": {"earliest": 9, "latestDeparture": 8} """, "vehicle.latestDeparture: 8 is before earliest, 9")]
    [TestCase("", """ "vehicle": {"initialCharge": 5} """, "vehicle.initialCharge: it needs a battery")]
    [TestCase("", """ "vehicle": {"battery": 4, "initialCharge": 5} """, "vehicle.initialCharge: 5 is more than the battery holds, 4")]
    [TestCase("", """ "vehicle": {"battery": 4, "reserve": 5} """, "vehicle.reserve: 5 is more than the battery holds, 4")]
    [TestCase("", """ "vehicle": {"underway": true, "available": 0} """, "vehicle.available: it is 0, but")]
    [TestCase("", """ "vehicle": {"returns": "no"} """, "vehicle.returns: it must be true or false")]
    [TestCase("", """ "vehicle": {"capacities": {"cold": -1}} """, "vehicle.capacities.cold: -1 is negative")]
    [TestCase("", """ "vehicle": {"capacities": {"cold": 1, "cold": 2}} """, "vehicle.capacities.cold: the key is given twice")]
    [TestCase("", """ "chargers": [{"chargeRate": 1}, {}] """, "chargers[1].chargeRate: it is missing")]
    [TestCase("", """ "chargers": [{"chargeRate": 1, "margin": -1}] """, "chargers[0].margin: -1 is negative")]
    [TestCase("", """ "shipments": [{"pickup": 1}] """, "shipments[0].delivery: it is missing")]
    [TestCase("", """ "shipments": [{"pickup": 1, "delivery": 1}] """, "shipments[0].delivery: site 1 is also its pickup")]
    [TestCase("", """ "shipments": [{"pickup": 0, "delivery": 1}] """, "shipments[0].pickup: site 0 is not a stop")]
    [TestCase("", """ "shipments": [{"pickup": 1, "delivery": 2}] """, "shipments[0].delivery: there is no site 2")]
    [TestCase(""" "windows": [[0, 5], [5, 9]] """, "", "sites[1].windows[1]: it opens at 5, and the one before closes at 5")]
    [TestCase(""" "windows": [[5, 0]] """, "", "sites[1].windows[0]: it closes at 0, before it opens at 5")]
    [TestCase(""" "windows": [[5]] """, "", "sites[1].windows[0]: it must be [opens, closes]")]
    [TestCase(""" "windows": [[0, 5]], "latest": 9 """, "", "sites[1].windows: it takes the place of earliest and latest")]
    [TestCase(""" "skills": ["cold", " "] """, "", "sites[1].skills[1]: a skill needs a name")]
    [TestCase(""" "demands": {"": 1} """, "", "sites[1].demands: a load needs a name")]
    [TestCase(""" "kind": "depot", "skipCost": 1 """, "", "sites[1].skipCost: only a stop may be left out")]
    [TestCase(""" "kind": "depot", "windows": [[0, 1]] """, "", "sites[1].windows: only a stop or a station may have windows")]
    [TestCase(""" "kind": "hub" """, "", "sites[1].kind: \"hub\" is not one of stop, depot")]
    [TestCase(""" "kind": "station" """, "", "sites[1].chargeRate: it is missing")]
    [TestCase(""" "kind": "station", "chargeRate": 0 """, "", "sites[1].chargeRate: it must be above 0")]
    [TestCase(Station + """ "energyCost": -1 """, "", "sites[1].energyCost: -1 is negative")]
    [TestCase(Station + """ "demand": 1 """, "", "sites[1].demand: only a stop may have a demand, and this is a station")]
    [TestCase(Station + """ "skipCost": 1 """, "", "sites[1].skipCost: only a stop may be left out, and this is a station")]
    [TestCase(Station, """ "charger": {"chargeRate": 1, "end": 1} """, "charger.end: station 1 is not a depot")]
    [TestCase(Station, """ "shipments": [{"pickup": 1, "delivery": 0}] """, "shipments[0].pickup: station 1 is not a stop")]
    [TestCase(""" "chargeRate": 2 """, "", "sites[1].chargeRate: only a station may have a charge rate, and this is a stop")]
    [TestCase(""" "kind": "depot", "energyCost": 2 """, "", "sites[1].energyCost: only a station may have a cost of energy")]
    [TestCase(""" "pickup": -2 """, "", "sites[1].pickup: -2 is negative")]
    [TestCase(""" "kind": "depot", "pickup": 2 """, "", "sites[1].pickup: only a stop may have a pickup")]
    [TestCase(""" "kind": "depot", "maxRide": 2 """, "", "sites[1].maxRide: only a stop may limit")]
    public void ABadFigureIsRefusedWithItsPlaceAndCause(string stop, string fleet, string message) => Assert.That(
        () => Texts.ReadInstance($$"""{"sites": [{"x": 0, "y": 0}, {"x": 1, "y": 1, {{stop}} }], {{fleet}} }"""),
        Throws.TypeOf<InputException>().With.Message.Contains($", {message}"));

    [Test]
    public void OneTypeCannotBeSetOnAFleetOfSeveral()
    {
        Instance mixed = TwoSites with { Vehicles = [new(), new()], Chargers = [TwoSites.Charger!, TwoSites.Charger!] };

        Assert.That(Refusal(mixed with { Vehicle = new() { Battery = 1 } }), Does.StartWith("vehicle: it was set on an instance with 2"));
        Assert.That(
            Refusal(mixed with { Charger = new() { ChargeRate = 9 } }), Does.StartWith("charger: it was set on an instance with 2"));
        Assert.That(Refusal(mixed with { Vehicles = [new(), null!] }), Is.EqualTo("vehicles[1]: it is missing"));
        Assert.That(Refusal(mixed with { Vehicles = [new() { Skills = null! }] }), Does.StartWith("vehicle.skills: it is null"));

        static string Refusal(Instance instance) => Assert.Throws<InputException>(instance.Validate)!.Message;
    }

    [TestCase("""{"routes": [{"stops": [1], "charges": 2}]}""", "routes[0].charges: it must be a list")]
    [TestCase("""{"routes": [], "chargers": [{"escorts": [{"route": 0, "leg": 0, "refill": {}}]}]}""", "[0].refill.site: it is missing")]
    public void ABadChargeIsRefusedWithItsPlace(string text, string message) =>
        Assert.That(() => Texts.ReadPlan(text), Throws.TypeOf<InputException>().With.Message.Contains(message));

    [Test]
    public void AnEmptyListOfChargesAsksForNothing() =>
        Assert.That(Texts.ReadPlan("""{"routes": [{"charges": [], "stops": [1]}]}""").Routes[0].Stops, Is.EqualTo(new[] { 1 }));

    [Test]
    public void APartialPlanKeepsItsRoutesAndNamesWhatIsMissing()
    {
        Plan written = PlanChecker.Complete(TwoSites, PlanOf([[1]]) with { Status = PlanStatus.Partial });

        Plan read = Texts.ReadPlan(Texts.Of(written, TwoSites));

        Assert.That((read.Status, read.Cost, read.Skipped.Single().Site), Is.EqualTo((PlanStatus.Partial, 160, 2)));
        Assert.That(PlanChecker.Check(TwoSites, read).Violations.Single().Message, Is.EqualTo("No route visits site 2 (East)."));
    }

    [Test]
    public void AStopKeepsToOneLine() => Assert.That(
        Texts.Of(TwoSites.WithSite(1, site => site with { Windows = [new(1, 2), new(3, 4)], Skills = ["cold"] })),
        Does.Contain("""    {"name": "North", "x": 0, "y": 30, "demand": 2, "windows": [[1, 2], [3, 4]], "skills": ["cold"]},"""));

    [Test]
    public void SkillsCountTowardsTheSizeOfAFile() => Assert.That(
        () => InstanceSize.Check(TwoSites.WithSite(1, site => site with { Skills = [new string('a', 20_000)] }), maxBytes: 10_000),
        Throws.TypeOf<InputException>());
}
