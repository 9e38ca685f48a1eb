using System.Numerics;
using System.Runtime.CompilerServices;
using WmcEvrp.Compact;

namespace WmcEvrp.Search;

/// <summary>
/// No goods are on board for longer than their limit, at the route's best departure. The violation is the time beyond the limits. Each leg
/// keeps the delay that the rides across it can take, from which the scan estimates a price. The exact one takes a pass over the route.
/// </summary>
internal sealed class RideRule(RouteSet routes, RideLimits limits) : RouteRule(routes, LatenessRule.PenaltyOfTime(routes.Problem))
{
    // The time since the departure at which each node is reached and left, and the time from reaching it to the route's end.
    private readonly Column<float> _reached = routes.Columns.AddSingles();
    private readonly Column<float> _left = routes.Columns.AddSingles();
    private readonly Column<float> _remaining = routes.Columns.AddSingles();

    // The delay that each leg can take before a ride across it gets too long, or longer than it is.
    private readonly Column<float> _slack = routes.Columns.AddSingles();
    private double[] _waited = [];

    public override InsertionPricing Pricing => InsertionPricing.ByLeg;

    public override bool Estimates => true;

    public static RideRule? For(SearchState state) => state.Problem.Rides is { } limits ? new(state.Routes, limits) : null;

    // Waiting depends on the whole route, so a part of one counts only driving and serving. The peak is when the first pickup spoils.
    public override void Extend(ref Resource resource, Vehicle vehicle, int from, int to)
    {
        double spoils = from == vehicle.Start ? double.PositiveInfinity : resource.Peak;
        resource.Amount += Problem.Roads.Duration(from, to);
        resource.Violation += Problem.Above(resource.Amount - (to == vehicle.End ? spoils : limits.Delivery[to]));
        resource.Amount += Problem.Service[to];
        resource.Peak = Lanes.Min(spoils, resource.Amount + limits.Pickup[to]);
    }

    public override double Measure(Vehicle vehicle, ReadOnlySpan<int> stops) =>
        limits.Excess(vehicle, stops, Departures.Usual(Problem, vehicle, stops));

    public override int LastDeliveryLeg(RouteState route, int pickup, int leg)
    {
        Span<float> reached = _reached.Of(route);
        Span<float> left = _left.Of(route);
        double limit = limits.Shipment[Problem.Shipments.Partners[pickup]];
        double onBoard = 0;
        for (; leg < route.Count && double.IsFinite(limit); leg++)
        {
            onBoard += Problem.Service[route.Stops[leg]];
            if (onBoard > limit)
            {
                return leg;
            }

            onBoard += reached[leg + 2] - left[leg + 1];
        }

        return route.Count;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void PriceLegs(int site, InsertionPlaces places)
    {
        NodeDrives drives = places.Durations;
        Vector<float> timePerUnit = new(places.TimePerUnit);
        Vector<float> service = new((float)Problem.Service[site]);
        Vector<float> deliveryLimit = new(Lanes.Finite(limits.Delivery[site]));
        Vector<float> pickupLimit = new(Lanes.Finite(limits.Pickup[site]));
        float price = (float)(Penalty.Price / Problem.Costs.DistanceWeight);
        ReadOnlySpan<int> cells = places.Cells;
        places.BeginLegPrices();
        for (int block = 0; block < cells.Length; block++)
        {
            int cell = cells[block];
            Vector<float> reached = Lanes.Load(_left.Values, cell) + (drives.There(block) * timePerUnit);
            Vector<float> onward = drives.Onward(block) * timePerUnit;
            Vector<float> delay = reached + service + onward - Lanes.Load(_reached.Values, cell + 1);
            Vector<float> excess = Lanes.Above(delay - Lanes.Load(_slack.Values, cell)) + Lanes.Above(reached - deliveryLimit)
                + Lanes.Above(onward + Lanes.Load(_remaining.Values, cell + 1) - pickupLimit);
            places.AddPrices(block, price * excess);
        }
    }

    public override void AdaptPrice(in PriceStep step) => LatenessRule.AdaptToLateShare(this, Routes, step);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    protected override double Rebuild(RouteState route)
    {
        double departure = Departures.Usual(Problem, route.Vehicle, route.Stops);
        Time(route, departure);
        ReadOnlySpan<int> nodes = route.Nodes;
        Span<float> reached = _reached.Of(route);
        Span<float> left = _left.Of(route);
        _slack.Of(route).Fill(Lanes.Finite(double.PositiveInfinity));
        int end = nodes.Length - 1;
        for (int node = 1; node < end; node++)
        {
            int site = nodes[node];
            double start = left[node] - Problem.Service[site];
            Bound(route, 0, node, limits.Delivery[site] - start);
            Bound(route, node, end, limits.Pickup[site] - (reached[end] - left[node]));
            if (double.IsFinite(limits.Shipment[site]) && nodes[..node].LastIndexOf(Problem.Shipments.Partners[site]) is > 0 and int pickup)
            {
                Bound(route, pickup, node, limits.Shipment[site] - (start - left[pickup]));
            }
        }

        return limits.Excess(route.Vehicle, route.Stops, departure);
    }

    private void Time(RouteState route, double departure)
    {
        ReadOnlySpan<int> nodes = route.Nodes;
        Span<float> reached = _reached.Of(route);
        Span<float> left = _left.Of(route);
        Span<float> remaining = _remaining.Of(route);
        _waited = _waited.Length < nodes.Length ? new double[2 * nodes.Length] : _waited;
        double clock = departure;
        left[0] = 0;
        for (int node = 1; node < nodes.Length; node++)
        {
            double arrival = clock + Problem.Roads.Duration(nodes[node - 1], nodes[node], route.Lengths[node - 1]);
            double start = Lanes.Max(arrival, Problem.Windows.At(nodes[node], arrival).Opens);
            clock = start + Problem.Service[nodes[node]];
            _waited[node] = _waited[node - 1] + start - arrival;
            reached[node] = (float)(arrival - departure);
            left[node] = (float)(clock - departure);
        }

        // A stop before a wait may shorten it, so the time to the end counts none.
        for (int node = 1; node < nodes.Length; node++)
        {
            remaining[node] = (float)(clock - departure - reached[node] - (_waited[nodes.Length - 1] - _waited[node - 1]));
        }
    }

    /// <summary>Bounds the slack of the legs of one ride. Waiting later in the ride absorbs a delay.</summary>
    private void Bound(RouteState route, int from, int to, double spare)
    {
        Span<float> slack = _slack.Of(route);
        for (int leg = from; leg < to && double.IsFinite(spare); leg++)
        {
            slack[leg] = (float)Lanes.Min(slack[leg], Problem.Above(spare) + _waited[to] - _waited[leg]);
        }
    }
}
