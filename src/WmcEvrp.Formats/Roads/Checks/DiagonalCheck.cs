namespace WmcEvrp.Formats.Roads.Checks;

/// <summary>Notices columns that are in another order than the rows, by the zeros that then lie off the diagonal.</summary>
internal static class DiagonalCheck
{
    public static void Run(RoadTable table, SiteLabels sites, Remarks remarks)
    {
        IEnumerable<int> all = Enumerable.Range(0, sites.Count);
        int[] filled = [.. all.Where(site => table[site, site] > 0)];
        int[] displaced = [.. filled.Where(site => all.Any(other => table[site, other] == 0))];

        // A diagonal of large numbers is common, and so are two sites in one place. Then only a few of its rows hold a 0.
        if (displaced is [int first, _, ..] && displaced.Length == filled.Length)
        {
            int zero = all.First(other => table[first, other] == 0);
            remarks.Notices.Add($"In {table.Name}, the row for {sites.Shown(first)} has its 0 under {sites.Shown(zero)}, and not under "
                + "itself. Are the columns in the same order as the rows?");
        }
    }
}
