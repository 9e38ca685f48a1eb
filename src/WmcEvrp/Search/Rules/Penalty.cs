using System.Runtime.CompilerServices;
using WmcEvrp.Compact;

namespace WmcEvrp.Search;

/// <summary>The price of breaking one rule. It adapts, so that the search stays near the border between plans and non-plans.</summary>
/// <param name="unit">The price that it starts from.</param>
/// <param name="highest">The most that it may reach, in those units.</param>
internal sealed class Penalty(double unit, double highest)
{
    private double _adapted = unit;

    public Penalty(double unit, Problem problem)
        : this(unit, HighestFor(problem))
    {
    }

    /// <summary>A price that never changes.</summary>
    public static Penalty Fixed(double price) => new(price, highest: 1);

    public double Unit { get; } = unit;

    /// <summary>What each unit of violation costs.</summary>
    public double Price { get; private set; } = Math.Min(1, highest) * unit;

    /// <summary>The violation, of all routes together, beyond which the price is far steeper.</summary>
    public double MildViolation { get; init; } = double.PositiveInfinity;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double CostOf(double violation) =>
        Price * (violation + (PenaltyParameters.Steepness * Problem.Above(violation - MildViolation)));

    /// <summary>Makes the rule as good as hard, until <see cref="Soften"/>.</summary>
    public void Harden() => Price = highest * Unit;

    public void Soften() => Price = Math.Min(_adapted, highest * Unit);

    /// <summary>Takes one step. The steps up and down balance when the rule is kept for the given share of the time.</summary>
    public void Adapt(bool isBroken, double step, double keptShare, double floor = 0, double ceiling = double.PositiveInfinity)
    {
        double price = isBroken ? Price * (1 + (step * keptShare)) : Price / (1 + (step * (1 - keptShare)));
        price = Math.Min(price, Math.Min(ceiling, highest * Unit));
        Price = Math.Max(price, Math.Max(floor, PenaltyParameters.LowestPrice * Unit));
        _adapted = Price;
    }

    // However dear a vehicle, a charger or a stop left out is, breaking a rule must be able to cost more.
    private static double HighestFor(Problem problem)
    {
        double shortRoute = PenaltyParameters.LegsOfShortRoute * problem.Costs.TypicalWeight * problem.Roads.TypicalDistance;
        return PenaltyParameters.HighestPrice * (1 + (problem.Costs.LargestStep / shortRoute));
    }
}
