namespace WmcEvrp.Formats.Roads.Checks;

/// <summary>Where a matrix disagrees with the sites' positions.</summary>
/// <param name="Sites">The few sites without which it agrees. Empty where so few do not explain it, which points to the order.</param>
/// <param name="Example">A leg that shows it.</param>
internal sealed record Misfit(IReadOnlyList<int> Sites, Leg Example)
{
    private const int MostSites = 4;

    /// <summary>Leaves out the worst site until the rest agree.</summary>
    /// <param name="siteCount">The number of sites.</param>
    /// <param name="worst">Takes a flag for each site that is left out. Gives the worst of the others and one of its legs, if any.</param>
    public static Misfit? Find(int siteCount, Func<bool[], (int Site, Leg Example)?> worst)
    {
        bool[] isLeftOut = new bool[siteCount];
        var sites = new List<int>();
        Leg? example = null;
        while (worst(isLeftOut) is var (site, leg))
        {
            example ??= leg;
            if (sites.Count == MostSites || (sites.Count + 1) * 2 > siteCount)
            {
                return new Misfit([], example.Value);
            }

            sites.Add(site);
            isLeftOut[site] = true;
        }

        return example is null ? null : new Misfit(sites, example.Value);
    }
}
