using WmcEvrp.Exact.Bounds;
using WmcEvrp.Exact.Proofs;

namespace WmcEvrp.Exact.Enumeration;

/// <summary>
/// The plans with a given number of vehicles, and with either no charger or some: how their cost follows from their distance.
/// </summary>
internal sealed class Fleet(RouteRules rules, int vehicles)
{
    private readonly double _mostDistance = rules.MostDistance(vehicles) * (1 + Proof.Precision);

    public Network Network { get; } = rules.Network;

    public int Vehicles => vehicles;

    public int MostChargers { get; } = rules.HasChargers ? Math.Min(rules.Network.MostChargers, rules.Network.Sites + vehicles) : 0;

    public double LeastChargerCost { get; } = rules.HasChargers ? rules.Network.Charger.FixedCost : 0;

    /// <summary>A bound that takes no search.</summary>
    public double FirstBound => vehicles < Network.LeastVehicles ? double.PositiveInfinity : LeastCost(rules.LeastDistance(vehicles));

    private IEnumerable<int> ChargerCounts => rules.HasChargers ? Enumerable.Range(1, MostChargers) : [0];

    public double RoutingCost(double distance) => (Network.Vehicle.FixedCost * vehicles) + (Network.Vehicle.DistanceCost * distance);

    /// <summary>The least cost of a plan that drives at least this far, or infinity where none can.</summary>
    public double LeastCost(double distance) => ChargerCounts
        .Where(chargers => distance <= Range(chargers))
        .Select(chargers => RoutingCost(distance) + (chargers * Network.Charger.FixedCost))
        .FirstOrDefault(double.PositiveInfinity);

    /// <summary>The most that a plan can drive and cost less than the ceiling.</summary>
    public double MostDistance(double ceiling) => ChargerCounts.Max(chargers =>
    {
        double spare = ceiling - RoutingCost(0) - (chargers * Network.Charger.FixedCost);
        return spare > 0 ? Math.Min(Range(chargers), spare / Network.Vehicle.DistanceCost) : double.NegativeInfinity;
    });

    /// <summary>A cost that no plan is above: each leg's escort takes a drive there, the leg itself and a drive home, at most.</summary>
    public double MostCost()
    {
        double longest = Network.Distance.SelectMany(row => row).Where(double.IsFinite).Max();
        double driving = MostChargers == 0 ? 0 : 3 * (Network.Sites + vehicles) * longest * Network.Charger.DistanceCost;
        return RoutingCost(Range(MostChargers)) + (MostChargers * Network.Charger.FixedCost) + driving;
    }

    /// <summary>How far the vehicles get on their own batteries and all of the chargers'.</summary>
    private double Range(int chargers)
    {
        double energy = (vehicles * Network.Battery) + (chargers == 0 ? 0 : chargers * Network.ChargerBattery);
        return Math.Min(_mostDistance, energy / Network.Consumption * (1 + Proof.Precision));
    }
}
