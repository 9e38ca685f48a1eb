using WmcEvrp.Compact;

namespace WmcEvrp.Search;

/// <summary>
/// Finds pooled routes that serve nearly the same sites as some of a plan's own, at less cost. A chain takes out one of the plan's routes,
/// puts in the pooled one that fills the hole best, takes out the route that this one overlaps most, and so on. Few offspring pay, so it
/// follows several chains and offers the most promising part of any.
/// </summary>
internal sealed class RouteCrossover(Problem problem, RoutePool pool, double typicalLeg, SearchRandom random)
{
    private const int Chains = 10;
    private const int LongestChain = 8;

    // What it may cost to mend one site that is on no route or on two.
    private readonly double _repairCost = 0.5 * typicalLeg;

    // A longer chain makes a change that the search would be less likely to find by itself.
    private readonly double _linkBonus = 0.2 * typicalLeg;

    private readonly HashSet<long> _offered = [];
    private readonly List<PooledRoute> _candidates = [];
    private readonly List<(int Out, PooledRoute In)> _links = [];
    private readonly List<(int Out, PooledRoute In)> _bestLinks = [];

    // For each site, the routes that it is on and the plan's route for it. For each of the plan's routes, its sites that are on two.
    private readonly int[] _visits = new int[problem.Size];
    private readonly int[] _routeOf = new int[problem.Size];
    private readonly int[] _duplicates = new int[problem.Size];
    private readonly long[] _takenOutIn = new long[problem.Size];
    private PooledRoute[] _own = [];
    private (double Score, long Key) _best;
    private long _chain;

    /// <summary>An offspring that was not offered before, if one is found.</summary>
    public Offspring? Find(Solution plan)
    {
        (_own, _best) = (pool.Add(plan), (double.PositiveInfinity, 0));
        for (int route = 0; route < plan.Routes.Length; route++)
        {
            foreach (int site in plan.Routes[route])
            {
                (_routeOf[site], _visits[site]) = (route, 1);
            }
        }

        for (int chain = 0; chain < Chains; chain++)
        {
            Follow(random.Next(_own.Length));
        }

        return double.IsFinite(_best.Score) && _offered.Add(_best.Key) ? Offspring.Of(problem, plan, _routeOf, _bestLinks) : null;
    }

    private void Follow(int route)
    {
        (double score, long key) = (0, 0);
        for (_chain++; route >= 0 && _links.Count < LongestChain; route = MostOverlapped())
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
            if (score < _best.Score && !_offered.Contains(key))
            {
                _best = (score, key);
                _bestLinks.Clear();
                _bestLinks.AddRange(_links);
            }
        }

        foreach ((int removed, PooledRoute replacement) in _links)
        {
            Restore(_own[removed]);
            Restore(replacement);
        }

        _links.Clear();
        _candidates.Clear();
    }

    private double RemovalScore(int route) => (_repairCost * (_own[route].Stops.Length - (2 * _duplicates[route]))) - _own[route].Excess;

    private double InsertionScore(PooledRoute route) => (_repairCost * (route.Stops.Length - (2 * route.UnroutedSites))) + route.Excess;

    private PooledRoute? BestReplacement()
    {
        (PooledRoute? best, double least, double noise) = (null, double.PositiveInfinity, _repairCost * (_links.Count == 0 ? 10 : 2));
        foreach (PooledRoute route in _candidates)
        {
            double score = InsertionScore(route);
            bool mayWin = score < least && route.UnroutedSites > 0 && _own[_routeOf[route.Stops[0]]] != route;
            if (mayWin && (score += noise * random.NextDouble()) < least)
            {
                (best, least) = (route, score);
            }
        }

        return best;
    }

    private int MostOverlapped()
    {
        (int best, double least) = (-1, double.PositiveInfinity);
        for (int route = 0; route < _own.Length; route++)
        {
            if (_duplicates[route] > 0 && _takenOutIn[route] != _chain && RemovalScore(route) < least)
            {
                (best, least) = (route, RemovalScore(route));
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
                (route.Chain, route.UnroutedSites) = (_chain, 0);
                _candidates.Add(route);
            }

            route.UnroutedSites += change;
        }
    }

    private void Restore(PooledRoute route)
    {
        foreach (int site in route.Stops)
        {
            (_visits[site], _duplicates[_routeOf[site]]) = (1, 0);
        }
    }
}
