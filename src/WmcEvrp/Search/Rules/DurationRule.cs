using System.Numerics;
using System.Runtime.CompilerServices;
using WmcEvrp.Compact;

namespace WmcEvrp.Search;

/// <summary>
/// A route's least duration over all its departures, as a limit or as a cost. The violation is the time beyond the longest duration, or
/// the cost of all of it. Each node keeps the <see cref="DurationSegment"/> before it and after it, which prices an insertion in constant
/// time. With several windows, the scan keeps each stop in the one that it has now.
/// </summary>
internal sealed class DurationRule : RouteRule
{
    // For each type: the duration that is free, and the violation for each unit beyond it.
    private readonly (double Free, double Rate)[] _tariffs;
    private readonly int _busy;

    // The time spent driving and serving until each node is reached, and until it is left.
    private readonly Column<float> _busyOnArrival;
    private readonly Column<float> _busyOnLeaving;

    // The bounds on the departure that come from the nodes up to each one, and from each one on.
    private readonly Column<float> _noWaitBefore;
    private readonly Column<float> _punctualBefore;
    private readonly Column<float> _noWaitAfter;
    private readonly Column<float> _punctualAfter;

    private DurationRule(RouteSet routes, Penalty penalty, Converter<Vehicle, (double Free, double Rate)> tariff)
        : base(routes, penalty)
    {
        _tariffs = Array.ConvertAll(Problem.Vehicles, tariff);
        _busy = routes.Columns.AddFigure();
        _busyOnArrival = routes.Columns.AddSingles();
        _busyOnLeaving = routes.Columns.AddSingles();
        _noWaitBefore = routes.Columns.AddSingles();
        _punctualBefore = routes.Columns.AddSingles();
        _noWaitAfter = routes.Columns.AddSingles();
        _punctualAfter = routes.Columns.AddSingles();
    }

    public override InsertionPricing Pricing => InsertionPricing.ByLeg;

    public override bool Estimates => Problem.Windows.HasGaps;

    public static IEnumerable<DurationRule> For(SearchState state)
    {
        Vehicle[] vehicles = state.Problem.Vehicles;
        if (Array.Exists(vehicles, vehicle => double.IsFinite(vehicle.MaxDuration)))
        {
            yield return new DurationRule(state.Routes, LatenessRule.PenaltyOfTime(state.Problem), vehicle => (vehicle.MaxDuration, 1));
        }

        if (Array.Exists(vehicles, vehicle => vehicle.Type.TimeCost > 0))
        {
            yield return new DurationRule(state.Routes, Penalty.Fixed(1), vehicle => (0, vehicle.Type.TimeCost)) { IsCost = true };
        }
    }

    // Waiting depends on the whole route, so a part of one counts only driving and serving.
    public override void Extend(ref Resource resource, Vehicle vehicle, int from, int to)
    {
        resource.Amount += Problem.Roads.Duration(from, to) + Problem.Service[to];
        resource.Violation = ViolationOf(vehicle, resource.Amount);
    }

    public override double Measure(Vehicle vehicle, ReadOnlySpan<int> stops) =>
        ViolationOf(vehicle, Departures.Shortest(Problem, vehicle, stops).Duration);

    public override double ViolationAs(RouteState route, Vehicle vehicle) =>
        vehicle.SharesShiftWith(route.Vehicle) && _tariffs[vehicle.Index] == _tariffs[route.Vehicle.Index]
            ? ViolationOf(route)
            : base.ViolationAs(route, vehicle);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void PriceLegs(int site, InsertionPlaces places)
    {
        ServiceWindows windows = Problem.Windows;
        NodeDrives drives = places.Durations;
        Vector<float> timePerUnit = new(places.TimePerUnit);
        Vector<float> service = new((float)Problem.Service[site]);
        Vector<float> opens = new((float)windows.Opens[site]);
        Vector<float> closes = new(Lanes.Finite(windows.Closes[site]));
        double price = Penalty.Price / Problem.Costs.DistanceWeight;
        ReadOnlySpan<int> cells = places.Cells;
        int count = windows.CountOf(site);
        places.BeginLegPrices();
        for (int block = 0; block < cells.Length; block++)
        {
            RouteState route = places.RouteOf(block);
            int cell = cells[block];
            Vector<float> reached = Lanes.Load(_busyOnLeaving.Values, cell) + (drives.There(block) * timePerUnit);
            Vector<float> shift = reached + service + (drives.Onward(block) * timePerUnit) - Lanes.Load(_busyOnArrival.Values, cell + 1);
            Vector<float> noWaitBefore = Lanes.Load(_noWaitBefore.Values, cell);
            Vector<float> noWait = Lanes.Max(noWaitBefore, Lanes.Load(_noWaitAfter.Values, cell + 1) - shift);
            Vector<float> punctualAfter = Lanes.Load(_punctualAfter.Values, cell + 1) - shift;
            Vector<float> punctual = Lanes.Min(Lanes.Load(_punctualBefore.Values, cell), punctualAfter);
            Vector<float> opening = new((float)route.Vehicle.Opens);
            Vector<float> waiting = Waiting(opening, noWait, punctual, opens - reached, closes - reached);
            if (count > 1)
            {
                waiting = LeastWaiting(site, opening, noWait, punctual, reached, noWaitBefore + reached);
            }

            (double free, double rate) = _tariffs[route.Vehicle.Index];
            Vector<float> beyond = Lanes.Above(new Vector<float>(Lanes.Finite(route.Figures[_busy] - free)) + shift + waiting);
            places.AddPrices(block, ((float)(price * rate) * beyond) - new Vector<float>((float)(price * ViolationOf(route))));
        }
    }

