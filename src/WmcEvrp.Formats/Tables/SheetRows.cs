using System.Globalization;
using System.IO.Compression;
using System.Xml;
using WmcEvrp.Formats.Text;

namespace WmcEvrp.Formats.Tables;

/// <summary>Streams the filled rows of one sheet of a workbook that has passed <see cref="WorkbookGuard"/>.</summary>
internal sealed class SheetRows(Source source, WorkbookParts book, string path)
{
    private Dictionary<(int Row, int Column), int>? _merges;

    /// <summary>Sets a row's cell, where columns count from 1.</summary>
    public static void Put(List<Cell> cells, int column, Cell cell)
    {
        while (cells.Count < column)
        {
            cells.Add(default);
        }

        cells[column - 1] = cell;
    }

    public IEnumerable<Row> Read()
    {
        using var zip = new ZipArchive(source.OpenBytes());

        // The merged ranges are listed after the cells.
        if (_merges is null)
        {
            using XmlReader whole = WorkbookParts.Open(zip, path);
            _merges = MergedCells.Find(whole);
        }

        using XmlReader xml = WorkbookParts.Open(zip, path);
        var merged = new MergedCells(_merges);
        var cells = new List<Cell>();
        for (int number = 0; xml.Read();)
        {
            if (xml is not { NodeType: XmlNodeType.Element, LocalName: "row" })
            {
                continue;
            }

            number = int.TryParse(xml.GetAttribute("r"), CultureInfo.InvariantCulture, out int stated) ? stated : number + 1;
            bool isHidden = xml.GetAttribute("hidden") is "1" or "true";
            ReadCells(xml, number, cells);

            // A row with nothing of its own is only the lower part of a tall one.
            if (cells.Count > 0)
            {
                merged.Fill(number, cells);
                yield return new Row(number, [.. cells]) { IsHidden = isHidden };
            }
        }
    }

    private void ReadCells(XmlReader xml, int row, List<Cell> cells)
    {
        cells.Clear();
        if (xml.IsEmptyElement)
        {
            return;
        }

        for (int depth = xml.Depth, column = 0; xml.Read() && xml.Depth > depth;)
        {
            if (xml is { NodeType: XmlNodeType.Element, LocalName: "c" })
            {
                column = CellName.Column(xml.GetAttribute("r")) ?? column + 1;
                if (CellXml.Read(xml, book, row, column) is { IsEmpty: false } cell)
                {
                    Put(cells, column, cell);
                }
            }
        }
    }
}
