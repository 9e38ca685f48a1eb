using WmcEvrp.Formats.Sites;

namespace WmcEvrp.Formats.Roads.Sheets;

/// <summary>Takes the totals off the bottom and the right of a square table.</summary>
internal static class Totals
{
    /// <summary>By how much of itself a sum may differ from that of its rounded terms.</summary>
    private const double Tolerance = 0.01;

    private static readonly string[] _labels =
    [
        "total", "totals", "grandtotal", "rowtotal", "columntotal", "sum", "summe", "gesamt", "gesamtergebnis", "suma", "soma", "somme",
        "totalgeneral", "totalgeral", "all", "average", "avg", "mean", "min", "max", "minimum", "maximum", "\u03C3", "\u2211",
    ];

    public static bool IsLabel(string text) => _labels.Contains(SiteNames.Key(text));

    /// <summary>Removes what is labelled as totals, and a spare row or column with no label that adds up the others.</summary>
    /// <returns>Whether there were any.</returns>
    public static bool Remove(MatrixFrame frame, SiteLabels sites)
    {
        int before = frame.Rows.Count + frame.ColumnCount;
        while (frame.RowLabels is [_, .., var label] && IsLabel(label) && sites.Spelling(label) is null)
        {
            RemoveLastRow(frame);
        }

        while (frame.ColumnLabels is [_, .., var label] && IsLabel(label) && sites.Spelling(label) is null)
        {
            frame.ColumnLabels.RemoveAt(frame.ColumnLabels.Count - 1);
            frame.ColumnCount = Math.Min(frame.ColumnCount, frame.ColumnLabels.Count);
        }

        int rows = frame.Rows.Count;
        int columns = frame.ColumnCount;
        bool hasSpareRow = frame.RowLabels is null ? rows > (frame.ColumnLabels?.Count ?? 0) && IsSpare(rows) : frame.RowLabels[^1] is "";
        if (hasSpareRow && rows > 1 && AreSums(rows - 1, rows - 1, (line, term) => frame[term, line]))
        {
            RemoveLastRow(frame);
        }

        bool hasSpareColumn = columns == (frame.ColumnLabels?.Count ?? frame.Rows.Count) + 1;
        if (hasSpareColumn && AreSums(frame.Rows.Count, columns - 1, (line, term) => frame[line, term]))
        {
            frame.ColumnCount--;
        }

        return frame.Rows.Count + frame.ColumnCount < before;

        bool IsSpare(int count) => !sites.Fit(count) && (sites.Fit(count - 1) || frame.ColumnLabels?.Count == count - 1);
    }

    private static void RemoveLastRow(MatrixFrame frame)
    {
        frame.Rows.RemoveAt(frame.Rows.Count - 1);
        frame.RowLabels?.RemoveAt(frame.Rows.Count);
    }

    /// <summary>Whether in each line, the cell after the terms is their sum. Like a spreadsheet, it leaves out what is no number.</summary>
    private static bool AreSums(int lines, int terms, Func<int, int, RoadCell> cell) => Enumerable.Range(0, lines).All(line =>
    {
        double sum = Enumerable.Range(0, terms).Sum(term => Worth(cell(line, term)));
        return Math.Abs(Worth(cell(line, terms)) - sum) <= Tolerance * sum;
    });

    private static double Worth(RoadCell cell) =>
        cell.Value is > 0 and < double.PositiveInfinity ? cell.Unit?.Convert(cell.Value) ?? cell.Value : 0;
}
