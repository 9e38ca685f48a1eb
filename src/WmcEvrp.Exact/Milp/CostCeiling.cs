using WmcEvrp.Exact.Bounds;
using WmcEvrp.Exact.Proofs;

namespace WmcEvrp.Exact.Milp;

/// <summary>
/// Keeps out of a model the legs, escorts and links that only plans dearer than a ceiling can have. A road of 1e9 among roads of 10
/// would otherwise set the scale of every cost and time, and the roads that matter would vanish in the solver's tolerances.
/// </summary>
internal sealed class CostCeiling
{
    private readonly Network _network;
    private readonly double _ceiling;

    /// <summary>The shortest leg into each site. It is 0 for the depot, and where there is none.</summary>
    private readonly double[] _shortestInto;

    /// <summary>What every plan pays: the fewest vehicles, and the shortest leg into each site.</summary>
    private readonly double _leastCost;

    public CostCeiling(RouteRules rules, double ceiling)
    {
        _network = rules.Network;
        _ceiling = ceiling * (1 + Proof.Precision);
        _shortestInto = [0, .. Enumerable.Range(1, _network.Sites).Select(site => rules.LegsInto(site).DefaultIfEmpty(0).Min())];
        _leastCost = (_network.Vehicle.FixedCost * _network.LeastVehicles) + (_network.Vehicle.DistanceCost * _shortestInto.Sum());
    }

    /// <summary>No plan with a choice that has been refused costs less. It is infinite while none has.</summary>
    public double LeastRefusedCost { get; private set; } = double.PositiveInfinity;

    public bool AdmitsLeg(int from, int to) => Admits(LegCost(from, to));

    public bool AdmitsEscort(int from, int to) => Admits(LegCost(from, to) + ChargerCost(from, to));

    public bool AdmitsLink(int from, int to) => Admits(ChargerCost(from, to));

    private double LegCost(int from, int to) => _network.Vehicle.DistanceCost * (_network.Distance[from][to] - _shortestInto[to]);

    private double ChargerCost(int from, int to) =>
        _network.Charger.FixedCost + (_network.Charger.DistanceCost * _network.Distance[from][to]);

    private bool Admits(double extraCost)
    {
        double cost = _leastCost + extraCost;
        if (cost > _ceiling)
        {
            LeastRefusedCost = Math.Min(LeastRefusedCost, cost);
        }

        return cost <= _ceiling;
    }
}
