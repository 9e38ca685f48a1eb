namespace WmcEvrp.Formats.Sites.Times;

/// <summary>The kinds of column that hold one of a site's windows: its two ends, or the whole of it.</summary>
internal sealed record WindowColumns(SiteColumn Earliest, SiteColumn Latest, SiteColumn Window)
{
    public static WindowColumns First { get; } = new(SiteColumn.Earliest, SiteColumn.Latest, SiteColumn.Window);

    public static WindowColumns Second { get; } = new(SiteColumn.SecondEarliest, SiteColumn.SecondLatest, SiteColumn.SecondWindow);

    public SiteColumn[] All => [Earliest, Latest, Window];

    public bool AreIn(Layout layout) => layout.Has(Earliest) || layout.Has(Latest) || layout.Has(Window);
}
