using System.Text.Json;

namespace WmcEvrp.Formats.Roads.Services;

/// <summary>The keys of a reply, in capitals, and the values of those that describe its matrices or its error.</summary>
internal sealed class ReplyFields
{
    /// <summary>A service's message is shown up to this length.</summary>
    private const int LongestMessage = 300;

    private static readonly HashSet<string> _kept =
    [
        "CODE", "MESSAGE", "ERROR", "ERROR_CODE", "STATUS", "INFO", "METADATA", "UNITS", "SOURCES", "DESTINATIONS", "TARGETS", "HINTS",
        "WARNINGS", "FALLBACK_SPEED_CELLS",
    ];

    private readonly Dictionary<string, JsonElement?> _values = [];

    /// <summary>The value of an object's key, or null where there is none.</summary>
    public static JsonElement? Child(JsonElement? parent, string key) =>
        parent is { ValueKind: JsonValueKind.Object } value && value.TryGetProperty(key, out JsonElement child)
        && child.ValueKind != JsonValueKind.Null
            ? child
            : null;

    /// <summary>The items of a list. Any other value has none.</summary>
    public static IEnumerable<JsonElement> Items(JsonElement? list) =>
        list is { ValueKind: JsonValueKind.Array } array ? array.EnumerateArray() : [];

    public static double? Number(JsonElement? value) =>
        value is { ValueKind: JsonValueKind.Number } number && number.TryGetDouble(out double result) ? result : null;

    /// <summary>A text or a number as a message may show it: on one line, and not endless.</summary>
    public static string? Shown(JsonElement? value) => value is { ValueKind: JsonValueKind.String or JsonValueKind.Number }
        ? string.Concat(value.Value.ToString().Take(LongestMessage).Select(letter => char.IsControl(letter) ? ' ' : letter))
        : null;

    /// <summary>Notes a key. The reader stands at its value, and may be moved to that value's end.</summary>
    public void Add(string key, ref Utf8JsonReader json) => _values[key] = _kept.Contains(key) ? JsonElement.ParseValue(ref json) : null;

    public bool Has(string key) => _values.ContainsKey(key);

    /// <summary>The value of a key, or of one nested in it.</summary>
    public JsonElement? Find(string key, params string[] path) => path.Aggregate(_values.GetValueOrDefault(key), Child);
}
