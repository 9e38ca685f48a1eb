using System.Text;
using System.Text.Json;
using System.Text.Json.Serialization.Metadata;

namespace WmcEvrp.Json;

/// <summary>
/// Walks a file beside the serializer's own description of it, and refuses what does not fit: bad syntax, a wrong kind of value, an
/// unknown or repeated key, a list past its limit. It runs before anything is built, and words the fault for people with its line and key.
/// </summary>
internal sealed class ShapeCheck(JsonText text, bool ignoresUnknownKeys)
{
    public const int MaxTextBytes = 1 << 20;

    /// <summary>The way from the root to the value being read: a key, or else an index.</summary>
    private readonly List<(string? Key, int Index)> _path = [];

    public void Run(JsonTypeInfo root)
    {
        if (text.Bytes.Trim(" \t\r\n"u8).IsEmpty)
        {
            throw new InputException(text.Name, "the file is empty");
        }

        var reader = new Utf8JsonReader(text.Bytes, FileContext.ReaderOptions);
        try
        {
            reader.Read();
            CheckValue(ref reader, root);
            reader.Read();
        }
        catch (JsonException fault)
        {
            (int offset, string cause) = SyntaxFault.Explain(text.Bytes, fault, reader.CurrentDepth);
            throw new InputException(PlaceAt(offset), cause, fault);
        }
    }

    private void CheckValue(ref Utf8JsonReader reader, JsonTypeInfo type)
    {
        Type kind = Nullable.GetUnderlyingType(type.Type) ?? type.Type;
        if (kind == typeof(JsonElement))
        {
            reader.Skip();
        }
        else if (kind == typeof(string))
        {
            Expect(ref reader, JsonTokenType.String, "text in quotes");
            ReadText(ref reader);
        }
        else if (kind == typeof(double) || kind == typeof(int))
        {
            CheckNumber(ref reader, isWhole: kind == typeof(int));
        }
        else if (kind == typeof(bool))
        {
            Expect(ref reader, reader.TokenType == JsonTokenType.True ? JsonTokenType.True : JsonTokenType.False, "true or false");
        }
        else if (kind == typeof(Dictionary<string, double>))
        {
            CheckLoads(ref reader);
        }
        else if (kind == typeof(double[]))
        {
            CheckList(ref reader, null, TravelMatrix.MaxSize);
        }
        else if (type.ElementType is { } element)
        {
            // A plan has at most two legs for each site, and so no longer list.
            int limit = element == typeof(double[]) ? TravelMatrix.MaxSize : (element == typeof(SiteJson) ? 1 : 2) * Instance.MaxSites;
            CheckList(ref reader, type.Options.GetTypeInfo(element), limit);
        }
        else
        {
            CheckObject(ref reader, type);
        }
    }

    private void CheckObject(ref Utf8JsonReader reader, JsonTypeInfo type)
    {
        Expect(ref reader, JsonTokenType.StartObject, "an object in { }");
        IList<JsonPropertyInfo> known = type.Properties;
        int seen = 0;
        while (reader.Read() && reader.TokenType == JsonTokenType.PropertyName)
        {
            string key = ReadText(ref reader);
            int index = known.Count - 1;
            while (index >= 0 && !known[index].Name.Equals(key, StringComparison.OrdinalIgnoreCase))
            {
                index--;
            }

            if (index < 0)
            {
                SkipUnknown(ref reader, key, type);
                continue;
            }

            _path.Add((known[index].Name, 0));
            if ((seen & (1 << index)) != 0)
            {
                throw Fault(ref reader, "the key is given twice");
            }

            seen |= 1 << index;
            if (reader.Read() && reader.TokenType != JsonTokenType.Null)
            {
                CheckValue(ref reader, type.Options.GetTypeInfo(known[index].PropertyType));
            }

            _path.RemoveAt(_path.Count - 1);
        }
    }

