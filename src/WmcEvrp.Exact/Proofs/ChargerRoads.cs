namespace WmcEvrp.Exact.Proofs;

/// <summary>What it takes a charger to get from one place to another between escorts.</summary>
/// <param name="Distance">How far it drives.</param>
/// <param name="Duration">How long that takes.</param>
/// <param name="Energy">What it spends.</param>
/// <param name="Grace">How late it may be for a meeting, as a share of the time of day.</param>
/// <param name="LatestHome">When it must be back.</param>
internal sealed record ChargerRoads(double[][] Distance, double[][] Duration, double[][] Energy, double Grace, double LatestHome)
{
    /// <summary>The roads as the rules have them: it drives straight there.</summary>
    public static ChargerRoads Straight(Network network) =>
        new(network.Distance, network.Duration, network.AloneEnergy, Network.Tolerance, network.Latest[0]);

    /// <summary>
    /// The best that it could do by way of any escorts, and with the tolerance of each. On these roads a tour stays valid, and gets no
    /// dearer, when some of its escorts are dropped.
    /// </summary>
    public static ChargerRoads Shortest(Network network)
    {
        double grace = 2 * network.Size * Network.Tolerance, home = network.Latest[0] + (grace * Math.Max(1, network.Latest[0]));
        return new(network.ShortestDistance, network.ShortestPaths(network.Duration), network.LeastEnergy, grace, home);
    }

    /// <summary>The latest that a charger may arrive for a vehicle's departure.</summary>
    public double LatestFor(double departure) => departure + (Grace * Math.Max(1, departure));
}
