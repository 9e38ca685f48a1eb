using System.Buffers;
using System.Text;
using System.Text.Unicode;

namespace WmcEvrp.Json;

/// <summary>A JSON file in memory as valid UTF-8 with no byte-order mark, whichever Unicode form it was saved in.</summary>
internal sealed class JsonText(string name, ReadOnlyMemory<byte> utf8)
{
    public const int MaxBytes = 1 << 30;

    /// <summary>What messages call the file.</summary>
    public string Name => name;

    public ReadOnlySpan<byte> Bytes => utf8.Span;

    public static JsonText Load(string path)
    {
        ArgumentNullException.ThrowIfNull(path);
        try
        {
            using FileStream stream = File.OpenRead(path);
            return Load(stream, path);
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException or ArgumentException)
        {
            string cause = fault switch
            {
                FileNotFoundException or DirectoryNotFoundException or ArgumentException => "there is no such file",
                _ when Directory.Exists(path) => "it is a folder, not a file",
                _ => $"it cannot be read: {fault.Message}",
            };
            throw new InputException(path, cause, fault);
        }
    }

    public static JsonText Load(Stream stream, string name)
    {
        ArgumentNullException.ThrowIfNull(stream);
        ArgumentNullException.ThrowIfNull(name);
        var text = new JsonText(name, ToUtf8(ReadAll(stream, name), name));
        if (!Utf8.IsValid(text.Bytes))
        {
            int offset = 0;
            while (Rune.DecodeFromUtf8(text.Bytes[offset..], out _, out int length) == OperationStatus.Done)
            {
                offset += length;
            }

            throw new InputException(text.PlaceAt(offset), "the text is neither UTF-8 nor UTF-16; save the file as UTF-8");
        }

        return text;
    }

    /// <summary>The file and the line of a byte. A line may end in CR, LF or both.</summary>
    public string PlaceAt(long offset)
    {
        ReadOnlySpan<byte> before = Bytes[..(int)offset];
        return $"{name}, line {1 + before.Count((byte)'\n') + before.Count((byte)'\r') - before.Count("\r\n"u8)}";
    }

    /// <summary>The same fault, with this file's name before its place.</summary>
    public InputException Locate(InputException fault) => new($"{name}, {fault.Place}", fault.Cause, fault);

    private static ArraySegment<byte> ReadAll(Stream stream, string name)
    {
        long expected = stream.CanSeek ? Math.Max(0, stream.Length - stream.Position) : 0;
        byte[] buffer = [];
        int count = 0, read;
        do
        {
            if (Math.Max(expected, count) > MaxBytes)
            {
                throw new InputException(name, $"the file is larger than the limit of {MaxBytes >> 20} MiB");
            }

            if (count == buffer.Length)
            {
                // One spare byte lets the read that finds the end happen without growing the buffer.
                Array.Resize(ref buffer, (int)Math.Clamp(Math.Max(expected + 1, 2L * count), 4096, MaxBytes + 1));
            }

            count += read = stream.Read(buffer.AsSpan(count));
        }
        while (read > 0);

        return new ArraySegment<byte>(buffer, 0, count);
    }

    private static ReadOnlyMemory<byte> ToUtf8(ArraySegment<byte> bytes, string name)
    {
        // JSON starts with an ASCII character, so the zero bytes around it show the form even without a mark.
        Encoding? wide = bytes.AsSpan() switch
        {
            [0xFF, 0xFE, 0, 0, ..] or [not 0, 0, 0, 0, ..] => new UTF32Encoding(bigEndian: false, false, throwOnInvalidCharacters: true),
            [0, 0, 0xFE, 0xFF, ..] or [0, 0, 0, not 0, ..] => new UTF32Encoding(bigEndian: true, false, throwOnInvalidCharacters: true),
            [0xFF, 0xFE, ..] or [not 0, 0, ..] => new UnicodeEncoding(bigEndian: false, false, throwOnInvalidBytes: true),
            [0xFE, 0xFF, ..] or [0, not 0, ..] => new UnicodeEncoding(bigEndian: true, false, throwOnInvalidBytes: true),
            _ => null,
        };
        try
        {
            ReadOnlyMemory<byte> text = wide is null ? bytes : Encoding.Convert(wide, Encoding.UTF8, bytes.Array!, 0, bytes.Count);
            while (text.Span.StartsWith(Encoding.UTF8.Preamble))
            {
                text = text[Encoding.UTF8.Preamble.Length..];
            }

            return text;
        }
        catch (DecoderFallbackException fault)
        {
            throw new InputException(name, $"it starts as {wide!.WebName.ToUpperInvariant()} text, but is cut short or damaged", fault);
        }
    }
}
