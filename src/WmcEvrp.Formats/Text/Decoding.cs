using System.Buffers;
using System.Text;
using System.Text.Unicode;

namespace WmcEvrp.Formats.Text;

/// <summary>Turns UTF-8, UTF-16, UTF-32 and Windows-1252 text, with or without a byte-order mark, into bare UTF-8.</summary>
internal static class Decoding
{
    /// <summary>What text that is not Unicode is taken to be.</summary>
    public const string Guess = "Windows-1252";

    private const int SampleLength = 4096;

    public static (ReadOnlyMemory<byte> Text, string EncodingName) ToUtf8(Source source, Encoding? legacy)
    {
        ReadOnlyMemory<byte> text = source.Bytes;
        RefuseOtherKinds(source);
        Encoding? wide = WideEncoding(text.Span);
        if (wide is not null)
        {
            text = Encoding.Convert(wide, Encoding.UTF8, source.Bytes.Array!, 0, source.Bytes.Count);
        }

        while (text.Span.StartsWith("\uFEFF"u8))
        {
            text = text[3..];
        }

        // Some exporters pad a file with NULs, or end it with DOS's Ctrl-Z.
        text = text.TrimEnd("\0\x1A"u8);
        if (text.Span.Contains((byte)0))
        {
            throw source.Fault("it holds zero bytes, so it is not a text file, and it is not an .xlsx workbook");
        }

        return Utf8.IsValid(text.Span) ? (text, wide?.WebName.ToUpperInvariant() ?? "UTF-8")
            : legacy is null ? (FromMixed(text.Span), Guess)
            : (Encoding.Convert(legacy, Encoding.UTF8, text.ToArray()), legacy.WebName);
    }

    private static void RefuseOtherKinds(Source source)
    {
        string? cause = source.Bytes.AsSpan() switch
        {
            [0xD0, 0xCF, 0x11, 0xE0, ..] =>
                "it is an old .xls workbook, or one with a password; save it as .xlsx with no password, or as CSV",
            [0x1F, 0x8B, ..] => "it is compressed with gzip; unpack it first",
            [(byte)'P', (byte)'K', 3, 4, ..] => "it is a workbook or a zip archive, and a text file is needed here",
            [(byte)'%', (byte)'P', (byte)'D', (byte)'F', ..] => "it is a PDF document; export the table as CSV or .xlsx",
            [0, 0, 0x27, 0x0A, ..] => "it is a shapefile; export its points as GeoJSON or CSV",
            var bytes when bytes.StartsWith("SQLite format 3"u8) => "it is a GeoPackage or another SQLite database; export it as CSV",
            var bytes when bytes.StartsWith("PAR1"u8) && bytes.EndsWith("PAR1"u8) => "it is a Parquet file; export it as CSV",
            _ => null,
        };
        if (cause is not null)
        {
            throw source.Fault(cause);
        }
    }

    private static Encoding? WideEncoding(ReadOnlySpan<byte> bytes) => bytes switch
    {
        [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32,
        [0, 0, 0xFE, 0xFF, ..] => new UTF32Encoding(bigEndian: true, byteOrderMark: true),
        [0xFF, 0xFE, ..] => Encoding.Unicode,
        [0xFE, 0xFF, ..] => Encoding.BigEndianUnicode,
        _ => UnmarkedUtf16(bytes[..Math.Min(bytes.Length, SampleLength)]),
    };

    /// <summary>Digits and separators are ASCII, so UTF-16 shows as zeros in every other byte.</summary>
    private static Encoding? UnmarkedUtf16(ReadOnlySpan<byte> sample)
    {
        int little = 0, big = 0;
        for (int at = 0; at + 1 < sample.Length; at += 2)
        {
            little += sample[at] != 0 && sample[at + 1] == 0 ? 1 : 0;
            big += sample[at] == 0 && sample[at + 1] != 0 ? 1 : 0;
        }

        return Math.Max(little, big) * 6 <= sample.Length ? null : little > big ? Encoding.Unicode : Encoding.BigEndianUnicode;
    }

    /// <summary>Decodes line by line, since rows pasted from two sources can leave UTF-8 and Windows-1252 in one file.</summary>
    private static byte[] FromMixed(ReadOnlySpan<byte> text)
    {
        Encoding windows = CodePagesEncodingProvider.Instance.GetEncoding(1252)!;
        byte[][] letters = [.. Enumerable.Range(0, 256).Select(code => Encoding.UTF8.GetBytes(windows.GetString([(byte)code])))];
        using var result = new MemoryStream(text.Length);
        while (!text.IsEmpty)
        {
            int end = text.IndexOfAny("\r\n"u8);
            ReadOnlySpan<byte> line = end < 0 ? text : text[..(end + 1)];
            text = text[line.Length..];
            for (bool isUtf8 = IsMostlyUtf8(line); !line.IsEmpty;)
            {
                int length = isUtf8 ? RuneLength(line) : 0;
                result.Write(length > 0 ? line[..length] : letters[line[0]]);
                line = line[Math.Max(length, 1)..];
            }
        }

        return result.ToArray();
    }

    private static bool IsMostlyUtf8(ReadOnlySpan<byte> line)
    {
        int balance = 0;
        for (int length; !line.IsEmpty; line = line[Math.Max(length, 1)..])
        {
            length = RuneLength(line);
            balance += Math.Sign(length - 1);
        }

        return balance > 0;
    }

    /// <summary>The bytes of the first UTF-8 character, or 0 where they are not valid.</summary>
    private static int RuneLength(ReadOnlySpan<byte> text) =>
        Rune.DecodeFromUtf8(text, out _, out int length) == OperationStatus.Done ? length : 0;
}
