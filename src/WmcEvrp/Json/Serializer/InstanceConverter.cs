using System.Text.Json;

namespace WmcEvrp.Json;

/// <summary>
/// A valid instance is its file. One that is not valid yet, such as one whose matrix comes later, states no format, and is read back
/// without being validated.
/// </summary>
internal sealed class InstanceConverter() : ValueConverter<Instance>("instance")
{
    public override void Write(Utf8JsonWriter writer, Instance value, JsonSerializerOptions options)
    {
        InputException? fault = FaultOf(value);
        if (fault is not null && !CanBeWritten(value))
        {
            throw new JsonException(fault.Message, fault);
        }

        var json = InstanceJson.From(value);
        json.Format = fault is null ? json.Format : null;
        JsonSerializer.Serialize(writer, json, FileContext.Files.InstanceJson);
    }

    protected override Instance Read(JsonElement value, bool refusesUnknownKeys) => StatesFormat(value)
        ? InstanceFile.Parse(TextOf(value))
        : ReadPlain(value, refusesUnknownKeys, FileContext.Files.InstanceJson, json => json.ToDraft());

    private static InputException? FaultOf(Instance instance)
    {
        try
        {
            instance.Validate();
            return null;
        }
        catch (InputException fault)
        {
            return fault;
        }
    }

    /// <summary>The file has no way to say that a part is null, or that there is no type of vehicle.</summary>
    private static bool CanBeWritten(Instance instance) =>
        instance is { Sites: not null, Shipments: not null, Travel: not null, Vehicles.Count: > 0 }
        && !instance.Sites.Concat<object>(instance.Shipments).Concat(instance.Vehicles).Concat(instance.Chargers).Contains(null);
}
