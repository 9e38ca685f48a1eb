using System.Globalization;
using System.Text.Json;
using WmcEvrp.Json;

namespace WmcEvrp.Formats.Vroom;

/// <summary>One object of a VROOM request. It refuses unknown keys, and names the place of each fault.</summary>
internal sealed class VroomObject
{
    private readonly Dictionary<string, JsonElement> _members = new(StringComparer.OrdinalIgnoreCase);

    /// <param name="element">The object.</param>
    /// <param name="place">The file, and the object's path in it.</param>
    /// <param name="keys">The keys that it may have, or null for any.</param>
    public VroomObject(JsonElement element, string place, string[]? keys)
    {
        Place = element.ValueKind == JsonValueKind.Object ? place : throw new InputException(place, "it must be an object");
        foreach (JsonProperty member in element.EnumerateObject())
        {
            if (keys is not null && !keys.Contains(member.Name, StringComparer.OrdinalIgnoreCase))
            {
                throw Fault(
                    PlainText.Shorten(member.Name), $"the key is not known; the nearest is \"{Keywords.Nearest(member.Name, keys)}\"");
            }

            if (member.Value.ValueKind != JsonValueKind.Null && !_members.TryAdd(member.Name, member.Value))
            {
                throw Fault(PlainText.Shorten(member.Name), "it is given twice");
            }
        }
    }

    public string Place { get; }

    public bool Has(string key) => _members.ContainsKey(key);

    public VroomObject? Child(string key, string[]? keys) =>
        _members.TryGetValue(key, out JsonElement value) ? new VroomObject(value, $"{Place}.{key}", keys) : null;

    public string? Text(string key) => !_members.TryGetValue(key, out JsonElement value) ? null
        : value.ValueKind == JsonValueKind.String ? value.GetString()
        : throw Fault(key, "it must be text in quotes");

    /// <summary>The id with all its digits, which may be more than a double holds.</summary>
    public string Id() => NameOf(_members.GetValueOrDefault("id")) ?? throw Fault("id", "it must be a number");

    public double? Number(string key) => _members.TryGetValue(key, out JsonElement value) ? NumberOf(value, key) : null;

    public int? Whole(string key, int most) => Number(key) switch
    {
        null => null,
        { } number when double.IsInteger(number) && number <= most => (int)number,
        _ => throw Fault(key, $"it must be a whole number up to {most}"),
    };

    public double[]? Numbers(string key) => Has(key) ? [.. Items(key).Select(item => NumberOf(item, key))] : null;

    /// <summary>Skills, which are numbers there and names here.</summary>
    public string[] Names(string key) =>
        [.. Items(key).Select(item => NameOf(item) ?? throw Fault(key, "it must list numbers")).Distinct().Order(StringComparer.Ordinal)];

    public TimeWindow? Window(string key) => _members.TryGetValue(key, out JsonElement value) ? WindowOf(value, key) : null;

    public TimeWindow[] Windows(string key) => [.. Items(key).Select((item, index) => WindowOf(item, $"{key}[{index}]"))];

    /// <summary>A place by its position under <paramref name="key"/>, and its row of the matrices under that key with "_index".</summary>
    public VroomPlace? Location(string key)
    {
        var place = new VroomPlace(Whole($"{key}_index", int.MaxValue), null, null);
        if (!Has(key))
        {
            return place.Index is null ? null : place;
        }

        double[] degrees = [.. Items(key).Select(item => item.ValueKind == JsonValueKind.Number ? item.GetDouble() : double.NaN)];
        return degrees is [>= -180 and <= 180 and var longitude, >= -90 and <= 90 and var latitude, ..]
            ? place with { Latitude = latitude, Longitude = longitude }
            : throw Fault(key, "it must be [longitude, latitude] in degrees, in that order");
    }

    /// <summary>Refuses a list that is not empty.</summary>
    public void RefuseAny(string key, string cause)
    {
        if (Items(key).Any())
        {
            throw Fault(key, cause);
        }
    }

    public InputException Fault(string key, string cause) => new($"{Place}.{key}", cause);

    /// <summary>Data frames write 7 as 7.0, which is the same name.</summary>
    private static string? NameOf(JsonElement value) => value.ValueKind switch
    {
        JsonValueKind.Number when value.TryGetDecimal(out decimal number) => number.ToString("G29", CultureInfo.InvariantCulture),
        JsonValueKind.String => value.GetString(),
        _ => null,
    };

    private IEnumerable<JsonElement> Items(string key) =>
        !_members.TryGetValue(key, out JsonElement value) ? Enumerable.Empty<JsonElement>()
        : value.ValueKind == JsonValueKind.Array ? value.EnumerateArray()
        : throw Fault(key, "it must be a list");

    private double NumberOf(JsonElement value, string key) =>
        value.ValueKind == JsonValueKind.Number && value.TryGetDouble(out double number) && number is >= 0 and < double.PositiveInfinity
            ? number
            : throw Fault(key, $"{PlainText.Shorten(value.GetRawText())} is not a number from 0 up");

    private TimeWindow WindowOf(JsonElement pair, string key)
    {
        TimeWindow window = pair.ValueKind == JsonValueKind.Array && pair.GetArrayLength() == 2
            ? new(NumberOf(pair[0], key), NumberOf(pair[1], key))
            : throw Fault(key, "it must be [start, end] in seconds");
        return window.Closes >= window.Opens ? window : throw Fault(key, "it ends before it starts");
    }
}

/// <summary>Where a job is, or where a vehicle starts or ends.</summary>
/// <param name="Index">Its row and column in the matrices.</param>
/// <param name="Latitude">Degrees north.</param>
/// <param name="Longitude">Degrees east.</param>
internal sealed record VroomPlace(int? Index, double? Latitude, double? Longitude);
