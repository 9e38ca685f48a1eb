using System.Buffers;
using System.Globalization;
using System.Runtime.InteropServices;
using System.Text.Json;
using System.Text.Json.Serialization.Metadata;

namespace WmcEvrp.Json;

/// <summary>
/// Rewrites JSON that states no format into the files' spelling. That is what the serializer made of the model's properties in version
/// 1.0: keys under any naming policy, enums as numbers, numbers as text, and keys that the files do not have. It judges little, and leaves
/// what does not fit to <see cref="ShapeCheck"/>.
/// </summary>
internal sealed class PlainForm(string noun)
{
    /// <summary>Whether unknown keys stay, to be refused later. The serializer's own default is to pass over them.</summary>
    public bool KeepsUnknownKeys { get; init; }

    /// <summary>An object's value for a key in any spelling.</summary>
    public static JsonElement? Member(JsonElement value, string key) => value.ValueKind != JsonValueKind.Object
        ? null
        : value.EnumerateObject().Where(member => Spells(member.Name, key)).Select(member => (JsonElement?)member.Value).FirstOrDefault();

    public ReadOnlyMemory<byte> ToFileForm(JsonElement value, JsonTypeInfo type)
    {
        var output = new ArrayBufferWriter<byte>();
        using var writer = new Utf8JsonWriter(output);
        Write(writer, value, type, key: null);
        writer.Flush();
        return output.WrittenMemory;
    }

    /// <summary>Snake case and kebab case part the words.</summary>
    private static bool Spells(string written, string key) => written.Equals(key, StringComparison.OrdinalIgnoreCase)
        || (written.Length > key.Length && written[0] != '_'
            && written.Replace("_", "").Replace("-", "").Equals(key, StringComparison.OrdinalIgnoreCase));

    private static string? WordOf(string? key, int number) => key switch
    {
        "rounding" => Keywords.Of((Rounding)number),
        "status" => Keywords.Of((PlanStatus)number),
        "kind" => Keywords.Of((SiteKind)number),
        _ => null,
    };

    private static void WriteLeaf(Utf8JsonWriter writer, JsonElement value, Type type, string? key)
    {
        if (value.ValueKind == JsonValueKind.Number && value.TryGetInt32(out int index) && WordOf(key, index) is { } word)
        {
            writer.WriteStringValue(word);
        }
        else if (value.ValueKind == JsonValueKind.String && (type == typeof(double) || type == typeof(int))
            && double.TryParse(value.GetString(), NumberStyles.Float, CultureInfo.InvariantCulture, out double number)
            && double.IsFinite(number))
        {
            writer.WriteNumberValue(number);
        }
        else
        {
            // The files' reader takes whatever comments and commas the caller's let through.
            writer.WriteRawValue(JsonMarshal.GetRawUtf8Value(value), skipInputValidation: true);
        }
    }

    private void Write(Utf8JsonWriter writer, JsonElement value, JsonTypeInfo type, string? key)
    {
        Type kind = Nullable.GetUnderlyingType(type.Type) ?? type.Type;
        if (Member(value, "$ref") is not null)
        {
            throw Fault(key, "it refers to another value with \"$ref\"; write the value out");
        }

        if (kind == typeof(IEnumerable<double[]>) && Member(value, "size") is not null)
        {
            throw Fault(key, "it has only the matrix's size, as version 1.0 serialized it, and the cells are lost; "
                + "serialize the instance again from its source, or give the rows as lists of numbers");
        }

        if (type.Kind == JsonTypeInfoKind.Object && value.ValueKind == JsonValueKind.Object)
        {
            WriteObject(writer, value, type);
        }
        else if (type.Kind == JsonTypeInfoKind.Enumerable && (Member(value, "$values") ?? value) is { ValueKind: JsonValueKind.Array } list)
        {
            JsonTypeInfo element = type.Options.GetTypeInfo(type.ElementType!);
            writer.WriteStartArray();
            foreach (JsonElement entry in list.EnumerateArray())
            {
                Write(writer, entry, element, key);
            }

            writer.WriteEndArray();
        }
        else
        {
            WriteLeaf(writer, value, kind, key);
        }
    }

    private void WriteObject(Utf8JsonWriter writer, JsonElement value, JsonTypeInfo type)
    {
        writer.WriteStartObject();
        foreach (JsonProperty member in value.EnumerateObject())
        {
            string name = member.Name;
            if (type.Properties.FirstOrDefault(property => Spells(name, property.Name)) is { } known)
            {
                writer.WritePropertyName(known.Name);
                Write(writer, member.Value, type.Options.GetTypeInfo(known.PropertyType), known.Name);
            }
            else if (KeepsUnknownKeys && name != "$id")
            {
                member.WriteTo(writer);
            }
        }

        writer.WriteEndObject();
    }

    private InputException Fault(string? key, string cause) => new(key is null ? noun : $"{noun}, {key}", cause);
}
