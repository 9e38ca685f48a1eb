using System.Text;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization.Metadata;
using Json.Schema;
using WmcEvrp.Json;
using WmcEvrp.Replanning;
using static WmcEvrp.Testing.Examples;

namespace WmcEvrp.Tests.Replanning;

public class ChangesFileTests
{
    private const string Everything = """
        {
          "format": "wmc-evrp/changes/1",
          "newStops": [{"name": "Ward", "at": "north", "latest": 400}, {"name": "Lab", "x": 5, "y": 5, "demand": 1}],
          "newShipments": [{"pickup": "Ward", "delivery": 1, "amount": 2, "maxRide": 90}],
          "cancelled": ["East"],
          "vehicles": [{"route": 0, "delay": 15, "battery": 30}],
          "chargers": [{"charger": 0, "brokenDown": true}],
          "interchangeable": true
        }
        """;

    private static readonly JsonNode Schema =
        JsonNode.Parse(File.ReadAllText(Path.Combine(Repository.Root, "schema", "changes.schema.json")))!;

    [Test]
    public void EveryKeyIsRead()
    {
        DayChanges changes = Read(Encoding.UTF8.GetBytes(Everything));

        Assert.That(JsonSchema.FromText(Schema.ToJsonString()).Evaluate(JsonNode.Parse(Everything)).IsValid);
        Assert.That(changes.NewStops[0], Is.EqualTo(new NewStop { Site = new() { Name = "Ward", Latest = 400 }, At = 1 }));
        Assert.That(changes.NewShipments.Single(), Is.EqualTo(new Shipment { Pickup = 0, Delivery = 1, Amount = 2, MaxRide = 90 }));
        Assert.That(changes.Vehicles.Single(), Is.EqualTo(new DriverChange { Index = 0, Delay = 15, Battery = 30 }));
        Assert.That(
            (changes.Cancelled.Single(), changes.Chargers.Single().BrokenDown, changes.Interchangeable), Is.EqualTo((2, true, true)));
    }

    [Test]
    public void TheSchemaHasTheReadersKeys()
    {
        Assert.That(OfSchema(Schema, ""), Is.EquivalentTo(OfType(ChangesContext.Files.ChangesJson, "")));

        static IEnumerable<string> OfSchema(JsonNode node, string path) => (node["items"] ?? node)["properties"]?.AsObject()
            .SelectMany(key => OfSchema(key.Value!, $"{path}/{key.Key}").Prepend($"{path}/{key.Key}")) ?? [];

        static IEnumerable<string> OfType(JsonTypeInfo type, string path) =>
            type is { Kind: JsonTypeInfoKind.Enumerable, ElementType: { } element }
                ? OfType(type.Options.GetTypeInfo(element), path)
                : type.Properties.SelectMany(
                    key => OfType(type.Options.GetTypeInfo(key.PropertyType), $"{path}/{key.Name}").Prepend($"{path}/{key.Name}"));
    }

    [TestCase("""{"canceled": [2]}""", "line 1: the key \"canceled\" is unknown; the nearest is \"cancelled\"")]
    [TestCase("""{"cancelled": ["Est"]}""", "cancelled[0]: no site is called \"Est\"; the nearest is \"East\"")]
    [TestCase("""{"cancelled": [1.5]}""", "cancelled[0]: it must be the name of a site in quotes, or its index")]
    [TestCase("""{"cancelled": [2, 1]}""", "cancelled[1]: site 1 (North) is already served, or the leg to it has begun")]
    [TestCase("""{"cancelled": [0]}""", "cancelled[0]: the depot (Depot) is not a stop")]
    [TestCase("""{"cancelled": [3]}""", "cancelled[0]: there is no site 3")]
    [TestCase("""{"vehicles": [{"delay": 3}]}""", "vehicles[0].route: it is missing")]
    [TestCase("""{"vehicles": [{"route": 1}]}""", "vehicles[0].route: the plan has no route 1; they run from 0 to 0")]
    [TestCase("""{"vehicles": [{"route": 0}, {"route": 0}]}""", "vehicles[1].route: route 0 is listed twice")]
    [TestCase("""{"vehicles": [{"route": 0, "delay": -1}]}""", "vehicles[0].delay: -1 is negative")]
    [TestCase("""{"chargers": [{"charger": 0, "battery": 301}]}""", "chargers[0].battery: 301 is more than the battery holds, 300")]
    [TestCase("""{"newStops": [{"name": "A"}]}""", "newStops[0].at (A): the stop has no position")]
    [TestCase("""{"newStops": [{"at": 1, "demand": -2}]}""", "newStops[0].demand: -2 is negative")]
    [TestCase("""{"newStops": [{"at": 1, "windows": [[1]]}]}""", "newStops[0].windows[0]: it must be [opens, closes]")]
    [TestCase("""{"newStops": [{"at": 1, "kind": "depot"}]}""", "newStops[0].kind: only a stop may be added")]
    [TestCase("""{"newStops": [{"at": 1, "distancesIn": [1]}]}""", "newStops[0].distancesIn: the instance has no matrix of distances")]
    [TestCase("""{"newStops": [{"at": 1}], "newShipments": [{"pickup": 0, "delivery": 1}]}""", "delivery: there is no new stop 1")]
    [TestCase("""{"format": "wmc-evrp/changes/2"}""", "is newer than")]
    public void ABadChangeIsRefusedWithItsPlace(string text, string message) => Assert.That(
        () => RestOfDay.At(TwoSites, TwoSitesPlan, 10, Read(Encoding.UTF8.GetBytes(text))),
        Throws.TypeOf<InputException>().With.Message.Contains(message));

    [Test]
    public void NewsOfARouteThatHasEndedIsRefused() => Assert.That(
        () => RestOfDay.At(TwoSites, TwoSitesPlan, 90, new() { Vehicles = [new() { Index = 0, Delay = 5 }] }),
        Throws.TypeOf<InputException>().With.Message.Contains("route 0 has begun its last leg"));

    [Property(Replay = "1234,5679", MaxTest = 400, EndSize = 1_000_000)]
    public void ADamagedFileIsUsedOrRefusedInOneLine(int seed)
    {
        try
        {
            RestOfDay rest = RestOfDay.At(TwoSites, TwoSitesPlan, 10, Read(Json.Texts.Mangle(Everything, seed)));
            Assert.That(rest.Instance.Sites[0].Name, Is.EqualTo("Depot"));
        }
        catch (InputException fault)
        {
            Assert.That(fault.Place, Does.Match("^(changes|newStops|newShipments|cancelled|vehicles|chargers)").And.Not.Contain("\n"));
        }
    }

    private static DayChanges Read(byte[] text) => ChangesFile.Read(new MemoryStream(text), TwoSites);
}
