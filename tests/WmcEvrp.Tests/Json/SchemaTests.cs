using System.Text.Json.Nodes;
using System.Text.Json.Serialization.Metadata;
using Json.Schema;
using WmcEvrp.Json;
using static WmcEvrp.Testing.Examples;

namespace WmcEvrp.Tests.Json;

/// <summary>Holds the schemas to the readers and writers.</summary>
public class SchemaTests
{
    private static readonly JsonNode InstanceSchema = Load("instance"), PlanSchema = Load("plan");
    private static readonly JsonSchema InstanceRules = JsonSchema.FromText(InstanceSchema.ToJsonString());
    private static readonly JsonSchema PlanRules = JsonSchema.FromText(PlanSchema.ToJsonString());

    [Test]
    public void TheInstanceSchemaHasTheReadersKeys() =>
        Assert.That(Keys(InstanceSchema, ""), Is.EquivalentTo(Keys(FileContext.Files.InstanceJson, "")));

    [Test]
    public void ThePlanSchemaHasTheWritersKeysAndTheReaders() => Assert.That(
        Keys(PlanSchema, ""),
        Is.EquivalentTo(Keys(FileContext.Files.WrittenPlan, "")).And.SupersetOf(Keys(FileContext.Files.PlanJson, "")));

    [Test]
    public void TheWordsAreTheReaders()
    {
        Assert.That(
            Listed(InstanceSchema["properties"]!["travel"]!["properties"]!["rounding"]!["enum"]), Is.EquivalentTo(Named<Rounding>()));
        Assert.That(
            Listed(InstanceSchema["properties"]!["sites"]!["items"]!["properties"]!["kind"]!["enum"]), Is.EquivalentTo(Named<SiteKind>()));
        Assert.That(Listed(PlanSchema["properties"]!["status"]!["enum"]), Is.EquivalentTo(Named<PlanStatus>()));
        Assert.That(
            Listed(PlanSchema["properties"]!["reasons"]!["items"]!["properties"]!["rule"]!["examples"]), Is.EquivalentTo(Named<Rule>()));

        static IEnumerable<string> Listed(JsonNode? list) => list!.AsArray().OfType<JsonNode>().Select(word => word.ToString());

        static IEnumerable<string> Named<T>()
            where T : struct, Enum => Enum.GetValues<T>().Select(Keywords.Of);
    }

    [Test]
    public void TheStoredFilesAndWhatIsWrittenOfThemFit()
    {
        foreach (string file in ((string[])["rules", "tiny", "fleet", "collect", "stations"]).SelectMany(Repository.Instances))
        {
            Instance instance = InstanceFile.Read(file);
            Plan plan = PlanChecker.Complete(instance, PlanFile.Read(Repository.PlanOf(file)));
            Assert.That(Fits(InstanceRules, File.ReadAllText(file)) && Fits(InstanceRules, Texts.Of(instance)), file);
            Assert.That(Fits(PlanRules, File.ReadAllText(Repository.PlanOf(file))) && Fits(PlanRules, Texts.Of(plan, instance)), file);
        }
    }

    [Property(Replay = "1234,5679", MaxTest = 100, EndSize = 1_000_000)]
    public void WhatIsWrittenOfAnyFleetFits(int seed)
    {
        (Instance instance, Plan plan) = TightFleets.Create(seed, 4);

        Assert.That(Fits(InstanceRules, Texts.Of(instance)) && Fits(PlanRules, Texts.Of(plan, instance)));
    }

    [TestCase("""{"status": "partial"}""", false)]
    [TestCase("""{"routes": [{"stops": [], "type": 1, "departure": 4}], "skipped": [2]}""", true)]
    [TestCase("""{"status": "unknown", "reasons": [{"rule": "road", "message": "No road.", "sites": [1]}, "No luck."]}""", true)]
    [TestCase("""{"routes": [{"stops": [1], "van": 7}], "cost": null}""", true)]
    [TestCase("""{"status": "optimal"}""", false)]
    [TestCase("""{"routes": [{"stops": [1.5]}]}""", false)]
    [TestCase("""{"routes": [], "chargers": [{"escorts": [{"leg": 0}]}]}""", false)]
    public void ThePlanSchemaAndReaderAgree(string text, bool isGood) =>
        Assert.That((Fits(PlanRules, text), Reads(() => Texts.ReadPlan(text))), Is.EqualTo((isGood, isGood)));

