namespace WmcEvrp.Formats.Roads.Sheets;

/// <summary>Recognises the triangle of a road atlas, which has the sites' names on its diagonal.</summary>
internal static class AtlasChart
{
    /// <summary>The chart's rows and their labels, or null for any other table.</summary>
    public static (List<MatrixRow> Rows, List<string> Labels)? Find(List<MatrixRow> all, SiteLabels sites)
    {
        int first = all.FindIndex(0, Math.Min(all.Count, Limits.RowsToHeader), row => IsName(row.Text(row.Start)));
        if (first < 0)
        {
            return null;
        }

        int margin = all[first].Start;
        bool isLower = all[first].FilledCount == 1;
        List<MatrixRow> rows = [.. all.Skip(first).TakeWhile((row, index) =>
            (isLower ? row.Width - 1 : row.Start) == margin + index && RoadCell.IsWord(Label(row)))];
        bool holdsAllValues = all.Sum(row => (long)row.ValueCount) == rows.Sum(row => (long)row.ValueCount);
        return rows.Count > 1 && holdsAllValues ? (rows, rows.ConvertAll(Label)) : null;

        bool IsName(string text) => RoadCell.IsWord(text) && sites.Spelling(text) is not null;

        string Label(MatrixRow row) => isLower ? row.LastText : row.Text(row.Start);
    }
}
