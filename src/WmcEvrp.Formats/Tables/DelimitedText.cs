using System.Globalization;
using System.Text;
using CsvHelper;
using CsvHelper.Configuration;
using WmcEvrp.Formats.Text;

namespace WmcEvrp.Formats.Tables;

/// <summary>Reads CSV and its relatives.</summary>
internal static class DelimitedText
{
    /// <summary>What may separate the cells of a list with a header.</summary>
    public const string Separators = ",;\t|";

    /// <summary>The text under each likely separator, or under the one that Excel's <c>sep=;</c> line names.</summary>
    public static IEnumerable<Table> Tables(Source source, string separators)
    {
        ReadOnlySpan<byte> start = source.Utf8.Span.TrimStart((byte)'"');
        bool isDeclared = start.Length > 4 && Ascii.EqualsIgnoreCase(start[..4], "sep="u8) && ",;\t|:~^ "u8.Contains(start[4]);
        return (isDeclared ? $"{(char)start[4]}" : separators).Select(separator => new Table
        {
            Name = source.Name,
            Title = Path.GetFileNameWithoutExtension(source.Name),
            Description = $"{source.EncodingName} text, separated by " + separator switch
            {
                ',' => "commas",
                ';' => "semicolons",
                '\t' => "tabs",
                ' ' => "spaces",
                _ => $"\"{separator}\"",
            },
            RowNoun = "line",
            Separator = separator,
            Rows = Rows(source, separator).Where(row => !isDeclared || row.Number > 1),
        });
    }

    private static IEnumerable<Row> Rows(Source source, char separator)
    {
        int line = 1;
        var settings = new CsvConfiguration(CultureInfo.InvariantCulture)
        {
            Delimiter = $"{separator}",
            TrimOptions = separator == ' ' ? TrimOptions.None : TrimOptions.Trim,
            WhiteSpaceChars = separator == ' ' ? ['\u00A0'] : [' ', '\u00A0'],
            IgnoreBlankLines = false,

            // A stray quote inside a cell is harmless. One that is never closed would swallow the rows after it.
            BadDataFound = bad =>
            {
                if (bad.Field.AsSpan().TrimStart() is ['"', ..] cell && (cell.ContainsAny('\r', '\n') || cell.Count('"') % 2 == 1))
                {
                    throw source.Fault(line, "a cell opens with a quote that is not closed at the cell's end");
                }
            },
        };
        using var text =
            new RowLimiter(source.OpenText(), () => source.Fault(line, $"the row is longer than {Limits.RowLength} characters"));
        using var parser = new CsvParser(text, settings);
        for (; parser.Read(); line = parser.RawRow + 1)
        {
            text.StartRow();
            var cells = new Cell[parser.Count];
            for (int column = 0; column < cells.Length; column++)
            {
                cells[column] = new Cell(parser[column]);
            }

            var row = new Row(line, separator == ' ' ? Array.FindAll(cells, cell => !cell.IsEmpty) : cells);
            if (row.Width > 0)
            {
                yield return row;
            }
        }
    }

    /// <summary>Stops the parser from buffering an endless row.</summary>
    private sealed class RowLimiter(Stream stream, Func<InputException> tooLong) : StreamReader(stream)
    {
        private const int Chunk = 4096;
        private int _length;

        public void StartRow() => _length = 0;

        public override int Read(char[] buffer, int index, int count)
        {
            int read = base.Read(buffer, index, Math.Min(count, Chunk));
            return (_length += read) <= Limits.RowLength + Chunk ? read : throw tooLong();
        }
    }
}
