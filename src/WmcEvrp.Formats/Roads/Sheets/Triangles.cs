namespace WmcEvrp.Formats.Roads.Sheets;

/// <summary>Puts the cells of a triangle in their places, where the file does not.</summary>
internal static class Triangles
{
    public static void Align(MatrixFrame frame, SiteLabels sites)
    {
        if (!CompleteLabels(frame))
        {
            AlignRows(frame, sites);
        }
    }

    /// <summary>With no diagonal, one site needs no row and another no column. Adds both, empty, where they are left out.</summary>
    private static bool CompleteLabels(MatrixFrame frame)
    {
        if (frame is not { RowLabels: [_, ..] rows, ColumnLabels: { } columns } || rows.Count != columns.Count
            || frame.ColumnCount > columns.Count)
        {
            return false;
        }

        bool isLower = rows[..^1].SequenceEqual(columns[1..]) && !rows.Contains(columns[0]);
        bool isUpper = columns[..^1].SequenceEqual(rows[1..]) && !columns.Contains(rows[0]);
        if (!isLower && !isUpper)
        {
            return false;
        }

        string unlistedRow = isLower ? columns[0] : columns[^1];
        string unlistedColumn = isLower ? rows[^1] : rows[0];
        rows.Add(unlistedRow);
        columns.Add(unlistedColumn);
        frame.Rows.Add(MatrixRow.Empty(frame.Rows[^1].Number));
        return true;
    }

    /// <summary>
    /// Indents an upper triangle whose rows all start at the left, and gives one with no labels and no diagonal its empty row.
    /// </summary>
    private static void AlignRows(MatrixFrame frame, SiteLabels sites)
    {
        List<MatrixRow> rows = frame.Rows;
        bool lacksRow = frame.RowLabels is null
            && (frame.ColumnLabels is { } labels ? labels.Count == rows.Count + 1 : !sites.Fit(rows.Count) && sites.Fit(rows.Count + 1));
        if (IsStaircase(frame, first: frame.ColumnCount, step: -1) && Length(frame, rows.Count - 1) <= 1)
        {
            bool hasDiagonal = Enumerable.Range(0, rows.Count).All(row => frame[row, 0].Value is 0 or RoadTable.Blank);
            if (hasDiagonal ? Length(frame, rows.Count - 1) == 1 : lacksRow || Length(frame, rows.Count - 1) == 0)
            {
                for (int row = 0; row < rows.Count; row++)
                {
                    rows[row].Indent = hasDiagonal ? row : row + 1;
                }

                frame.ColumnCount += hasDiagonal ? 0 : 1;
                rows.AddRange(lacksRow && !hasDiagonal ? [MatrixRow.Empty(rows[^1].Number)] : []);
            }
        }
        else if (lacksRow && IsStaircase(frame, first: 1, step: 1) && frame[0, 0].Value > 0)
        {
            rows.Insert(0, MatrixRow.Empty(rows[0].Number));
        }
        else if (lacksRow && IsIndented(frame))
        {
            // The first column is empty, so it was taken for a margin unless labels stand above it.
            int indent = frame.ColumnLabels is null ? 1 : 0;
            rows.ForEach(row => row.Indent = indent);
            frame.ColumnCount += indent;
            rows.Add(MatrixRow.Empty(rows[^1].Number));
        }
    }

    private static int Length(MatrixFrame frame, int row) => Math.Clamp(frame.Rows[row].Width - frame.FirstColumn, 0, frame.ColumnCount);

    private static bool IsStaircase(MatrixFrame frame, int first, int step) =>
        Enumerable.Range(0, frame.Rows.Count).All(row => Length(frame, row) == first + (step * row));

    /// <summary>Whether each row starts one cell later than the last, and not with the diagonal's 0.</summary>
    private static bool IsIndented(MatrixFrame frame) =>
        frame.Rows.Select((row, index) => row.Start == frame.Rows[0].Start + index).All(isNext => isNext)
        && frame.Rows[0][frame.Rows[0].Start].Value > 0;
}
