using System.Numerics;
using System.Runtime.CompilerServices;
using WmcEvrp.Compact;

namespace WmcEvrp.Search;

/// <summary>
/// Where a load is also collected, it fits the vehicle on every leg. The violation is the overload on the fullest. Each leg keeps its load
/// and the peaks up to it and from it on, which prices an insertion in constant time.
/// </summary>
internal sealed class PeakLoadRule(RouteSet routes, Penalty penalty, Loads loads) : RouteRule(routes, penalty)
{
    private readonly double[] _demand = loads.Demand;
    private readonly double[] _pickup = loads.Pickup;
    private readonly double[] _shipped = loads.Shipped;
    private readonly double[] _capacities = loads.Capacities;
    private readonly Column<double> _loads = routes.Columns.AddDoubles();
    private readonly Column<double> _peaksBefore = routes.Columns.AddDoubles();
    private readonly Column<double> _peaksAfter = routes.Columns.AddDoubles();

    // For the scan: how much more the legs up to each one can take before the peak grows beyond the capacity, and likewise the others.
    private readonly Column<float> _roomBefore = routes.Columns.AddSingles();
    private readonly Column<float> _roomOn = routes.Columns.AddSingles();
    private readonly Column<float> _roomAfter = routes.Columns.AddSingles();

    public override InsertionPricing Pricing => InsertionPricing.ByLeg;

    public override double VehiclesNeeded(ReadOnlySpan<int> sites)
    {
        double demand = 0;
        double pickup = 0;
        foreach (int site in sites)
        {
            demand += _demand[site];
            pickup += _pickup[site];
        }

        return Math.Max(demand, pickup) / _capacities.Max();
    }

    // The amount is what has been collected so far. A demand was on board on every leg before it.
    public override void Extend(ref Resource resource, Vehicle vehicle, int from, int to)
    {
        resource.Amount += _pickup[to] + _shipped[to];
        resource.Peak = Lanes.Max(resource.Peak + _demand[to], resource.Amount);
        resource.Violation = Overload(vehicle, resource.Peak);
    }

    public override double ViolationAs(RouteState route, Vehicle vehicle) => Overload(vehicle, _peaksAfter.Of(route)[0]);

    public override int LastDeliveryLeg(RouteState route, int pickup, int leg)
    {
        Span<float> room = _roomOn.Of(route);
        double amount = _shipped[pickup];
        while (leg < route.Count && room[leg + 1] >= amount)
        {
            leg++;
        }

        return leg;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void PriceLegs(int site, InsertionPlaces places)
    {
        Vector<float> demand = new((float)_demand[site]);
        Vector<float> pickup = new((float)_pickup[site]);
        Vector<float> shipped = new((float)Math.Abs(_shipped[site]));
        Vector<float> mildLeft = new((float)Problem.Above(Penalty.MildViolation - Violation));
        float price = (float)(Penalty.Price / Problem.Costs.DistanceWeight);
        ReadOnlySpan<int> cells = places.Cells;
        places.BeginLegPrices();
        for (int block = 0; block < cells.Length; block++)
        {
            Vector<float> added = Lanes.Above(demand - Lanes.Load(_roomBefore.Values, cells[block]));
            added = Lanes.Max(added, pickup - Lanes.Load(_roomAfter.Values, cells[block]));
            added = Lanes.Max(added, shipped - Lanes.Load(_roomOn.Values, cells[block]));
            places.AddPrices(block, price * (added + (PenaltyParameters.Steepness * Lanes.Above(added - mildLeft))));
        }
    }

    protected override double AddedViolation(RouteState route, in Visit visit)
    {
        double before = _peaksBefore.Of(route)[visit.Leg] + _demand[visit.Site];
        double after = _peaksAfter.Of(route)[visit.Leg] + _pickup[visit.Site];
        return Overload(route.Vehicle, Lanes.Max(before, after)) - ViolationOf(route);
    }

    protected override double AddedViolation(RouteState route, in PairVisit visit)
    {
        (int pickup, int first, _, _, _) = visit.Pickup;
        (int delivery, int last, _, _, _) = visit.Delivery;
        double before = _peaksBefore.Of(route)[first] + _demand[pickup] + _demand[delivery];
        double after = _peaksAfter.Of(route)[last] + _pickup[pickup] + _pickup[delivery];
        double peak = Lanes.Max(before, after);

        // The legs between are looked at only where the route's fullest leg could not take the shipment.
        double added = _pickup[pickup] + _shipped[pickup] + _demand[delivery];
        if (_peaksAfter.Of(route)[first] + added > _capacities[route.Vehicle.Index])
        {
            foreach (double load in _loads.Of(route)[first..(last + 1)])
            {
                peak = Lanes.Max(peak, load + added);
            }
        }

        return Overload(route.Vehicle, peak) - ViolationOf(route);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    protected override double Rebuild(RouteState route)
    {
        ReadOnlySpan<int> nodes = route.Nodes[..^1];
        Span<double> loads = _loads.Of(route);
        Span<double> peaksBefore = _peaksBefore.Of(route);
        Span<double> peaksAfter = _peaksAfter.Of(route);
        double load = 0;
        foreach (int site in nodes)
        {
            load += _demand[site];
        }

        double peak = 0;
        for (int leg = 0; leg < nodes.Length; leg++)
        {
            load += _pickup[nodes[leg]] + _shipped[nodes[leg]] - _demand[nodes[leg]];
            peak = Lanes.Max(peak, load);
            loads[leg] = load;
            peaksBefore[leg] = peak;
        }

        Span<float> roomBefore = _roomBefore.Of(route);
        Span<float> roomOn = _roomOn.Of(route);
        Span<float> roomAfter = _roomAfter.Of(route);
        double level = Lanes.Finite(Lanes.Max(peak, _capacities[route.Vehicle.Index]));
        double peakAfter = 0;
        for (int leg = nodes.Length - 1; leg >= 0; leg--)
        {
            peakAfter = Lanes.Max(peakAfter, loads[leg]);
            peaksAfter[leg] = peakAfter;
            roomBefore[leg] = (float)(level - peaksBefore[leg]);
            roomOn[leg] = (float)(level - loads[leg]);
            roomAfter[leg] = (float)(level - peakAfter);
        }

        return Overload(route.Vehicle, peak);
    }

    private double Overload(Vehicle vehicle, double load) => Problem.Above(load - _capacities[vehicle.Index]);
}
