using System.Runtime.CompilerServices;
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
    private readonly Splice[] _splices = [new(state.Problem.Vehicles[0]), new(state.Problem.Vehicles[0])];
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
        if (!FitsFleet || SplitsShipment())
        {
            return new CostChange { Routing = double.PositiveInfinity };
        }

        double routing = state.VehiclesCost(RoutesAfter()) - state.VehiclesCost(_routes.Used);
        double deficit = 0;
        ChooseTypes();
        foreach (Splice splice in Splices)
        {
            RouteState route = _routes[splice.Run.Route];
            double length = !StaysInUse(splice) ? 0
                : route.IsUsed ? route.DistanceAfter(splice.Run.Start, splice.Run.Count, splice.Stops)
                : state.Problem.Roads.LengthOf(splice.Vehicle, splice.Stops);
            routing += state.Problem.Costs.DistanceWeight * (length - route.Distance);
            deficit += (StaysInUse(splice) ? splice.Vehicle.Deficit(length) : 0) - route.Deficit;
        }

        foreach (RouteRule rule in state.Rules.OfRoutes)
        {
            double violation = rule.Violation;
            foreach (Splice splice in Splices)
            {
                RouteState route = _routes[splice.Run.Route];
                double after = !StaysInUse(splice) ? 0
                    : route.IsUsed ? rule.ViolationAfter(route, splice.Run.Start, splice.Run.Count, splice.Stops)
                    : rule.Measure(splice.Vehicle, splice.Stops);
                violation += after - rule.ViolationOf(route);
            }

            routing += rule.Penalty.CostOf(violation) - rule.Cost;
        }

        return new CostChange { Routing = routing, Deficit = deficit };
    }

    public void Apply()
    {
        state.Shipments?.MaySplit = true;
        ChooseTypes();
        foreach (Splice splice in Splices)
        {
            ReadOnlySpan<int> stops = _routes[splice.Run.Route].Stops;
            _stops.Clear();
            _stops.AddRange(stops[..splice.Run.Start]);
            _stops.AddRange(splice.Stops);
            _stops.AddRange(stops[splice.Run.End..]);
            if (StaysInUse(splice) || !stops.IsEmpty)
            {
                state.Assign(splice.Run.Route, splice.Vehicle, CollectionsMarshal.AsSpan(_stops));
            }
        }
    }

    private bool SplitsShipment()
    {
        foreach (Splice splice in state.Shipments is null ? [] : Splices)
        {
            ReadOnlySpan<int> stops = _routes[splice.Run.Route].Stops;
            if (!state.Shipments!.AreWhole(stops[..splice.Run.Start], splice.Stops, stops[splice.Run.End..]))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>A route in use keeps its type. A new one takes the type of the route that it empties, or else the cheapest left.</summary>
    private void ChooseTypes()
    {
        for (int index = 0; index < _count; index++)
        {
            Splice splice = _splices[index];
            Splice other = _splices[_count - 1 - index];
            RouteState route = _routes[splice.Run.Route];
            splice.Vehicle = state.Vehicles is null || route.IsUsed || splice.Stops.IsEmpty ? route.Vehicle
                : !StaysInUse(other) ? _routes[other.Run.Route].Vehicle
                : state.Vehicles.ForNewRoute(splice.Stops);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool StaysInUse(Splice splice)
    {
        RouteState route = _routes[splice.Run.Route];
        return route.Count - splice.Run.Count + splice.Replacement.Count > 0 || (route.IsUsed && route.Vehicle.Type.Underway);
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

    public int RoutesAfter()
    {
        int routes = _routes.Used;
        foreach (Splice splice in Splices)
        {
            routes += (StaysInUse(splice) ? 1 : 0) - (_routes[splice.Run.Route].IsUsed ? 1 : 0);
        }

        return routes;
    }

    private sealed class Splice(Vehicle vehicle)
    {
        public Vehicle Vehicle { get; set; } = vehicle;

        public Segment Run { get; set; }

        public List<int> Replacement { get; } = [];

        public ReadOnlySpan<int> Stops => CollectionsMarshal.AsSpan(Replacement);
    }
}
