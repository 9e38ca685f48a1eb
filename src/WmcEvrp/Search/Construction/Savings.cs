using System.Runtime.CompilerServices;
using WmcEvrp.Compact;

namespace WmcEvrp.Search;

/// <summary>
/// Routes by the savings method (Clarke and Wright 1964), over near pairs only. It takes roads as the same in both directions, and keeps
/// only those rules that do not depend on the order of the stops, and users' rules in either direction.
/// </summary>
internal sealed class Savings
{
    private const int Partners = ConstructionParameters.SavingsPartners;

    private readonly Problem _problem;
    private readonly PluggedRules? _plugged;
    private double _longestRoute;
    private int _routeCount;

    // A site's two neighbours on its route, where 0 is the depot.
    private readonly (int One, int Other)[] _links;

    // Kept up to date only for the two sites at a route's ends.
    private readonly RouteEnd[] _ends;

    private Savings(Problem problem, RuleSet rules)
    {
        _problem = problem;
        _plugged = rules.Plugged;
        _longestRoute = rules.LongestFirstRoute;
        _routeCount = problem.Size - 1;
        _links = new (int, int)[problem.Size];
        _ends = new RouteEnd[problem.Size];
        for (int site = 1; site < problem.Size; site++)
        {
            _ends[site] = new RouteEnd(site, rules.VehiclesNeeded([site]), problem.RoundTrip[site], 1);
        }
    }

