using WmcEvrp.Charging;
using WmcEvrp.Compact;

namespace WmcEvrp.Search;

/// <summary>
/// Keeps the estimated chance that a vehicle strands, on a day that varies, within a budget. The violation is the chance beyond the budget.
/// The chance within it has a price too, so that the search adds slack where that is cheapest. The price adapts until the budget is just
/// spent.
/// </summary>
internal sealed class RiskRule : PlannedRule
{
    private readonly TourSet _tours;
    private readonly RiskPolicy _policy;
    private readonly StrandingRisk _model;
    private readonly IndexSet _refreshed;

    // The chance of each route, and then of each charger.
    private readonly double[] _chances;

    // The entries that the move under way has replaced.
    private readonly List<(int Index, double Chance)> _replaced = [];
    private readonly int[] _riskiest = new int[1];
    private readonly int _routeSlots;
    private double _total;
    private double _keptTotal;

    private RiskRule(SearchState state, RiskPolicy policy)
        : base(new Penalty(UnitFor(state.Problem, policy), state.Problem))
    {
        _tours = state.Tours;
        _policy = policy;
        _model = new StrandingRisk(_tours, policy.Spread);
        _routeSlots = state.Problem.RouteSlots;
        _refreshed = new IndexSet(_routeSlots);
        _tours.Refreshed = _refreshed;
        _chances = new double[_routeSlots + state.Problem.ChargerSlots];
    }

    /// <summary>The state's estimated chance of stranding.</summary>
    public double Chance => _total;

    public override double Violation => Problem.Above(_total - _policy.Budget);

    public override double Cost =>
        (Math.Min(Penalty.Price, Parameters.HighestSlope * Penalty.Unit) * Math.Min(_total, _policy.Budget)) + (Penalty.Price * Violation);

    /// <summary>Over the budget, it is the riskiest route as of the last step of the price.</summary>
    public override ReadOnlySpan<int> BrokenRoutes => _keptTotal > _policy.Budget ? _riskiest : [];

    public override InsertionPricing Pricing => InsertionPricing.None;

    public static RiskRule? For(SearchState state) =>
        state.Problem is { HasBattery: true, RiskPolicy: { } policy } ? new(state, policy) : null;

    public override void BeginMove(bool guesses)
    {
    }

    public override double GuessedCost(Vehicle vehicle, double distance) => 0;

    public override double InsertionCost(RouteState route, in Visit visit, ref bool breaksRule) => 0;

    public override double InsertionCost(RouteState route, in PairVisit visit, ref bool breaksRule) => 0;

    public override void OnLoaded()
    {
        Array.Clear(_chances);
        _total = 0;
        _riskiest[0] = 0;
        _refreshed.Clear();
        for (int route = 0; route < _tours.Routes.Count; route++)
        {
            UpdateRoute(route);
        }

        for (int charger = 0; charger < _tours.Count; charger++)
        {
            Update(_routeSlots + charger, _model.Of(_tours[charger]));
        }

        Keep();
    }

    public override bool TryPlan(double allowedCost)
    {
        foreach (int route in _refreshed.Members)
        {
            UpdateRoute(route);
        }

        foreach (int charger in _tours.Touched.Members)
        {
            Update(_routeSlots + charger, _model.Of(_tours[charger]));
        }

        return true;
    }

    public override void Keep()
    {
        _replaced.Clear();
        _refreshed.Clear();
        _keptTotal = _total;
    }

    public override void Undo()
    {
        for (int index = _replaced.Count - 1; index >= 0; index--)
        {
            _chances[_replaced[index].Index] = _replaced[index].Chance;
        }

        _total = _keptTotal;
        Keep();
    }

    public override void AdaptPrice(in PriceStep step)
    {
        for (int route = 0; route < _tours.Routes.Count; route++)
        {
            _riskiest[0] = _chances[route] > _chances[_riskiest[0]] ? route : _riskiest[0];
        }

        // While routes are still taking shape, a high price would pin them down.
        double ceiling = step.IsUrgent ? double.PositiveInfinity : Penalty.Unit * Math.Pow(Parameters.LastCeiling, step.Progress);
        Penalty.Adapt(!BrokenRoutes.IsEmpty, step.Size, Parameters.KeptShare, ceiling: ceiling);
    }

    private static double UnitFor(Problem problem, RiskPolicy policy) =>
        Parameters.LegsPerBudget * problem.Costs.TypicalWeight * problem.Roads.TypicalDistance / policy.Budget;

    // A route that is short of energy pays for that already, and its true chance would drown every other cost.
    private void UpdateRoute(int route) => Update(
        route,
        _tours.ShortfallOf(route) > 0 ? StrandingRisk.Tail(_policy.Deviations) : _model.OfRoute(route));

    private void Update(int index, double chance)
    {
        chance = Math.Min(chance, Parameters.MostBudgets * _policy.Budget);
        _replaced.Add((index, _chances[index]));
        _total += chance - _chances[index];
        _chances[index] = chance;
    }

    private static class Parameters
    {
        /// <summary>At first, the whole budget costs this many typical legs.</summary>
        public const double LegsPerBudget = 2;

        /// <summary>Within the budget, the price is at most this many times the penalty's unit.</summary>
        public const double HighestSlope = 100;

        /// <summary>The price's ceiling grows from one unit to this many in a round.</summary>
        public const double LastCeiling = 100;

        /// <summary>The share of the time for which the budget should be kept.</summary>
        public const double KeptShare = 0.5;

        /// <summary>One route or tour counts for at most this many budgets.</summary>
        public const double MostBudgets = 5;
    }
}
