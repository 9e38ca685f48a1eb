using System.Text;
using System.Text.Json;
using System.Text.RegularExpressions;
using WmcEvrp.Formats.Text;

namespace WmcEvrp.Formats.Tables;

/// <summary>Sees GeoJSON points as a table: the latitude, the longitude, and then a column for each property.</summary>
internal sealed partial class GeoJson(Source source)
{
    public const string Latitude = "geometry's latitude";
    public const string Longitude = "geometry's longitude";

    private readonly List<Range> _features = [];
    private readonly Dictionary<string, int> _columns = new(StringComparer.OrdinalIgnoreCase) { [Latitude] = 0, [Longitude] = 1 };

    public Table Table()
    {
        try
        {
            FindFeatures();
        }
        catch (Exception fault) when (JsonSource.IsSyntax(fault))
        {
            throw JsonSource.Fault(source, fault);
        }

        var header = new Row(0, [.. _columns.OrderBy(column => column.Value).Select(column => new Cell(column.Key))]);
        IEnumerable<Row> rows = _features.Select(RowOf).Prepend(header);
        return new Table { Name = source.Name, Description = "GeoJSON points", RowNoun = "feature", Rows = rows };
    }

    private void FindFeatures()
    {
        Utf8JsonReader json = JsonSource.Reader(source.Utf8.Span);
        for (json.Read(); JsonSource.NextKey(ref json) is { } key; json.Skip())
        {
            if (key is "FEATURES" && json.TokenType == JsonTokenType.StartArray)
            {
                while (json.Read() && json.TokenType != JsonTokenType.EndArray)
                {
                    int start = (int)json.TokenStartIndex;
                    json.Skip();
                    AddFeature(start, (int)json.BytesConsumed);
                }
            }
            else if (key is "GEOMETRY" && _features.Count == 0)
            {
                AddFeature(0, source.Utf8.Length);
            }
            else if (key is "CRS" && json.TokenType == JsonTokenType.StartObject)
            {
                int start = (int)json.TokenStartIndex;
                json.Skip();
                string crs = Encoding.UTF8.GetString(source.Utf8.Span[start..(int)Math.Min(json.BytesConsumed, start + 1000)]);
                if (!Degrees().IsMatch(crs))
                {
                    throw source.Fault("its \"crs\" is not longitude and latitude; export it again in WGS 84 (EPSG:4326)");
                }
            }
        }

        // Throws where more follows.
        json.Read();
    }

    private void AddFeature(int start, int end)
    {
        _features.Add(start..end);
        if (_features.Count > Instance.MaxSites || end - start > Limits.RowLength)
        {
            throw source.Fault(_features.Count > Instance.MaxSites
                ? $"there are more features than the limit of {Instance.MaxSites} sites"
                : $"feature {_features.Count} is longer than the limit of {Limits.RowLength} bytes");
        }

        using JsonDocument feature = Parse(start..end);
        foreach (JsonProperty property in Members(Member(feature.RootElement, "properties")))
        {
            if (_columns.TryAdd(property.Name, _columns.Count) && _columns.Count > Limits.Columns)
            {
                throw source.Fault($"the features have more properties than the limit of {Limits.Columns}");
            }
        }
    }

    private Row RowOf(Range range, int index)
    {
        using JsonDocument feature = Parse(range);
        var cells = new Cell[_columns.Count];
        try
        {
            foreach (JsonProperty property in Members(Member(feature.RootElement, "properties")))
            {
                cells[_columns[property.Name]] = CellOf(property.Value);
            }

            JsonElement geometry = Member(feature.RootElement, "geometry"), point = Member(geometry, "coordinates");
            string type = CellOf(Member(geometry, "type")).Text;
            bool isSeveral = type.Equals("MultiPoint", StringComparison.OrdinalIgnoreCase);
            point = isSeveral && Length(point) == 1 ? point[0] : point;
            if (!(isSeveral || type.Equals("Point", StringComparison.OrdinalIgnoreCase)) || Length(point) < 2 || Length(point[0]) > 0)
            {
                return new Row(index + 1, cells, type is ""
                    ? "it has no geometry"
                    : $"its geometry, {PlainText.Quote(type)}, is not one point");
            }

            cells[0] = CellOf(point[1]);
            cells[1] = CellOf(point[0]);
            return new Row(index + 1, cells);
        }
        catch (InvalidOperationException fault)
        {
            throw JsonSource.Fault(source, fault);
        }
    }

    private JsonDocument Parse(Range range) =>
        JsonDocument.Parse(
            source.Utf8[range], new JsonDocumentOptions { CommentHandling = JsonCommentHandling.Skip, AllowTrailingCommas = true });

    private static Cell CellOf(JsonElement value) => value.ValueKind switch
    {
        JsonValueKind.Undefined or JsonValueKind.Null => default,
        JsonValueKind.Number when value.TryGetDouble(out double number) => new Cell(number),
        _ => new Cell(value.ToString()),
    };

    private static int Length(JsonElement value) => value.ValueKind == JsonValueKind.Array ? value.GetArrayLength() : 0;

    private static IEnumerable<JsonProperty> Members(JsonElement value) =>
        value.ValueKind == JsonValueKind.Object ? value.EnumerateObject() : Enumerable.Empty<JsonProperty>();

    private static JsonElement Member(JsonElement value, string key) =>
        Members(value).FirstOrDefault(member => member.Name.Equals(key, StringComparison.OrdinalIgnoreCase)).Value;

    /// <summary>
    /// WGS 84, and the European, North American, South American and Australian datums that agree with it to a few metres.
    /// </summary>
    [GeneratedRegex(@"CRS:?8[34]|\b(4326|4258|4269|4674|4283|7844)\b", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Degrees();
}
