using System.Runtime.CompilerServices;
using WmcEvrp.Compact;

namespace WmcEvrp.Search;

/// <summary>Prices the places where a removed site could go.</summary>
internal sealed class InsertionFinder(SearchState state)
{
    private const int MostTouched = 32;

    private readonly int _nearest = state.Problem.HasWindows ? 40 : Tune.Near;
    private readonly Problem _problem = state.Problem;
    private readonly RouteSet _routes = state.Routes;
    private readonly FlatMap? _map = state.Problem is { HasWindows: false, Roads.FlatMap: { CanScan: true } plane } ? plane : null;
    private readonly int[] _nearby = new int[state.Problem.Size + 2];
    private readonly long[] _listedAt = new long[state.Problem.Size + 2];
    private long _listings;

    /// <summary>The price put on each unit of energy that a route uses beyond its battery.</summary>
    public double DeficitPrice { get; set; }

    /// <summary>An empty route, or -1 where no more vehicles may be used.</summary>
    public int EmptyRoute => _routes.Totals.Routes < state.Fleet.Vehicles ? _routes.EmptyRoute : -1;

    /// <summary>The routes in use that are worth trying: those edited in this move, and then all of a few or the nearest of many.</summary>
    public ReadOnlySpan<int> NearbyRoutes(int site)
    {
        int count = ListUntouched(site, 0).Length;
        foreach (int route in _routes.Touched.Members)
        {
            _nearby[count] = route;
            count += _routes[route].Count > 0 ? 1 : 0;
        }

        return count > 0 ? _nearby.AsSpan(0, count) : ListAll(0);
    }

    public Insertion Best(int site, double blinkRate)
    {
        Insertion best = Insertion.None;
        ReadOnlySpan<int> touched = _routes.Touched.Members;
        if (touched.Length > MostTouched)
        {
            return BestAfterManyEdits(site);
        }

        foreach (int route in touched)
        {
            if (_routes[route].Count > 0)
            {
                Improve(ref best, site, route, blinkRate);
            }
        }

        // Most other routes are too full to beat that, whatever their detour.
        double neededRoom = Problem.Above(_problem.Demand[site] - (best.Cost / state.Penalties.Overload.Price));
        foreach (int route in ListUntouched(site, (float)neededRoom))
        {
            Improve(ref best, site, route, blinkRate);
        }

        // A route of its own is seldom best, and most often that shows without a scan.
        if (_routes.Totals.Routes < state.Fleet.Vehicles && _problem.DistanceWeight * _problem.RoundTrip[site] < best.Cost)
        {
            Improve(ref best, site, _routes.EmptyRoute, 0);
        }

        return best.Route < 0 ? BestAfterManyEdits(site) : best;
    }

    /// <summary>Replaces <paramref name="best"/> if the route has a cheaper place.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Improve(ref Insertion best, int site, int route, double blinkRate)
    {
        RouteState target = _routes[route];
        double overload = _problem.Overload(target.Load + _problem.Demand[site]) - _problem.Overload(target.Load);
        double entry = (state.Penalties.Overload.Price * overload) + (target.Count == 0 ? OpeningCost() : 0);
        if (entry >= best.Cost)
        {
            return;
        }

        if (_map is not { } map)
        {
            ImproveLegByLeg(ref best, site, route, entry, overload > 0, blinkRate);
            return;
        }

        for (int key = -1, legBits = DetourScan.LegBits(target); (key = DetourScan.LeastKey(map, target, site, key)) != DetourScan.None;)
        {
            double cost = entry + DetourCost(target, BitConverter.Int32BitsToSingle(key & ~legBits) - DetourScan.Offset(map));
            if (cost >= best.Cost)
            {
                return;
            }

            if (!Blinks(blinkRate))
            {
                best = new Insertion { Route = route, Position = key & legBits, Cost = cost, BreaksRules = overload > 0 };
                return;
            }
        }
    }

