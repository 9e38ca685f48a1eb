using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization;
using static WmcEvrp.Testing.Examples;

namespace WmcEvrp.Tests.Json;

public class SerializerTests
{
    private static readonly JsonSerializerOptions Strict = new() { UnmappedMemberHandling = JsonUnmappedMemberHandling.Disallow };
    private static readonly Instance WithRoads = TwoSites.WithDistances([0, 30, 40], [30, 0, 50], [40, double.PositiveInfinity, 0]);

    [Property(Replay = "1234,5679", MaxTest = 100, EndSize = 1_000_000)]
    public void AnInstanceIsItsFile(int seed)
    {
        Instance instance = RandomFleets.CreateAny(seed, 4, mayHaveStations: true);
        string file = Texts.Of(instance);

        Assert.That(JsonNode.DeepEquals(JsonSerializer.SerializeToNode(instance), JsonNode.Parse(file)));
        Assert.That(Texts.Of(JsonSerializer.Deserialize<Instance>(file)!), Is.EqualTo(file));
        Assert.That(Texts.Of(FromParts(instance)), Is.EqualTo(file));

        static Instance FromParts(Instance whole) => whole with
        {
            Sites = Copy(whole.Sites),
            Shipments = Copy(whole.Shipments),
            Travel = Copy(whole.Travel),
            Vehicles = Copy(whole.Vehicles),
            Chargers = Copy(whole.Chargers),
        };
    }

    [Property(Replay = "1234,5679", MaxTest = 100, EndSize = 1_000_000)]
    public void APlanKeepsItsScheduleAndIsAFile(int seed)
    {
        (Instance instance, Plan plan) = seed % 2 == 0 ? TightGoods.Create(seed, 4, stations: 2) : TightFleets.Create(seed, 4, stations: 2);
        string file = Texts.Of(plan, instance);
        Plan parts = new() { Routes = Copy(plan.Routes), Chargers = Copy(plan.Chargers) };

        Assert.That(Copy(plan).Schedule, Is.EqualTo(plan.Schedule).UsingPropertiesComparer());
        Assert.That(Texts.Of(Copy(plan), instance), Is.EqualTo(file));
        Assert.That(Completed(Texts.ReadPlan(JsonSerializer.Serialize(plan))), Is.EqualTo(file));
        Assert.That(Completed(JsonSerializer.Deserialize<Plan>(file)!), Is.EqualTo(file));
        Assert.That(Completed(parts), Is.EqualTo(file));
        Assert.That(Copy(plan.Skipped), Is.EqualTo(plan.Skipped));

        string Completed(Plan read) => Texts.Of(PlanChecker.Complete(instance, read), instance);
    }

    [Property(Replay = "1234,5679", MaxTest = 1500, EndSize = 1_000_000)]
    public void DamagedJsonIsReadOrRefusedAsJson(int seed)
    {
        Plan plan = PlanChecker.Complete(TwoSites, TwoSitesPlan);
        Attempt(WithRoads);
        Attempt(plan);

        void Attempt<T>(T value)
        {
            string text = JsonSerializer.Serialize(value).Replace("format", seed % 2 == 0 ? "format" : "other", StringComparison.Ordinal);
            try
            {
                Assert.That(JsonSerializer.Deserialize<T>(Texts.Mangle(text, seed)), Is.Null.Or.TypeOf<T>());
            }
            catch (JsonException fault)
            {
                Assert.That(fault.Message, Does.Contain(":"));
            }
        }
    }

    [Test]
    public void AMatrixIsItsRows()
    {
        Assert.That(JsonSerializer.Serialize(WithRoads.Travel.Distances), Is.EqualTo("[[0,30,40],[30,0,50],[40,null,0]]"));
        Assert.That(Copy(WithRoads.Travel.Distances), Is.EqualTo(WithRoads.Travel.Distances));
        AssertRefused(() => JsonSerializer.Deserialize<TravelMatrix>("""{"size":3}"""), "matrix: it has only the matrix's size");
        AssertRefused(() => JsonSerializer.Serialize(new TravelMatrix(2, (_, _) => double.NaN)), "matrix[0][1]: it is not a number");
    }

    [Test]
    public void AnInstanceThatIsNotValidYetStatesNoFormatAndComesBack()
    {
        var draft = new Instance { Sites = [new() { Name = "Depot" }, new() { Demand = -1 }] };

        Assert.That(JsonSerializer.Serialize(draft), Is.EqualTo("""{"sites":[{"name":"Depot"},{"demand":-1}],"vehicle":{}}"""));
        Texts.AssertSame(Copy(draft), draft);
        AssertRefused(() => JsonSerializer.Serialize(draft with { Sites = [null!] }), "sites[0]");
    }

    [TestCase("""{"format":"wmc-evrp/instance/1","sites":[{"x":0,"y":0,"demnd":1}]}""", "instance, sites[0]: the key \"demnd\" is unknown")]
    [TestCase("""{"format":"wmc-evrp/instance/1","sites":[{"x":0,"y":0,"demand":-1}]}""", "instance, sites[0].demand: ")]
    [TestCase("""{"format":"wmc-evrp/instance/2","sites":[]}""", "instance, format: \"wmc-evrp/instance/2\" is newer")]
    [TestCase("""{"sites":[{"x":"east"}]}""", "instance, sites[0].x: it must be a number")]
    [TestCase("""{"sites":[{"$ref":"1"}]}""", "instance, sites: it refers to another value")]
    [TestCase("[]", "instance: it must be an object")]
    public void AFaultHasItsPlace(string json, string message) =>
        AssertRefused(() => JsonSerializer.Deserialize<Instance>(json), message);

    [Test]
    public void WithNoFormatTheOptionsDecideOnUnknownKeys()
    {
        const string Json = """{"id":7,"sites":[{"x":"1.5","y":0}]}""";

        Assert.That(JsonSerializer.Deserialize<Instance>(Json)!.Sites[0].X, Is.EqualTo(1.5));
        AssertRefused(() => JsonSerializer.Deserialize<Instance>(Json, Strict), "instance: the key \"id\" is unknown");
    }

    [Test]
    public void TheCallersEncoderEscapesNames() =>
        Assert.That(JsonSerializer.Serialize(new Site { Name = "</script>" }), Does.Not.Contain("<"));

    private static T Copy<T>(T value) => JsonSerializer.Deserialize<T>(JsonSerializer.Serialize(value), Strict)!;

    private static void AssertRefused(Func<object?> call, string message) =>
        Assert.That(Assert.Throws<JsonException>(() => call())!.Message, Does.StartWith(message));
}
