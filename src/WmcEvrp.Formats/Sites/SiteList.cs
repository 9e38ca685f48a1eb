namespace WmcEvrp.Formats.Sites;

/// <summary>Sites with the depot first, and where each stood in its file, which is what an unlabelled matrix goes by.</summary>
/// <param name="Sites">The sites.</param>
/// <param name="Rows">For each site, its index among the file's rows.</param>
/// <param name="RowCount">The file's rows, skipped ones included.</param>
internal sealed record SiteList(IReadOnlyList<Site> Sites, int[] Rows, int RowCount)
{
    /// <summary>The table that the sites come from, if any. A matrix may be labelled by any of its columns, such as an id.</summary>
    public Layout? Layout { get; init; }

    /// <summary>For each site, the number of its row in that table.</summary>
    public int[] RowNumbers { get; init; } = [];

    public ListUnits Units { get; init; } = new();

    /// <summary>The shipments between the sites. Those from a table may still share a site, or have a depot as an end.</summary>
    public IReadOnlyList<Shipment> Shipments { get; init; } = [];

    /// <summary>The skills that a table of shipments asks for.</summary>
    public string[] ShipmentSkills { get; init; } = [];

    /// <summary>The name of that table, whose rows look like those of a road matrix.</summary>
    public string? ShipmentTable { get; init; }

    public static SiteList InOrder(IReadOnlyList<Site> sites) => new(sites, [.. Enumerable.Range(0, sites.Count)], sites.Count);
}
