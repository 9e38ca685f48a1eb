using System.Text;
using System.Text.Json;

namespace WmcEvrp.Formats.Text;

/// <summary>What the readers of other people's JSON share.</summary>
internal static class JsonSource
{
    public enum Kind
    {
        Instance,
        GeoJson,
        Roads,
    }

    public static Utf8JsonReader Reader(ReadOnlySpan<byte> text) =>
        new(text,
            new JsonReaderOptions { CommentHandling = JsonCommentHandling.Skip, AllowTrailingCommas = true, MaxDepth = Limits.Depth });

    /// <summary>
    /// Tells the kinds apart by the first telling key. Anything else is left to the instance reader, which says what is wrong.
    /// </summary>
    public static Kind KindOf(Source source)
    {
        Utf8JsonReader json = Reader(source.Utf8.Span);
        try
        {
            for (json.Read(); NextKey(ref json) is { } key; json.Skip())
            {
                switch (key)
                {
                    case "SITES" or "FORMAT": return Kind.Instance;
                    case "FEATURES" or "GEOMETRY": return Kind.GeoJson;
                    case "TYPE" when json.TokenType == JsonTokenType.String && json.ValueSpan.StartsWith("Feature"u8): return Kind.GeoJson;
                    case "DISTANCES" or "DURATIONS" or "DIST" or "DUR" when !HasSites(json): return Kind.Roads;
                    case "TIMES" or "SOURCES_TO_TARGETS" when !HasSites(json): return Kind.Roads;
                    default: break;
                }
            }

            return Kind.Instance;
        }
        catch (Exception fault) when (IsSyntax(fault))
        {
            return Kind.Instance;
        }
    }

    /// <summary>An object's keys in capitals. An instance file gives none, and an array gives null.</summary>
    public static HashSet<string>? ForeignKeys(Source source)
    {
        var keys = new HashSet<string>();
        Utf8JsonReader json = Reader(source.Utf8.Span);
        try
        {
            if (json.Read() && json.TokenType == JsonTokenType.StartArray)
            {
                return null;
            }

            for (; NextKey(ref json) is { } key; json.Skip())
            {
                if (key is "SITES" or "FORMAT")
                {
                    return [];
                }

                keys.Add(key);
            }

            return keys;
        }
        catch (Exception fault) when (IsSyntax(fault))
        {
            // The reader of the likelier format words the fault.
            return source.Utf8.Span.IndexOf("\"jobs\""u8) >= 0 && source.Utf8.Span.IndexOf("\"sites\""u8) < 0 ? ["JOBS"] : [];
        }
    }

    /// <summary>Moves to the value of the object's next key, and gives the key in capitals. Gives null at the object's end.</summary>
    public static string? NextKey(ref Utf8JsonReader json)
    {
        if (!json.Read() || json.TokenType != JsonTokenType.PropertyName)
        {
            return null;
        }

        string key = json.ValueSpan.Length > 256 ? "" : json.GetString()!.ToUpperInvariant();
        json.Read();
        return key;
    }

    /// <summary>Whether System.Text.Json threw it for bad text. Half a surrogate pair gives the second type.</summary>
    public static bool IsSyntax(Exception fault) => fault is JsonException or InvalidOperationException;

    public static InputException Fault(Source source, Exception fault)
    {
        // The library's first sentence says what it met, and the others are for programmers.
        string cause = $"the JSON cannot be read: {new string([.. fault.Message.Split(". ")[0].Take(120)]).ReplaceLineEndings(" ")}";
        return fault is JsonException { LineNumber: { } line } ? source.Fault((int)line + 1, cause) : source.Fault(cause, fault);
    }

    public static string Token(ref Utf8JsonReader json) =>
        PlainText.Quote(Encoding.UTF8.GetString(json.ValueSpan[..Math.Min(json.ValueSpan.Length, 100)]));

    private static bool HasSites(Utf8JsonReader json)
    {
        for (json.Skip(); NextKey(ref json) is { } key; json.Skip())
        {
            if (key is "SITES")
            {
                return true;
            }
        }

        return false;
    }
}
