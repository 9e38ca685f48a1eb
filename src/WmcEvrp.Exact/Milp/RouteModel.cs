using WmcEvrp.Exact.Bounds;
using WmcEvrp.Exact.Proofs;

namespace WmcEvrp.Exact.Milp;

/// <summary>The vehicles' part of the MILP: legs, visits, loads and batteries.</summary>
internal sealed class RouteModel
{
    private readonly LinearModel _model;
    private readonly Network _network;
    private readonly CostCeiling _ceiling;

    public RouteModel(LinearModel model, RouteRules rules, CostCeiling ceiling)
    {
        Network network = rules.Network;
        _model = model;
        _network = network;
        _ceiling = ceiling;
        IEnumerable<int> places = Enumerable.Range(0, network.Size);
        Legs = [.. places.SelectMany(from =>
            places.Where(to => rules.Allows(from, to) && IsUnderCeiling(from, to)).Select(to => AddLeg(from, to)))];
        Into = Legs.ToLookup(leg => leg.To);
        OutOf = Legs.ToLookup(leg => leg.From);
        AddVisits();
        if (double.IsFinite(network.Capacity))
        {
            AddRunningTotal("load", network.Demand, network.Capacity);
        }

        // A growing load rules out circles that miss the depot, but only where no demand is lost in the solver's tolerance.
        if (network.Demand.Skip(1).Any(demand => demand < network.Capacity * 1e-3))
        {
            AddRunningTotal("stops", [0, .. Sites.Select(_ => 1)], network.Sites);
        }

        if (network.Consumption > 0)
        {
            AddBatteries();
        }
    }

    public IReadOnlyList<Leg> Legs { get; }

    public ILookup<int, Leg> Into { get; }

    public ILookup<int, Leg> OutOf { get; }

    public IEnumerable<int> Sites => Enumerable.Range(1, _network.Sites);

    private static IEnumerable<Term> Count(IEnumerable<Leg> legs) => legs.Select(leg => new Term(1, leg.Driven));

    private double Consumed(int from, int to) => _network.Consumption * _network.Distance[from][to];

    private bool NeedsEscort(int from, int to) => Consumed(from, to) > _network.Battery;

    private bool IsUnderCeiling(int from, int to) => NeedsEscort(from, to) ? _ceiling.AdmitsEscort(from, to) : _ceiling.AdmitsLeg(from, to);

    private Leg AddLeg(int from, int to)
    {
        double distance = _network.Distance[from][to];
        double cost = (_network.Vehicle.DistanceCost * distance) + (from == 0 ? _network.Vehicle.FixedCost : 0);
        Variable driven = _model.Binary($"x_{from}_{to}", cost);
        if (!double.IsFinite(_network.EscortEnergy[from][to]) || !_ceiling.AdmitsEscort(from, to))
        {
            return new Leg(from, to, driven, null);
        }

        Variable escorted = _model.Binary($"y_{from}_{to}", _network.Charger.DistanceCost * distance);
        Action<string, double, IEnumerable<Term>> addRow = NeedsEscort(from, to) ? _model.Exactly : _model.AtMost;
        addRow($"escort_{from}_{to}", 0, [new(1, escorted), new(-1, driven)]);
        return new Leg(from, to, driven, escorted);
    }

    private void AddVisits()
    {
        foreach (int site in Sites)
        {
            _model.Exactly($"enter_{site}", 1, Count(Into[site]));
            _model.Exactly($"leave_{site}", 1, Count(OutOf[site]));
        }

        _model.AtLeast("vehicles_least", Math.Min(_network.LeastVehicles, _network.Sites + 1), Count(OutOf[0]));
        _model.AtMost("vehicles_most", _network.MostVehicles, Count(OutOf[0]));
    }

    /// <summary>Each leg carries the sum of an amount over the sites behind it.</summary>
    private void AddRunningTotal(string name, double[] amounts, double limit)
    {
        Dictionary<Leg, Variable> total = Legs.Where(leg => leg.From != 0)
            .ToDictionary(leg => leg, leg => _model.Carried($"{name}_{leg.Name}", leg.Driven, limit - amounts[leg.To]));
        foreach (int site in Sites)
        {
            _model.Exactly($"{name}_at_{site}", amounts[site], [
                .. OutOf[site].Select(leg => new Term(1, total[leg])),
                .. Into[site].Where(total.ContainsKey).Select(leg => new Term(-1, total[leg]))]);
        }
    }

    /// <summary>Each leg carries how far the battery is below full at its start. Never being below 0, that also caps the charge.</summary>
    private void AddBatteries()
    {
        Dictionary<Leg, Variable> used = Legs.Where(leg => leg.From != 0)
            .ToDictionary(leg => leg, leg => _model.Carried($"used_{leg.Name}", leg.Driven, _network.Battery));
        foreach (Leg leg in Legs)
        {
            _model.AtMost($"battery_{leg.Name}", 0, [.. UsedAfter(leg), new(-_network.Battery, leg.Driven)]);
        }

        foreach (int site in Sites)
        {
            _model.AtMost($"used_at_{site}", 0, [
                .. Into[site].SelectMany(UsedAfter),
                .. OutOf[site].Select(leg => new Term(-1, used[leg]))]);
        }

        Term[] UsedAfter(Leg leg) => used.TryGetValue(leg, out Variable? before) ? [new(1, before), .. Drain(leg)] : Drain(leg);
    }

    /// <summary>
    /// What a leg takes from the battery. No figure is above two batteries, however long the leg: a gain counts only until it would fill
    /// an empty battery, and a leg that must be escorted has its net drain alone.
    /// </summary>
    private Term[] Drain(Leg leg)
    {
        double consumed = Consumed(leg.From, leg.To);
        double gain = _network.Gain(leg.From, leg.To);
        if (leg.Escorted is not { } escorted)
        {
            return [new(consumed, leg.Driven)];
        }

        return NeedsEscort(leg.From, leg.To)
            ? [new(Math.Max(consumed - gain, -_network.Battery), leg.Driven)]
            : [new(consumed, leg.Driven), new(-Math.Min(gain, consumed + _network.Battery), escorted)];
    }
}
