using System.Globalization;
using System.Text.Json;
using WmcEvrp.Formats.Sites;
using WmcEvrp.Formats.Text;
using WmcEvrp.Json;

namespace WmcEvrp.Formats.Fleet;

/// <summary>Reads one object of a fleet file. Beyond an instance file's forms, a depot may be a name, and a time "8:30".</summary>
/// <param name="place">The file and the object, for messages.</param>
/// <param name="group">vehicle, charger or travel.</param>
internal sealed class TypeJson(string place, string group)
{
    private readonly TypeSettings _type = new(place);
    private readonly InstanceFigure[] _figures = [.. InstanceFigure.All.Where(entry => entry.Group == group)];

    private readonly string[] _otherKeys = group switch
    {
        "vehicle" => ["name", "start", "end", "returns", "skills", "capacities", "underway"],
        "charger" => ["name", "start", "end"],
        _ => ["rounding"],
    };

    public Rounding? Rounding { get; private set; }

    public TypeSettings Read(ref Utf8JsonReader json)
    {
        HashSet<string> seen = json.TokenType == JsonTokenType.StartObject ? [] : throw new InputException(place, "it must be an object");
        for (; JsonSource.NextKey(ref json) is { } capitals; json.Skip())
        {
            string key = capitals.ToLowerInvariant();
            InstanceFigure? figure = Array.Find(_figures, entry => entry.Key.Equals(key, StringComparison.OrdinalIgnoreCase));
            if (figure is null && !_otherKeys.Contains(key) && (group, key) is not ("travel", "distances" or "durations"))
            {
                string nearest = Keywords.Nearest(key, _figures.Select(entry => entry.Key).Concat(_otherKeys));
                throw Fault(PlainText.Shorten(key), $"the key is not known; did you mean \"{nearest}\"?");
            }

            // Null lifts a limit, and leaves any other key out.
            if (json.TokenType == JsonTokenType.Null && figure is not { IsLimit: true })
            {
                continue;
            }

            if (!seen.Add(key))
            {
                throw Fault(figure?.Key ?? key, "it is given twice");
            }

            if (figure is not null)
            {
                _type.Figures[figure.Figure] = ReadFigure(ref json, figure);
            }
            else
            {
                ReadOther(ref json, key);
            }
        }

        return _type;
    }

    private double ReadFigure(ref Utf8JsonReader json, InstanceFigure figure)
    {
        bool isTime = figure.Key is "earliest" or "latest" or "latestDeparture" or "maxDuration" or "margin";
        double value = json.TokenType switch
        {
            JsonTokenType.Null => double.PositiveInfinity,
            JsonTokenType.Number when json.TryGetDouble(out double number) => number,
            JsonTokenType.String when isTime => Clock.Minutes(json.GetString()!)
                ?? throw Fault(figure.Key, "it must be a number, or a time such as \"8:30\""),
            _ => double.NaN,
        };
        return figure.Fault(value) is { } cause ? throw Fault(figure.Key, cause) : value;
    }

    private void ReadOther(ref Utf8JsonReader json, string key)
    {
        switch (key)
        {
            case "name": _type.Name = ReadText(ref json, key); break;
            case "start": _type.Start = ReadDepot(ref json, key); break;
            case "end": _type.End = ReadDepot(ref json, key); break;
            case "returns": _type.Returns = ReadTruth(ref json, key); break;
            case "underway": _type.Underway = ReadTruth(ref json, key); break;
            case "skills": _type.Skills = ReadSkills(ref json); break;
            case "capacities": _type.Capacities = ReadCapacities(ref json); break;
            case "rounding": Rounding = Keywords.Parse<Rounding>(JsonSource.Token(ref json).Trim('"'), $"{place}.{key}"); break;
            default: break;
        }
    }

    private string ReadText(ref Utf8JsonReader json, string key) =>
        json.TokenType == JsonTokenType.String ? json.GetString()! : throw Fault(key, "it must be text in quotes");

    private bool ReadTruth(ref Utf8JsonReader json, string key) =>
        json.TokenType is JsonTokenType.True or JsonTokenType.False ? json.GetBoolean() : throw Fault(key, "it must be true or false");

    private DepotReference ReadDepot(ref Utf8JsonReader json, string key) => json.TokenType switch
    {
        JsonTokenType.String => new(json.GetString()!, $"{place}.{key}"),
        JsonTokenType.Number when json.TryGetDouble(out double index) =>
            new(index.ToString(CultureInfo.InvariantCulture), $"{place}.{key}", IsIndex: true),
        _ => throw Fault(key, "it must be a depot's name, or its index among the sites"),
    };

    private List<string> ReadSkills(ref Utf8JsonReader json)
    {
        List<string> skills = json.TokenType == JsonTokenType.StartArray
            ? []
            : throw Fault("skills", "it must be a list such as [\"cold\"]");
        while (json.Read() && json.TokenType != JsonTokenType.EndArray)
        {
            skills.Add(ReadText(ref json, $"skills[{skills.Count}]"));
        }

        return skills;
    }

    private Dictionary<string, double> ReadCapacities(ref Utf8JsonReader json)
    {
        Dictionary<string, double> room =
            json.TokenType == JsonTokenType.StartObject ? [] : throw Fault("capacities", "it must be an object such as {\"cold\": 3}");
        while (json.Read() && json.TokenType == JsonTokenType.PropertyName)
        {
            string name = json.GetString()!;
            json.Read();
            double amount = json.TokenType == JsonTokenType.Number && json.TryGetDouble(out double number) ? number : double.NaN;
            if ((!(amount >= 0) ? "it must be a number from 0 up" : room.TryAdd(name, amount) ? null : "it is given twice") is { } cause)
            {
                throw Fault($"capacities.{PlainText.Shorten(name)}", cause);
            }
        }

        return room;
    }

    private InputException Fault(string key, string cause) => new($"{place}.{key}", cause);
}
