using WmcEvrp.Compact;

namespace WmcEvrp.Search;

/// <summary>
/// A user's rule among the built-in ones. Only a whole route tells its violation, and a stop may lower that as well as raise it.
/// </summary>
internal abstract class AdaptedRule : RouteRule
{
    private readonly SearchState _state;

    protected AdaptedRule(SearchState state, UserRule rule, MeasureScale scale)
        : base(state.Routes, scale.Penalty)
    {
        _state = state;
        Rule = rule;
        Scale = scale;
        IsCost = rule.IsCost;
        Drive = new PlannedDrive(state.Problem);
    }

    /// <summary>The most that one more stop has been seen to lower a route's violation by.</summary>
    public double LargestFall { get; private set; }

    public sealed override bool MayFall => LargestFall * Penalty.Unit > Parameters.NotableFall * Scale.TypicalLeg;

    protected UserRule Rule { get; }

    protected PlannedDrive Drive { get; }

    protected MeasureScale Scale { get; }

    public static AdaptedRule[] For(SearchState state, UserRule[] rules)
    {
        AdaptedRule[] adapted = Array.ConvertAll<UserRule, AdaptedRule>(rules, rule => rule.Rule is IPricedByRoute
            ? new RoutePricedRule(state, rule, new MeasureScale(state.Problem, rule))
            : new LegPricedRule(state, rule, new MeasureScale(state.Problem, rule)));
        if (adapted.OfType<LegPricedRule>().ToArray() is [.., var last] byLeg)
        {
            last.Prices = new LazyLegPrices(state.Routes, byLeg);
        }

        Array.ForEach(adapted, rule => rule.LargestFall = rule.Scale.LargestFall);
        return adapted;
    }

    /// <summary>Part of a route says nothing about the whole.</summary>
    public sealed override void Extend(ref Resource resource, Vehicle vehicle, int from, int to)
    {
    }

    public sealed override double Measure(Vehicle vehicle, ReadOnlySpan<int> stops) =>
        stops.IsEmpty && !vehicle.Type.Underway ? 0 : Rule.Measure(Drive.View(vehicle, stops));

    /// <summary>Whether a route that leaves at the given time has the violation that the search counts for it.</summary>
    public bool IsUnmovedBy(RouteState route, double departure)
    {
        double usual = Measure(route.Vehicle, route.Stops);
        Drive.Leaves = departure;
        double moved = Measure(route.Vehicle, route.Stops);
        Drive.Leaves = null;
        return Math.Abs(moved - usual) <= Parameters.RoundingShare * usual;
    }

    public sealed override void AdaptPrice(in PriceStep step)
    {
        if (IsCost)
        {
            return;
        }

        // Below what a stop costs to serve, it would pay to dissolve whole routes into the others.
        double cost = Problem.Costs.DistanceWeight * Routes.Distance;
        cost += _state.Fleet.PrepaidVehicles > 0 ? 0 : Problem.Costs.Vehicle * Routes.Used;
        double floor = _state.Rules.Breaks<RoadRule>() || Routes.Sites.Length == 0 ? 0 : cost / (Routes.Sites.Length * Scale.Step);
        double keptShare = Problem.HasBattery ? PenaltyParameters.KeptShare : Parameters.KeptShare;
        Penalty.Adapt(!BrokenRoutes.IsEmpty, step.Size, keptShare, Math.Min(floor, Parameters.HighestFloor * Penalty.Unit));
    }

    /// <summary>Learns from the violations of a route with and without some stops.</summary>
    protected void Compare(double without, double with) => LargestFall = Lanes.Max(LargestFall, without - with);

    protected static class Parameters
    {
        /// <summary>The share of the time for which no route should break the rule, where there is no battery to keep as well.</summary>
        public const double KeptShare = 0.5;

        /// <summary>The price's floor is at most this many of its units.</summary>
        public const double HighestFloor = 10;

        /// <summary>Once a stop has lowered the rule's cost by this many typical legs, no move is given up before it is whole.</summary>
        public const double NotableFall = 0.5;

        /// <summary>Two measures that differ by this share are the same.</summary>
        public const double RoundingShare = 1e-9;
    }
}
