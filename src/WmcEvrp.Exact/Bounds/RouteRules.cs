using WmcEvrp.Exact.Proofs;

namespace WmcEvrp.Exact.Bounds;

/// <summary>
/// What one route must keep, whatever the others do. With chargers, it is granted an escort on every leg that could have one.
/// </summary>
internal sealed class RouteRules
{
    private readonly double[][] _legsInto;

    public RouteRules(Network network, bool hasChargers)
    {
        Network = network;
        HasChargers = hasChargers;
        Drain = network.Table((from, to) =>
        {
            double drain = (network.Consumption * network.Distance[from][to]) - (hasChargers ? network.Gain(from, to) : 0);
            double leaving = from == 0 ? 0 : Math.Max(0, network.Earliest[from]) + network.Service[from];
            bool isPossible = network.HasRoad(from, to)
                && drain <= network.Battery
                && network.Demand[from] + network.Demand[to] <= network.Capacity
                && leaving + network.Duration[from][to] <= network.Latest[to];
            return isPossible ? drain : double.PositiveInfinity;
        });
        NeedToGetHome = LeastNeeds();
        int[] places = [.. Enumerable.Range(0, network.Size)];
        _legsInto = [.. places.Select(to =>
            places.Where(from => Allows(from, to)).Select(from => network.Distance[from][to]).Order().ToArray())];
    }

    public Network Network { get; }

    public bool HasChargers { get; }

    /// <summary>
    /// The least that a leg takes from the battery, which may be negative. It is infinite on a leg that no plan can have.
    /// </summary>
    public double[][] Drain { get; }

    /// <summary>The least charge with which a vehicle gets from each place to the depot, by any way.</summary>
    public double[] NeedToGetHome { get; }

    public bool Allows(int from, int to) => Drain[from][to] < double.PositiveInfinity;

    /// <summary>The distances of the legs that may end at a place, shortest first.</summary>
    public IReadOnlyList<double> LegsInto(int to) => _legsInto[to];

    /// <summary>A distance that no plan with this many vehicles is below: each site is entered once, and the depot once by each.</summary>
    public double LeastDistance(int vehicles) =>
        _legsInto.Skip(1).Sum(legs => legs.FirstOrDefault(double.PositiveInfinity))
        + (_legsInto[0].Length < vehicles ? double.PositiveInfinity : _legsInto[0].Take(vehicles).Sum());

    /// <summary>A distance that no plan with this many vehicles is above.</summary>
    public double MostDistance(int vehicles) => _legsInto.Skip(1).Sum(legs => legs.LastOrDefault()) + _legsInto[0].TakeLast(vehicles).Sum();

    /// <summary>Each pass allows at least one more leg, and no way home has more legs than there are sites.</summary>
    private double[] LeastNeeds()
    {
        double[] needs = [0, .. Enumerable.Repeat(double.PositiveInfinity, Network.Sites)];
        double[] before = [];
        for (int pass = 0; pass < Network.Sites && !needs.SequenceEqual(before); pass++)
        {
            before = [.. needs];
            for (int from = 1; from < Network.Size; from++)
            {
                for (int to = 0; to < Network.Size; to++)
                {
                    needs[from] = Math.Clamp(Drain[from][to] + needs[to], 0, needs[from]);
                }
            }
        }

        return needs;
    }
}
