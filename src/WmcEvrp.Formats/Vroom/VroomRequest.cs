using System.Text.Json;
using WmcEvrp.Formats.Text;
using WmcEvrp.Json;

namespace WmcEvrp.Formats.Vroom;

/// <summary>
/// The vehicles, jobs, shipments and matrices of a VROOM request as it writes them. What our rules cannot say is refused by its key.
/// </summary>
internal sealed class VroomRequest
{
    /// <summary>"options" is for VROOM's web service, and shapes only the reply.</summary>
    private static readonly string[] _keys = ["jobs", "shipments", "vehicles", "matrices", "matrix", "options"];

    private readonly Source _source;

    public VroomRequest(Source source)
    {
        _source = source;
        try
        {
            Dictionary<string, Range> parts = Members(.., "", _keys);
            Vehicles = Read(parts, "vehicles", Limits.Types, (element, place) => new VroomVehicle(element, place));
            RequireOneKindOfTravel();
            string?[] types = [.. Vehicles.Select(vehicle => vehicle.Type).Distinct()];
            Jobs = Read(parts, "jobs", Instance.MaxSites - 1, (element, place) => VroomJob.Of(element, place, types));
            Shipments = Read(parts, "shipments", Instance.MaxSites / 2, (element, place) => new VroomShipment(element, place, types));
            Jobs.AddRange(Shipments.SelectMany(shipment => new[] { shipment.Pickup, shipment.Delivery }));
            ReadMatrices(parts);
        }
        catch (Exception fault) when (JsonSource.IsSyntax(fault))
        {
            throw JsonSource.Fault(source, fault);
        }

        if (Jobs.GroupBy(job => (job.Kind, job.Id)).FirstOrDefault(same => same.Count() > 1) is { } twice)
        {
            throw twice.Last().Fault("id", $"another {twice.Key.Kind} has the id {PlainText.Shorten(twice.Key.Id)}");
        }
    }

    public List<VroomVehicle> Vehicles { get; }

    /// <summary>The jobs, and after them each shipment's pickup and delivery.</summary>
    public List<VroomJob> Jobs { get; }

    public List<VroomShipment> Shipments { get; }

    /// <summary>Seconds of travel.</summary>
    public double[][]? Durations { get; private set; }

    /// <summary>Metres.</summary>
    public double[][]? Distances { get; private set; }

    public double[][]? Costs { get; private set; }

    /// <summary>GraphHopper's requests have vehicles and shipments too, but with services or vehicle types.</summary>
    public static bool Recognises(Source source) => JsonSource.ForeignKeys(source) is { } keys
        && (keys.Contains("JOBS") || keys.IsSupersetOf(["SHIPMENTS", "VEHICLES"])) && !keys.Overlaps(["SERVICES", "VEHICLE_TYPES"]);

    private void RequireOneKindOfTravel()
    {
        VroomVehicle first = Vehicles.Count > 0 ? Vehicles[0] : throw Fault("vehicles", "there must be at least one");
        if (Vehicles.Find(vehicle => vehicle.Profile != first.Profile || vehicle.SpeedFactor != first.SpeedFactor) is { } other)
        {
            throw other.Fault(
                other.Profile != first.Profile ? "profile" : "speed_factor",
                "it differs from the first vehicle's, and vehicles that drive at different speeds or on different roads are not supported");
        }
    }

    private void ReadMatrices(Dictionary<string, Range> parts)
    {
        if (!parts.TryGetValue("matrices", out Range all))
        {
            Durations = parts.TryGetValue("matrix", out Range old) ? ReadMatrix(old, "matrix") : null;
            return;
        }

        string profile = Vehicles[0].Profile.ToLowerInvariant();
        string path = $"matrices.{PlainText.Shorten(profile)}";
        Dictionary<string, Range> matrices = Members(all, "matrices.", null).TryGetValue(profile, out Range own)
            ? Members(own, $"{path}.", ["durations", "distances", "costs"])
            : throw Fault(path, "it is missing, but the vehicles have that profile");
        Durations = Of("durations") ?? throw Fault($"{path}.durations", "it is missing");
        Distances = Of("distances");
        Costs = Of("costs");
        if (parts.ContainsKey("matrix"))
        {
            throw Fault("matrix", "it is the old form of \"matrices\"; give one of them");
        }

        double[][]? Of(string key) => !matrices.TryGetValue(key, out Range range) ? null
            : ReadMatrix(range, $"{path}.{key}") is var rows && rows.Length == (Durations ?? rows).Length ? rows
            : throw Fault($"{path}.{key}", $"it has {rows.Length} rows, and the durations have {Durations!.Length}");
    }

