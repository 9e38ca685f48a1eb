using System.Runtime.CompilerServices;
using WmcEvrp.Compact;

namespace WmcEvrp.Search;

/// <summary>A cost: what each route's type adds to the fixed and distance costs that all types share.</summary>
internal sealed class SurchargeRule(RouteSet routes) : RouteRule(routes, Penalty.Fixed(1))
{
    private readonly Costs _costs = routes.Problem.Costs;

    // For each type, what a unit of distance adds, in units of distance.
    private readonly float[] _perDistance = Array.ConvertAll(
        routes.Problem.Vehicles,
        vehicle => (float)((vehicle.Type.DistanceCost - routes.Problem.Costs.Distance) / routes.Problem.Costs.DistanceWeight));

    public override InsertionPricing Pricing => InsertionPricing.ByLeg;

    public static SurchargeRule? For(SearchState state) => state.Problem.Costs.HasSurcharges ? new(state.Routes) { IsCost = true } : null;

    public override void Extend(ref Resource resource, Vehicle vehicle, int from, int to)
    {
        resource.Amount += Problem.Roads.Distance(from, to);
        resource.Violation = _costs.Surcharge(vehicle, resource.Amount);
    }

    public override double ViolationAfter(RouteState route, int start, int count, ReadOnlySpan<int> replacement) =>
        _costs.Surcharge(route.Vehicle, route.DistanceAfter(start, count, replacement));

    public override double ViolationAs(RouteState route, Vehicle vehicle) => _costs.Surcharge(vehicle, route.DistanceAs(vehicle));

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void PriceLegs(int site, InsertionPlaces places)
    {
        for (int block = 0; block < places.Cells.Length; block++)
        {
            float price = _perDistance[places.RouteOf(block).Vehicle.Index];
            if (price > 0)
            {
                places.BeginLegPrices();
                places.AddPrices(block, price * places.Detours(block));
            }
        }
    }

    protected override double AddedViolation(RouteState route, in Visit visit) =>
        _costs.Surcharge(route.Vehicle, route.Distance + visit.Detour) - ViolationOf(route);

    protected override double AddedViolation(RouteState route, in PairVisit visit) =>
        _costs.Surcharge(route.Vehicle, route.Distance + visit.Detour) - ViolationOf(route);

    protected override double Rebuild(RouteState route) => _costs.Surcharge(route.Vehicle, route.Distance);
}
