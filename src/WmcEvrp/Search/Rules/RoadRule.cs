using System.Numerics;
using WmcEvrp.Compact;

namespace WmcEvrp.Search;

/// <summary>
/// A route uses only roads that exist. The violation is the number of missing ones. A missing road already counts as a very long one, so
/// it needs a price only where some way to avoid it has costs that do not follow distance.
/// </summary>
internal sealed class RoadRule(RouteSet routes, Penalty penalty) : RouteRule(routes, penalty)
{
    public override InsertionPricing Pricing => Penalty.Price > 0 ? InsertionPricing.ByLeg : InsertionPricing.None;

    public override double RepairCost => 0;

    public static RoadRule? For(SearchState state)
    {
        Problem problem = state.Problem;
        if (!problem.Roads.HasMissingRoads)
        {
            return null;
        }

        double unit = problem.Costs.TypicalWeight * problem.Roads.Far;
        double steps = RoadParameters.MissingRoadLengths * problem.Costs.LargestStep;
        return new RoadRule(state.Routes, problem.IsHomogeneous ? new Penalty(unit, highest: 0) : Penalty.Fixed(unit + steps));
    }

    public override void Extend(ref Resource resource, Vehicle vehicle, int from, int to) =>
        resource.Violation += Problem.Roads.Distance(from, to) >= Problem.Roads.Far ? 1 : 0;

    public override void PriceLegs(int site, InsertionPlaces places)
    {
        float perFar = (float)(1 / Problem.Roads.Far);
        float price = (float)(Penalty.Price / Problem.Costs.DistanceWeight);
        places.BeginLegPrices();
        for (int block = 0; block < places.Cells.Length; block++)
        {
            places.AddPrices(block, price * Vector.Floor((perFar * places.Detours(block)) + new Vector<float>(0.5f)));
        }
    }

    public override void AdaptPrice(in PriceStep step)
    {
    }

    protected override double Rebuild(RouteState route) => route.Distance < Problem.Roads.Far / 2 ? 0 : base.Rebuild(route);
}
