namespace WmcEvrp.Search;

/// <summary>Cuts a sequence of stops into routes, in linear time. Each goes on while it could return home within every rule.</summary>
internal static class RouteSplit
{
    public static IEnumerable<int[]> Of(int[] stops, RouteRule[] rules)
    {
        var resources = new Resource[rules.Length];
        int start = 0;
        for (int index = 0; index < stops.Length; index++)
        {
            bool fits = TryExtend(rules, resources, index == start ? 0 : stops[index - 1], stops[index]);
            if (!fits && index > start)
            {
                yield return stops[start..index];
                start = index;
                Array.Clear(resources);
                TryExtend(rules, resources, 0, stops[index]);
            }
        }

        yield return stops[start..];
    }

    private static bool TryExtend(RouteRule[] rules, Resource[] resources, int from, int to)
    {
        bool fits = true;
        for (int rule = 0; rule < rules.Length; rule++)
        {
            rules[rule].Extend(ref resources[rule], from, to);
            Resource atHome = resources[rule];
            rules[rule].Extend(ref atHome, to, 0);
            fits &= atHome.Violation == 0;
        }

        return fits;
    }
}
