using WmcEvrp.Compact;

namespace WmcEvrp.Search;

/// <summary>Where a load is only delivered, a route's demand is at most its vehicle's capacity. The violation is the overload.</summary>
internal sealed class LoadRule : RouteRule
{
    private readonly SearchState _state;
    private readonly double[] _demand;
    private readonly double[] _capacities;
    private readonly double _largestCapacity;
    private readonly int _load;

    // What each route can still take, side by side, so that pricing many routes reads nothing else.
    private readonly double[] _room;

    public LoadRule(SearchState state, Penalty penalty, double[] demand, double[] capacities)
        : base(state.Routes, penalty)
    {
        _state = state;
        _demand = demand;
        _capacities = capacities;
        _largestCapacity = capacities.Max();
        _load = Routes.Columns.AddFigure();
        _room = new double[Problem.RouteSlots];
    }

    public override InsertionPricing Pricing => InsertionPricing.ByRoute;

    /// <summary>The share of a route's capacity that is not used.</summary>
    public double SpareShare(RouteState route) => Problem.Above(1 - (route.Figures[_load] / _capacities[route.Vehicle.Index]));

    public override void Extend(ref Resource resource, Vehicle vehicle, int from, int to)
    {
        resource.Amount += _demand[to];
        resource.Violation = Problem.Above(resource.Amount - _capacities[vehicle.Index]);
    }

    public override double VehiclesNeeded(ReadOnlySpan<int> sites) => DemandOf(sites) / _largestCapacity;

    public override double ViolationAfter(RouteState route, int start, int count, ReadOnlySpan<int> replacement) =>
        Overload(route, route.Figures[_load] - DemandOf(route.Stops.Slice(start, count)) + DemandOf(replacement));

    public override double ViolationAs(RouteState route, Vehicle vehicle) => ViolationAs(route, vehicle, vehicle.Start);

    public override double ViolationAs(RouteState route, Vehicle vehicle, int site) =>
        Problem.Above(route.Figures[_load] + _demand[site] - _capacities[vehicle.Index]);

    public override void PriceRoutes(int site, ReadOnlySpan<int> routes, Span<float> prices)
    {
        double[] room = _room;
        double demand = _demand[site];
        double price = Penalty.Price / Problem.Costs.DistanceWeight;
        double mildLeft = Problem.Above(Penalty.MildViolation - Violation);
        for (int index = 0; index < routes.Length; index++)
        {
            double added = Problem.Above(demand - room[routes[index]]);
            prices[index] += (float)(price * (added + (PenaltyParameters.Steepness * Problem.Above(added - mildLeft))));
        }
    }

    public override void Undo()
    {
        base.Undo();
        foreach (int route in Routes.Touched.Members)
        {
            RouteState original = Routes.OriginalOf(route);
            _room[route] = Problem.Above(_capacities[original.Vehicle.Index] - original.Figures[_load]);
        }
    }

    public override void AdaptPrice(in PriceStep step)
    {
        // Below what a unit of demand costs to deliver, it would pay to dissolve whole routes into the others.
        double cost = (Problem.Costs.DistanceWeight * Routes.Distance) + _state.Rules.TrueCost;
        cost += _state.Fleet.PrepaidVehicles > 0 ? 0 : Problem.Costs.Vehicle * Routes.Used;
        double capacity = 0;
        foreach (Vehicle vehicle in Problem.Vehicles)
        {
            capacity += Routes.UsedOf(vehicle) == 0 ? 0 : Routes.UsedOf(vehicle) * _capacities[vehicle.Index];
        }

        double factor = Math.Clamp(Problem.Size / Parameters.SitesPerFloorFactor, 1, Parameters.HighestFloorFactor);
        double floor = _state.Rules.Breaks<RoadRule>() || capacity < Penalty.MildViolation ? 0 : factor * cost / capacity;
        double keptShare = Problem.HasBattery ? Parameters.KeptShareWithBattery
            : Problem.Costs.HasSurcharges ? Parameters.KeptShareAmongTypes
            : Parameters.KeptShare;
        Penalty.Adapt(!BrokenRoutes.IsEmpty, step.Size, keptShare, floor);
    }

    protected override double AddedViolation(RouteState route, in Visit visit) =>
        Overload(route, route.Figures[_load] + _demand[visit.Site]) - ViolationOf(route);

    protected override double AddedViolation(RouteState route, in PairVisit visit) =>
        Overload(route, route.Figures[_load] + _demand[visit.Pickup.Site] + _demand[visit.Delivery.Site]) - ViolationOf(route);

    protected override double Rebuild(RouteState route) => SetLoad(route, DemandOf(route.Stops));

    protected override double AfterInsertion(RouteState route, int position, int site) =>
        SetLoad(route, route.Figures[_load] + _demand[site]);

    protected override double AfterRemoval(RouteState route, int position, ReadOnlySpan<int> sites) =>
        SetLoad(route, route.Count == 0 ? 0 : route.Figures[_load] - DemandOf(sites));

    private double SetLoad(RouteState route, double load)
    {
        route.Figures[_load] = load;
        double room = _capacities[route.Vehicle.Index] - load;
        _room[route.Slot] = Problem.Above(room);
        return Problem.Above(-room);
    }

    private double Overload(RouteState route, double load) => Problem.Above(load - _capacities[route.Vehicle.Index]);

    private double DemandOf(ReadOnlySpan<int> sites)
    {
        double demand = 0;
        foreach (int site in sites)
        {
            demand += _demand[site];
        }

        return demand;
    }

    private static class Parameters
    {
        /// <summary>The share of the time for which no route should be overloaded.</summary>
        public const double KeptShare = 0.5;

        /// <summary>The same beside a battery, since a plan needs both rules kept at once.</summary>
        public const double KeptShareWithBattery = 0.7;

        /// <summary>The same among types of different cost, where a route is overloaded on its way to a smaller one.</summary>
        public const double KeptShareAmongTypes = 0.3;

        /// <summary>The price's floor grows with each such number of sites, or overloads crop up faster than they are repaired.</summary>
        public const double SitesPerFloorFactor = 1500;

        /// <summary>The most that the floor grows by.</summary>
        public const double HighestFloorFactor = 5;
    }
}
