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

    /// <summary>How much longer a route is for one of its stops.</summary>
    public static double Detour(RouteEditor editor, int route, int index) =>
        Detour(editor, route, index - 1, editor.Stops(route)[index], index + 1);

    /// <summary>How much longer the drive between two indexes of a route gets by way of a site. Beyond its stops lie its depots.</summary>
    public static double Detour(RouteEditor editor, int route, int before, int site, int after)
    {
        ReadOnlySpan<int> stops = editor.Stops(route);
        VehicleType? type = before < 0 || after == stops.Length ? editor.Instance.Vehicles[editor.TypeOf(route)] : null;
        int from = before < 0 ? type!.Start : stops[before];
        if (after == stops.Length && !type!.Returns)
        {
            return editor.Distance(from, site);
        }

        int to = after < stops.Length ? stops[after] : type!.End ?? type.Start;
        return editor.Distance(from, site) + editor.Distance(site, to) - editor.Distance(from, to);
    }
}
