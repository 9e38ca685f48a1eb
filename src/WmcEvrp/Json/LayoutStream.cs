using System.Buffers;
using System.Text.Json;
using System.Text.Json.Serialization.Metadata;

namespace WmcEvrp.Json;

/// <summary>
/// Lays out compact JSON as it passes through: a line for each of the root's keys, and for each object or list in a list. So a site, a
/// visit or a matrix's row takes one line, where the serializer's own indenting would give a line to every number.
/// </summary>
internal sealed class LayoutStream(Stream target) : Stream
{
    private readonly ArrayBufferWriter<byte> _output = new();

    /// <summary>For each open object or list, whether its members have lines of their own.</summary>
    private readonly Stack<bool> _hasLines = new();
    private int _indent;
    private bool _inText, _afterBackslash, _atListStart;

    public override bool CanRead => false;

    public override bool CanSeek => false;

    public override bool CanWrite => true;

    public override long Length => throw new NotSupportedException();

    public override long Position { get => throw new NotSupportedException(); set => throw new NotSupportedException(); }

    public static void Serialize<T>(Stream target, T value, JsonTypeInfo<T> type)
    {
        using var layout = new LayoutStream(target);
        JsonSerializer.Serialize(layout, value, type);
        target.Write("\n"u8);
        target.Flush();
    }

    public override void Write(byte[] buffer, int offset, int count) => Write(buffer.AsSpan(offset, count));

    public override void Write(ReadOnlySpan<byte> buffer)
    {
        foreach (byte symbol in buffer)
        {
            if (_inText)
            {
                _inText = _afterBackslash || symbol != '"';
                _afterBackslash = !_afterBackslash && symbol == '\\';
                Put(symbol);
            }
            else
            {
                LayOut(symbol);
            }
        }

        target.Write(_output.WrittenSpan);
        _output.ResetWrittenCount();
    }

    public override void Flush() => target.Flush();

    public override int Read(byte[] buffer, int offset, int count) => throw new NotSupportedException();

    public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

    public override void SetLength(long value) => throw new NotSupportedException();

    private void LayOut(byte symbol)
    {
        if (_atListStart)
        {
            Open(hasLines: symbol is (byte)'{' or (byte)'[');
        }

        if (symbol is (byte)'}' or (byte)']' && _hasLines.Pop())
        {
            NewLine(--_indent);
        }

        Put(symbol);
        (_atListStart, _inText) = (symbol == '[', symbol == '"');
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
