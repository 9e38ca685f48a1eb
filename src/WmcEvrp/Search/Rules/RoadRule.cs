using WmcEvrp.Compact;

namespace WmcEvrp.Search;

/// <summary>
/// A route uses only roads that exist. The violation is the number of missing ones. It needs no price, since a missing road already
/// counts as a very long one.
/// </summary>
internal sealed class RoadRule(RouteSet routes)
    : RouteRule(routes, new Penalty(routes.Problem.DistanceWeight * routes.Problem.Roads.Far, highest: 0))
{
    public override InsertionPricing Pricing => InsertionPricing.None;

    public override double RepairCost => 0;

    public static RoadRule? For(SearchState state) => state.Problem.Roads.HasMissingRoads ? new RoadRule(state.Routes) : null;

    public override void Extend(ref Resource resource, int from, int to) =>
        resource.Violation += Problem.Roads.Distance(from, to) >= Problem.Roads.Far ? 1 : 0;

    public override void AdaptPrice(in PriceStep step)
    {
    }

    protected override double Rebuild(RouteState route) => route.Distance < Problem.Roads.Far / 2 ? 0 : base.Rebuild(route);
}