    /// <summary>Builds the routes. With no time for the savings, they are runs of the spatial order.</summary>
    public static int[][] Build(Problem problem, RuleSet rules, int[] spatialOrder, Budget budget)
    {
        var savings = new Savings(problem, rules);
        savings.JoinNearPairs(spatialOrder, budget);
        savings.JoinEndsWithRoom(spatialOrder);
        savings.JoinInOrder(spatialOrder, untilRoutes: 1);

        // Long routes are a poor start, but too many are a worse one.
        savings._longestRoute = double.PositiveInfinity;
        savings.JoinInOrder(spatialOrder, untilRoutes: problem.MaxRoutes);
        return savings.Routes();
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void JoinNearPairs(int[] order, Budget budget)
    {
        int[][] partners = new int[order.Length][];
        int count = 0;
        for (; count < order.Length && !IsOutOfTime(count, order.Length, budget); count++)
        {
            partners[count] = _problem.Neighbours.Nearest(order[count], Partners);
        }

        JoinBySaving(order, partners.AsSpan(0, count));
    }

    /// <summary>Pairs the ends of routes that fit into one vehicle, however far apart they are, unless there are very many.</summary>
    private void JoinEndsWithRoom(int[] order)
    {
        int[] ends = Array.FindAll(order, site => _links[site].Other == 0 && _ends[site].Vehicles < ConstructionParameters.FullShare);
        if (ends.Length <= ConstructionParameters.MostEnds)
        {
            JoinBySaving(ends, Array.ConvertAll(ends, PartnersOf));
        }

        int[] PartnersOf(int site)
        {
            var nearest = new NearestSites(stackalloc long[Partners]);
            foreach (int other in ends)
            {
                if (other != site && _ends[site].Vehicles + _ends[other].Vehicles <= 1)
                {
                    nearest.Offer(other, (float)Between(site, other));
                }
            }

            return nearest.ToArray();
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void JoinBySaving(int[] sites, ReadOnlySpan<int[]> partners)
    {
        double shape = _problem.Size > ConstructionParameters.MostPlainSavingsSites ? ConstructionParameters.RouteShape : 1;

        // Each key holds a saving, negated so that the largest sorts first, above the pair's index.
        var keys = new List<long>(partners.Length * Partners);
        for (int index = 0; index < partners.Length; index++)
        {
            for (int rank = 0; rank < partners[index].Length; rank++)
            {
                double saving = Saving(sites[index], partners[index][rank], shape);
                int bits = BitConverter.SingleToInt32Bits(-(float)saving);
                int sortable = bits ^ ((bits >> 31) >>> 1);
                keys.Add(((long)sortable << 32) | (uint)((index * Partners) + rank));
            }
        }

        keys.Sort();
        foreach (long key in keys)
        {
            (int index, int rank) = Math.DivRem((int)key, Partners);
            TryJoin(sites[index], partners[index][rank]);
        }
    }

    private static bool IsOutOfTime(int done, int sites, Budget budget) =>
        sites > ConstructionParameters.SitesPerPoll
            && done % ConstructionParameters.SitesPerPoll == 0
            && (budget.Poll() || budget.TimeSpent(budget.Elapsed) > ConstructionParameters.SavingsTimeShare);

    /// <summary>Joins what near pairs have not: all of it when time ran out, or else clusters larger than the lists of partners.</summary>
    private void JoinInOrder(int[] order, int untilRoutes)
    {
        int last = 0;
        for (int index = 0; index < order.Length && _routeCount > untilRoutes; index++)
        {
            int site = order[index];
            if (_links[site].Other == 0 && (last == 0 || _ends[last].FarEnd != site))
            {
                int farEnd = _ends[site].FarEnd;
                TryJoin(last, site);
                last = farEnd;
            }
        }
    }

    private double Saving(int one, int other, double shape = 1) =>
        ((_problem.RoundTrip[one] + _problem.RoundTrip[other]) / 2) - (shape * Between(one, other));

    private double Between(int one, int other)
    {
        Roads roads = _problem.Roads;
        return roads.HasMatrix ? (roads.Distance(one, other) + roads.Distance(other, one)) / 2 : roads.Distance(one, other);
    }

    /// <summary>Joins two routes at these sites, if both are ends and the rules allow it.</summary>
    private void TryJoin(int one, int other)
    {
        if (one == 0 || one == other || _links[one].Other != 0 || _links[other].Other != 0 || _ends[one].FarEnd == other)
        {
            return;
        }

        double vehicles = _ends[one].Vehicles + _ends[other].Vehicles;
        double length = _ends[one].Length + _ends[other].Length - Saving(one, other);
        int count = _ends[one].Count + _ends[other].Count;
        if (vehicles > 1 || length > _longestRoute || (_plugged is not null && !PluggedRulesAllow(one, other, count)))
        {
            return;
        }

        int first = _ends[one].FarEnd;
        int last = _ends[other].FarEnd;
        _links[one] = (other, _links[one].One);
        _links[other] = (one, _links[other].One);
        _ends[first] = new RouteEnd(last, vehicles, length, count);
        _ends[last] = new RouteEnd(first, vehicles, length, count);
        _routeCount--;
    }

    /// <summary>Whether the joined route breaks users' rules by no more than its parts do. A very long one is split later.</summary>
    private bool PluggedRulesAllow(int one, int other, int count)
    {
        if (count > PluggedRules.MostTestedStops)
        {
            return true;
        }

        Vehicle vehicle = _problem.Vehicles[0];
        int[] head = [.. StopsFrom(_ends[one].FarEnd)];
        int[] joined = [.. head, .. StopsFrom(other)];
        double violation = LeastViolation(joined);
        return violation == 0 || violation < LeastViolation(head) + LeastViolation(joined[head.Length..]);

        double LeastViolation(int[] stops) =>
            Math.Min(_plugged!.ViolationOf(vehicle, stops), _plugged.ViolationOf(vehicle, [.. Enumerable.Reverse(stops)]));
    }

    private int[][] Routes()
    {
        var routes = new List<int[]>();
        for (int first = 1; first < _problem.Size; first++)
        {
            if (_links[first].Other == 0 && first <= _ends[first].FarEnd)
            {
                routes.Add(RouteFrom(first));
            }
        }

        return [.. routes];
    }

    private List<int> StopsFrom(int first)
    {
        var stops = new List<int>();
        int before = 0;
        for (int site = first; site != 0;)
        {
            int next = _links[site].One == before ? _links[site].Other : _links[site].One;
            stops.Add(site);
            before = site;
            site = next;
        }

        return stops;
    }

    private int[] RouteFrom(int first)
    {
        List<int> stops = StopsFrom(first);
        int[] forward = [.. stops];
        if (!_problem.Roads.HasMatrix && _plugged is null)
        {
            return forward;
        }

        stops.Reverse();
        int[] backward = [.. stops];
        return Rank(backward).CompareTo(Rank(forward)) < 0 ? backward : forward;

        (double, double) Rank(int[] order) => (_plugged?.ViolationOf(_problem.Vehicles[0], order) ?? 0, _problem.Roads.LengthOf(order));
    }

    /// <summary>A route's other end, the share of a vehicle that it takes, its length and its number of stops.</summary>
    private readonly record struct RouteEnd(int FarEnd, double Vehicles, double Length, int Count);
}
