using WmcEvrp.Diagnosis;
using WmcEvrp.Generation;
using WmcEvrp.Json;
using static WmcEvrp.Testing.Examples;

namespace WmcEvrp.Tests.Diagnosis;

public class FleetProofTests
{
    /// <summary>North is 30 from the depot, and East 40. A second depot lies 5 beyond East.</summary>
    private static readonly Instance Town =
        new() { Sites = [.. TwoSites.Sites, new() { Name = "Yard", Kind = SiteKind.Depot, X = 45, Y = 0 }] };

    private static IEnumerable<TestCaseData> Proofs()
    {
        Instance cold = Town.WithSite(1, site => site with { Skills = ["cold", "lift"] });
        Instance blood = Town.WithSite(1, Blood).WithSite(2, Blood);
        yield return Proof(
            With(cold, new VehicleType { Skills = ["lift"] }),
            Rule.Skills, "Site 1 (North) needs the skill \"cold\", which no vehicle has.");
        yield return Proof(
            With(cold, new() { Skills = ["cold"] }, new() { Skills = ["lift"] }, new() { Skills = ["cold", "lift"], Available = 0 }),
            Rule.Skills, "Site 1 (North) needs the skills \"cold\", \"lift\", and no one vehicle has them all.");
        yield return Proof(
            With(cold, new() { Capacity = 9 }, new() { Capacity = 1, Skills = ["cold", "lift"] }),
            Rule.Capacity, "Site 1 (North) needs a capacity of 2, its demand; a vehicle with its skills has 1.");
        yield return Proof(Town.WithSite(1, Blood), Rule.Capacity, "Site 1 (North) needs room for 3 of \"blood\"; no vehicle has any.");
        yield return Proof(
            With(blood, new(), new() { Available = 1, Capacities = new Dictionary<string, double> { ["blood"] = 5 } }),
            Rule.VehiclesAvailable, "The total load of \"blood\" is 6, and the available vehicles that can take it have room for 5.");
        yield return Proof(
            With(Town, new() { Capacity = 2, Underway = true }, new() { Capacity = 0.5, Available = 1 }),
            Rule.VehiclesAvailable, "The total demand is 3, and the available vehicles that can take it have room for 2.5.");
        yield return Proof(
            With(
                cold.WithSite(2, site => site with { Skills = ["cold"] }),
                new(), new() { Capacity = 2, Available = 1, Skills = ["cold", "lift"] }),
            Rule.VehiclesAvailable,
            "The total demand of the stops that need \"cold\" is 3, and the available vehicles that can take it have room for 2.");
        yield return Proof(
            With(Town, new() { Earliest = 190 }, new() { Name = "late", Start = 3, Earliest = 198 }),
            Rule.TimeWindow,
            "Site 2 (East) cannot be reached before 203, and its latest time is 200. "
            + "That is for vehicle type 1 (late), and no other type can serve it.");
        yield return Proof(
            With(Town.WithSite(1, site => site with { Windows = [new(0, 20), new(100, 120)] }), new VehicleType { Latest = 125 }),
            Rule.Shift, "A vehicle that serves site 1 (North) cannot finish before 130, and its shift ends at 125.");
        yield return Proof(
            With(Town.WithSite(1, site => site with { Earliest = 100 }), new VehicleType { MaxDuration = 90, LatestDeparture = 20 }),
            Rule.Duration, "A vehicle that serves site 1 (North) is out for at least 110, and the longest duration is 90.");
        yield return Proof(
            With(Town, new VehicleType { MaxDistance = 35, Returns = false }),
            Rule.Distance, "A vehicle that serves site 2 (East) drives at least 40, and the longest distance is 35.");
        yield return Proof(
            With(Town, new VehicleType { Battery = 85, Reserve = 10 }),
            Rule.VehicleBattery, "Site 2 (East) needs a battery of at least 90 (it is 85, with a reserve of 10), or a charger.");
        yield return Proof(
            With(Town, new(), new() { Start = 3, End = 0, Underway = true, Battery = 100, InitialCharge = 20 }),
            Rule.VehicleBattery,
            "Vehicle type 1 is under way, and cannot finish. "
            + "Depot 0 (Depot) needs an initial charge of at least 45 (it is 20), or a charger.");

        static Site Blood(Site site) => site with { Demands = new Dictionary<string, double> { ["blood"] = 3 } };

        static TestCaseData Proof(Instance instance, Rule rule, string message) =>
            new TestCaseData(instance, rule, message).SetArgDisplayNames(message);
    }

    [TestCaseSource(nameof(Proofs))]
    public void AProofNamesTheRuleAndTheFigures(Instance instance, Rule rule, string message) =>
        Assert.That(Obstacles.Prove(instance).Select(reason => (reason.Rule, reason.Message)), Is.EqualTo(new[] { (rule, message) }));

