using WmcEvrp.Compact;

namespace WmcEvrp.Search;

/// <summary>The prices of broken rules. They adapt, so that the search stays near the border between plans and non-plans.</summary>
internal sealed class Penalties
{
    public Penalty Overload;
    public Penalty Lateness;
    public Penalty Shortfall;

    public Penalties(Problem problem)
    {
        double leg = problem.DistanceWeight * problem.Roads.TypicalDistance, demand = problem.Demand.Sum() / Math.Max(1, problem.Size - 1);
        double duration = problem.Size > 1 ? problem.Roads.Duration(0, 1, problem.Roads.Distance(0, 1)) : 0;
        double speed = duration > 0 && problem.Roads.Distance(0, 1) > 0 ? problem.Roads.Distance(0, 1) / duration : 1;
        Overload = new Penalty(demand > 0 ? 10 * leg / demand : 1);
        Lateness = new Penalty(problem.DistanceWeight * speed);
        Shortfall = new Penalty(problem.DistanceWeight / (problem.HasBattery ? problem.Consumption : 1));
    }

    /// <summary>Energy added to each short route's shortfall, so that a near miss is no place to rest.</summary>
    public double ShortRoute { get; set; }

    public Penalties Copy() => (Penalties)MemberwiseClone();

    public void Restore(Penalties copy) => (Overload, Lateness, Shortfall) = (copy.Overload, copy.Lateness, copy.Shortfall);

    /// <summary>Makes every rule as good as hard.</summary>
    public void Harden()
    {
        Overload.Harden();
        Lateness.Harden();
        Shortfall.Harden();
    }

    /// <summary>Takes one step, by the rules that the state breaks now.</summary>
    /// <param name="state">The state.</param>
    /// <param name="progress">How far the round has come, from 0 to 1.</param>
    /// <param name="step">The share by which a price changes.</param>
    /// <param name="strictness">What the ceiling on the price of a shortfall is multiplied by.</param>
    public void Adapt(SearchState state, double progress, double step, double strictness)
    {
        Overload.Adapt(state.Routes.Totals.OverloadedRoutes > 0, step, state.Problem.HasBattery ? Tune.FeasB : Tune.Feas, Penalty.Highest);
        Lateness.Adapt(state.Routes.Totals.LateRoutes > 0, step, Tune.Feas, Penalty.Highest);

        // A low ceiling at first lets the routes take shape before the chargers pin them down.
        // Energy that suffices only because another rule is broken is no reason to lower its price.
        if (state.Problem.HasBattery && (state.Tours.ShortRoutes.Count > 0 || state.IsFeasible))
        {
            double ceiling = Math.Min(Penalty.Highest, strictness * Tune.Cap0 * Math.Pow(Tune.Cap1 / Tune.Cap0, progress));
            Shortfall.Adapt(state.Tours.ShortRoutes.Count > 0, step, Tune.FeasS, ceiling);
        }
    }
}

/// <summary>The price of one rule, as a multiple of a unit that suits the instance.</summary>
internal struct Penalty(double unit)
{
    public const double Highest = 1e5;
    private const double Lowest = 0.02;

    private readonly double _unit = unit;

    public readonly double Unit => _unit;

    public double Price { get; private set; } = unit;

    public void Harden() => Price = Highest * _unit;

    /// <summary>The steps up and down balance when the rule is kept for the given share of the time.</summary>
    public void Adapt(bool isBroken, double step, double keptShare, double ceiling)
    {
        double price = isBroken ? Price * (1 + (step * keptShare)) : Price / (1 + (step * (1 - keptShare)));
        Price = Math.Clamp(price, Lowest * _unit, ceiling * _unit);
    }
}
