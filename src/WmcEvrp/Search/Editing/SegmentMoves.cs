using System.Runtime.InteropServices;
using WmcEvrp.Compact;

namespace WmcEvrp.Search;

/// <summary>
/// Swaps and reverses runs of stops. A move is first written out as the routes that it would give, and pricing and applying both read
/// those, so they agree under one-way roads and time windows.
/// </summary>
internal sealed class SegmentMoves(SearchState state)
{
    private readonly RouteSet _routes = state.Routes;
    private readonly List<int> _first = [];
    private readonly List<int> _second = [];
    private int _firstRoute;
    private int _secondRoute;

    /// <summary>Whether the move written out needs no more vehicles than may be used.</summary>
    public bool FitsFleet => RoutesAfter() <= state.Fleet.Vehicles;

    public SegmentMoves Swap(Segment one, Segment other)
    {
        if (one.Route != other.Route)
        {
            Splice(_first, one, StopsOf(other));
            Splice(_second, other, StopsOf(one));
            (_firstRoute, _secondRoute) = (one.Route, other.Route);
            return this;
        }

        (Segment early, Segment late) = one.End <= other.Start ? (one, other) : (other, one);
        if (early.End > late.Start)
        {
            throw new ArgumentException($"{one} and {other} overlap.");
        }

        _second.Clear();
        _second.AddRange(StopsOf(late));
        _second.AddRange(_routes[one.Route].Stops[early.End..late.Start]);
        _second.AddRange(StopsOf(early));
        Splice(_first, new Segment(one.Route, early.Start, late.End - early.Start), CollectionsMarshal.AsSpan(_second));
        (_firstRoute, _secondRoute) = (one.Route, -1);
        return this;
    }

    public SegmentMoves Reverse(Segment segment)
    {
        Splice(_first, segment, StopsOf(segment));
        _first.Reverse(segment.Start, segment.Count);
        (_firstRoute, _secondRoute) = (segment.Route, -1);
        return this;
    }

    public CostChange Price()
    {
        double routing = FitsFleet
            ? state.VehiclesCost(RoutesAfter()) - state.VehiclesCost(_routes.Totals.Routes)
            : double.PositiveInfinity;
        double deficit = 0, overload = _routes.Totals.Overload;
        AddChange(_firstRoute, _first, ref routing, ref deficit, ref overload);
        if (_secondRoute >= 0)
        {
            AddChange(_secondRoute, _second, ref routing, ref deficit, ref overload);
        }

        routing += state.OverloadCost(overload) - state.OverloadCost(_routes.Totals.Overload);
        return new CostChange { Routing = routing, Deficit = deficit };
    }

    public void Apply()
    {
        _routes.Assign(_firstRoute, CollectionsMarshal.AsSpan(_first));
        if (_secondRoute >= 0)
        {
            _routes.Assign(_secondRoute, CollectionsMarshal.AsSpan(_second));
        }
    }

    private int RoutesAfter() => _routes.Totals.Routes + (_secondRoute < 0 ? 0
        : Math.Sign(_first.Count) - Math.Sign(_routes[_firstRoute].Count)
            + Math.Sign(_second.Count) - Math.Sign(_routes[_secondRoute].Count));

    private ReadOnlySpan<int> StopsOf(Segment segment) => _routes[segment.Route].Stops.Slice(segment.Start, segment.Count);

    private void Splice(List<int> result, Segment replaced, ReadOnlySpan<int> replacement)
    {
        ReadOnlySpan<int> stops = _routes[replaced.Route].Stops;
        result.Clear();
        result.AddRange(stops[..replaced.Start]);
        result.AddRange(replacement);
        result.AddRange(stops[replaced.End..]);
    }

    private void AddChange(int route, List<int> stops, ref double routing, ref double deficit, ref double overload)
    {
        (Problem problem, RouteState old) = (state.Problem, _routes[route]);
        double distance = 0, load = 0, clock = 0, lateness = 0;
        for (int leg = 0, from = 0; leg <= stops.Count; leg++)
        {
            int to = leg < stops.Count ? stops[leg] : 0;
            double length = problem.Roads.Distance(from, to);
            clock = problem.HasWindows ? Timetable.Serve(problem, to, clock + problem.Roads.Duration(from, to, length), ref lateness) : 0;
            (distance, load, from) = (distance + length, load + problem.Demand[to], to);
        }

        deficit += problem.Deficit(distance) - problem.Deficit(old.Distance);
        overload += problem.Overload(load) - problem.Overload(old.Load);
        routing += (problem.DistanceWeight * (distance - old.Distance))
            + (problem.HasWindows ? state.Penalties.Lateness.Price * (lateness - old.Timetable.Lateness) : 0);
    }
}
