using System.Buffers;
using System.Text;
using System.Text.Json;

namespace WmcEvrp.Json;

/// <summary>Turns the JSON reader's complaint into a place in the file and words for people.</summary>
internal static class SyntaxFault
{
    private static readonly SearchValues<byte> Separators = SearchValues.Create(" \t\r\n,:[]{}"u8);

    public static (int Offset, string Cause) Explain(ReadOnlySpan<byte> text, JsonException fault, int depth)
    {
        int offset = 0;
        for (long line = 0; line < fault.LineNumber && text[offset..].IndexOf((byte)'\n') is >= 0 and int end; line++)
        {
            offset += end + 1;
        }

        offset = (int)Math.Min(text.Length, offset + (fault.BytePositionInLine ?? 0));
        if (text[offset..].Trim(" \t\r\n"u8).IsEmpty || (offset == text.Length - 1 && text[offset] == ','))
        {
            return (offset, "the file ends too soon; is it cut short?");
        }

        if (depth >= FileContext.MaxDepth - 1 && text[offset] is (byte)'[' or (byte)'{')
        {
            return (offset, $"it is nested deeper than the limit of {FileContext.MaxDepth} levels");
        }

        int start = text[..offset].LastIndexOfAny(Separators) + 1;
        ReadOnlySpan<byte> rest = text.Slice(start, Math.Min(text.Length - start, 200));
        string word = Encoding.UTF8.GetString(rest.IndexOfAny(Separators) is >= 0 and int length ? rest[..length] : rest);
        string shown = PlainText.Quote(word.Length > 0 ? word : $"{(char)text[offset]}");
        return (offset, word.TrimStart('-', '+').ToUpperInvariant() switch
        {
            "NAN" => $"{word} is not a number",
            "INF" or "INFINITY" => $"{word} is not a JSON number; write null for no limit or no road",
            "" when text[offset] is (byte)',' or (byte)'}' or (byte)']' && FollowsSeparator(text[..offset]) => "a value is missing",
            _ => $"it is not valid JSON at {shown}: {WithoutPosition(fault.Message)}",
        });
    }

    private static bool FollowsSeparator(ReadOnlySpan<byte> before) =>
        before.TrimEnd(" \t\r\n"u8) is [.., (byte)':' or (byte)',' or (byte)'['];

    /// <summary>The reader counts lines from 0, and may quote all the rest of the file.</summary>
    private static string WithoutPosition(string message)
    {
        int end = message.LastIndexOf(" LineNumber:", StringComparison.Ordinal);
        string sentence = (end < 0 ? message : message[..end]).TrimEnd('.');
        return sentence.Length > 160 || sentence != PlainText.Line(sentence)
            ? "text needs double quotes, and null is in lower case"
            : sentence;
    }
}
