using WmcEvrp.Formats.Sites.Columns;
using WmcEvrp.Formats.Tables;

namespace WmcEvrp.Formats.Sites;

/// <summary>The cells of one row that matter, by kind. A position in one cell is already split in two.</summary>
internal sealed class SiteRow
{
    private readonly RowSlots _slots;
    private readonly Cell[] _cells;

    public SiteRow(Row row, Layout layout, RowSlots slots)
    {
        bool isText = layout.Table.Separator is not null;
        _slots = slots;
        _cells = new Cell[slots.Count];
        Number = row.Number;
        IsHidden = row.IsHidden;
        IsShort = isText && row.Cells.Length < layout.Headers.Length;
        IsLong = isText && row.Cells.Length > layout.Row.Cells.Length;
        Fault = row.Fault ?? (isText && row.Width > layout.Row.Cells.Length
            ? $"it has {row.Width} cells, and the header has {layout.Row.Cells.Length}; put quotes around a cell that holds the separator"
            : null);
        foreach ((SiteColumn kind, int column) in layout.Columns)
        {
            // The value is only out of sight, so leaving the row out would not help.
            Cell cell = row[column];
            _cells[slots[kind]] = cell.Fault is { } fault ? throw new InputException(layout.Table.Place(Number), fault) : cell;
        }

        foreach ((SiteColumn kind, int column) in layout.Hemispheres)
        {
            _cells[slots[kind]] = row[column].IsEmpty ? this[kind] : new Cell($"{this[kind].Text} {row[column].Text}");
        }

        if (layout.Has(SiteColumn.Position)
            && Degrees.Split(this[SiteColumn.Position].Text, layout.HeaderOf(SiteColumn.Position).IsLongitudeFirst) is { } position)
        {
            _cells[slots[SiteColumn.Latitude]] = position.Latitude;
            _cells[slots[SiteColumn.Longitude]] = position.Longitude;
        }
    }

    public int Number { get; }

    /// <summary>What a column such as "type" calls the row.</summary>
    public SiteRole Role { get; init; }

    /// <inheritdoc cref="Row.IsHidden"/>
    public bool IsHidden { get; }

    /// <summary>Whether it has fewer cells than the header.</summary>
    public bool IsShort { get; }

    /// <summary>Whether it has more cells than the header, even if they are empty.</summary>
    public bool IsLong { get; }

    /// <summary>Why it cannot be a site, whatever its cells hold.</summary>
    public string? Fault { get; set; }

    public Cell this[SiteColumn kind] => _slots[kind] is >= 0 and int slot ? _cells[slot] : default;

    public string? Name =>
        this[SiteColumn.Name] is { IsEmpty: false } name ? name.Text.ReplaceLineEndings(" ").Replace('\u00A0', ' ') : null;

    /// <summary>The row as a notice names it, such as: "Birch" on line 4.</summary>
    public string Label(Table table) =>
        (Name is { } name ? $"{PlainText.Quote(name)} on " : $"the {table.Subject} on ") + $"{table.RowNoun} {Number}";
}