    /// <summary>The untouched routes near a site that have so much room.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ReadOnlySpan<int> ListUntouched(int site, float neededRoom)
    {
        if (_routes.Totals.Routes <= Tune.AllRoutes)
        {
            return ListAll(neededRoom);
        }

        (int[] nearby, int[] routeOf, float[] room, int[] neighbours) = (_nearby, _routes.RouteOf, _routes.Room, _problem.Neighbours.Of(site));
        int found = 0, count = 0;
        foreach (int neighbour in neighbours.AsSpan(0, Math.Min(neighbours.Length, _nearest)))
        {
            int route = nearby[found] = routeOf[neighbour];
            found += room[route + 1] >= neededRoom ? 1 : 0;
        }

        (long[] listedAt, long listing) = (_listedAt, ++_listings);
        for (int index = 0; index < found; index++)
        {
            int route = nearby[count] = nearby[index];
            count += listedAt[route] != listing ? 1 : 0;
            listedAt[route] = listing;
        }

        return nearby.AsSpan(0, count);
    }

    private ReadOnlySpan<int> ListAll(float neededRoom)
    {
        (int[] nearby, float[] room, int count) = (_nearby, _routes.Room, 0);
        for (int route = 0; route < _routes.Count; route++)
        {
            nearby[count] = route;
            count += room[route + 1] >= neededRoom ? 1 : 0;
        }

        return nearby.AsSpan(0, count);
    }

    /// <summary>Goes by the site's neighbours alone, and looks at every route only where they offer no place that keeps the rules.</summary>
    private Insertion BestAfterManyEdits(int site)
    {
        Insertion best = Insertion.None;
        long listing = ++_listings;
        foreach (int neighbour in _problem.Neighbours.Of(site))
        {
            if (_routes.RouteOf[neighbour] is >= 0 and int route && _listedAt[route] != listing)
            {
                _listedAt[route] = listing;
                Improve(ref best, site, route, 0);
            }
        }

        Improve(ref best, site, _routes.EmptyRoute, 0);
        for (int route = 0; route < _routes.Count && (best.Route < 0 || best.BreaksRules); route++)
        {
            Improve(ref best, site, route, 0);
        }

        return best;
    }

    private void ImproveLegByLeg(ref Insertion best, int site, int route, double entry, bool overloads, double blinkRate)
    {
        (RouteState target, Roads roads) = (_routes[route], _problem.Roads);
        (int[] nodes, Timetable? times) = (target.Nodes, _problem.HasWindows ? target.Timetable : null);
        for (int leg = 0; leg <= target.Count; leg++)
        {
            (int from, int to) = (nodes[leg], nodes[leg + 1]);
            double there = roads.Distance(from, site), onward = roads.Distance(site, to);
            double cost = entry + DetourCost(target, there + onward - roads.Distance(from, to)), lateness = 0;
            if (cost >= best.Cost)
            {
                continue;
            }

            if (times is not null)
            {
                ref NodeTimes before = ref times.Nodes[leg], after = ref times.Nodes[leg + 1];
                double departure = Timetable.Serve(_problem, site, before.Departure + roads.Duration(from, site, there), ref lateness);
                lateness += Problem.Above(departure + roads.Duration(site, to, onward) - after.Deadline);
                lateness += before.LatenessBefore + after.LatenessAfter - times.Lateness;
                cost += state.Penalties.Lateness.Price * lateness;
            }

            if (cost < best.Cost && !Blinks(blinkRate))
            {
                best = new Insertion { Route = route, Position = leg, Cost = cost, BreaksRules = overloads || lateness > Tolerance.Share / 4 };
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Blinks(double rate) => rate > 0 && state.Random.NextDouble() < rate;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double DetourCost(RouteState route, double detour) => (_problem.DistanceWeight * detour)
        + (DeficitPrice > 0 ? DeficitPrice * (_problem.Deficit(route.Distance + detour) - _problem.Deficit(route.Distance)) : 0);

    private double OpeningCost() => _routes.Totals.Routes >= state.Fleet.Vehicles ? double.PositiveInfinity
        : _routes.Totals.Routes >= state.Fleet.PrepaidVehicles ? _problem.VehicleCost : 0;
}
