using System.Runtime.CompilerServices;
using WmcEvrp.Compact;

namespace WmcEvrp.Search;

/// <summary>Prices the commonest swap, that of two routes' tails, from what the routes already know of those.</summary>
internal sealed class TailPricing(SearchState state)
{
    private readonly RouteSet _routes = state.Routes;

    /// <summary>Whether the segments are tails that can be priced here: both routes keep stops, and their depots and times agree.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Suits(Segment one, Segment other) =>
        one.Route != other.Route && one.End == _routes[one.Route].Count && other.End == _routes[other.Route].Count
            && one.End > 0 && other.End > 0 && one.Start + other.Count > 0 && other.Start + one.Count > 0 && state.Shipments is null
            && (state.Vehicles is null || _routes[one.Route].Vehicle.SharesShiftWith(_routes[other.Route].Vehicle));

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public CostChange Price(Segment one, Segment other)
    {
        RouteState first = _routes[one.Route];
        RouteState second = _routes[other.Route];
        Roads roads = state.Problem.Roads;
        double firstTail = Sum(first.Lengths[(one.Start + 1)..]);
        double secondTail = Sum(second.Lengths[(other.Start + 1)..]);
        double firstJoint = roads.Distance(first.Nodes[one.Start], second.Nodes[other.Start + 1]) - first.Lengths[one.Start];
        double secondJoint = roads.Distance(second.Nodes[other.Start], first.Nodes[one.Start + 1]) - second.Lengths[other.Start];
        double routing = state.Problem.Costs.DistanceWeight * (firstJoint + secondJoint);
        foreach (RouteRule rule in state.Rules.OfRoutes)
        {
            double added = rule.ViolationWithTail(first, one.Start, second, other.Start) - rule.ViolationOf(first)
                + rule.ViolationWithTail(second, other.Start, first, one.Start) - rule.ViolationOf(second);
            routing += rule.Penalty.CostOf(rule.Violation + added) - rule.Cost;
        }

        double deficit = first.Vehicle.Deficit(first.Distance + firstJoint + secondTail - firstTail) - first.Deficit
            + second.Vehicle.Deficit(second.Distance + secondJoint + firstTail - secondTail) - second.Deficit;
        return new CostChange { Routing = routing, Deficit = deficit };
    }

    private static double Sum(ReadOnlySpan<double> lengths)
    {
        double sum = 0;
        foreach (double length in lengths)
        {
            sum += length;
        }

        return sum;
    }
}
