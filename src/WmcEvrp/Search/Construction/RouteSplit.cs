using WmcEvrp.Compact;

namespace WmcEvrp.Search;

/// <summary>Cuts a sequence of stops into routes, in linear time. Each goes on while it could end within every rule.</summary>
internal static class RouteSplit
{
    public static IEnumerable<int[]> Of(int[] stops, Vehicle vehicle, RuleSet rules)
    {
        for (int start = 0; start < stops.Length;)
        {
            int count = Math.Max(1, Longest(stops.AsSpan(start), vehicle, rules));
            yield return stops[start..(start + count)];
            start += count;
        }
    }

    /// <summary>How many of the first stops one route of the type takes.</summary>
    public static int Longest(ReadOnlySpan<int> stops, Vehicle vehicle, RuleSet ruleSet)
    {
        RouteRule[] rules = ruleSet.OfRoutes;
        stops = stops[..(ruleSet.Plugged?.Longest(vehicle, stops) ?? stops.Length)];
        Span<Resource> resources = stackalloc Resource[rules.Length];
        int count = 0;
        while (count < stops.Length && TryExtend(rules, resources, vehicle, count == 0 ? vehicle.Start : stops[count - 1], stops[count]))
        {
            count++;
        }

        // A rule may know its violation only from the whole route.
        while (count > 0 && !KeepsRules(rules, vehicle, stops[..count]))
        {
            count /= 2;
        }

        return count;
    }

    private static bool KeepsRules(RouteRule[] rules, Vehicle vehicle, ReadOnlySpan<int> stops)
    {
        bool keeps = true;
        foreach (RouteRule rule in rules)
        {
            keeps &= rule.IsCost || rule.Measure(vehicle, stops) == 0;
        }

        return keeps;
    }

    private static bool TryExtend(RouteRule[] rules, Span<Resource> resources, Vehicle vehicle, int from, int to)
    {
        bool fits = true;
        for (int rule = 0; rule < rules.Length; rule++)
        {
            rules[rule].Extend(ref resources[rule], vehicle, from, to);
            Resource atEnd = resources[rule];
            rules[rule].Extend(ref atEnd, vehicle, to, vehicle.End);
            fits &= rules[rule].IsCost || atEnd.Violation == 0;
        }

        return fits;
    }
}
