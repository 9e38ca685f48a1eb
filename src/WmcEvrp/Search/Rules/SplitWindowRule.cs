using System.Runtime.CompilerServices;
using WmcEvrp.Compact;

namespace WmcEvrp.Search;

/// <summary>
/// Takes the place of <see cref="TimeRule"/> where a site has several windows. A later arrival still never starts a service sooner, so
/// each node has one last arrival, and the scan tells exactly whether a place is punctual. How late it is takes a pass over the route.
/// </summary>
internal sealed class SplitWindowRule(RouteSet routes) : LatenessRule(routes)
{
    private double[] _arrivals = [];

    public override bool Estimates => true;

    public static SplitWindowRule? For(SearchState state) => state.Problem.Windows.HasGaps ? new(state.Routes) : null;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    protected override double Rebuild(RouteState route)
    {
        ReadOnlySpan<int> nodes = route.Nodes;
        ReadOnlySpan<double> lengths = route.Lengths;
        Span<float> departures = ScanDepartures.Of(route);
        Span<float> deadlines = ScanDeadlines.Of(route);
        Roads roads = Problem.Roads;
        _arrivals = _arrivals.Length < nodes.Length ? new double[2 * nodes.Length] : _arrivals;
        double clock = route.Vehicle.Opens;
        double violation = 0;
        for (int leg = 0; leg < lengths.Length; leg++)
        {
            departures[leg] = (float)clock;
            _arrivals[leg + 1] = clock + roads.Duration(nodes[leg], nodes[leg + 1], lengths[leg]);
            clock = Timetable.Serve(Problem, nodes[leg + 1], _arrivals[leg + 1], out double lateness);
            violation += lateness;
        }

        double latestDeparture = route.Vehicle.Closes;
        for (int node = nodes.Length - 1; node > 0; node--)
        {
            double lastArrival = Problem.Windows.LastArrival(nodes[node], latestDeparture - Problem.Service[nodes[node]]);

            // On a late route, an arrival adds lateness only once it is later than it is now.
            deadlines[node] = (float)Lanes.Max(lastArrival, _arrivals[node]);
            latestDeparture = lastArrival - roads.Duration(nodes[node - 1], nodes[node], lengths[node - 1]);
        }

        return violation + Problem.Above(clock - route.Vehicle.Closes);
    }
}
