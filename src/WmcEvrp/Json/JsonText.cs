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

    /// <summary>Whether the lines are those that the user sees.</summary>
    public bool HasLines { get; init; } = true;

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
            throw Unreadable(path, fault);
        }
    }

    public static Task<T> LoadAsync<T>(string path, Func<JsonText, T> parse, CancellationToken cancellation)
    {
        ArgumentNullException.ThrowIfNull(path);
        return Run();

        async Task<T> Run()
        {
            try
            {
                using FileStream stream = File.OpenRead(path);
                return await LoadAsync(stream, path, parse, cancellation).ConfigureAwait(false);
            }
            catch (Exception fault) when (fault is IOException or UnauthorizedAccessException or ArgumentException)
            {
                throw Unreadable(path, fault);
            }
        }
    }

    public static JsonText Load(Stream stream, string name)
    {
        ArgumentNullException.ThrowIfNull(stream);
        ArgumentNullException.ThrowIfNull(name);
        var buffer = new ReadBuffer(stream, name);
        while (buffer.Advance(stream.Read(buffer.Room().Span)))
        {
        }

        return Decode(buffer.Bytes, name);
    }

    public static Task<T> LoadAsync<T>(Stream stream, string name, Func<JsonText, T> parse, CancellationToken cancellation)
    {
        ArgumentNullException.ThrowIfNull(stream);
        ArgumentNullException.ThrowIfNull(name);
        return Run();

        async Task<T> Run()
        {
            var buffer = new ReadBuffer(stream, name);
            while (buffer.Advance(await stream.ReadAsync(buffer.Room(), cancellation).ConfigureAwait(false)))
            {
            }

            return parse(Decode(buffer.Bytes, name));
        }
    }

    /// <summary>The file and the line of a byte. A line may end in CR, LF or both.</summary>
    public string PlaceAt(long offset)
    {
        ReadOnlySpan<byte> before = Bytes[..(int)offset];
        return HasLines ? $"{name}, line {1 + before.Count((byte)'\n') + before.Count((byte)'\r') - before.Count("\r\n"u8)}" : name;
    }

    /// <summary>The same fault, with this file's name before its place.</summary>
    public InputException Locate(InputException fault) => new($"{name}, {fault.Place}", fault.Cause, fault);

    private static InputException Unreadable(string path, Exception fault)
    {
        string cause = fault switch
        {
            FileNotFoundException or DirectoryNotFoundException or ArgumentException => "there is no such file",
            _ when Directory.Exists(path) => "it is a folder, not a file",
            _ => $"it cannot be read: {fault.Message}",
        };
        return new InputException(path, cause, fault);
    }

    private static JsonText Decode(ArraySegment<byte> bytes, string name)
    {
        var text = new JsonText(name, ToUtf8(bytes, name));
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
