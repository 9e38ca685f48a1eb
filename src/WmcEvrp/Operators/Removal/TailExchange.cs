using WmcEvrp.Search;
using static WmcEvrp.Operators.StringRemovalParameters;

namespace WmcEvrp.Operators;

/// <summary>
/// A 2-opt* move that goes before a removal. Where windows fix a route's times, it cannot pass to another region a few stops
/// at a time, and an exchange of tails alone nearly always breaks a rule. The removal and insertion that follow repair the two joints.
/// </summary>
internal static class TailExchange
{
    /// <summary>The share of removals that it should go before on this instance.</summary>
    public static double ChanceOn(Instance instance)
    {
        double opening = instance.Sites[0].Earliest;
        double day = instance.Sites.Max(site => site.Windows is [.., var last] ? last.Closes : site.Latest ?? site.Earliest) - opening;
        int tight = instance.Sites.Count(site => OpenTime(site) < TightWindowShare * day);
        return tight <= TightSiteShare * instance.Sites.Count ? 0
            : instance.Vehicles.Any(type => type.MaxDuration is not null || type.TimeCost > 0) ? TailExchangeChanceWithDurations
            : TailExchangeChance;

        double? OpenTime(Site site) =>
            site.Windows.Count > 0
                ? site.Windows.Sum(window => window.Closes - window.Opens)
                : site.Latest - Math.Max(opening, site.Earliest);
    }

    /// <summary>Lets the site's route go on with the tail that starts at one of its neighbours, whichever costs least.</summary>
    public static void After(RouteEditor editor, int site)
    {
        Segment own = TailSwap.Tail(editor, editor.RouteOf(site), editor.PositionOf(site) + 1);
        Segment best = default;
        double least = double.PositiveInfinity;
        ReadOnlySpan<int> neighbours = editor.Neighbours(site);
        foreach (int other in neighbours[..Math.Min(TailNeighbours, neighbours.Length)])
        {
            int route = editor.RouteOf(other);
            if (route < 0 || route == own.Route)
            {
                continue;
            }

            Segment tail = TailSwap.Tail(editor, route, editor.PositionOf(other));
            double cost = editor.SwapCost(own, tail).Routing;
            if (cost < least)
            {
                least = cost;
                best = tail;
            }
        }

        if (double.IsFinite(least))
        {
            editor.Swap(own, best);
        }
    }
}
