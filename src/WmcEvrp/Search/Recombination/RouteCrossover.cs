using WmcEvrp.Compact;
using static WmcEvrp.Search.RecombinationParameters;

namespace WmcEvrp.Search;

/// <summary>
/// Finds pooled routes that serve nearly the same sites as some of a plan's own, at less cost. An ejection chain removes one of the plan's
/// routes, inserts the pooled route that best covers the unrouted sites, removes the route that this one overlaps most, and so on. Few
/// offspring improve on their parent, so it follows several chains and returns the best-scoring prefix of any.
/// </summary>
internal sealed class RouteCrossover(Problem problem, RoutePool pool, double typicalLeg, SearchRandom random)
{
    private readonly double _repairCost = RepairCost * typicalLeg;
    private readonly double _linkBonus = LinkBonus * typicalLeg;

    private readonly HashSet<long> _offered = [];
    private readonly List<PooledRoute> _candidates = [];
    private readonly List<(int Out, PooledRoute In)> _links = [];
    private readonly List<(int Out, PooledRoute In)> _bestLinks = [];

    // For each site: the number of routes that it is on, and the plan's route for it.
    private readonly int[] _visits = new int[problem.Size];
    private readonly int[] _routeOf = new int[problem.Size];

    // For each of the plan's routes: the number of its sites that are on two routes, and the last chain that removed it.
    private readonly int[] _duplicates = new int[problem.Size];
    private readonly long[] _takenOutIn = new long[problem.Size];

    private PooledRoute[] _own = [];
    private double _bestScore;
    private long _bestKey;
    private long _chain;

    /// <summary>An offspring that was not offered before, if one is found.</summary>
    public Offspring? Find(Solution plan)
    {
        _own = pool.Add(plan);
        _bestScore = double.PositiveInfinity;
        for (int route = 0; route < plan.Routes.Length; route++)
        {
            foreach (int site in plan.Routes[route].Stops)
            {
                _routeOf[site] = route;
                _visits[site] = 1;
            }
        }

        for (int chain = 0; chain < Chains; chain++)
        {
            Follow(random.Next(_own.Length));
        }

        return double.IsFinite(_bestScore) && _offered.Add(_bestKey) ? Offspring.Of(problem, plan, _routeOf, _bestLinks) : null;
    }

    private void Follow(int route)
    {
        double score = 0;
        long key = 0;
        _chain++;
        while (route >= 0 && _links.Count < MaxChainLength)
        {
            score += RemovalScore(route);
            _takenOutIn[route] = _chain;
            Visit(_own[route], -1);
            if (BestReplacement() is not { } replacement)
            {
                Restore(_own[route]);
                break;
            }

            score += InsertionScore(replacement) - _linkBonus;
            Visit(replacement, 1);
            _links.Add((route, replacement));

            // A sum of the keys themselves would be 0 for every offspring that fits exactly.
            key += (_own[route].Key * _own[route].Key) - (replacement.Key * replacement.Key);
            if (score < _bestScore && !_offered.Contains(key))
            {
                _bestScore = score;
                _bestKey = key;
                _bestLinks.Clear();
                _bestLinks.AddRange(_links);
            }

            route = MostOverlapped();
        }

        foreach ((int removed, PooledRoute replacement) in _links)
        {
            Restore(_own[removed]);
            Restore(replacement);
        }

        _links.Clear();
        _candidates.Clear();
    }

    private double RemovalScore(int route) =>
        (_repairCost * (_own[route].Stops.Length - (2 * _duplicates[route]))) - _own[route].Excess;

    private double InsertionScore(PooledRoute route) => (_repairCost * (route.Stops.Length - (2 * route.UnroutedSites))) + route.Excess;

    private PooledRoute? BestReplacement()
    {
        PooledRoute? best = null;
        double least = double.PositiveInfinity;
        double noise = _repairCost * (_links.Count == 0 ? FirstLinkNoise : LaterLinkNoise);
        foreach (PooledRoute route in _candidates)
        {
            double score = InsertionScore(route);
            bool mayWin = score < least && route.UnroutedSites > 0 && _own[_routeOf[route.Stops[0]]] != route;
            if (!mayWin)
            {
                continue;
            }

            score += noise * random.NextDouble();
            if (score < least)
            {
                best = route;
                least = score;
            }
        }

        return best;
    }

    private int MostOverlapped()
    {
        int best = -1;
        double least = double.PositiveInfinity;
        for (int route = 0; route < _own.Length; route++)
        {
            if (_duplicates[route] > 0 && _takenOutIn[route] != _chain && RemovalScore(route) < least)
            {
                best = route;
                least = RemovalScore(route);
            }
        }

        return best;
    }

    private void Visit(PooledRoute route, int change)
    {
        foreach (int site in route.Stops)
        {
            int fewer = _visits[site] + Math.Min(0, change);
            _visits[site] += change;
            _duplicates[_routeOf[site]] += fewer == 1 ? change : 0;
            if (fewer == 0)
            {
                CountUnrouted(site, -change);
            }
        }
    }

    private void CountUnrouted(int site, int change)
    {
        foreach (PooledRoute route in pool.RoutesOf(site))
        {
            if (route.Chain != _chain)
            {
                route.Chain = _chain;
                route.UnroutedSites = 0;
                _candidates.Add(route);
            }

            route.UnroutedSites += change;
        }
    }

    private void Restore(PooledRoute route)
    {
        foreach (int site in route.Stops)
        {
            _visits[site] = 1;
            _duplicates[_routeOf[site]] = 0;
        }
    }
}
