using WmcEvrp.Compact;

namespace WmcEvrp.Search;

/// <summary>
/// How one task treats broken rules. The fewer the sites, the further a plan can lie from the cheapest routes, and the more rounds there
/// are to try different ways; so on a small instance each task draws its own heat and strictness.
/// </summary>
internal sealed class PenaltyManager
{
    private const double FirstCeiling = 0.5;
    private const double LastCeiling = 100;
    private const double ReductionCeiling = 8;

    private readonly SearchState _state;
    private readonly double _step;
    private readonly double _strictness;
    private readonly double _shortfallWorth;

    public PenaltyManager(SearchState state, in Cooling cooling)
    {
        (_state, double sites, SearchRandom random, Penalties penalties) = (state, state.Problem.Size, state.Random, state.Penalties);
        Period = (int)Math.Clamp(cooling.Length / 500, 2, 64);

        // Prices must be able to travel far within a short round, but not outrun the repairs on a large instance.
        _step = Math.Max(0.04, 100 * Period / cooling.Length) * Math.Min(1, 400 / sites);
        _strictness = Math.Pow(Math.Max(1, 1000 / sites), random.NextDouble());
        CostScale = cooling.CostScale * Math.Pow(Math.Max(1, 100 / sites), random.NextDouble());
        penalties.ShortRoute = Math.Min(1, 60 / sites) * random.NextDouble() * cooling.CostScale / penalties.Shortfall.Unit;

        // The last of the energy is dearer to deliver than the chargers' average.
        double deficit = Enumerable.Range(0, state.Routes.Count).Sum(route => state.Problem.Deficit(state.Routes[route].Distance));
        double average = deficit > 0 ? state.Problem.Charger.FixedCost * state.Fleet.PrepaidChargers / deficit : 0;
        _shortfallWorth = 2 * Math.Max(penalties.Shortfall.Unit, average);
    }

    /// <summary>The iterations between two changes of heat and prices.</summary>
    public int Period { get; }

    public double CostScale { get; }

    /// <summary>Takes one step on the prices. Where any plan is more urgent than a good one, a shortfall's price has no ceiling.</summary>
    public void Adapt(double progress, bool isUrgent)
    {
        // A low ceiling at first lets the routes take shape before the chargers pin them down.
        // While chargers are shed, it only keeps the search from driving far more than a charger costs.
        double ceiling = isUrgent ? double.PositiveInfinity
            : _state.Fleet.ReducesChargers ? ReductionCeiling * _shortfallWorth / _state.Penalties.Shortfall.Unit
            : _strictness * FirstCeiling * Math.Pow(LastCeiling / FirstCeiling, progress);
        _state.Penalties.Adapt(_state, _step, ceiling);
        _state.Reprice();
    }

    /// <summary>What the state might cost once its broken rules are mended.</summary>
    public double Estimate()
    {
        (RouteTotals totals, Penalties penalties) = (_state.Routes.Totals, _state.Penalties);
        return _state.TrueCost + (_shortfallWorth * _state.Tours.Shortfall)
            + (2 * Math.Max(penalties.Overload.Unit, penalties.Overload.Price) * totals.Overload)
            + (2 * Math.Max(penalties.Lateness.Unit, penalties.Lateness.Price) * totals.Lateness);
    }
}
