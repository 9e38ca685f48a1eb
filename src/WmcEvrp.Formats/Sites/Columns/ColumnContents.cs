using WmcEvrp.Formats.Tables;

namespace WmcEvrp.Formats.Sites.Columns;

/// <summary>What each column of a site list holds, also those past the last heading. Most used columns need no look.</summary>
internal sealed class ColumnContents(Layout layout)
{
    private readonly List<ColumnContent> _columns = [.. layout.Headers.Select(_ => new ColumnContent())];

    private readonly HashSet<int> _passedOver =
        [.. layout.Columns.Where(column => !NeedsALook(layout, column.Key)).Select(column => column.Value)];

    public int Count => _columns.Count;

    public ColumnContent this[int column] => _columns[column];

    public void Add(Row row)
    {
        for (int column = 0; column < Math.Min(row.Cells.Length, Limits.Columns); column++)
        {
            if (column == _columns.Count)
            {
                _columns.Add(new ColumnContent());
            }

            if (!row[column].IsEmpty && !_passedOver.Contains(column))
            {
                _columns[column].Add(row[column]);
            }
        }
    }

    private static bool NeedsALook(Layout layout, SiteColumn kind) =>
        kind is SiteColumn.Earliest or SiteColumn.Latest or >= SiteColumn.SkipCost
        || (kind == SiteColumn.Demand && layout.HeaderOf(kind).Rank(SiteColumn.Loads) is not null);
}
