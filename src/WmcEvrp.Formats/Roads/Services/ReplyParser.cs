using System.Text.Json;
using WmcEvrp.Formats.Text;
using static WmcEvrp.Formats.Roads.Services.ReplyFields;

namespace WmcEvrp.Formats.Roads.Services;

/// <summary>Reads the matrix reply of OSRM, OpenRouteService, GraphHopper or Valhalla in one pass. No key means two things.</summary>
internal sealed class ReplyParser
{
    private readonly ReplyFields _fields = new();
    private readonly Source _source;
    private ReplyMatrix? _distances;
    private ReplyMatrix? _durations;

    private ReplyParser(Source source) => _source = source;

    /// <summary>Whether the JSON is a bare list of rows, which says neither what it holds nor its unit.</summary>
    public static bool IsList(Source source) => source.Utf8.Span.TrimStart(" \t\r\n"u8) is [(byte)'[', ..];

    /// <summary>Reads a bare list of rows, and offers it as either matrix.</summary>
    public static ServiceReply ParseList(Source source) => Guarded(source, () =>
    {
        Utf8JsonReader json = JsonSource.Reader(source.Utf8.Span);
        json.Read();
        ReplyMatrix? rows = ReplyMatrix.Read(ref json, "rows", source);
        RequireEnd(ref json);
        return new ServiceReply { Name = source.Name, Service = RoutingService.Unknown, Distances = rows, Durations = rows };
    });

    public static ServiceReply Parse(Source source) => Guarded(source, new ReplyParser(source).Read);

    private static ServiceReply Guarded(Source source, Func<ServiceReply> read)
    {
        try
        {
            return read();
        }
        catch (Exception fault) when (JsonSource.IsSyntax(fault))
        {
            throw JsonSource.Fault(source, fault);
        }
    }

    /// <summary>The reader throws where more follows.</summary>
    private static void RequireEnd(ref Utf8JsonReader json) => json.Read();

    /// <summary>OSRM and OpenRouteService write [longitude, latitude]. Valhalla names them, and once nested its list in another.</summary>
    private static Site?[] Places(JsonElement? list) =>
        [.. Items(list).SelectMany(item => item.ValueKind == JsonValueKind.Array ? Items(item) : [item]).Select(item =>
        {
            JsonElement[] pair = [.. Items(Child(item, "location")).Take(2)];
            double? longitude = Number(pair.Length == 2 ? pair[0] : Child(item, "lon"));
            double? latitude = Number(pair.Length == 2 ? pair[1] : Child(item, "lat"));
            return latitude is null || longitude is null ? null : new Site { Latitude = latitude, Longitude = longitude };
        })];

    private static IEnumerable<int> Indexes(JsonElement? list) =>
        Items(list).Select(item => Number(item) is >= 0 and < int.MaxValue and var index ? (int)index : int.MaxValue);

    private static IEnumerable<(int Row, int Column)> Cells(JsonElement? list) =>
        Items(list).Select(item => Indexes(item).ToArray()).Where(pair => pair.Length == 2).Select(pair => (pair[0], pair[1]));

    private ServiceReply Read()
    {
        Utf8JsonReader json = JsonSource.Reader(_source.Utf8.Span);
        json.Read();
        ReadObject(ref json);
        RequireEnd(ref json);

        var service = RoutingService.Of(_fields);
        if (_distances is null && _durations is null)
        {
            throw _source.Fault(ReplyErrors.Reported(_fields, service) ?? ReplyErrors.NoMatrix(_fields));
        }

        CloseHintedRoads(_distances);
        CloseHintedRoads(_durations);
        return new ServiceReply
        {
            Name = _source.Name,
            Service = service,
            Distances = _distances,
            Durations = _durations,
            DistanceUnit = StatedUnit() ?? service.DistanceUnit,
            DurationUnit = RoadUnit.Seconds,
            Sources = Places(_fields.Find("SOURCES")),
            Destinations = Places(_fields.Find("DESTINATIONS") ?? _fields.Find("TARGETS")),
            Estimates = [.. Cells(_fields.Find("FALLBACK_SPEED_CELLS"))],
            Warnings = [.. Items(_fields.Find("WARNINGS")).Select(item => Shown(Child(item, "text") ?? item)).OfType<string>()],
        };
    }

    private void ReadObject(ref Utf8JsonReader json)
    {
        for (; JsonSource.NextKey(ref json) is { } key; json.Skip())
        {
            _fields.Add(key, ref json);
            switch (key)
            {
                case "DISTANCES" or "DIST":
                    _distances = ReplyMatrix.Read(ref json, "distances", _source);
                    break;
                case "DURATIONS" or "DUR" or "TIMES":
                    _durations = ReplyMatrix.Read(ref json, key is "TIMES" ? "times" : "durations", _source);
                    break;
                case "SOURCES_TO_TARGETS" when json.TokenType == JsonTokenType.StartArray:
                    (_distances, _durations) = ValhallaPairs.Read(ref json, _source);
                    break;

                // Valhalla's concise reply, and GraphHopper's finished batch job.
                case "SOURCES_TO_TARGETS" or "SOLUTION" when json.TokenType == JsonTokenType.StartObject:
                    ReadObject(ref json);
                    break;
                default:
                    break;
            }
        }
    }

    /// <summary>OpenRouteService repeats the request, under "info" in old versions. Valhalla has a key for the unit.</summary>
    private RoadUnit? StatedUnit() =>
        Shown(_fields.Find("METADATA", "query", "units") ?? _fields.Find("INFO", "query", "units") ?? _fields.Find("UNITS")) is { } word
            ? UnitWords.OfWord(word, Measure.Distances)
                ?? throw new InputException($"{_source.Name}, units", $"{PlainText.Quote(word)} is not one of m, km and mi")
            : null;

    /// <summary>GraphHopper lists the points and the connections that it could not find, whatever their cells hold.</summary>
    private void CloseHintedRoads(ReplyMatrix? matrix)
    {
        if (matrix is null)
        {
            return;
        }

        JsonElement[] hints = [.. Items(_fields.Find("HINTS"))];
        IEnumerable<(int, int)> cells = hints.SelectMany(hint => Cells(Child(hint, "point_pairs")))
            .Concat(Points("invalid_from_points", matrix.Rows.Count)
                .SelectMany(row => Enumerable.Range(0, matrix.ColumnCount).Select(column => (row, column))))
            .Concat(Points("invalid_to_points", matrix.ColumnCount)
                .SelectMany(column => Enumerable.Range(0, matrix.Rows.Count).Select(row => (row, column))));
        foreach ((int row, int column) in cells)
        {
            if (row < matrix.Rows.Count && column < matrix.ColumnCount)
            {
                matrix.Rows[row][column] = double.PositiveInfinity;
            }
        }

        IEnumerable<int> Points(string key, int count) =>
            hints.SelectMany(hint => Indexes(Child(hint, key))).Where(point => point < count).Distinct();
    }
}