    public override void AdaptPrice(in PriceStep step)
    {
        if (!IsCost)
        {
            LatenessRule.AdaptToLateShare(this, Routes, step);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    protected override double Rebuild(RouteState route)
    {
        Vehicle vehicle = route.Vehicle;
        ServiceWindows windows = Problem.Windows;
        ReadOnlySpan<int> nodes = route.Nodes;
        ReadOnlySpan<double> lengths = route.Lengths;
        Span<float> busyOnArrival = _busyOnArrival.Of(route);
        Span<float> busyOnLeaving = _busyOnLeaving.Of(route);
        Span<float> noWaitBefore = _noWaitBefore.Of(route);
        Span<float> punctualBefore = _punctualBefore.Of(route);
        Span<float> noWaitAfter = _noWaitAfter.Of(route);
        Span<float> punctualAfter = _punctualAfter.Of(route);
        DurationSegment shortest = windows.HasGaps ? Departures.Shortest(Problem, vehicle, route.Stops) : default;
        var segment = new DurationSegment(vehicle.Opens, vehicle.LatestDeparture);
        for (int leg = 0; leg < lengths.Length; leg++)
        {
            int site = nodes[leg + 1];
            busyOnLeaving[leg] = (float)segment.Busy;
            noWaitBefore[leg] = (float)segment.NoWaitFrom;
            punctualBefore[leg] = (float)segment.PunctualUntil;
            segment.Drive(Problem.Roads.Duration(nodes[leg], site, lengths[leg]));
            TimeWindow window = windows.At(site, Lanes.Max(segment.NoWaitFrom, shortest.Departure) + segment.Busy);
            busyOnArrival[leg + 1] = (float)segment.Busy;
            noWaitAfter[leg + 1] = (float)(window.Opens - segment.Busy);
            punctualAfter[leg + 1] = Lanes.Finite(window.Closes - segment.Busy);
            segment.Serve(window, Problem.Service[site]);
        }

        double noWait = double.NegativeInfinity;
        double punctual = double.PositiveInfinity;
        for (int node = nodes.Length - 1; node > 0; node--)
        {
            noWait = Lanes.Max(noWait, noWaitAfter[node]);
            punctual = Lanes.Min(punctual, punctualAfter[node]);
            noWaitAfter[node] = (float)noWait;
            punctualAfter[node] = (float)punctual;
        }

        route.Figures[_busy] = segment.Busy;
        return ViolationOf(vehicle, windows.HasGaps ? shortest.Duration : segment.Duration);
    }

    /// <summary>A route's least waiting, once one more window bounds its departure.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<float> Waiting(
        Vector<float> opening, Vector<float> noWait, Vector<float> punctual, Vector<float> opens, Vector<float> closes) =>
        Lanes.Above(Lanes.Max(noWait, opens) - Lanes.Max(opening, Lanes.Min(punctual, closes)));

    /// <summary>The same over the site's windows, of which all but the last must not be missed by the soonest arrival.</summary>
    private Vector<float> LeastWaiting(
        int site, Vector<float> opening, Vector<float> noWait, Vector<float> punctual, Vector<float> reached, Vector<float> arrival)
    {
        Vector<float> least = default;
        for (int index = Problem.Windows.CountOf(site) - 1; index >= 0; index--)
        {
            TimeWindow window = Problem.Windows.Of(site, index);
            Vector<float> closes = new(Lanes.Finite(window.Closes));
            Vector<float> waiting = Waiting(opening, noWait, punctual, new Vector<float>((float)window.Opens) - reached, closes - reached);
            least = index == Problem.Windows.CountOf(site) - 1
                ? waiting
                : Vector.ConditionalSelect(Vector.LessThanOrEqual(arrival, closes), Lanes.Min(least, waiting), least);
        }

        return least;
    }

    private double ViolationOf(Vehicle vehicle, double duration) =>
        _tariffs[vehicle.Index].Rate * Problem.Above(duration - _tariffs[vehicle.Index].Free);
}
