using WmcEvrp.Compact;

namespace WmcEvrp.Search;

/// <summary>What the search asks of users' rules where it builds routes outside its state. They judge only whole routes.</summary>
internal sealed class PluggedRules(AdaptedRule[] rules)
{
    /// <summary>First routes are tested on up to this many stops while they grow, which keeps building them near linear time.</summary>
    public const int MostTestedStops = 512;

    public bool HasCosts { get; } = Array.Exists(rules, rule => rule.IsCost);

    /// <summary>Whether an insertion can well lower the cost of a route.</summary>
    public bool MayFall => Array.Exists(rules, rule => rule.MayFall);

    public double CostOf(Vehicle vehicle, ReadOnlySpan<int> stops) => Sum(vehicle, stops, ofCosts: true);

    /// <summary>How far a route is from keeping the rules, at prices that do not adapt.</summary>
    public double ViolationOf(Vehicle vehicle, ReadOnlySpan<int> stops) => Sum(vehicle, stops, ofCosts: false);

    /// <summary>Whether a route may leave at another time than the usual one, at which the rules measure it.</summary>
    public bool AllowDeparture(RouteState route, double departure) => Array.TrueForAll(rules, rule => rule.IsUnmovedBy(route, departure));

    /// <summary>About the most of the first stops that one route can take.</summary>
    public int Longest(Vehicle vehicle, ReadOnlySpan<int> stops)
    {
        int broken = Math.Min(stops.Length, MostTestedStops);
        if (ViolationOf(vehicle, stops[..broken]) == 0)
        {
            return stops.Length;
        }

        int kept = 0;
        while (broken - kept > 1)
        {
            int middle = (kept + broken) / 2;
            if (ViolationOf(vehicle, stops[..middle]) == 0)
            {
                kept = middle;
            }
            else
            {
                broken = middle;
            }
        }

        return kept;
    }

    private double Sum(Vehicle vehicle, ReadOnlySpan<int> stops, bool ofCosts)
    {
        double sum = 0;
        foreach (AdaptedRule rule in rules)
        {
            sum += rule.IsCost == ofCosts ? rule.Penalty.Unit * rule.Measure(vehicle, stops) : 0;
        }

        return sum;
    }
}
