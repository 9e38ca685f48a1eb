namespace WmcEvrp.Json;

/// <summary>Gathers what is read from a stream, up to the limit of a file's size.</summary>
internal sealed class ReadBuffer(Stream stream, string name)
{
    private const int LeastBytes = 4096;

    private readonly long _expected = stream.CanSeek ? Math.Max(0, stream.Length - stream.Position) : 0;
    private byte[] _buffer = [];
    private int _count;

    public ArraySegment<byte> Bytes => new(_buffer, 0, _count);

    /// <summary>Where the next read goes.</summary>
    public Memory<byte> Room()
    {
        if (Math.Max(_expected, _count) > JsonText.MaxBytes)
        {
            throw new InputException(name, $"the file is larger than the limit of {JsonText.MaxBytes >> 20} MiB");
        }

        if (_count == _buffer.Length)
        {
            // One spare byte lets the read that finds the end happen without growing the buffer.
            Array.Resize(ref _buffer, (int)Math.Clamp(Math.Max(_expected + 1, 2L * _count), LeastBytes, JsonText.MaxBytes + 1));
        }

        return _buffer.AsMemory(_count);
    }

    /// <summary>Counts a read, and says whether there may be more.</summary>
    public bool Advance(int read)
    {
        _count += read;
        return read > 0;
    }
}
