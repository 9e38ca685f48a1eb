namespace WmcEvrp.Search;

/// <summary>One route of a <see cref="RoutePool"/>.</summary>
internal sealed class PooledRoute(long key)
{
    /// <summary>A hash of its type and its set of sites.</summary>
    public long Key { get; } = key;

    public int[] Stops { get; set; } = [];

    public int Type { get; init; }

    /// <summary>What it costs beyond a vehicle's shared cost, as a distance.</summary>
    public double Length { get; set; } = double.PositiveInfinity;

    /// <summary>Its length beyond the sum of the estimates for its sites.</summary>
    public double Excess { get; set; }

    /// <summary>For <see cref="RouteCrossover"/>: how many of its sites the chain leaves with no route.</summary>
    public int UnroutedSites { get; set; }

    /// <summary>For <see cref="RouteCrossover"/>: the last chain that looked at it.</summary>
    public long Chain { get; set; }
}
