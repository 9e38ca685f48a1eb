namespace WmcEvrp.Formats.Tables;

/// <summary>A row of a table with at least one filled cell.</summary>
/// <param name="Number">The line, row or feature where it starts, from 1.</param>
/// <param name="Cells">The cells, which may be fewer or more than the header's.</param>
/// <param name="Fault">Why the row cannot be a site, where its reader already knows.</param>
internal sealed record Row(int Number, Cell[] Cells, string? Fault = null)
{
    /// <summary>Whether a workbook hides it, as a filter does.</summary>
    public bool IsHidden { get; init; }

    public Cell this[int column] => (uint)column < (uint)Cells.Length ? Cells[column] : default;

    /// <summary>The number of cells up to the last filled one.</summary>
    public int Width => Array.FindLastIndex(Cells, cell => !cell.IsEmpty) + 1;

    /// <summary>Whether it is a line that starts with #, rather than data whose first cell happens to.</summary>
    public bool IsComment => this[0].Text is ['#', ' ' or '#', ..] || (this[0].Text is ['#', ..] && Width == 1);
}
