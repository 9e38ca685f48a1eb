using System.IO.Compression;
using System.Xml;
using WmcEvrp.Formats.Text;

namespace WmcEvrp.Formats.Tables;

/// <summary>Refuses a zip archive that is no workbook, is damaged, or is small but would take long or much memory to read.</summary>
internal static class WorkbookGuard
{
    /// <summary>A row is held with all its cells from column A, so the area bounds the work.</summary>
    private const int LargestArea = 50_000_000;

    /// <summary>The styles and the list of sheets are held as trees, which take many times their size.</summary>
    private const int LargestTree = 16 << 20;

    /// <summary>Distinct texts, all of which are held at once. Room for the most sites with ten each.</summary>
    private const int MostTexts = 2_000_000;

    private const int MostParts = 10_000;

    public static void Check(Source source)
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
                throw source.Fault($"it is {KindOf(zip)}, not an .xlsx workbook; save the table as .xlsx or CSV");
            }

            foreach (ZipArchiveEntry part in zip.Entries.Where(IsXml))
            {
                CheckPart(source, part);
            }
        }
        catch (Exception fault) when (IsDamage(fault))
        {
            throw Damaged(source, fault);
        }
    }

    /// <summary>Whether the zip or XML reader threw it for a bad file.</summary>
    public static bool IsDamage(Exception fault) =>
        fault is InvalidDataException or XmlException or IOException or ArgumentException or NotSupportedException;

    public static InputException Damaged(Source source, Exception fault) =>
        source.Fault("the workbook is damaged or cut short; open it and save it again", fault);

    private static string KindOf(ZipArchive zip) =>
        zip.GetEntry("content.xml") is not null ? "an OpenDocument file"
        : zip.GetEntry("xl/workbook.bin") is not null ? "a binary .xlsb workbook"
        : zip.GetEntry("Index/Document.iwa") is not null ? "a Numbers document"
        : zip.Entries.Any(part => part.Name.EndsWith(".shp", StringComparison.OrdinalIgnoreCase)) ? "a zipped shapefile"
        : "a zip archive";

    private static bool IsXml(ZipArchiveEntry part) =>
        part.FullName.StartsWith("xl/", StringComparison.OrdinalIgnoreCase)
        && Path.GetExtension(part.Name).ToUpperInvariant() is ".XML" or ".RELS";

    private static void CheckPart(Source source, ZipArchiveEntry part)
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
                    columns = Math.Max(columns, CellName.Column(xml.GetAttribute("ref")?.Split(':')[^1]) ?? 0);
                    break;
                case "row":
                    row = int.TryParse(xml.GetAttribute("r"), out int stated) ? stated : row + 1;
                    column = 0;
                    rows = Math.Max(rows + 1, row);
                    break;
                case "c":
                    columns = Math.Max(columns, column = CellName.Column(xml.GetAttribute("r")) ?? column + 1);
                    break;
                case "v" or "is" or "f":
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
    }
}
