namespace WmcEvrp.Exact.Bounds;

/// <summary>
/// A price for each site, and the least that any route's distance can be above the prices of its sites. Every plan collects each price
/// once, so any prices give a true bound: the linear program only helps to choose good ones, and its rounding cannot spoil a proof.
/// </summary>
internal sealed class SitePrices(double[] bySite, double leastRouteCost)
{
    private readonly double _total = bySite.Sum();

    /// <summary>Covers the rounding in sums of prices, which may be far larger than the distances.</summary>
    private readonly double _rounding = 1e-13 * bySite.Sum(Math.Abs);

    public double[] BySite => bySite;

    /// <summary>The least distance of a route, less its sites' prices.</summary>
    public double LeastRouteCost => leastRouteCost;

    public bool HasRoutes => double.IsFinite(leastRouteCost);

    /// <summary>A distance that no plan with this many vehicles is below.</summary>
    public double LeastDistance(int vehicles) => _total + (vehicles * (leastRouteCost - _rounding));
}
