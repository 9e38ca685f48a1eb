using System.IO.Compression;
using System.Xml;
using WmcEvrp.Formats.Text;

namespace WmcEvrp.Formats.Tables;

/// <summary>Refuses a zip archive that is no workbook, is damaged, or is small but would take long or much memory to read.</summary>
internal static class WorkbookGuard
{
    /// <summary>The reader fills in every cell from A1 to the last column and the last row with a value.</summary>
    public const int LargestArea = 50_000_000;

    /// <summary>The styles and the list of sheets are held as trees, which take many times their size.</summary>
    private const int LargestTree = 16 << 20;

    /// <summary>Distinct texts, all of which are held at once. Room for the most sites with ten each.</summary>
    private const int MostTexts = 2_000_000;

    private const int MostParts = 10_000;

    /// <summary>Returns the last row with a value on any sheet. Stray styles often reach a million rows further.</summary>
    public static int Check(Source source)
    {
        try
        {
            using var zip = new ZipArchive(source.OpenBytes());

            // The archive's reader stops at each part's declared length, so the sum can be trusted.
            if (zip.Entries.Count > MostParts || zip.Entries.Sum(part => (double)(ulong)part.Length) > Limits.UnzippedBytes)
            {
                throw source.Fault($"it unzips to more than the limit of {Limits.UnzippedBytes >> 20} MiB or {MostParts} parts");
            }

            if (zip.Entries.Any(part => part is { Name: "styles.xml" or "workbook.xml" or "workbook.xml.rels", Length: > LargestTree }))
            {
                throw source.Fault($"its styles or names unzip to more than the limit of {LargestTree >> 20} MiB; save it as CSV");
            }

            if (zip.GetEntry("xl/workbook.xml") is null)
            {
                throw source.Fault("it is a zip archive but not an .xlsx workbook; unpack it, or save it as .xlsx or CSV");
            }

            return zip.Entries
                .Where(part => part.FullName.StartsWith("xl/", StringComparison.OrdinalIgnoreCase))
                .Max(part => Path.GetExtension(part.Name).ToUpperInvariant() is ".XML" or ".RELS" ? CheckPart(source, part) : 0);
        }
        catch (Exception fault)
            when (fault is InvalidDataException or XmlException or IOException or ArgumentException or NotSupportedException)
        {
            throw Damaged(source, fault);
        }
    }

    public static InputException Damaged(Source source, Exception fault) =>
        source.Fault("the workbook is damaged or cut short; open it and save it again", fault);

    private static int CheckPart(Source source, ZipArchiveEntry part)
    {
        using var xml = XmlReader.Create(part.Open(), new XmlReaderSettings { CloseInput = true });
        long rows = 0, filledRows = 0, columns = 0, row = 0, column = 0, texts = 0;
        char[] chunk = new char[4096];
        while (xml.Read())
        {
            if (xml.Depth > Limits.Depth)
            {
                throw source.Fault($"its XML is nested deeper than the limit of {Limits.Depth}");
            }

            for (int length = 0, read; xml.NodeType == XmlNodeType.Text && (read = xml.ReadValueChunk(chunk, 0, chunk.Length)) > 0;)
            {
                if ((length += read) > Limits.RowLength)
                {
                    throw source.Fault($"a cell is longer than the limit of {Limits.RowLength} characters");
                }
            }

            switch (xml.NodeType == XmlNodeType.Element ? xml.LocalName : null)
            {
                case "dimension":
                    columns = Math.Max(columns, ColumnOf(xml.GetAttribute("ref")?.Split(':')[^1]) ?? 0);
                    break;
                case "row":
                    (row, column) = (int.TryParse(xml.GetAttribute("r"), out int stated) ? stated : row + 1, 0);
                    rows = Math.Max(rows + 1, row);
                    break;
                case "c":
                    columns = Math.Max(columns, column = ColumnOf(xml.GetAttribute("r")) ?? column + 1);
                    break;
                case "v" or "is":
                    filledRows = rows;
                    break;
                case "si" when ++texts > MostTexts:
                    throw source.Fault($"it has more distinct texts than the limit of {MostTexts}; save the sheet as CSV");
                default:
                    break;
            }

            if (filledRows * Math.Max(columns, 16) > LargestArea || columns > 16_384)
            {
                throw source.Fault($"a sheet spans more than the limit of {LargestArea} cells; save it as CSV");
            }
        }

        return (int)filledRows;
    }

    private static int? ColumnOf(string? reference) =>
        reference?.TakeWhile(char.IsAsciiLetter).Take(4).Aggregate(0, (column, letter) => (column * 26) + (letter & 31));
}
