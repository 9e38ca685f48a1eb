using System.Text.Json.Nodes;
using WmcEvrp.Json;
using static WmcEvrp.Testing.Examples;
using static WmcEvrp.Tests.Json.Texts;

namespace WmcEvrp.Tests.Json;

public class PlanFileTests
{
    private static readonly Plan Complete = PlanChecker.Complete(TwoSites, TwoSitesPlan);

    [Test]
    public void ItWritesTheScheduleBesideTheRoutes()
    {
        JsonNode file = JsonNode.Parse(Of(Complete, TwoSites))!;

        Assert.That(
            file["routes"]![0]!["visits"]![1]!.ToJsonString(),
            Is.EqualTo(
                """{"site":2,"name":"East","distance":50,"arrival":80,"start":80,"departure":85,"load":0,"battery":70,"charger":0}"""));
        Assert.That(
            file["chargers"]![0]!["drives"]![1]!.ToJsonString(),
            Is.EqualTo("""{"from":1,"to":2,"departure":30,"arrival":80,"distance":50,"energy":100,"escort":{"route":0,"leg":1}}"""));
        Assert.That(
            file["costParts"]!.ToJsonString(),
            Is.EqualTo("""{"vehicleDistance":120,"vehicleFixed":100,"chargerFixed":50,"chargerDistance":0}"""));
    }

    [Test]
    public void NoPlanHasReasonsAndNoRoutesOrCost()
    {
        var reason = new Reason { Rule = Rule.VehicleBattery, Message = "Too far.", Sites = [2] };
        string text = Of(new Plan { Status = PlanStatus.Infeasible, Reasons = [reason] }, TwoSites);
        Plan read = ReadPlan(text);

        Assert.That(
            JsonNode.Parse(text)!.AsObject().Select(pair => pair.Key), Is.EqualTo(new[] { "format", "instance", "status", "reasons" }));
        Assert.That(read.Status, Is.EqualTo(PlanStatus.Infeasible));
        Assert.That(read.Reasons.Single(), Is.EqualTo(reason).UsingPropertiesComparer());
    }

    [Test]
    public void AReasonMayBePlainText() =>
        Assert.That(ReadPlan("""{"status": "unknown", "reasons": ["No luck."]}""").Reasons.Single().Message, Is.EqualTo("No luck."));

    [Test]
    public void UnknownKeysAreIgnored() =>
        Assert.That(
            ReadPlan("""{"by": {"a": [1]}, "routes": [{"van": 7, "stops": [2.0, 1]}]}""").Routes[0].Stops, Is.EqualTo(new[] { 2, 1 }));

    [TestCase("""{"cost": 1}""", "routes: it is missing")]
    [TestCase("""{"routes": [{}]}""", "routes[0].stops: it is missing")]
    [TestCase("""{"routes": [[1, 2]]}""", "routes[0]: it must be an object in { }, but is a list")]
    [TestCase("""{"routes": [], "chargers": [{"escorts": [{"route": 0}]}]}""", "chargers[0].escorts[0].leg: it is missing")]
    [TestCase("""{"status": "good", "routes": []}""", "status: \"good\" is not one of")]
    [TestCase("""{"format": "wmc-evrp/instance/1"}""", "this is an instance file, where a plan is expected")]
    public void AFaultIsNamedWithItsPlace(string text, string message) =>
        Assert.That(() => ReadPlan(text), Throws.TypeOf<InputException>().With.Message.Contain(message));

    [Test]
    public void DeepNestingIsRefused() => Assert.That(
        () => ReadPlan("{\"note\": " + new string('[', 1_000_000)),
        Throws.TypeOf<InputException>().With.Message.Contain("limit of 64 levels"));

    [Property(Replay = "1234,5679", MaxTest = 200, EndSize = 1_000_000)]
    public void WritingThenReadingChangesNothing(int seed)
    {
        var random = new Random(seed);
        Plan plan = PlanOf(
            [.. Enumerable.Range(0, random.Next(4)).Select(_ => random.GetItems([1, 2, 3, 99], random.Next(5)))],
            [.. Enumerable.Range(0, random.Next(3)).Select(_ => random.GetItems([(0, 1), (2, 0), (1, 3)], random.Next(4)))]);
        plan = plan with { Status = PlanStatus.Optimal, Cost = random.NextDouble() * 1e6, LowerBound = random.NextDouble() };

        Assert.That(ReadPlan(Of(plan, TwoSites)), Is.EqualTo(plan).UsingPropertiesComparer());
    }

    [Property(Replay = "1234,5679", MaxTest = 5000, EndSize = 1_000_000)]
    public void AMangledFileGivesAPlanToJudgeOrTheInputError(int seed)
    {
        Plan plan = (seed % 3) switch
        {
            0 => Complete,
            1 or -1 => TwoSitesPlan,
            _ => new() { Status = PlanStatus.Unknown, Reasons = [new() { Rule = Rule.Road, Message = "No road.", Sites = [1, 2] }] },
        };
        try
        {
            PlanCheck check = PlanChecker.Check(TwoSites, PlanFile.Read(new MemoryStream(Mangle(Of(plan, TwoSites), seed)), "plan.json"));
            Assert.That(!check.IsValid || check.Schedule!.Cost.Total == 270);
        }
        catch (InputException fault)
        {
            Assert.That(fault.Place, Does.StartWith("plan.json"));
        }
    }
}
