using WmcEvrp.Compact;

namespace WmcEvrp.Search;

/// <summary>A route's demand is at most the vehicle's capacity. The violation is the overload.</summary>
internal sealed class LoadRule : RouteRule
{
    private readonly SearchState _state;
    private readonly double[] _demand;
    private readonly double _capacity;
    private readonly int _load;

    private LoadRule(SearchState state, Penalty penalty)
        : base(state.Routes, penalty)
    {
        _state = state;
        _demand = Problem.Demand;
        _capacity = Problem.Capacity;
        _load = Routes.Columns.AddFigure();
    }

    public override InsertionPricing Pricing => InsertionPricing.ByRoute;

    public static LoadRule? For(SearchState state)
    {
        Problem problem = state.Problem;
        double demand = problem.Demand.Sum();
        if (demand <= problem.Capacity)
        {
            return null;
        }

        double typicalLeg = problem.DistanceWeight * problem.Roads.TypicalDistance;
        double unit = Parameters.LegsPerMeanDemand * typicalLeg * (problem.Size - 1) / demand;
        return new LoadRule(state, new Penalty(unit, problem) { MildViolation = Parameters.MildShare * problem.Capacity });
    }

    public override void Extend(ref Resource resource, int from, int to)
    {
        resource.Amount += _demand[to];
        resource.Violation = Overload(resource.Amount);
    }

    public override double VehiclesNeeded(ReadOnlySpan<int> sites) => DemandOf(sites) / _capacity;

    public override double ViolationAfter(RouteState route, int start, int count, ReadOnlySpan<int> replacement) =>
        Overload(route.Figures[_load] - DemandOf(route.Stops.Slice(start, count)) + DemandOf(replacement));

    public override void PriceRoutes(int site, ReadOnlySpan<int> routes, Span<float> prices)
    {
        RouteSet all = Routes;
        double demand = _demand[site];
        double price = Penalty.Price / Problem.DistanceWeight;
        double mildLeft = Problem.Above(Penalty.MildViolation - Violation);
        for (int index = 0; index < routes.Length; index++)
        {
            double room = Problem.Above(_capacity - all[routes[index]].Figures[_load]);
            double added = Problem.Above(demand - room);
            prices[index] += (float)(price * (added + (PenaltyParameters.Steepness * Problem.Above(added - mildLeft))));
        }
    }

    public override void AdaptPrice(in PriceStep step)
    {
        // Below what a unit of demand costs to deliver, it would pay to dissolve whole routes into the others.
        double routeCost = Problem.DistanceWeight * Routes.Distance / Math.Max(1, Routes.Used);
        routeCost += _state.Fleet.PrepaidVehicles > 0 ? 0 : Problem.VehicleCost;
        double factor = Math.Clamp(Problem.Size / Parameters.SitesPerFloorFactor, 1, Parameters.HighestFloorFactor);
        double floor = _state.Rules.Breaks<RoadRule>() ? 0 : factor * routeCost / _capacity;
        double keptShare = Problem.HasBattery ? Parameters.KeptShareWithBattery : Parameters.KeptShare;
        Penalty.Adapt(!BrokenRoutes.IsEmpty, step.Size, keptShare, floor);
    }

    protected override double AddedViolation(RouteState route, in Visit visit) =>
        Overload(route.Figures[_load] + _demand[visit.Site]) - ViolationOf(route);

    protected override double Rebuild(RouteState route) => SetLoad(route, DemandOf(route.Stops));

    protected override double AfterInsertion(RouteState route, int position, int site) =>
        SetLoad(route, route.Figures[_load] + _demand[site]);

    protected override double AfterRemoval(RouteState route, int position, ReadOnlySpan<int> sites) =>
        SetLoad(route, route.Count == 0 ? 0 : route.Figures[_load] - DemandOf(sites));

    private double SetLoad(RouteState route, double load)
    {
        route.Figures[_load] = load;
        return Overload(load);
    }

    private double Overload(double load) => Problem.Above(load - _capacity);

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
        /// <summary>At first, an overload of one mean demand costs this many typical legs.</summary>
        public const double LegsPerMeanDemand = 10;

        /// <summary>Beyond this share of one vehicle, overload is far dearer, or whole routes would collapse into the others.</summary>
        public const double MildShare = 0.25;

        /// <summary>The share of the time for which no route should be overloaded.</summary>
        public const double KeptShare = 0.5;

        /// <summary>The same beside a battery, since a plan needs both rules kept at once.</summary>
        public const double KeptShareWithBattery = 0.7;

        /// <summary>The price's floor grows with each such number of sites, or overloads crop up faster than they are repaired.</summary>
        public const double SitesPerFloorFactor = 1500;

        /// <summary>The most that the floor grows by.</summary>
        public const double HighestFloorFactor = 5;
    }
}
