using System.Runtime.CompilerServices;
using WmcEvrp.Compact;

namespace WmcEvrp.Search;

/// <summary>
/// Service starts within each site's one window, and a route ends within its shift. Each node keeps when the vehicle leaves it and the
/// latest that it could, which prices an insertion in constant time. An edit changes those only as far as the next wait, or the last
/// tight window.
/// </summary>
internal sealed class TimeRule : LatenessRule
{
    private readonly Roads _roads;
    private readonly Window[] _windows;

    // From leaving a node to leaving the next one, with no waiting.
    private readonly Column<double> _steps;
    private readonly Column<double> _departures;
    private readonly Column<double> _latestDepartures;

    // With shipments, the sum of the steps up to each node, which carries a pickup's delay to its delivery in constant time.
    private readonly Column<double>? _busy;

    private TimeRule(RouteSet routes)
        : base(routes)
    {
        _roads = Problem.Roads;
        _windows = [.. Enumerable.Range(0, Problem.Size + 1).Select(WindowOf)];
        _steps = routes.Columns.AddDoubles();
        _departures = routes.Columns.AddDoubles();
        _latestDepartures = routes.Columns.AddDoubles();
        _busy = Problem.Shipments.Any ? routes.Columns.AddDoubles() : null;
    }

    public static TimeRule? For(SearchState state) =>
        state.Problem is { HasWindows: true, Windows.HasGaps: false } ? new(state.Routes) : null;

    public override double ViolationAfter(RouteState route, int start, int count, ReadOnlySpan<int> replacement)
    {
        if (route.Count == 0 || ViolationOf(route) > 0)
        {
            return base.ViolationAfter(route, start, count, replacement);
        }

        var clock = new Resource { Amount = _departures.Of(route)[start] };
        int last = ExtendThrough(ref clock, route.Vehicle, route.Nodes[start], replacement);
        int next = route.Nodes[start + count + 1];
        double departure = clock.Amount + _roads.Duration(last, next) + _windows[next].Service;
        return clock.Violation + Problem.Above(departure - _latestDepartures.Of(route)[start + count + 1]);
    }

    public override double ViolationWithTail(RouteState route, int start, RouteState other, int tailStart)
    {
        if (ViolationOf(route) > 0 || ViolationOf(other) > 0)
        {
            return base.ViolationWithTail(route, start, other, tailStart);
        }

        int next = other.Nodes[tailStart + 1];
        double departure = _departures.Of(route)[start] + _roads.Duration(route.Nodes[start], next) + _windows[next].Service;
        return Problem.Above(departure - _latestDepartures.Of(other)[tailStart + 1]);
    }

