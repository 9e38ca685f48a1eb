using WmcEvrp.Compact;

namespace WmcEvrp.Search;

/// <summary>The prices of broken rules. They adapt, so that the search stays near the border between plans and non-plans.</summary>
internal sealed class Penalties
{
    /// <summary>How many times the price is added for the total overload beyond <see cref="MildOverload"/>.</summary>
    public const float Steep = 8;

    public Penalty Overload;
    public Penalty Lateness;
    public Penalty Shortfall;

    public Penalties(Problem problem)
    {
        double leg = problem.DistanceWeight * problem.Roads.TypicalDistance, demand = problem.Demand.Sum() / Math.Max(1, problem.Size - 1);
        double duration = problem.Size > 1 ? problem.Roads.Duration(0, 1, problem.Roads.Distance(0, 1)) : 0;
        double speed = duration > 0 && problem.Roads.Distance(0, 1) > 0 ? problem.Roads.Distance(0, 1) / duration : 1;

        // However dear a vehicle or charger is, breaking a rule must be able to cost more.
        double highest = 1e5 * (1 + ((problem.VehicleCost + problem.Charger.FixedCost) / (10 * leg)));
        Overload = new Penalty(demand > 0 ? 10 * leg / demand : 1, highest);
        MildOverload = problem.Capacity / 4;
        Lateness = new Penalty(problem.DistanceWeight * speed, highest);
        Shortfall = new Penalty(problem.DistanceWeight / (problem.HasBattery ? problem.Consumption : 1), highest);
    }

    public double MildOverload { get; }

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

    /// <summary>Changes each price by about the share <paramref name="step"/>, by the rules that the state breaks now.</summary>
    public void Adapt(SearchState state, double step, double shortfallCeiling)
    {
        // Below what a unit of demand costs to deliver, it would pay to dissolve whole routes into the others. On a large instance
        // overloads also crop up faster than they are mended, unless the price is several times that.
        (Problem problem, RouteTotals totals) = (state.Problem, state.Routes.Totals);
        double delivery = problem.DistanceWeight * totals.Distance / Math.Max(1, totals.Routes);
        delivery += state.Fleet.PrepaidVehicles > 0 ? 0 : problem.VehicleCost;
        Overload.Floor = totals.MissingRoads > 0 ? 0 : Math.Clamp(problem.Size / 1500.0, 1, 5) * delivery / problem.Capacity;
        Overload.Adapt(totals.OverloadedRoutes > 0, step, keptShare: problem.HasBattery ? 0.7 : 0.5);
        Lateness.Adapt(totals.LateRoutes > 0, step, keptShare: 0.5);

        // Energy that suffices only because another rule is broken is no reason to lower its price.
        if (state.Tours.ShortRoutes.Count > 0 || state.IsFeasible)
        {
            Shortfall.Adapt(state.Tours.ShortRoutes.Count > 0, step, keptShare: 0.3, shortfallCeiling);
        }
    }
}

/// <summary>The price of one rule, as a multiple of a unit that suits the instance.</summary>
internal struct Penalty(double unit, double highest)
{
    private const double Lowest = 0.02;

    private readonly double _unit = unit;

    public readonly double Unit => _unit;

    public double Price { get; private set; } = unit;

    public double Floor { get; set; }

    public void Harden() => Price = highest * _unit;

    /// <summary>The steps up and down balance when the rule is kept for the given share of the time.</summary>
    public void Adapt(bool isBroken, double step, double keptShare, double ceiling = double.PositiveInfinity)
    {
        double price = isBroken ? Price * (1 + (step * keptShare)) : Price / (1 + (step * (1 - keptShare)));
        Price = Math.Max(Math.Min(price, Math.Min(ceiling, highest) * _unit), Math.Max(Floor, Lowest * _unit));
    }
}
