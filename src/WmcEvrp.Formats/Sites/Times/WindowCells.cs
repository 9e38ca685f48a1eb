using WmcEvrp.Formats.Tables;

namespace WmcEvrp.Formats.Sites.Times;

/// <summary>Finds the windows that a row writes in one set of columns, before any unit or day is settled.</summary>
internal sealed class WindowCells(RowCells cells, WindowColumns kinds)
{
    private readonly Layout _layout = cells.Layout;

    public WindowColumns Kinds => kinds;

    /// <summary>
    /// The row's windows, and the column that cannot be read, if any. A row that sets no limit may have one with no ends.
    /// </summary>
    public (WrittenWindow[] Windows, SiteColumn? Unread) Of(SiteRow row)
    {
        if (_layout.Has(kinds.Window))
        {
            return WrittenWindows.Parse(row[kinds.Window]) is { } whole ? (whole, null) : ([], kinds.Window);
        }

        Cell first = Limit(kinds.Earliest);
        Cell last = Limit(kinds.Latest);
        WrittenTime? start = InStatedHalf(cells.HeaderOf(kinds.Earliest), first);
        WrittenTime? end = InStatedHalf(cells.HeaderOf(kinds.Latest), last);
        if (start is null && !first.IsEmpty)
        {
            // A cell that is merged across both columns holds the whole window.
            return last.IsEmpty && first.Text[0] != '-' && WrittenWindows.Parse(first) is { } whole ? (whole, null) : ([], kinds.Earliest);
        }

        return end is null && !last.IsEmpty ? ([], kinds.Latest) : ([WrittenWindow.OfColumns(start, end)], null);

        Cell Limit(SiteColumn kind) =>
            !_layout.Has(kind) || WrittenTime.IsBlank(row[kind]) || WrittenWindow.IsAllDay(row[kind].Text) ? default : row[kind];
    }

    public RowFaultException Unread(SiteRow row, SiteColumn column) => cells.Fault(row, column, column switch
    {
        _ when WrittenDate.Parse(row[column].Text) is not null =>
            $"is a date with no time of day; add one, or give {Layout.OptionOf(column)} none",
        _ when column == kinds.Window => "is not a window such as 8:00-12:00, or several such as 8:00-12:00; 14:00-18:00",
        _ => "is neither minutes nor a time such as 8:30",
    });

    public string Reversed(SiteRow row) => !_layout.Has(kinds.Latest) || row[kinds.Latest].IsEmpty
        ? cells.Fault(row, kinds.Earliest, "ends before it starts").Message
        : $"the latest time, {PlainText.Shorten(row[kinds.Latest].Text)}, "
            + $"is before the earliest, {PlainText.Shorten(row[kinds.Earliest].Text)}";

    /// <summary>Under a heading such as "close (PM)", 5 and 5:00 are 17:00.</summary>
    public static WrittenTime? InStatedHalf(Header header, Cell cell)
    {
        WrittenTime? time = WrittenTime.Parse(cell);
        return time is { HasHalf: false } && header.Units.HalfOfDay is { } half
            ? WrittenTime.Parse(new Cell($"{cell.Text} {half}")) ?? time
            : time;
    }
}
