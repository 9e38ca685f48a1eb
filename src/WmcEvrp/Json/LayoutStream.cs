using System.Buffers;
using System.Text;
using System.Text.Json;
using System.Text.Json.Serialization.Metadata;

namespace WmcEvrp.Json;

/// <summary>
/// Lays out compact JSON as it passes through: a line for each of the root's keys, and for each object or list in a list. So a site, a
/// visit or a matrix's row takes one line, where the serializer's own indenting would give a line to every number.
/// </summary>
internal sealed class LayoutStream(Stream target) : WriteOnlyStream
{
    /// <summary>
    /// A matrix lies within this many objects. A list of lists that lies deeper is a site's windows, and stays on its line.
    /// </summary>
    private const int MatrixDepth = 2;

    private readonly ArrayBufferWriter<byte> _output = new();

    /// <summary>The string that is being read, from after its opening quote.</summary>
    private readonly ArrayBufferWriter<byte> _text = new();

    /// <summary>For each open object or list, whether its members have lines of their own.</summary>
    private readonly Stack<bool> _hasLines = new();
    private long _totalBytes;
    private int _indent, _longestText;
    private bool _inText, _afterBackslash, _atListStart;

    /// <summary>Whether to escape the control characters that the serializer lets through, such as U+202E.</summary>
    public bool EscapesControls { get; init; } = true;

    /// <summary>Told of the bytes so far, and the length of the longest string, before they are passed on. It may throw.</summary>
    public Action<long, int>? CheckSize { get; init; }

    public void Serialize<T>(T value, JsonTypeInfo<T> type)
    {
        JsonSerializer.Serialize(this, value, type);
        Write("\n"u8);
        Flush();
    }

    public async Task SerializeAsync<T>(T value, JsonTypeInfo<T> type, CancellationToken cancellation)
    {
        await JsonSerializer.SerializeAsync(this, value, type, cancellation).ConfigureAwait(false);
        await WriteAsync("\n"u8.ToArray(), cancellation).ConfigureAwait(false);
        await FlushAsync(cancellation).ConfigureAwait(false);
    }

    public override void Write(ReadOnlySpan<byte> buffer) => target.Write(LaidOut(buffer).Span);

    public override ValueTask WriteAsync(ReadOnlyMemory<byte> buffer, CancellationToken cancellationToken = default) =>
        target.WriteAsync(LaidOut(buffer.Span), cancellationToken);

    public override void Flush() => target.Flush();

    public override Task FlushAsync(CancellationToken cancellationToken) => target.FlushAsync(cancellationToken);

    /// <summary>The result is good until the next call.</summary>
    private ReadOnlyMemory<byte> LaidOut(ReadOnlySpan<byte> buffer)
    {
        _output.ResetWrittenCount();
        foreach (byte symbol in buffer)
        {
            if (_inText)
            {
                ReadText(symbol);
            }
            else
            {
                LayOut(symbol);
            }
        }

        _totalBytes += _output.WrittenCount;
        CheckSize?.Invoke(_totalBytes, _longestText);
        return _output.WrittenMemory;
    }

    private static byte[] Escaped(ReadOnlySpan<byte> text)
    {
        var escaped = new StringBuilder();
        foreach (char letter in Encoding.UTF8.GetString(text))
        {
            escaped.Append(PlainText.IsControl(letter) ? $"\\u{(int)letter:X4}" : letter.ToString());
        }

        return Encoding.UTF8.GetBytes(escaped.ToString());
    }

    private void ReadText(byte symbol)
    {
        _inText = _afterBackslash || symbol != '"';
        _afterBackslash = !_afterBackslash && symbol == '\\';
        if (_inText)
        {
            _text.GetSpan(1)[0] = symbol;
            _text.Advance(1);
            return;
        }

        ReadOnlySpan<byte> text = EscapesControls && !Ascii.IsValid(_text.WrittenSpan) ? Escaped(_text.WrittenSpan) : _text.WrittenSpan;
        _longestText = Math.Max(_longestText, text.Length);
        _output.Write(text);
        _text.ResetWrittenCount();
        Put(symbol);
    }

    private void LayOut(byte symbol)
    {
        if (_atListStart)
        {
            Open(hasLines: symbol == '{' || (symbol == '[' && _hasLines.Count <= MatrixDepth));
        }

        if (symbol is (byte)'}' or (byte)']' && _hasLines.Pop())
        {
            NewLine(--_indent);
        }

        Put(symbol);
        _atListStart = symbol == '[';
        _inText = symbol == '"';
        if (symbol == '{')
        {
            Open(hasLines: _hasLines.Count == 0);
        }
        else if (symbol == ',' && _hasLines.Peek())
        {
            NewLine(_indent);
        }
        else if (symbol is (byte)',' or (byte)':')
        {
            Put((byte)' ');
        }
    }

    private void Open(bool hasLines)
    {
        _hasLines.Push(hasLines);
        if (hasLines)
        {
            NewLine(++_indent);
        }
    }

    private void NewLine(int indent)
    {
        Put((byte)'\n');
        _output.GetSpan(2 * indent)[..(2 * indent)].Fill((byte)' ');
        _output.Advance(2 * indent);
    }

    private void Put(byte symbol)
    {
        _output.GetSpan(1)[0] = symbol;
        _output.Advance(1);
    }
}
