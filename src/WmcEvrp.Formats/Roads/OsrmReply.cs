using System.Text.Json;
using WmcEvrp.Formats.Text;

namespace WmcEvrp.Formats.Roads;

/// <summary>The reply of OSRM's table service, in km and minutes.</summary>
internal sealed class OsrmReply
{
    private readonly Source _source;

    public OsrmReply(Source source)
    {
        _source = source;
        try
        {
            Read();
        }
        catch (Exception fault) when (JsonSource.IsSyntax(fault))
        {
            throw JsonSource.Fault(source, fault);
        }
    }

    public RoadTable? Distances { get; private set; }

    public RoadTable? Durations { get; private set; }

    /// <summary>Where the rows start from, once moved onto a road. Empty where the reply leaves that out.</summary>
    public List<Site> Sources { get; } = [];

    private void Read()
    {
        Utf8JsonReader json = JsonSource.Reader(_source.Utf8.Span);
        string? code = null, message = null;
        for (json.Read(); JsonSource.NextKey(ref json) is { } key; json.Skip())
        {
            switch (key)
            {
                case "DISTANCES" or "DIST": Distances = Matrix(ref json, "distances", unit: 1000); break;
                case "DURATIONS" or "DUR": Durations = Matrix(ref json, "durations", unit: 60); break;
                case "SOURCES": ReadSources(json); break;
                case "CODE": code = JsonSource.Token(ref json); break;
                case "MESSAGE": message = JsonSource.Token(ref json); break;
                default: break;
            }
        }

        // Throws where more follows.
        json.Read();
        if (Distances is null && Durations is null)
        {
            throw _source.Fault(code is null or "\"Ok\""
                ? "it has neither \"distances\" nor \"durations\", so it is not an OSRM table reply"
                : $"OSRM answered with the error {code}{(message is null ? "" : $": {message}")}");
        }
    }

    private RoadTable? Matrix(ref Utf8JsonReader json, string name, double unit)
    {
        if (json.TokenType == JsonTokenType.Null)
        {
            return null;
        }

        var rows = new List<ArraySegment<double>>();
        var row = new List<double>();
        for (RequireArray(json.TokenType, name); json.Read() && json.TokenType != JsonTokenType.EndArray; row.Clear())
        {
            for (RequireArray(json.TokenType, $"{name}[{rows.Count}]"); json.Read() && json.TokenType != JsonTokenType.EndArray;)
            {
                row.Add(json.TokenType == JsonTokenType.Null ? double.PositiveInfinity
                    : json.TokenType == JsonTokenType.Number && json.TryGetDouble(out double value) && value >= 0 ? value / unit
                    : throw Fault($"{name}[{rows.Count}][{row.Count}]",
                        $"{JsonSource.Token(ref json)} must be a number from 0 up, or null for no road"));
                RequireWithinLimit(row.Count, name);
            }

            rows.Add(row.ToArray());
            RequireWithinLimit(rows.Count, name);
        }

        return rows.FindIndex(cells => cells.Count != rows.Count) is >= 0 and int ragged
            ? throw Fault(
                $"{name}[{ragged}]", $"it has {rows[ragged].Count} cells, but there are {rows.Count} rows; ask for all pairs of sites")
            : new RoadTable($"{_source.Name}, {name}", rows);
    }

    private void ReadSources(Utf8JsonReader json)
    {
        while (json.TokenType is JsonTokenType.StartArray or JsonTokenType.EndObject && json.Read()
            && json.TokenType == JsonTokenType.StartObject)
        {
            for (; JsonSource.NextKey(ref json) is { } key; json.Skip())
            {
                Utf8JsonReader pair = json;
                if (key is "LOCATION" && Next(ref pair) is { } longitude && Next(ref pair) is { } latitude
                    && Sources.Count <= TravelMatrix.MaxSize)
                {
                    Sources.Add(new Site { Latitude = latitude, Longitude = longitude });
                }
            }
        }

        static double? Next(ref Utf8JsonReader json) =>
            json.Read() && json.TokenType == JsonTokenType.Number && json.TryGetDouble(out double value) ? value : null;
    }

    private void RequireArray(JsonTokenType token, string place)
    {
        if (token != JsonTokenType.StartArray)
        {
            throw Fault(place, "it must be a list");
        }
    }

    private void RequireWithinLimit(int count, string place)
    {
        if (count > TravelMatrix.MaxSize)
        {
            throw Fault(place, $"the matrix is larger than the limit of {TravelMatrix.MaxSize} rows and columns");
        }
    }

    private InputException Fault(string place, string cause) => new($"{_source.Name}, {place}", cause);
}