    private double[][] ReadMatrix(Range range, string path)
    {
        Utf8JsonReader json = JsonSource.Reader(_source.Utf8.Span[range]);
        var rows = new List<double[]>();
        var cells = new List<double>();
        for (json.Read(); json.Read() && json.TokenType == JsonTokenType.StartArray; cells.Clear())
        {
            while (json.Read() && json.TokenType != JsonTokenType.EndArray)
            {
                if (Math.Max(cells.Count, rows.Count) == TravelMatrix.MaxSize)
                {
                    throw Fault(path, $"it is larger than the limit of {TravelMatrix.MaxSize} rows");
                }

                cells.Add(json.TokenType == JsonTokenType.Null ? double.PositiveInfinity
                    : json.TokenType == JsonTokenType.Number && json.TryGetDouble(out double number) && number >= 0 ? number
                    : throw Fault($"{path}[{rows.Count}][{cells.Count}]", $"{JsonSource.Token(ref json)} is not a number from 0 up"));
            }

            rows.Add(cells.Count > 0 ? [.. cells] : throw Fault($"{path}[{rows.Count}]", "it is empty"));
        }

        return json.TokenType != JsonTokenType.EndArray || rows.Count == 0 ? throw Fault(path, "it must be a list of rows of numbers")
            : rows.FindIndex(row => row.Length != rows.Count) is >= 0 and int ragged
                ? throw Fault($"{path}[{ragged}]", $"it has {rows[ragged].Length} cells, but there are {rows.Count} rows")
            : [.. rows];
    }

    /// <summary>Parses one item at a time, so that a long list never has a document of its own.</summary>
    private List<T> Read<T>(Dictionary<string, Range> parts, string key, int most, Func<JsonElement, string, T> read)
    {
        var options = new JsonDocumentOptions { CommentHandling = JsonCommentHandling.Skip, AllowTrailingCommas = true };
        var items = new List<T>();
        foreach (Range range in Items(parts, key))
        {
            if (items.Count == most || _source.Utf8[range].Length > Limits.RowLength)
            {
                throw items.Count == most
                    ? Fault(key, $"there are more than the limit of {most}")
                    : Fault($"{key}[{items.Count}]", $"it is longer than the limit of {Limits.RowLength} bytes");
            }

            using var item = JsonDocument.Parse(_source.Utf8[range], options);
            items.Add(read(item.RootElement, $"{_source.Name}, {key}[{items.Count}]"));
        }

        return items;
    }

    /// <summary>Where the items of a list stand, up to one more than any limit.</summary>
    private List<Range> Items(Dictionary<string, Range> parts, string key)
    {
        var items = new List<Range>();
        if (parts.TryGetValue(key, out Range range))
        {
            Utf8JsonReader json = JsonSource.Reader(_source.Utf8.Span[range]);
            json.Read();
            if (json.TokenType != JsonTokenType.StartArray)
            {
                throw Fault(key, "it must be a list");
            }

            while (items.Count <= Instance.MaxSites && json.Read() && json.TokenType != JsonTokenType.EndArray)
            {
                items.Add(Pass(ref json, range.Start.Value));
            }
        }

        return items;
    }

    /// <summary>Where the values of an object stand, by their keys in lower case.</summary>
    private Dictionary<string, Range> Members(Range range, string path, string[]? keys)
    {
        var members = new Dictionary<string, Range>();
        Utf8JsonReader json = JsonSource.Reader(_source.Utf8.Span[range]);
        json.Read();
        if (json.TokenType != JsonTokenType.StartObject)
        {
            throw Fault(path.TrimEnd('.'), "it must be an object");
        }

        while (JsonSource.NextKey(ref json)?.ToLowerInvariant() is { } key)
        {
            if (keys is not null && !keys.Contains(key))
            {
                throw Fault(path + PlainText.Shorten(key), $"the key is not known; the nearest is \"{Keywords.Nearest(key, keys)}\"");
            }

            if (json.TokenType != JsonTokenType.Null && !members.TryAdd(key, Pass(ref json, range.Start.Value)))
            {
                throw Fault(path + PlainText.Shorten(key), "it is given twice");
            }
        }

        // Throws where more follows.
        json.Read();
        return members;
    }

    /// <summary>Passes over a value, and gives its place in the whole text.</summary>
    private static Range Pass(ref Utf8JsonReader json, int offset)
    {
        int start = (int)json.TokenStartIndex;
        json.Skip();
        return (offset + start)..(offset + (int)json.BytesConsumed);
    }

    private InputException Fault(string path, string cause) => new($"{_source.Name}, {path}", cause);
}
