using System.Runtime.InteropServices;
using System.Text;

namespace WmcEvrp.Formats.Text;

/// <summary>A file's content and the name that messages give it. The one place where bytes are read and decoded.</summary>
internal sealed class Source
{
    private readonly Encoding? _legacy;
    private (ReadOnlyMemory<byte> Text, string EncodingName)? _decoded;

    private Source(string name, ArraySegment<byte> bytes, Encoding? legacy)
    {
        _legacy = legacy;
        Name = name;
        Bytes = bytes;
    }

    public string Name { get; }

    public ArraySegment<byte> Bytes { get; }

    /// <summary>The text as UTF-8 with no byte-order mark, however it was saved.</summary>
    public ReadOnlyMemory<byte> Utf8 => (_decoded ??= Decoding.ToUtf8(this, _legacy)).Text;

    public string EncodingName => (_decoded ??= Decoding.ToUtf8(this, _legacy)).EncodingName;

    public bool IsZip => Bytes.AsSpan().StartsWith("PK\x03\x04"u8);

    /// <summary>Whether the text starts as JSON does, perhaps with a comment.</summary>
    public bool IsJson =>
        !IsZip && Utf8.Span.TrimStart(" \t\r\n"u8) is [(byte)'{', ..] or [(byte)'[', ..] or [(byte)'/', (byte)'/' or (byte)'*', ..];

    public static Source Open(string path, Encoding? legacy = null)
    {
        ArgumentNullException.ThrowIfNull(path);
        try
        {
            using var stream = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite, bufferSize: 0);
            return Read(stream, path, legacy);
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException or ArgumentException)
        {
            string cause = Directory.Exists(path) ? "it is a folder, not a file"
                : File.Exists(path) ? fault.Message
                : "there is no such file";
            throw new InputException(path, cause, fault);
        }
    }

    public static Source Read(Stream stream, string name, Encoding? legacy = null)
    {
        ArgumentNullException.ThrowIfNull(stream);
        ArgumentNullException.ThrowIfNull(name);
        long expected = stream.CanSeek ? Math.Max(0, stream.Length - stream.Position) : 0;
        RequireSize(expected);
        byte[] bytes = new byte[Math.Max(expected + 1, 4096)];
        int length = 0;
        for (int read; (read = stream.Read(bytes, length, bytes.Length - length)) > 0;)
        {
            length += read;
            RequireSize(length);
            if (length == bytes.Length)
            {
                Array.Resize(ref bytes, (int)Math.Min(2L * length, Limits.FileBytes + 1));
            }
        }

        return new Source(name, new ArraySegment<byte>(bytes, 0, length), legacy);

        void RequireSize(long size)
        {
            if (size > Limits.FileBytes)
            {
                throw new InputException(name, $"the file is larger than the limit of {Limits.FileBytes >> 20} MiB");
            }
        }
    }

    /// <summary>The bytes of <see cref="Utf8"/>, or of its end, as a stream.</summary>
    public MemoryStream OpenText(int offset = 0)
    {
        MemoryMarshal.TryGetArray(Utf8[offset..], out ArraySegment<byte> text);
        return new MemoryStream(text.Array ?? [], text.Offset, text.Count, writable: false);
    }

    public MemoryStream OpenBytes() => new(Bytes.Array!, Bytes.Offset, Bytes.Count, writable: false);

    public InputException Fault(string cause, Exception? inner = null) => new(Name, cause, inner);

    public InputException Fault(int line, string cause) => new($"{Name}, line {line}", cause);
}
