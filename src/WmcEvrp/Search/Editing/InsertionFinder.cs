using System.Runtime.CompilerServices;
using WmcEvrp.Compact;

namespace WmcEvrp.Search;

/// <summary>Prices the places where a removed site could go.</summary>
internal sealed class InsertionFinder(SearchState state)
{
    private readonly Problem _problem = state.Problem;
    private readonly RouteSet _routes = state.Routes;
    private readonly FlatMap? _map = state.Problem is { HasWindows: false, Roads.FlatMap: { CanScan: true } plane } ? plane : null;
    private readonly int[] _nearby = new int[state.Problem.Size + 1];
    private readonly long[] _listedAt = new long[state.Problem.Size + 2];
    private long _listings;

    /// <summary>The price put on each unit of energy that a route uses beyond its battery.</summary>
    public double DeficitPrice { get; set; }

    /// <summary>An empty route, or -1 where no more vehicles may be used.</summary>
    public int EmptyRoute => _routes.Totals.Routes < state.Fleet.Vehicles ? _routes.EmptyRoute : -1;

    /// <summary>The routes in use that are worth trying: those edited in this move, and then all of a few or the nearest of many.</summary>
    public ReadOnlySpan<int> NearbyRoutes(int site)
    {
        (int[] nearby, long[] listedAt, int[] routeOf) = (_nearby, _listedAt, _routes.RouteOf);
        long listing = listedAt[0] = ++_listings;
        int count = 0;
        ReadOnlySpan<int> touched = _routes.Touched.Members;
        foreach (int route in touched[Math.Max(0, touched.Length - 8)..])
        {
            (nearby[count], listedAt[route + 1]) = (route, listing);
            count += _routes[route].Count > 0 ? 1 : 0;
        }

        if (_routes.Totals.Routes > Tune.AllRoutes)
        {
            int[] neighbours = _problem.Neighbours.Of(site);
            foreach (int neighbour in neighbours.AsSpan(0, Math.Min(neighbours.Length, _problem.HasWindows ? 40 : Tune.Near)))
            {
                int route = nearby[count] = routeOf[neighbour];
                count += listedAt[route + 1] != listing ? 1 : 0;
                listedAt[route + 1] = listing;
            }

            if (count > 0)
            {
                return nearby.AsSpan(0, count);
            }
        }

        for (int route = 0; route < _routes.Count; route++)
        {
            nearby[count] = route;
            count += listedAt[route + 1] != listing && _routes[route].Count > 0 ? 1 : 0;
        }

        return nearby.AsSpan(0, count);
    }

    public Insertion Best(int site, double blinkRate)
    {
        Insertion best = Insertion.None;
        foreach (int route in NearbyRoutes(site))
        {
            Improve(ref best, site, route, blinkRate);
        }

        // A route of its own is seldom best, and most often that shows without a scan.
        if (_routes.Totals.Routes < state.Fleet.Vehicles && _problem.DistanceWeight * _problem.RoundTrip[site] < best.Cost)
        {
            Improve(ref best, site, _routes.EmptyRoute, 0);
        }

        return best.Route < 0 && blinkRate > 0 ? Best(site, 0) : best;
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