    [Test]
    public void AnOptionalStopProvesNothing() => Assert.That(
        Obstacles.Prove(Town.WithSite(1, site => site with { Skills = ["cold"], Demand = 99, Latest = 1, SkipCost = 5 }) with
        {
            Vehicle = new() { Capacity = 1, Available = 1 },
        }),
        Is.Empty);

    [Test]
    public void NoFleetWithAPlanIsRuledOut() =>
        Assert.That(Repository.Instances("fleet").SelectMany(file => Obstacles.Prove(InstanceFile.Read(file))), Is.Empty);

    [Property(Replay = "1234,5679", MaxTest = 3000, EndSize = 1_000_000)]
    public void LimitsCutToWhatAPlanUsesProveNothing(int seed) =>
        Assert.That(Obstacles.Prove(TightFleets.Create(seed, 1 + Math.Abs(seed % 5)).Instance), Is.Empty);

    /// <summary>Above 500 sites the proofs use straight lines in place of a search.</summary>
    [Property(Replay = "1234,5679", MaxTest = 500, EndSize = 1_000_000)]
    public void NorDoTheyAmongManyOptionalStops(int seed)
    {
        Instance instance = TightFleets.Create(seed, 1 + Math.Abs(seed % 3)).Instance;
        if (instance.Travel.Distances is null)
        {
            Site[] sites = [.. instance.Sites, .. Enumerable.Repeat(new Site { X = 0, Y = 0, SkipCost = 1 }, 500)];
            Assert.That(Obstacles.Prove(instance with { Sites = sites }), Is.Empty);
        }
    }

    [Test]
    public void SqueezedFleetsMeetEveryKindOfProof() => Assert.That(
        Enumerable.Range(0, 1000).SelectMany(seed => Obstacles.Prove(TightFleets.Squeezed(TightFleets.Create(seed, 2).Instance, seed)))
            .Select(reason => reason.Rule).Distinct(),
        Is.SupersetOf(
            new[] { Rule.Skills, Rule.Capacity, Rule.TimeWindow, Rule.Shift, Rule.Duration, Rule.Distance, Rule.VehicleBattery }));

    [Test]
    public void ManySitesAndDepotsGiveFewReasons()
    {
        Instance plain = new UniformFamily { Sites = 50_000 }.Generate(1);
        Instance instance = plain with
        {
            Sites = [.. plain.Sites.Select((site, index) => index < 10 ? site with { Kind = SiteKind.Depot } : site)],
            Vehicles = [.. Enumerable.Range(0, 10).Select(depot => new VehicleType { Start = depot, MaxDistance = 200 })],
        };

        IReadOnlyList<Reason> reasons = Obstacles.Prove(instance);

        IEnumerable<int> tooFar = Enumerable.Range(10, 49_991)
            .Where(site => Enumerable.Range(0, 10).All(depot => instance.Distance(depot, site) > 100));
        Assert.That(reasons, Has.Count.EqualTo(6));
        Assert.That(reasons.SelectMany(reason => reason.Sites).Order(), Is.EqualTo(tooFar));
    }

    [Test]
    public void TheClosestPlanKeepsItsTypesAndItsVehiclesUnderWay()
    {
        Instance instance = With(Town, new() { Underway = true }, new() { Name = "small", Battery = 100, Reserve = 10, Available = 1 });
        var closest = new Plan { Routes = [new() { Stops = [] }, new() { Type = 1, Stops = [1, 2] }, new() { Type = 1, Stops = [] }] };

        Assert.That(
            Obstacles.Explain(instance, closest).Single().Message,
            Is.EqualTo("The closest plan found runs low before the depot (Depot). At worst, vehicle type 1 (small) needs 30 more energy, "
                + "or a charger. More of vehicle type 1 (small) may also help."));
    }

    [Property(Replay = "1234,5679", MaxTest = 1000, EndSize = 1_000_000)]
    public void EachRuleThatTheClosestPlanBreaksIsExplained(int seed)
    {
        (Instance instance, Plan plan) = TightFleets.Create(seed, 4);
        instance = TightFleets.Squeezed(instance, seed);
        Rule[] broken = [.. PlanChecker.Check(instance, plan with { Cost = null }).Violations.Select(fault => fault.Rule).Distinct()];

        Assert.That(
            Obstacles.Explain(instance, plan).Select(reason => reason.Rule).Distinct(), Is.EqualTo(broken.DefaultIfEmpty(Rule.None)));
    }

    private static Instance With(Instance instance, params VehicleType[] vehicles) => instance with { Vehicles = vehicles };
}
