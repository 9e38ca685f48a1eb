using System.Globalization;
using System.Text;
using System.Text.Json;
using System.Text.Json.Serialization.Metadata;

namespace WmcEvrp.Json;

/// <summary>A kind of JSON file, and the steps of reading that all kinds share.</summary>
internal sealed class FileFormat(string kind, string noun, bool ignoresUnknownKeys)
{
    private const int Version = 1;

    public static FileFormat Instance { get; } = new("instance", "an instance", ignoresUnknownKeys: false);

    public static FileFormat Plan { get; } = new("plan", "a plan", ignoresUnknownKeys: true);

    /// <summary>The value of the file's <c>format</c> key.</summary>
    public string Name => $"{Prefix}{Version}";

    private string Prefix => $"wmc-evrp/{kind}/";

    private string Noun => noun;

    /// <summary>Checks the text, reads it as the file has it, and converts that. A fault in any step names the file.</summary>
    public TModel Read<TJson, TModel>(JsonText text, JsonTypeInfo<TJson> type, Func<TJson, TModel> convert)
    {
        // The format comes first: a newer file's new keys are not typing mistakes.
        if (FindFormat(text)?.Trim() is { } format && !format.Equals(Name, StringComparison.OrdinalIgnoreCase))
        {
            throw new InputException($"{text.Name}, format", Mismatch(format));
        }

        new ShapeCheck(text, ignoresUnknownKeys).Run(type);
        TJson json = JsonSerializer.Deserialize(text.Bytes, type)!;
        try
        {
            return convert(json);
        }
        catch (InputException fault)
        {
            throw text.Locate(fault);
        }
    }

    private string Mismatch(string format)
    {
        FileFormat other = this == Plan ? Instance : Plan;
        if (format.StartsWith(other.Prefix, StringComparison.OrdinalIgnoreCase))
        {
            return $"this is {other.Noun} file, where {noun} is expected";
        }

        bool isNewer = format.StartsWith(Prefix, StringComparison.OrdinalIgnoreCase)
            && decimal.TryParse(
                format.AsSpan(Prefix.Length), NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out decimal version)
            && version > Version;
        return isNewer
            ? $"{PlainText.Quote(format)} is newer than \"{Name}\", which this version reads; update WmcEvrp"
            : $"{PlainText.Quote(format)} is not a known format; it must be \"{Name}\"";
    }

    /// <summary>The stated format. Where the text is too broken to tell, <see cref="ShapeCheck"/> has the better message.</summary>
    private static string? FindFormat(JsonText text)
    {
        var reader = new Utf8JsonReader(text.Bytes, FileContext.ReaderOptions);
        try
        {
            reader.Read();
            while (reader.Read() && reader.TokenType == JsonTokenType.PropertyName)
            {
                if (Ascii.EqualsIgnoreCase(reader.ValueSpan, "format"u8) || reader.ValueTextEquals("format"u8))
                {
                    return reader.Read() && reader.ValueSpan.Length <= ShapeCheck.MaxTextBytes ? reader.GetString() : null;
                }

                reader.Skip();
            }

            return null;
        }
        catch (Exception fault) when (fault is JsonException or InvalidOperationException)
        {
            return null;
        }
    }
}
