using WmcEvrp.Diagnosis;
using WmcEvrp.Json;
using static WmcEvrp.Testing.Examples;

namespace WmcEvrp.Tests.Diagnosis;

public class StationProofTests
{
    /// <summary>A stop 100 out, with stations at 40 and 80 on the way.</summary>
    private static readonly Instance Road = new()
    {
        Sites = [new() { X = 0, Y = 0 }, new() { X = 100, Y = 0 }, StationAt(40), StationAt(80)],
        Vehicle = new() { Battery = 40 },
    };

    [Test]
    public void AChainOfStationsRulesOutAProof() => Assert.That(Obstacles.Prove(Road), Is.Empty);

    [TestCase(3, 79, 42)]
    [TestCase(3, 81, 120)]
    [TestCase(2, 41, 200)]
    public void AGapInTheChainIsAProof(int station, double x, double drain) => Assert.That(
        Obstacles.Prove(Road.WithSite(station, _ => StationAt(x))).Single().Message,
        Is.EqualTo($"Site 1 is out of range: by way of any stations within reach, the battery comes at least {drain} below full "
            + "(it holds 40). It needs a nearer station, more energy on board, or a charger."));

    [Test]
    public void StationsThatTheVehicleCannotUseAreNoHelp() => Assert.That(
        Obstacles.Prove(WithPlugs(Road)).Single().Message,
        Is.EqualTo("Site 1 needs a battery of at least 200 (it is 40), or a charger. The vehicle lacks a skill for every station."));

    [Test]
    public void AChargerThatCanRefillHasNoLimitOnItsSupply()
    {
        Instance instance = WithPlugs(Road) with { Charger = new() { ChargeRate = 1, Battery = 150, Available = 1 } };

        Assert.That(Obstacles.Prove(instance), Is.Empty);
        Assert.That(Obstacles.Prove(instance with { Sites = [.. instance.Sites.Take(2)] }), Is.Not.Empty);
    }

    [Test]
    public void AStationCanBeTheOnlyRoad()
    {
        const double None = double.PositiveInfinity;
        Instance instance = Road.WithDistances([0, None, 9, None], [None, 0, 9, None], [9, 9, 0, None], [None, None, None, 0]);

        Assert.That(Obstacles.Prove(instance), Is.Empty);
    }

    [Test]
    public void NoStoredInstanceIsRuledOut() =>
        Assert.That(Repository.Instances("stations").SelectMany(file => Obstacles.Prove(InstanceFile.Read(file))), Is.Empty);

    [Property(Replay = "1234,5679", MaxTest = 800, EndSize = 1_000_000)]
    public void LimitsCutToWhatAPlanUsesProveNothing(int seed) =>
        Assert.That(Obstacles.Prove(TightGoods.Create(seed, 1 + Math.Abs(seed % 3), stations: 2).Instance), Is.Empty);

    [Property(Replay = "1234,5679", MaxTest = 500, EndSize = 1_000_000)]
    public void EachRuleThatTheClosestPlanBreaksIsExplained(int seed)
    {
        (Instance instance, Plan plan) = TightFleets.Create(seed, 3, stations: 2);
        instance = TightFleets.Squeezed(instance, seed);
        Rule[] broken = [.. PlanChecker.Check(instance, plan with { Cost = null }).Violations.Select(fault => fault.Rule).Distinct()];

        Assert.That(
            Obstacles.Explain(instance, plan).Select(reason => reason.Rule).Distinct(), Is.EqualTo(broken.DefaultIfEmpty(Rule.None)));
    }

    [Test]
    public void AFlatBatteryPointsToStations() => Assert.That(
        Obstacles.Explain(Road, PlanOf([[1]])).Single().Message, Does.Contain("(it is 40), or more or faster stations, or a charger."));

    [Test]
    public void AboutAThirdOfRandomFleetsHaveStations()
    {
        Instance[] fleets = [.. Enumerable.Range(0, 600).Select(seed => RandomFleets.CreateAny(seed, 5, mayHaveStations: true))];
        Array.ForEach(fleets, fleet => fleet.Validate());

        Assert.That(fleets.Count(fleet => fleet.FindStations().Length > 0), Is.InRange(150, 250));
    }

    private static Site StationAt(double x) => new() { Kind = SiteKind.Station, X = x, Y = 0, ChargeRate = 1 };

    private static Instance WithPlugs(Instance instance) =>
        instance.WithSite(2, site => site with { Skills = ["plug"] }).WithSite(3, site => site with { Skills = ["plug"] });
}
