namespace WmcEvrp.Formats.Sites;

/// <summary>Where a row keeps the cell of each kind. It has room only for the kinds in use, since a list may be very long.</summary>
internal sealed class RowSlots
{
    /// <summary>Each kind's slot plus 1, so that 0 is none.</summary>
    private readonly int[] _slots;

    public RowSlots(Layout layout)
    {
        SiteColumn[] halves = layout.Has(SiteColumn.Position) ? [SiteColumn.Latitude, SiteColumn.Longitude] : [];
        SiteColumn[] kinds = [.. layout.Columns.Keys.Union(halves)];
        Count = kinds.Length;
        _slots = new int[(int)kinds.DefaultIfEmpty().Max() + 1];
        for (int slot = 0; slot < kinds.Length; slot++)
        {
            _slots[(int)kinds[slot]] = slot + 1;
        }
    }

    public int Count { get; }

    /// <summary>The kind's slot, or -1 where the list has no such column.</summary>
    public int this[SiteColumn kind] => (int)kind < _slots.Length ? _slots[(int)kind] - 1 : -1;
}
