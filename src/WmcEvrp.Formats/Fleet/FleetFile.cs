using System.Text.Json;
using WmcEvrp.Formats.Text;
using WmcEvrp.Json;

namespace WmcEvrp.Formats.Fleet;

/// <summary>The figures in a fleet file: an instance file's vehicle, charger and travel. A whole instance file serves too.</summary>
internal sealed class FleetFile
{
    private readonly Source _source;

    public FleetFile(Source source)
    {
        _source = source.IsJson ? source : throw source.Fault("""a fleet file is JSON, such as { "vehicle": { "capacity": 20 } }""");
        try
        {
            Read();
        }
        catch (Exception fault) when (JsonSource.IsSyntax(fault))
        {
            throw JsonSource.Fault(source, fault);
        }
    }

    public Dictionary<Figure, double> Figures { get; } = [];

    public Rounding? Rounding { get; private set; }

    private void Read()
    {
        Utf8JsonReader json = JsonSource.Reader(_source.Utf8.Span);
        for (json.Read(); JsonSource.NextKey(ref json) is { } key; json.Skip())
        {
            string group = key.ToLowerInvariant();
            if (group is "vehicle" or "charger" or "travel" && json.TokenType != JsonTokenType.Null)
            {
                ReadGroup(ref json, json.TokenType == JsonTokenType.StartObject ? group : throw Fault(group, "it must be an object"));
            }
            else if (group is not ("vehicle" or "charger" or "travel" or "$schema" or "format" or "name" or "description" or "sites"))
            {
                throw Fault(Words.Shorten(group), "the key is not known; figures stand under \"vehicle\", \"charger\" and \"travel\"");
            }
        }

        // Throws where more follows.
        json.Read();
        if (Figures.Count == 0 && Rounding is null)
        {
            throw _source.Fault("it has no figures under \"vehicle\", \"charger\" or \"travel\"");
        }
    }

    private void ReadGroup(ref Utf8JsonReader json, string group)
    {
        InstanceFigure[] entries = [.. InstanceFigure.All.Where(entry => entry.Group == group)];
        for (; JsonSource.NextKey(ref json) is { } key; json.Skip())
        {
            if (Array.Find(entries, entry => entry.Key.Equals(key, StringComparison.OrdinalIgnoreCase)) is { } entry)
            {
                double value = json.TokenType == JsonTokenType.Null ? double.PositiveInfinity
                    : json.TokenType == JsonTokenType.Number && json.TryGetDouble(out double number) ? number
                    : double.NaN;
                bool isLeftOut = json.TokenType == JsonTokenType.Null && !entry.IsLimit;
                if (!isLeftOut && (entry.Fault(value) ?? (Figures.TryAdd(entry.Figure, value) ? null : "it is given twice")) is { } cause)
                {
                    throw Fault($"{group}.{entry.Key}", cause);
                }
            }
            else if ((group, key) is ("travel", "ROUNDING"))
            {
                Rounding = Words.Parse<Rounding>(JsonSource.Token(ref json).Trim('"'), $"{_source.Name}, travel.rounding");
            }
            else if ((group, key) is not ("travel", "DISTANCES" or "DURATIONS"))
            {
                string nearest = Words.Nearest(key, entries.Select(entry => entry.Key).Concat(group is "travel" ? ["rounding"] : []));
                throw Fault($"{group}.{Words.Shorten(key.ToLowerInvariant())}", $"the key is not known; did you mean \"{nearest}\"?");
            }
        }
    }

    private InputException Fault(string place, string cause) => new($"{_source.Name}, {place}", cause);
}