    /// <summary>Each key in turn takes the value, in an instance where no figure depends on another.</summary>
    [Test]
    public void TheInstanceSchemaAndReaderAgreeOnEachValue(
        [Values("-200", "-1", "0", "0.5", "3", "100", "3e9", "\"up\"", "true", "[]", "{}", "null")] string value)
    {
        Instance single =
            TwoSites.WithDistances([0, 1, 1], [1, 0, 1], [1, 1, 0]).WithSite(1, site => site with { Latitude = 1, Longitude = 2 });
        single = single with { Vehicle = new() { Battery = 1e10 } };
        Instance listed = single with { Vehicles = [single.Vehicle, single.Vehicle], Chargers = [single.Charger!, single.Charger!] };
        Instance shipping = single with { Shipments = [new() { Pickup = 1, Delivery = 2 }] };
        string[] indexes = ["start", "end", "delivery"];
        string[] halvesOfPositions = ["/sites/x", "/sites/y", "/sites/latitude", "/sites/longitude"];
        IEnumerable<string> keys =
            Keys(InstanceSchema, "").Except(value switch { "null" => halvesOfPositions, "[]" => Matrices(), _ => [] });
        foreach (string key in keys.Where(
            key => !(value is "3" or "100" && (key is "/shipments/pickup" || indexes.Contains(key.Split('/')[^1])))))
        {
            string[] steps = key.Split('/')[1..];
            Instance instance = steps is ["vehicles" or "chargers", _] ? listed : steps[0] is "shipments" ? shipping : single;
            JsonNode file = JsonNode.Parse(Texts.Of(instance))!;
            JsonNode parent =
                steps.Length == 1 ? file : file[steps[0]] is JsonArray list ? list[Math.Min(1, list.Count - 1)]! : file[steps[0]]!;
            parent[steps[^1]] = JsonNode.Parse(value);
            string text = file.ToJsonString();

            Assert.That(Fits(InstanceRules, text), Is.EqualTo(Reads(() => Texts.ReadInstance(text))), key);
        }

        static string[] Matrices() => ["/travel/distances", "/travel/durations"];
    }

    [Test]
    public void EachStatedDefaultIsTheReaders()
    {
        const string Bare = """{"sites": [{"x": 0, "y": 0}], "travel": {}, "vehicle": {}, "charger": {"chargeRate": 1}}""";
        JsonNode file = JsonNode.Parse(Bare)!;
        foreach (string part in (string[])["sites", "travel", "vehicle", "charger"])
        {
            JsonNode schema = InstanceSchema["definitions"]![part] ?? InstanceSchema["properties"]![part]!;
            JsonNode target = part == "sites" ? file[part]![0]! : file[part]!;
            foreach ((string key, JsonNode? rule) in (schema["items"] ?? schema)["properties"]!.AsObject())
            {
                target[key] ??= rule!["default"]?.DeepClone();
            }
        }

        Texts.AssertSame(Texts.ReadInstance(file.ToJsonString()), Texts.ReadInstance(Bare));
    }

    private static JsonNode Load(string kind) =>
        JsonNode.Parse(File.ReadAllText(Path.Combine(Repository.Root, "schema", $"{kind}.schema.json")))!;

    private static bool Fits(JsonSchema schema, string text) => schema.Evaluate(JsonNode.Parse(text)).IsValid;

    private static bool Reads(Action read)
    {
        try
        {
            read();
            return true;
        }
        catch (InputException)
        {
            return false;
        }
    }

    private static IEnumerable<string> Keys(JsonNode schema, string path) =>
        schema["$ref"] is { } link ? Keys(schema.Root["definitions"]![link.ToString().Split('/')[^1]]!, path)
        : schema["anyOf"] is { } choices ? Keys(choices[0]!, path)
        : schema["items"] is { } items ? Keys(items, path)
        : schema["properties"]?.AsObject().SelectMany(key => Keys(key.Value!, $"{path}/{key.Key}").Prepend($"{path}/{key.Key}")) ?? [];

    private static IEnumerable<string> Keys(JsonTypeInfo type, string path) =>
        type is { Kind: JsonTypeInfoKind.Enumerable, ElementType: { } element }
            ? Keys(type.Options.GetTypeInfo(element), path)
            : type.Properties.SelectMany(
                key => Keys(type.Options.GetTypeInfo(key.PropertyType), $"{path}/{key.Name}").Prepend($"{path}/{key.Name}"));
}
