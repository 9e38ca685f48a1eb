using WmcEvrp.Search;

namespace WmcEvrp.Operators;

/// <summary>What the article's removals have in common.</summary>
internal static class Removals
{
    /// <summary>Draws how many sites to remove.</summary>
    public static int Count(RouteEditor editor)
    {
        int share = editor.Sites.Length * ArticleParameters.RemovedPercent / 100;
        int limit = Math.Clamp(share, ArticleParameters.MinRemovalLimit, ArticleParameters.MaxRemovalLimit);
        return 1 + editor.Random.Next(Math.Min(editor.Sites.Length, limit));
    }

    /// <summary>
    /// Removes the sites with the highest scores, passing over one now and then so that the same state gives different moves.
    /// </summary>
    public static void RemoveHighest(RouteEditor editor, List<(double Score, int Site)> scored, int count)
    {
        scored.Sort();
        for (; count > 0 && scored.Count > 0; count--)
        {
            int index = scored.Count - 1;
            while (index > 0 && editor.Random.Next(ArticleParameters.SkipOneIn) == 0)
            {
                index--;
            }

            editor.Remove(scored[index].Site);
            scored.RemoveAt(index);
        }
    }

    /// <summary>The site at an index among a route's stops, or the depot beyond either end.</summary>
    public static int At(ReadOnlySpan<int> stops, int index) => (uint)index < (uint)stops.Length ? stops[index] : 0;

    /// <summary>How much longer a drive gets by way of a site.</summary>
    public static double Detour(RouteEditor editor, int from, int site, int to) =>
        editor.Distance(from, site) + editor.Distance(site, to) - editor.Distance(from, to);

    /// <summary>How much longer a route is for one of its stops.</summary>
    public static double Detour(RouteEditor editor, ReadOnlySpan<int> stops, int index) =>
        Detour(editor, At(stops, index - 1), stops[index], At(stops, index + 1));
}
