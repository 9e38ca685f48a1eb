using WmcEvrp.Search;
using static WmcEvrp.Operators.StringRemovalParameters;

namespace WmcEvrp.Operators;

/// <summary>
/// Strings that are measured in load, and not in stops. Where a few demands are far larger than the rest, one of them can enter a full
/// route only if many small ones leave it, which is more than an ordinary string takes.
/// </summary>
internal static class LargeDemandStrings
{
    /// <summary>The share of removals that should use them on this instance.</summary>
    public static double ChanceOn(Instance instance)
    {
        double mean = instance.Sites.Average(site => site.Demand);
        double variance = instance.Sites.Average(site => Math.Pow(site.Demand - mean, 2));
        return variance > mean * mean ? LargeDemandChance : 0;
    }

    /// <summary>The site with the largest demand among a few random ones.</summary>
    public static int DrawSeed(RouteEditor editor)
    {
        int seed = editor.DrawSite();
        for (int draw = 1; draw < LargeDemandDraws; draw++)
        {
            int other = editor.DrawSite();
            seed = editor.Demand(other) > editor.Demand(seed) ? other : seed;
        }

        return seed;
    }

    /// <summary>Removes a run of stops around a position, with between half and one and a half times the given load.</summary>
    public static void Remove(RouteEditor editor, int route, int position, double load)
    {
        ReadOnlySpan<int> stops = editor.Stops(route);
        double forwardChance = editor.Random.NextDouble();
        double missing = (load * (0.5 + editor.Random.NextDouble())) - editor.Demand(stops[position]);
        int first = position;
        int last = position;
        while (missing > 0 && last - first + 1 < Math.Min(stops.Length, MaxLongLength))
        {
            bool goesForward = first == 0 || (last < stops.Length - 1 && editor.Random.NextDouble() < forwardChance);
            last += goesForward ? 1 : 0;
            first -= goesForward ? 0 : 1;
            missing -= editor.Demand(stops[goesForward ? last : first]);
        }

        editor.Remove(new Segment(route, first, last - first + 1));
    }
}
