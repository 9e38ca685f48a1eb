using System.Numerics;
using System.Runtime.CompilerServices;
using WmcEvrp.Compact;

namespace WmcEvrp.Search;

/// <summary>A route is no longer than its type's longest distance. The violation is the distance beyond that.</summary>
internal sealed class DistanceRule(RouteSet routes) : RouteRule(routes, new Penalty(routes.Problem.Costs.TypicalWeight, routes.Problem))
{
    public override InsertionPricing Pricing => InsertionPricing.ByLeg;

    public override double LongestFirstRoute => Problem.Vehicles.Max(vehicle => vehicle.MaxDistance);

    public static DistanceRule? For(SearchState state) =>
        Array.Exists(state.Problem.Vehicles, vehicle => double.IsFinite(vehicle.MaxDistance)) ? new(state.Routes) : null;

    public override void Extend(ref Resource resource, Vehicle vehicle, int from, int to)
    {
        resource.Amount += Problem.Roads.Distance(from, to);
        resource.Violation = Excess(vehicle, resource.Amount);
    }

    public override double ViolationAfter(RouteState route, int start, int count, ReadOnlySpan<int> replacement) =>
        Excess(route.Vehicle, route.DistanceAfter(start, count, replacement));

    public override double ViolationAs(RouteState route, Vehicle vehicle) => Excess(vehicle, route.DistanceAs(vehicle));

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void PriceLegs(int site, InsertionPlaces places)
    {
        float price = (float)(Penalty.Price / Problem.Costs.DistanceWeight);
        places.BeginLegPrices();
        for (int block = 0; block < places.Cells.Length; block++)
        {
            RouteState route = places.RouteOf(block);
            Vector<float> excess = new(Lanes.Finite(route.Distance - route.Vehicle.MaxDistance));
            places.AddPrices(block, price * (Lanes.Above(excess + places.Detours(block)) - Lanes.Above(excess)));
        }
    }

    protected override double AddedViolation(RouteState route, in Visit visit) =>
        Excess(route.Vehicle, route.Distance + visit.Detour) - ViolationOf(route);

    protected override double AddedViolation(RouteState route, in PairVisit visit) =>
        Excess(route.Vehicle, route.Distance + visit.Detour) - ViolationOf(route);

    protected override double Rebuild(RouteState route) => Excess(route.Vehicle, route.Distance);

    private static double Excess(Vehicle vehicle, double distance) => Problem.Above(distance - vehicle.MaxDistance);
}