    /// <summary>The keys are the user's own names, so their letter case counts.</summary>
    private void CheckLoads(ref Utf8JsonReader reader)
    {
        Expect(ref reader, JsonTokenType.StartObject, "names and amounts in { }, such as {\"cold\": 3}");
        var seen = new HashSet<string>();
        while (reader.Read() && reader.TokenType == JsonTokenType.PropertyName)
        {
            string name = ReadText(ref reader);
            _path.Add((PlainText.Shorten(name), 0));
            if (!seen.Add(name))
            {
                throw Fault(ref reader, "the key is given twice");
            }

            reader.Read();
            CheckNumber(ref reader, isWhole: false);
            _path.RemoveAt(_path.Count - 1);
        }
    }

    private void SkipUnknown(ref Utf8JsonReader reader, string key, JsonTypeInfo owner)
    {
        if (!ignoresUnknownKeys)
        {
            string[] names = [.. owner.Properties.Select(property => property.Name).Where(name => name[0] != '$')];
            string hint = $"the nearest is \"{Keywords.Nearest(key, names)}\" (known here: {string.Join(", ", names)})";
            throw Fault(ref reader, $"the key {PlainText.Quote(key)} is unknown; {hint}");
        }

        reader.Skip();
    }

    /// <summary>With no element type, the list is a matrix's row.</summary>
    private void CheckList(ref Utf8JsonReader reader, JsonTypeInfo? element, int limit)
    {
        Expect(ref reader, JsonTokenType.StartArray, "a list in [ ]");
        _path.Add((null, 0));
        for (int index = 0; reader.Read() && reader.TokenType != JsonTokenType.EndArray; _path[^1] = (null, ++index))
        {
            if (index == limit)
            {
                _path.RemoveAt(_path.Count - 1);
                throw Fault(ref reader, $"it has more than the limit of {limit} entries");
            }

            if (element is not null)
            {
                CheckValue(ref reader, element);
            }
            else if (reader.TokenType != JsonTokenType.Null)
            {
                Expect(ref reader, JsonTokenType.Number, "a number, or null for no road");
            }
        }

        _path.RemoveAt(_path.Count - 1);
    }

    private void CheckNumber(ref Utf8JsonReader reader, bool isWhole)
    {
        Expect(ref reader, JsonTokenType.Number, "a number");
        if (!reader.TryGetDouble(out double value) || Math.Abs(value) > (isWhole ? int.MaxValue : double.MaxValue))
        {
            throw Fault(ref reader, $"{Shown(ref reader)} is too large");
        }

        if (isWhole && !double.IsInteger(value))
        {
            throw Fault(ref reader, $"{Shown(ref reader)} is not a whole number");
        }
    }

    private string ReadText(ref Utf8JsonReader reader)
    {
        try
        {
            return reader.ValueSpan.Length <= MaxTextBytes
                ? reader.GetString()!
                : throw Fault(ref reader, $"the text is longer than the limit of {MaxTextBytes >> 20} MiB");
        }
        catch (InvalidOperationException)
        {
            throw Fault(ref reader, "the text has a \\u escape that is only half a character");
        }
    }

    private void Expect(ref Utf8JsonReader reader, JsonTokenType token, string expected)
    {
        if (reader.TokenType != token)
        {
            throw Fault(ref reader, $"it must be {expected}, but is {Shown(ref reader)}");
        }
    }

    private static string Shown(ref Utf8JsonReader reader)
    {
        string value = Encoding.UTF8.GetString(reader.ValueSpan[..Math.Min(reader.ValueSpan.Length, 400)]);
        return reader.TokenType switch
        {
            JsonTokenType.StartObject => "an object",
            JsonTokenType.StartArray => "a list",
            JsonTokenType.String => $"the text {PlainText.Quote(value)}",
            _ => PlainText.Shorten(value),
        };
    }

    private InputException Fault(ref Utf8JsonReader reader, string cause) => new(PlaceAt(reader.TokenStartIndex), cause);

    private string PlaceAt(long offset)
    {
        string path = string.Concat(_path.Select(step => step.Key is null ? $"[{step.Index}]" : $".{step.Key}")).TrimStart('.');
        return path.Length == 0 ? text.PlaceAt(offset) : $"{text.PlaceAt(offset)}, {path}";
    }
}
