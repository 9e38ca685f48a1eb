using System.Numerics;
using System.Runtime.CompilerServices;
using WmcEvrp.Compact;

namespace WmcEvrp.Search;

/// <summary>
/// Service starts within each site's window, and the vehicle is back before the depot closes. The violation is the lateness, counted as
/// <see cref="Timetable.Serve"/> does. Each node keeps when the vehicle leaves it and the latest that it could, which prices an insertion
/// in constant time. An edit changes those only as far as the next wait, or the last tight window.
/// </summary>
internal sealed class TimeRule : RouteRule
{
    private readonly Roads _roads;
    private readonly Window[] _windows;

    // From leaving a node to leaving the next one, with no waiting.
    private readonly Column<double> _steps;
    private readonly Column<double> _departures;
    private readonly Column<double> _latestDepartures;

    // For the scan: the departures again, and the last arrival at each node that adds no lateness.
    private readonly Column<float> _scanDepartures;
    private readonly Column<float> _scanDeadlines;
    private readonly MatrixScan? _durationScan;
    private readonly NodeDrives _durations = new();

    private TimeRule(RouteSet routes, Penalty penalty)
        : base(routes, penalty)
    {
        _roads = Problem.Roads;
        _windows = [.. Enumerable.Range(0, Problem.Size).Select(WindowOf)];
        _steps = routes.Columns.AddDoubles();
        _departures = routes.Columns.AddDoubles();
        _latestDepartures = routes.Columns.AddDoubles();
        _scanDepartures = routes.Columns.AddSingles();
        _scanDeadlines = routes.Columns.AddSingles();
        _durationScan = Problem.DurationRows is { } rows ? new MatrixScan(rows, routes) : null;
    }

    public override InsertionPricing Pricing => InsertionPricing.ByLeg;

    public override int NeighboursToTry => Parameters.NeighboursToTry;

    public static TimeRule? For(SearchState state)
    {
        Problem problem = state.Problem;

        // At first, being late costs as much as driving for that long.
        return problem.HasWindows ? new TimeRule(state.Routes, new Penalty(problem.DistanceWeight * problem.TypicalSpeed, problem)) : null;
    }

    public override void Extend(ref Resource resource, int from, int to)
    {
        resource.Amount = Timetable.Serve(Problem, to, resource.Amount + _roads.Duration(from, to), out double lateness);
        resource.Violation += lateness;
    }

