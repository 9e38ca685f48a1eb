using WmcEvrp.Formats.Tables;

namespace WmcEvrp.Formats.Sites;

/// <summary>The cells of one row that matter, by kind. A position or a window in one cell is already split in two.</summary>
internal sealed class SiteRow
{
    private static readonly int _kinds = Enum.GetValues<SiteColumn>().Length;
    private static readonly string[] _dashes = ["-", "\u2013", "\u2014", " to ", ".."];

    private readonly Cell[] _cells = new Cell[_kinds];

    public SiteRow(Row row, Layout layout)
    {
        Number = row.Number;
        IsShort = layout.Table.Separator is not null && row.Cells.Length < layout.Headers.Length;
        IsLong = layout.Table.Separator is not null && row.Cells.Length > layout.Row.Cells.Length;
        Fault = row.Fault ?? (layout.Table.Separator is not null && row.Width > layout.Row.Cells.Length
            ? $"it has {row.Width} cells, and the header has {layout.Row.Cells.Length}; put quotes around a cell that holds the separator"
            : null);
        foreach ((SiteColumn kind, int column) in layout.Columns)
        {
            _cells[(int)kind] = row[column];
        }

        if (layout.Has(SiteColumn.Position)
            && Degrees.Split(this[SiteColumn.Position].Text, layout.HeaderOf(SiteColumn.Position).IsLongitudeFirst) is { } position)
        {
            (_cells[(int)SiteColumn.Latitude], _cells[(int)SiteColumn.Longitude]) = position;
        }

        if (layout.Has(SiteColumn.Window)
            && this[SiteColumn.Window].Text.Split(_dashes, 3, StringSplitOptions.None) is [var start, var end])
        {
            (_cells[(int)SiteColumn.Earliest], _cells[(int)SiteColumn.Latest]) = (new Cell(start), new Cell(end));
        }
    }

    public int Number { get; }

    /// <summary>Whether it has fewer cells than the header.</summary>
    public bool IsShort { get; }

    /// <summary>Whether it has more cells than the header, even if they are empty.</summary>
    public bool IsLong { get; }

    /// <summary>Why it cannot be a site, whatever its cells hold.</summary>
    public string? Fault { get; set; }

    public Cell this[SiteColumn kind] => _cells[(int)kind];

    public string? Name =>
        this[SiteColumn.Name] is { IsEmpty: false } name ? name.Text.ReplaceLineEndings(" ").Replace('\u00A0', ' ') : null;
}
