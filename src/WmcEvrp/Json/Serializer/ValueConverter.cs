using System.Runtime.InteropServices;
using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;

namespace WmcEvrp.Json;

/// <summary>
/// Hands one value of a caller's document to the files' readers. A fault becomes a <see cref="JsonException"/>, which a web framework
/// answers as a bad request.
/// </summary>
internal abstract class ValueConverter<T>(string noun) : JsonConverter<T>
{
    public sealed override T Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
    {
        using var document = JsonDocument.ParseValue(ref reader);
        try
        {
            return Read(document.RootElement, options.UnmappedMemberHandling == JsonUnmappedMemberHandling.Disallow);
        }
        catch (InputException fault)
        {
            throw new JsonException(fault.Message, fault);
        }
        catch (InvalidOperationException fault)
        {
            throw new JsonException($"{noun}: a text in it is not valid Unicode", fault);
        }
    }

    /// <summary>Whether a value says that it is a file. It is then read exactly as one.</summary>
    protected static bool StatesFormat(JsonElement value) => PlainForm.Member(value, "format") is { ValueKind: JsonValueKind.String };

    protected abstract T Read(JsonElement value, bool refusesUnknownKeys);

    /// <summary>Lines would count from the value's start rather than the document's, so messages have none.</summary>
    protected JsonText TextOf(JsonElement value) => new(noun, JsonMarshal.GetRawUtf8Value(value).ToArray()) { HasLines = false };

    /// <summary>Reads a value that states no format, and so may be in the <see cref="PlainForm"/>.</summary>
    protected TModel ReadPlain<TJson, TModel>(
        JsonElement value, bool refusesUnknownKeys, JsonTypeInfo<TJson> type, Func<TJson, TModel> toModel)
    {
        var form = new PlainForm(noun) { KeepsUnknownKeys = refusesUnknownKeys };
        var text = new JsonText(noun, form.ToFileForm(value, type)) { HasLines = false };
        new ShapeCheck(text, ignoresUnknownKeys: false).Run(type);
        try
        {
            return toModel(JsonSerializer.Deserialize(text.Bytes, type)!);
        }
        catch (InputException fault)
        {
            throw text.Locate(fault);
        }
    }
}
