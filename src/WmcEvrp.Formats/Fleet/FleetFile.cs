using System.Text.Json;
using WmcEvrp.Formats.Sites;
using WmcEvrp.Formats.Text;

namespace WmcEvrp.Formats.Fleet;

/// <summary>A fleet file in JSON: an instance file's vehicles, chargers and travel. A whole instance file serves too.</summary>
internal sealed class FleetFile : IFleetSource
{
    private readonly Source _source;
    private readonly FleetPart _part = new();

    public FleetFile(Source source)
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

    public void Offer(FleetHints hints)
    {
        foreach (TypeSettings type in _part.Vehicles ?? (_part.EveryVehicle is { } every ? [every] : []))
        {
            type.Skills?.ToList().ForEach(hints.Skills.AddExact);
            type.Capacities?.Keys.ToList().ForEach(hints.Loads.AddExact);
            hints.HasShifts |= type.Figures.ContainsKey(Figure.ShiftStart) || _part.Figures.ContainsKey(Figure.ShiftStart);
        }
    }

    public FleetPart Read(FleetContext context) => _part;

    private void Read()
    {
        var groups = new HashSet<string>();
        Utf8JsonReader json = JsonSource.Reader(_source.Utf8.Span);
        for (json.Read(); JsonSource.NextKey(ref json) is { } capitals; json.Skip())
        {
            string key = capitals.ToLowerInvariant();
            bool isGroup = key is "vehicle" or "vehicles" or "charger" or "chargers" or "travel";
            if (!isGroup && key is not ("$schema" or "format" or "name" or "description" or "sites"))
            {
                throw Fault(PlainText.Shorten(key), "the key is not known; figures stand under \"vehicle\", \"charger\" and \"travel\", "
                    + "and types under \"vehicles\" and \"chargers\"");
            }

            if (isGroup && json.TokenType != JsonTokenType.Null)
            {
                string group = key.TrimEnd('s');
                if (groups.Contains(key == group ? $"{group}s" : group) || (!groups.Add(key) && key != group))
                {
                    throw Fault(key, $"give either \"{group}\" or \"{group}s\", once");
                }

                ReadGroup(ref json, key, group);
            }
        }

        // Throws where more follows.
        json.Read();
        if (_part is { Figures.Count: 0, Rounding: null, Vehicles: null, Chargers: null }
            && _part.EveryVehicle?.HasMore is not true && _part.EveryCharger?.HasMore is not true)
        {
            throw _source.Fault("it has no figures under \"vehicle\", \"charger\" or \"travel\"");
        }
    }

    private void ReadGroup(ref Utf8JsonReader json, string key, string group)
    {
        switch (key)
        {
            case "vehicles": _part.Vehicles = ReadTypes(ref json, group) is [_, ..] types ? types : throw Fault(key, "it is empty"); break;
            case "chargers": _part.Chargers = ReadTypes(ref json, group); break;
            case "vehicle": _part.EveryVehicle = ReadShared(ref json, group); break;
            case "charger": _part.EveryCharger = ReadShared(ref json, group); break;
            default: ReadShared(ref json, group); break;
        }
    }

    /// <summary>Reads an object whose figures hold for every type, and keeps them apart, since options may add to them.</summary>
    private TypeSettings ReadShared(ref Utf8JsonReader json, string group)
    {
        var reader = new TypeJson($"{_source.Name}, {group}", group);
        TypeSettings settings = reader.Read(ref json);
        foreach ((Figure figure, double value) in settings.Figures)
        {
            if (!_part.Figures.TryAdd(figure, value))
            {
                throw Fault(InstanceFigure.Of(figure).Name, "it is given twice");
            }
        }

        settings.Figures.Clear();
        _part.Rounding = reader.Rounding ?? _part.Rounding;
        return settings;
    }

    private List<TypeSettings> ReadTypes(ref Utf8JsonReader json, string group)
    {
        List<TypeSettings> types = json.TokenType == JsonTokenType.StartArray
            ? []
            : throw Fault($"{group}s", "it must be a list of objects");
        while (json.Read() && json.TokenType != JsonTokenType.EndArray)
        {
            types.Add(types.Count < Limits.Types
                ? new TypeJson($"{_source.Name}, {group}s[{types.Count}]", group).Read(ref json)
                : throw Fault($"{group}s", $"there are more types than the limit of {Limits.Types}"));
        }

        return types;
    }

    private InputException Fault(string place, string cause) => new($"{_source.Name}, {place}", cause);
}
