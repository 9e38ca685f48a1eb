using System.Buffers;
using System.Buffers.Text;
using System.Text;

namespace WmcEvrp.Formats.Text;

/// <summary>Walks the lines of a text, and the words of each line, without allocating. Blank lines are passed over.</summary>
internal sealed class LineScanner(Source source)
{
    private static readonly SearchValues<byte> _numberSigns = SearchValues.Create("0123456789.- \t"u8);

    private readonly ReadOnlyMemory<byte> _text = source.Utf8;
    private int _at;
    private int _lineEnd;
    private int _nextLine;

    /// <summary>The current line's number, from 1.</summary>
    public int Line { get; private set; }

    /// <summary>Whether the lines have run out.</summary>
    public bool AtEnd { get; private set; }

    /// <summary>What is still unread of the current line, with no white space around it.</summary>
    public ReadOnlySpan<byte> Rest => _text.Span[_at.._lineEnd];

    public string RestText => Encoding.UTF8.GetString(Rest);

    public bool HasWord => _at < _lineEnd;

    public bool AtNumber => Rest is [(>= (byte)'0' and <= (byte)'9') or (byte)'-' or (byte)'+' or (byte)'.', ..];

    /// <summary>The bytes that are still unread in the file, which bound how many numbers it can hold.</summary>
    public int BytesLeft => _text.Length - _at;

    private static ReadOnlySpan<byte> Blanks => " \t\f\v"u8;

    public bool NextLine()
    {
        ReadOnlySpan<byte> text = _text.Span;
        while (_nextLine < text.Length)
        {
            ReadOnlySpan<byte> line = text[_nextLine..];
            int length = line.IndexOfAny((byte)'\r', (byte)'\n');
            line = length < 0 ? line : line[..length];
            int start = _nextLine;
            _nextLine += line.Length + (text[(start + line.Length)..].StartsWith("\r\n"u8) ? 2 : 1);
            Line++;
            if (line.IndexOfAnyExcept(Blanks) is >= 0 and int indent)
            {
                _at = start + indent;
                _lineEnd = start + line.LastIndexOfAnyExcept(Blanks) + 1;
                return true;
            }
        }

        _at = text.Length;
        _lineEnd = text.Length;
        AtEnd = true;
        return false;
    }

    /// <summary>Passes over some bytes of the line, and the white space after them.</summary>
    public void Skip(int length)
    {
        ReadOnlySpan<byte> text = _text.Span;
        for (_at += length; _at < _lineEnd && text[_at] <= ' ';)
        {
            _at++;
        }
    }

    /// <summary>Reads the line's next word as a finite number.</summary>
    /// <param name="what">The figure as a message names it, such as "the demand".</param>
    public double Number(string what)
    {
        ReadOnlySpan<byte> rest = Rest;
        if (Utf8Parser.TryParse(rest, out double value, out int length) && (length == rest.Length || rest[length] <= ' ')
            && double.IsFinite(value))
        {
            Skip(length);
            return value;
        }

        int wordEnd = rest.IndexOfAny(Blanks);
        string word = Encoding.UTF8.GetString(wordEnd < 0 ? rest : rest[..wordEnd]);
        throw Fault(word.Length == 0 ? $"{what} is missing" : $"{what} is {PlainText.Quote(word)}, which is not a number");
    }

    public double NonNegative(string what) =>
        Number(what) is var value && value >= 0 ? value : throw Fault(FormattableString.Invariant($"{what} is {value}, which is negative"));

    public int Count(string what) =>
        NonNegative(what) is var value && value <= int.MaxValue && double.IsInteger(value)
            ? (int)value
            : throw Fault(FormattableString.Invariant($"{what} is {value}, which is not a whole number up to {int.MaxValue}"));

    /// <summary>How many numbers a short line holds, or 0 where it holds anything else. It reads none of them.</summary>
    public int CountNumbers()
    {
        const int LongestLine = 200;
        return Rest.Length <= LongestLine && Rest.IndexOfAnyExcept(_numberSigns) < 0
            ? RestText.Split([' ', '\t'], StringSplitOptions.RemoveEmptyEntries).Length
            : 0;
    }

    public void RequireLineEnd()
    {
        if (HasWord)
        {
            throw Fault($"{PlainText.Quote(RestText)} is not expected at the end of the line");
        }
    }

    public InputException Fault(string cause) => source.Fault(Line, cause);
}
