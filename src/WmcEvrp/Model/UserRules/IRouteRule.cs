namespace WmcEvrp.Search;

/// <summary>
/// A rule or a cost of your own, which judges each route alone. Each search thread has its own, so it may keep buffers without locks.
/// </summary>
public interface IRouteRule
{
    /// <summary>The name in reasons, costs and errors. No two rules of a solver share one.</summary>
    string Name { get; }

    /// <summary>Whether <see cref="Measure"/> is added to the plan's cost. Otherwise it must be 0 on every route of a plan.</summary>
    bool IsCost => false;

    /// <summary>Called once, before any route of the instance is measured. An <see cref="InputException"/> refuses the instance.</summary>
    void Prepare(Instance instance)
    {
    }

    /// <summary>How far a route breaks the rule, in any unit, or what it adds to the cost. A violation of up to 1e-6 is none.</summary>
    /// <remarks>
    /// It is from 0 to 1e15, and depends on the route alone. The search also asks about routes that are half built or break other rules.
    /// </remarks>
    double Measure(RouteView route);
}

/// <summary>The fast form of a rule that does not depend on the order of the stops.</summary>
public interface IPricedByRoute : IRouteRule
{
    /// <summary>How many figures it keeps for a route, from 1 to 64.</summary>
    int FigureCount { get; }

    /// <summary>Writes the figures of a route that has changed, and returns what <see cref="IRouteRule.Measure"/> would.</summary>
    double Summarize(RouteView route, Span<double> figures);

    /// <summary>What <see cref="IRouteRule.Measure"/> would return for the route with these figures, with one more stop.</summary>
    double MeasureWith(ReadOnlySpan<double> figures, int site);
}

/// <summary>The fast form of a rule that depends on the order of the stops.</summary>
public interface IPricedByLeg : IRouteRule
{
    /// <summary>How many figures it keeps for each leg, from 1 to 64.</summary>
    int FigureCount { get; }

    /// <summary>Writes the figures of each leg in turn. Leg e leads to stop e, and one more follows the last stop.</summary>
    void Summarize(RouteView route, Span<double> figures);

    /// <summary>What <see cref="IRouteRule.Measure"/> would return with one more stop, on the leg that has these figures.</summary>
    double MeasureWith(ReadOnlySpan<double> figures, in LegInsertion insertion);
}

/// <summary>A stop put on a leg, which two drives then replace. The drive to the end of a route that does not return is 0.</summary>
public readonly record struct LegInsertion
{
    /// <summary>The new stop.</summary>
    public int Site { get; init; }

    /// <summary>How much longer the route gets.</summary>
    public double Detour { get; init; }

    /// <summary>The time of the drive from the leg's start to the stop.</summary>
    public double DurationThere { get; init; }

    /// <summary>The time of the drive from the stop to the leg's end.</summary>
    public double DurationOnward { get; init; }
}
