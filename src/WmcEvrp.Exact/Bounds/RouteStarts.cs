using WmcEvrp.Exact.Proofs;

namespace WmcEvrp.Exact.Bounds;

/// <summary>Tells whether the end of a route has any start that is cheap enough, from a thorough <see cref="PathSearch"/>.</summary>
internal sealed class RouteStarts
{
    private readonly Neighbourhoods _neighbourhoods;
    private readonly PathLabel[][] _cheapestFirst;

    /// <summary>
    /// For a site and the neighbours that come later, the starts that avoid them. Each is worked out when first asked for.
    /// </summary>
    private readonly PathLabel[]?[] _avoiding;

    public RouteStarts(Network network, PathSearch search, SitePrices prices)
    {
        _neighbourhoods = search.Neighbourhoods;
        Prices = prices;
        ILookup<int, PathLabel> bySite = search.Labels.ToLookup(label => label.Site);
        _cheapestFirst = [.. Enumerable.Range(0, network.Size).Select(site => bySite[site].OrderBy(label => label.Cost).ToArray())];
        _avoiding = new PathLabel[]?[network.Size << _neighbourhoods.Size];
    }

    public SitePrices Prices { get; }

    /// <summary>Whether some path to the site avoids the later sites and is within each figure of <paramref name="most"/>.</summary>
    public bool Exists(ulong later, in PathLabel most)
    {
        int avoided = _neighbourhoods.Among(most.Site, later);
        PathLabel[] starts = _avoiding[(most.Site << _neighbourhoods.Size) | avoided] ??= Avoiding(most.Site, avoided);
        foreach (ref readonly PathLabel start in starts.AsSpan())
        {
            if (start.Cost > most.Cost)
            {
                return false;
            }

            if (start.Load <= most.Load && start.IsAsGoodAs(most))
            {
                return true;
            }
        }

        return false;
    }

    private PathLabel[] Avoiding(int site, int avoided)
    {
        var kept = new List<PathLabel>();
        foreach (PathLabel start in _cheapestFirst[site].Where(start => (start.Memory & avoided) == 0))
        {
            if (kept.FindLastIndex(other => other.Load <= start.Load && other.IsAsGoodAs(start)) < 0)
            {
                kept.Add(start);
            }
        }

        return [.. kept];
    }
}