    public override double ViolationAfter(RouteState route, int start, int count, ReadOnlySpan<int> replacement)
    {
        if (route.Count == 0 || ViolationOf(route) > 0)
        {
            return base.ViolationAfter(route, start, count, replacement);
        }

        var clock = new Resource { Amount = _departures.Of(route)[start] };
        int last = ExtendThrough(ref clock, route.Nodes[start], replacement);
        int next = route.Nodes[start + count + 1];
        double departure = clock.Amount + _roads.Duration(last, next) + _windows[next].Service;
        return clock.Violation + Problem.Above(departure - _latestDepartures.Of(route)[start + count + 1]);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void PriceLegs(int site, InsertionPlaces places)
    {
        NodeDrives drives = places.Distances;
        Vector<float> timePerUnit = new((float)(1 / Problem.Instance.Travel.Speed));
        if (_durationScan is not null)
        {
            _durationScan.Measure(site, places, _durations);
            drives = _durations;
            timePerUnit = Vector<float>.One;
        }

        Vector<float> opens = new((float)Problem.Above(Problem.Earliest[site]));
        Vector<float> closes = new((float)Problem.Latest[site]);
        Vector<float> service = new((float)Problem.Service[site]);
        Vector<float> price = new((float)(Penalty.Price / Problem.DistanceWeight));
        float[] departures = _scanDepartures.Values;
        float[] deadlines = _scanDeadlines.Values;
        ReadOnlySpan<int> cells = places.Cells;
        places.BeginLegPrices();
        for (int block = 0; block < cells.Length; block++)
        {
            Vector<float> start = Lanes.Max(Lanes.Load(departures, cells[block]) + (drives.There(block) * timePerUnit), opens);
            Vector<float> lateHere = Lanes.Above(start - closes);
            Vector<float> nextArrival = start - lateHere + service + (drives.Onward(block) * timePerUnit);
            Vector<float> lateAfter = Lanes.Above(nextArrival - Lanes.Load(deadlines, cells[block] + 1));
            places.AddPrices(block, price * (lateHere + lateAfter));
        }
    }

    public override void AdaptPrice(in PriceStep step)
    {
        double lateShare = Parameters.FirstLateShare * Problem.Above(1 - (step.Progress / Parameters.PunctualFrom));
        Penalty.Adapt(BrokenRoutes.Length > lateShare * Routes.Used, step.Size, Parameters.KeptShare);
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

    protected override double Rebuild(RouteState route)
    {
        for (int leg = 0; leg <= route.Count; leg++)
        {
            MeasureStep(route.FirstCell + leg);
        }

        return RetimeAll(route);
    }

    protected override double AfterInsertion(RouteState route, int position, int site)
    {
        int cell = route.FirstCell + position;
        MeasureStep(cell);
        MeasureStep(cell + 1);

        // The new node's cells hold what was there before, which must not pass for unchanged.
        _departures.Values[cell + 1] = double.NaN;
        _latestDepartures.Values[cell + 1] = double.NaN;
        return route.Count > 1 && TryRetimeAround(route, position, position + 1) ? 0 : RetimeAll(route);
    }

    protected override double AfterRemoval(RouteState route, int position, ReadOnlySpan<int> sites)
    {
        MeasureStep(route.FirstCell + position);
        return TryRetimeAround(route, position, position) ? 0 : RetimeAll(route);
    }

    private Window WindowOf(int site)
    {
        double service = Problem.Service[site];
        return new Window(Problem.Earliest[site] + service, Problem.Latest[site] + service, service);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void MeasureStep(int cell)
    {
        RouteColumns columns = Routes.Columns;
        int to = columns.Nodes.Values[cell + 1];
        _steps.Values[cell] = _roads.Duration(columns.Nodes.Values[cell], to, columns.Lengths.Values[cell]) + _windows[to].Service;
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
        Span<float> scanDepartures = _scanDepartures.Of(route);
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

        Span<double> latestDepartures = _latestDepartures.Of(route);
        Span<float> scanDeadlines = _scanDeadlines.Of(route);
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
        Span<float> scanDepartures = _scanDepartures.Of(route);
        Window[] windows = _windows;
        double departure = 0;
        double lateness = 0;
        departures[0] = 0;
        scanDepartures[0] = 0;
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
        Span<float> scanDeadlines = _scanDeadlines.Of(route);
        double latest = double.PositiveInfinity;
        for (int node = nodes.Length - 1; node > 0; node--)
        {
            ref Window window = ref windows[nodes[node]];
            latest = Lanes.Max(Lanes.Min(latest, window.LatestDeparture), window.EarliestDeparture);
            latestDepartures[node] = latest;

            // On a late route, an arrival adds lateness only once it is later than it is now.
            scanDeadlines[node] = (float)(Lanes.Max(latest, departures[node - 1] + steps[node - 1]) - window.Service);
            latest -= steps[node - 1];
        }

        return lateness;
    }

    /// <summary>A site's window, moved on by its service.</summary>
    private readonly record struct Window(double EarliestDeparture, double LatestDeparture, double Service);

    private static class Parameters
    {
        /// <summary>The share of the time for which no more routes should be late than are tolerated.</summary>
        public const double KeptShare = 0.5;

        /// <summary>The share of the routes that may be late as a cooling begins. A price that allowed none would freeze them.</summary>
        public const double FirstLateShare = 0.2;

        /// <summary>That share falls to 0 by this point of the cooling.</summary>
        public const double PunctualFrom = 0.85;

        /// <summary>A near site's route often passes at the wrong time, so the routes of this many are tried.</summary>
        public const int NeighboursToTry = 10;
    }
}
