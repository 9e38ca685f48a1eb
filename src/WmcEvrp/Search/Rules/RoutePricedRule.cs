using System.Runtime.InteropServices;
using WmcEvrp.Compact;

namespace WmcEvrp.Search;

/// <summary>A user's rule that prices a stop from a few figures of the whole route.</summary>
internal sealed class RoutePricedRule : AdaptedRule
{
    private readonly IPricedByRoute _fast;
    private readonly int _first;
    private readonly int _count;
    private readonly List<int> _stops = [];

    public RoutePricedRule(SearchState state, UserRule rule, MeasureScale scale)
        : base(state, rule, scale)
    {
        _fast = (IPricedByRoute)rule.Rule;
        _count = rule.FigureCount;
        _first = Routes.Columns.FigureCount;
        for (int figure = 0; figure < _count; figure++)
        {
            Routes.Columns.AddFigure();
        }
    }

    public override InsertionPricing Pricing => InsertionPricing.ByRoute;

    // The scan takes any price on a route for a broken rule.
    public override bool Estimates => IsCost;

    public override double ViolationAs(RouteState route, Vehicle vehicle, int site)
    {
        if (vehicle == route.Vehicle && route.IsUsed)
        {
            return MeasureWith(route, site);
        }

        _stops.Clear();
        _stops.AddRange(route.Stops);
        _stops.Add(site);
        return Measure(vehicle, CollectionsMarshal.AsSpan(_stops));
    }

    public override void PriceRoutes(int site, ReadOnlySpan<int> routes, Span<float> prices)
    {
        try
        {
            AddPrices(site, routes, prices);
        }
        catch (Exception error) when (RuleFault.Wraps(error))
        {
            throw new RuleFault(Rule.Name, error);
        }
    }

    protected override double AddedViolation(RouteState route, in Visit visit) =>
        ViolationAs(route, route.Vehicle, visit.Site) - ViolationOf(route);

    protected override double Rebuild(RouteState route)
    {
        try
        {
            return route.IsUsed
                ? Rule.Checked(_fast.Summarize(Drive.View(route.Vehicle, route.Stops), route.Figures.AsSpan(_first, _count)))
                : 0;
        }
        catch (Exception error) when (RuleFault.Wraps(error))
        {
            throw new RuleFault(Rule.Name, error);
        }
    }

    protected override double AfterInsertion(RouteState route, int position, int site)
    {
        double violation = Rebuild(route);
        Compare(without: ViolationOf(route), with: violation);
        return violation;
    }

    private void AddPrices(int site, ReadOnlySpan<int> routes, Span<float> prices)
    {
        double price = Penalty.Price / Problem.Costs.DistanceWeight;
        double beyondMild = Violation - Penalty.MildViolation;
        double steep = Problem.Above(beyondMild);
        for (int index = 0; index < routes.Length; index++)
        {
            RouteState route = Routes[routes[index]];
            if (route.IsUsed)
            {
                double added = Rule.Checked(_fast.MeasureWith(route.Figures.AsSpan(_first, _count), site)) - ViolationOf(route);
                prices[index] += (float)(price * (added + (PenaltyParameters.Steepness * (Problem.Above(beyondMild + added) - steep))));
            }
        }
    }

    private double MeasureWith(RouteState route, int site)
    {
        try
        {
            return Rule.Checked(_fast.MeasureWith(route.Figures.AsSpan(_first, _count), site));
        }
        catch (Exception error) when (RuleFault.Wraps(error))
        {
            throw new RuleFault(Rule.Name, error);
        }
    }
}
