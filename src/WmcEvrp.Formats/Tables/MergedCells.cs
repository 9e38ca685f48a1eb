using System.Xml;

namespace WmcEvrp.Formats.Tables;

/// <summary>
/// Repeats a merged cell's value down the rows that it covers. It is not repeated across, where it is a title or one figure for the row.
/// </summary>
/// <param name="lastRows">From <see cref="Find"/>.</param>
internal sealed class MergedCells(Dictionary<(int Row, int Column), int> lastRows)
{
    private readonly Dictionary<int, (Cell Cell, int LastRow)> _openByColumn = [];

    /// <summary>For each range of several rows in a sheet: its top left cell, and its last row.</summary>
    public static Dictionary<(int Row, int Column), int> Find(XmlReader sheet)
    {
        var lastRows = new Dictionary<(int, int), int>();
        while (sheet.Read())
        {
            if (sheet.LocalName == "mergeCell" && sheet.GetAttribute("ref")?.Split(':') is [var first, var last]
                && (CellName.Row(first), CellName.Column(first), CellName.Row(last)) is (int top, int column, int bottom) && bottom > top)
            {
                lastRows[(top, column)] = bottom;
            }
        }

        return lastRows;
    }

    /// <summary>Fills in a row's merged cells. Rows must come in order.</summary>
    public void Fill(int row, List<Cell> cells)
    {
        foreach ((int column, (Cell cell, int lastRow)) in _openByColumn)
        {
            if (lastRow < row)
            {
                _openByColumn.Remove(column);
            }
            else
            {
                SheetRows.Put(cells, column, cell with { IsMerged = true });
            }
        }

        for (int column = 1; lastRows.Count > 0 && column <= cells.Count; column++)
        {
            if (!cells[column - 1].IsEmpty && lastRows.TryGetValue((row, column), out int lastRow))
            {
                _openByColumn[column] = (cells[column - 1], lastRow);
            }
        }
    }
}
