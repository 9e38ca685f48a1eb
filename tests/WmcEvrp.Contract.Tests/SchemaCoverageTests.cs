using System.Text.Json.Nodes;

namespace WmcEvrp.Contract.Tests;

/// <summary>A new key needs a frozen file that uses it, so that no later version can drop it unseen.</summary>
public class SchemaCoverageTests
{
    private static readonly string Folder = Path.Combine(Repository.Root, "schema");

    private static IEnumerable<string> Formats => Directory.GetFiles(Folder).Select(file => Path.GetFileName(file).Split('.')[0]);

    [TestCaseSource(nameof(Formats))]
    public void EveryKeyIsInSomeFrozenFile(string format)
    {
        JsonNode schema = Load(Path.Combine(Folder, $"{format}.schema.json"));
        JsonNode[] files =
        [
            .. Directory.GetFiles(FrozenFiles.PathOf(), "*.json", SearchOption.AllDirectories).Select(Load)
                .Where(file => (string?)file["format"] == $"wmc-evrp/{format}/1"),
        ];

        Assert.That(Missing(schema, []), Is.Not.Empty);
        Assert.That(Missing(schema, files), Is.Empty);
    }

    private static JsonNode Load(string file) => JsonNode.Parse(File.ReadAllText(file))!;

    /// <summary>A definition's key counts as used in any one of the places that refer to it.</summary>
    private static IEnumerable<string> Missing(JsonNode schema, JsonNode[] files) =>
        Keys(schema, files).GroupBy(key => key.Path, key => key.IsUsed).Where(key => !key.Contains(true)).Select(key => key.Key);

    /// <summary>Each key in and below a part of a schema, and whether any of these values of that part has it.</summary>
    private static IEnumerable<(string Path, bool IsUsed)> Keys(JsonNode? part, JsonNode?[] values)
    {
        if (part is not JsonObject schema)
        {
            return [];
        }

        JsonNode? definition = (string?)schema["$ref"] is { } name ? schema.Root["definitions"]![name.Split('/')[^1]] : null;
        IEnumerable<(string, bool)> members =
            from key in schema["properties"]?.AsObject() ?? []
            let found = values.OfType<JsonObject>().Where(value => value.ContainsKey(key.Key)).Select(value => value[key.Key]).ToArray()
            from entry in Keys(key.Value, found).Prepend((key.Value!.GetPath(), found.Length > 0))
            select entry;
        return members
            .Concat(Keys(schema["items"], [.. values.OfType<JsonArray>().SelectMany(items => items)]))
            .Concat((schema["anyOf"]?.AsArray() ?? []).Append(definition).SelectMany(form => Keys(form, values)));
    }
}
