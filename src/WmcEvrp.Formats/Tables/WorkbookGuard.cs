using System.IO.Compression;
using System.Xml;
using WmcEvrp.Formats.Text;

namespace WmcEvrp.Formats.Tables;

/// <summary>Refuses a zip archive that is no workbook, is damaged, or is small but would take long or much memory to read.</summary>
internal static class WorkbookGuard
{
    /// <summary>The reader fills in every cell from A1 to the farthest one. This leaves room for a 1,048,576-row sheet of 47 columns.</summary>
    private const long LargestArea = 50_000_000;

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

            if (zip.GetEntry("xl/workbook.xml") is null)
            {
                throw source.Fault("it is a zip archive but not an .xlsx workbook; unpack it, or save it as .xlsx or CSV");
            }

            foreach (ZipArchiveEntry part in zip.Entries.Where(part => part.FullName.EndsWith(".xml", StringComparison.OrdinalIgnoreCase)))
            {
                if (part.FullName.StartsWith("xl/", StringComparison.OrdinalIgnoreCase))
                {
                    CheckPart(source, part);
                }
            }
        }
        catch (Exception fault) when (fault is InvalidDataException or XmlException or IOException or ArgumentException or NotSupportedException)
        {
            throw Damaged(source, fault);
        }
    }

    public static InputException Damaged(Source source, Exception fault) =>
        source.Fault("the workbook is damaged or cut short; open it and save it again", fault);

    private static void CheckPart(Source source, ZipArchiveEntry part)
    {
        using var xml = XmlReader.Create(part.Open(), new XmlReaderSettings { CloseInput = true });
        long rows = 0, columns = 0, row = 0, column = 0;
        while (xml.Read())
        {
            if (xml.Depth > Limits.Depth)
            {
                throw source.Fault($"its XML is nested deeper than the limit of {Limits.Depth}");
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
                default:
                    break;
            }

            if (Math.Max(rows, 1) * Math.Max(columns, 16) > LargestArea || columns > 16_384)
            {
                throw source.Fault($"a sheet spans more than the limit of {LargestArea} cells; delete its empty rows and columns, or save it as CSV");
            }
        }
    }

    private static int? ColumnOf(string? reference) =>
        reference?.TakeWhile(char.IsAsciiLetter).Take(4).Aggregate(0, (column, letter) => (column * 26) + (letter & 31));
}
