using System.Runtime.InteropServices;
using WmcEvrp.Compact;

namespace WmcEvrp.Search;

/// <summary>
/// Swaps and reverses runs of stops. A move is first written out as one or two splices, each of which replaces a run of a route. Pricing
/// and applying both read those, so they agree, and a price takes time that follows the runs' length.
/// </summary>
internal sealed class SegmentMoves(SearchState state)
{
    private readonly RouteSet _routes = state.Routes;
    private readonly Splice[] _splices = [new(), new()];
    private readonly List<int> _stops = [];
    private int _count;

    /// <summary>Whether the move written out needs no more vehicles than may be used.</summary>
    public bool FitsFleet => RoutesAfter() <= state.Fleet.Vehicles;

    private ReadOnlySpan<Splice> Splices => _splices.AsSpan(0, _count);

    public SegmentMoves Swap(Segment one, Segment other)
    {
        _count = 0;
        if (one.Route != other.Route)
        {
            Replace(one).AddRange(StopsOf(other));
            Replace(other).AddRange(StopsOf(one));
            return this;
        }

        (Segment early, Segment late) = one.End <= other.Start ? (one, other) : (other, one);
        if (early.End > late.Start)
        {
            throw new ArgumentException($"{one} and {other} overlap.");
        }

        List<int> replacement = Replace(new Segment(one.Route, early.Start, late.End - early.Start));
        replacement.AddRange(StopsOf(late));
        replacement.AddRange(_routes[one.Route].Stops[early.End..late.Start]);
        replacement.AddRange(StopsOf(early));
        return this;
    }

    public SegmentMoves Reverse(Segment segment)
    {
        _count = 0;
        List<int> replacement = Replace(segment);
        replacement.AddRange(StopsOf(segment));
        replacement.Reverse();
        return this;
    }

    public CostChange Price()
    {
        Problem problem = state.Problem;
        double routing = FitsFleet ? state.VehiclesCost(RoutesAfter()) - state.VehiclesCost(_routes.Used) : double.PositiveInfinity;
        double deficit = 0;
        foreach (Splice splice in Splices)
        {
            double length = _routes[splice.Run.Route].Distance;
            double added = AddedLength(splice);
            routing += problem.DistanceWeight * added;
            deficit += problem.Deficit(length + added) - problem.Deficit(length);
        }

        foreach (RouteRule rule in state.Rules.OfRoutes)
        {
            double violation = rule.Violation;
            foreach (Splice splice in Splices)
            {
                RouteState route = _routes[splice.Run.Route];
                violation += rule.ViolationAfter(route, splice.Run.Start, splice.Run.Count, splice.Stops) - rule.ViolationOf(route);
            }

            routing += rule.Penalty.CostOf(violation) - rule.Cost;
        }

        return new CostChange { Routing = routing, Deficit = deficit };
    }

    public void Apply()
    {
        foreach (Splice splice in Splices)
        {
            ReadOnlySpan<int> stops = _routes[splice.Run.Route].Stops;
            _stops.Clear();
            _stops.AddRange(stops[..splice.Run.Start]);
            _stops.AddRange(splice.Stops);
            _stops.AddRange(stops[splice.Run.End..]);
            state.Assign(splice.Run.Route, CollectionsMarshal.AsSpan(_stops));
        }
    }

    /// <summary>Starts a splice, and returns the list for its new stops.</summary>
    private List<int> Replace(Segment run)
    {
        Splice splice = _splices[_count++];
        splice.Run = run;
        splice.Replacement.Clear();
        return splice.Replacement;
    }

    private ReadOnlySpan<int> StopsOf(Segment segment) => _routes[segment.Route].Stops.Slice(segment.Start, segment.Count);

    private int RoutesAfter()
    {
        int routes = _routes.Used;
        foreach (Splice splice in Splices)
        {
            int stops = _routes[splice.Run.Route].Count;
            routes += Math.Sign(stops - splice.Run.Count + splice.Stops.Length) - Math.Sign(stops);
        }

        return routes;
    }

    private double AddedLength(Splice splice)
    {
        RouteState route = _routes[splice.Run.Route];
        double added = state.Problem.Roads.LengthOf(route.Nodes[splice.Run.Start], splice.Stops, route.Nodes[splice.Run.End + 1]);
        foreach (double length in route.Lengths.Slice(splice.Run.Start, splice.Run.Count + 1))
        {
            added -= length;
        }

        return added;
    }

    private sealed class Splice
    {
        public Segment Run { get; set; }

        public List<int> Replacement { get; } = [];

        public ReadOnlySpan<int> Stops => CollectionsMarshal.AsSpan(Replacement);
    }
}