    protected override double AddedViolation(RouteState route, in Visit visit)
    {
        if (route.Count == 0)
        {
            return base.AddedViolation(route, visit);
        }

        int cell = route.FirstCell + visit.Leg;
        int next = route.Nodes[visit.Leg + 1];
        double departure = _departures.Values[cell];
        double arrival = departure + _roads.Duration(route.Nodes[visit.Leg], visit.Site, visit.There);
        double nextDeparture = Timetable.Serve(Problem, visit.Site, arrival, out double lateHere)
            + _roads.Duration(visit.Site, next, visit.Onward) + _windows[next].Service;
        double latest = _latestDepartures.Values[cell + 1];
        return lateHere + Problem.Above(nextDeparture - latest) - Problem.Above(departure + _steps.Values[cell] - latest);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    protected override double AddedViolation(RouteState route, in PairVisit visit)
    {
        if (route.Count == 0 || ViolationOf(route) > 0)
        {
            return base.AddedViolation(route, visit);
        }

        (Visit pickup, Visit delivery, _) = visit;
        ReadOnlySpan<int> nodes = route.Nodes;
        Span<double> departures = _departures.Of(route);
        Span<double> latestDepartures = _latestDepartures.Of(route);
        double arrival = departures[pickup.Leg] + _roads.Duration(nodes[pickup.Leg], pickup.Site, pickup.There);
        double clock = Timetable.Serve(Problem, pickup.Site, arrival, out double lateness);
        if (pickup.Leg == delivery.Leg)
        {
            clock += _roads.Duration(pickup.Site, delivery.Site);
        }
        else
        {
            // Where the pickup alone makes the route late, or lets it run early, the stops between have to be walked.
            int after = pickup.Leg + 1;
            clock += _roads.Duration(pickup.Site, nodes[after], pickup.Onward) + _windows[nodes[after]].Service;
            if (clock > latestDepartures[after] || clock < departures[pickup.Leg] + _steps.Of(route)[pickup.Leg])
            {
                return base.AddedViolation(route, visit);
            }

            Span<double> busy = _busy!.Of(route);
            clock = Lanes.Max(departures[delivery.Leg], clock + busy[delivery.Leg] - busy[after]);
            clock += _roads.Duration(nodes[delivery.Leg], delivery.Site, delivery.There);
        }

        int next = nodes[delivery.Leg + 1];
        clock = Timetable.Serve(Problem, delivery.Site, clock, out double lateThere);
        clock += _roads.Duration(delivery.Site, next, delivery.Onward) + _windows[next].Service;
        return lateness + lateThere + Problem.Above(clock - latestDepartures[delivery.Leg + 1]);
    }

    protected override double Rebuild(RouteState route)
    {
        for (int leg = 0; leg <= route.Count; leg++)
        {
            MeasureStep(route.FirstCell + leg);
        }

        SumSteps(route, 0);
        return RetimeAll(route);
    }

    protected override double AfterInsertion(RouteState route, int position, int site)
    {
        int cell = route.FirstCell + position;
        MeasureStep(cell);
        MeasureStep(cell + 1);
        SumSteps(route, position);

        // The new node's cells hold what was there before, which must not pass for unchanged.
        _departures.Values[cell + 1] = double.NaN;
        _latestDepartures.Values[cell + 1] = double.NaN;
        return route.Count > 1 && TryRetimeAround(route, position, position + 1) ? 0 : RetimeAll(route);
    }

    protected override double AfterRemoval(RouteState route, int position, ReadOnlySpan<int> sites)
    {
        MeasureStep(route.FirstCell + position);
        SumSteps(route, position);
        return TryRetimeAround(route, position, position) ? 0 : RetimeAll(route);
    }

    private Window WindowOf(int site)
    {
        double service = Problem.Service[site];
        return new Window(Problem.Windows.Opens[site] + service, Problem.Windows.Deadlines[site] + service, service);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void MeasureStep(int cell)
    {
        RouteColumns columns = Routes.Columns;
        int to = columns.Nodes.Values[cell + 1];
        _steps.Values[cell] = _roads.Duration(columns.Nodes.Values[cell], to, columns.Lengths.Values[cell]) + _windows[to].Service;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void SumSteps(RouteState route, int firstLeg)
    {
        if (_busy is not null)
        {
            Span<double> steps = _steps.Of(route);
            Span<double> busy = _busy.Of(route);
            busy[0] = 0;
            for (int leg = firstLeg; leg <= route.Count; leg++)
            {
                busy[leg + 1] = busy[leg] + steps[leg];
            }
        }
    }

    /// <summary>Spreads a change of some legs in both directions. It fails where the route was late or now is.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool TryRetimeAround(RouteState route, int firstLeg, int lastLeg)
    {
        if (ViolationOf(route) > 0)
        {
            return false;
        }

        ReadOnlySpan<int> nodes = route.Nodes;
        Span<double> steps = _steps.Of(route);
        Span<double> departures = _departures.Of(route);
        Span<float> scanDepartures = ScanDepartures.Of(route);
        Window[] windows = _windows;
        double departure = departures[firstLeg];
        for (int node = firstLeg + 1; node < nodes.Length; node++)
        {
            ref Window window = ref windows[nodes[node]];
            departure = Lanes.Max(departure + steps[node - 1], window.EarliestDeparture);
            if (departure == departures[node])
            {
                break;
            }

            if (departure > window.LatestDeparture)
            {
                return false;
            }

            departures[node] = departure;
            scanDepartures[node] = (float)departure;
        }

        if (departures[^1] > route.Vehicle.Closes)
        {
            return false;
        }

        Span<double> latestDepartures = _latestDepartures.Of(route);
        Span<float> scanDeadlines = ScanDeadlines.Of(route);
        double latest = latestDepartures[lastLeg + 1];
        for (int node = lastLeg; node > 0; node--)
        {
            ref Window window = ref windows[nodes[node]];
            latest = Lanes.Min(latest - steps[node], window.LatestDeparture);
            if (latest == latestDepartures[node])
            {
                break;
            }

            latestDepartures[node] = latest;
            scanDeadlines[node] = (float)(latest - window.Service);
        }

        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double RetimeAll(RouteState route)
    {
        ReadOnlySpan<int> nodes = route.Nodes;
        Span<double> steps = _steps.Of(route);
        Span<double> departures = _departures.Of(route);
        Span<float> scanDepartures = ScanDepartures.Of(route);
        Window[] windows = _windows;
        double departure = route.Vehicle.Opens;
        double lateness = 0;
        departures[0] = departure;
        scanDepartures[0] = (float)departure;
        for (int node = 1; node < nodes.Length; node++)
        {
            ref Window window = ref windows[nodes[node]];
            departure = Lanes.Max(departure + steps[node - 1], window.EarliestDeparture);
            lateness += Problem.Above(departure - window.LatestDeparture);
            departure = Lanes.Min(departure, window.LatestDeparture);
            departures[node] = departure;
            scanDepartures[node] = (float)departure;
        }

        Span<double> latestDepartures = _latestDepartures.Of(route);
        Span<float> scanDeadlines = ScanDeadlines.Of(route);
        double latest = route.Vehicle.Closes;
        for (int node = nodes.Length - 1; node > 0; node--)
        {
            ref Window window = ref windows[nodes[node]];
            latest = Lanes.Max(Lanes.Min(latest, window.LatestDeparture), window.EarliestDeparture);
            latestDepartures[node] = latest;

            // On a late route, an arrival adds lateness only once it is later than it is now.
            scanDeadlines[node] = (float)(Lanes.Max(latest, departures[node - 1] + steps[node - 1]) - window.Service);
            latest -= steps[node - 1];
        }

        return lateness + Problem.Above(departure - route.Vehicle.Closes);
    }

    /// <summary>A site's window, moved on by its service.</summary>
    private readonly record struct Window(double EarliestDeparture, double LatestDeparture, double Service);
}
