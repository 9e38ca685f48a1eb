using System.Runtime.CompilerServices;
using WmcEvrp.Compact;

namespace WmcEvrp.Search;

/// <summary>
/// Prices the places where a removed site could go: by the vector scan on a plane with no windows, and otherwise leg by leg.
/// </summary>
internal sealed class InsertionFinder(SearchState state)
{
    private readonly Problem _problem = state.Problem;
    private readonly RouteSet _routes = state.Routes;
    private readonly int[] _inUse = new int[DetourScan.MostRoutes];
    private readonly DetourScan? _scan =
        state.Problem is { HasWindows: false, Roads.FlatMap: { CanScan: true } map } ? new DetourScan(state.Routes, map) : null;

    private double _deficitPrice;

    public NearbyRoutes Nearby { get; } = new(state.Routes);

    /// <summary>An empty route, or -1 where no more vehicles may be used.</summary>
    public int EmptyRoute => IsVehicleLeft ? _routes.EmptyRoute : -1;

    private bool IsVehicleLeft => _routes.Totals.Routes < state.Fleet.Vehicles;

    /// <summary>Starts a move, with a price on each unit of energy that a route uses beyond its battery.</summary>
    public void Begin(double deficitPrice)
    {
        (_deficitPrice, Nearby.IsCurrent) = (deficitPrice, false);
        if (_scan is not null)
        {
            _scan.OverloadPrice = (float)Math.Clamp(state.Penalties.Overload.Price / _problem.DistanceWeight, 1e-20, 1e20);
            _scan.RangePrice = (float)(deficitPrice * _problem.Consumption / _problem.DistanceWeight);
        }
    }

    /// <summary>The nearby routes that have stops, or else any that has.</summary>
    public ReadOnlySpan<int> RoutesInUse(int site)
    {
        int count = 0;
        foreach (int route in Nearby.Of(site))
        {
            _inUse[count] = route;
            count += _routes[route].Count > 0 ? 1 : 0;
        }

        for (int route = 0; count == 0 && route < _routes.Count; route++)
        {
            (_inUse[0], count) = (route, Math.Sign(_routes[route].Count));
        }

        return _inUse.AsSpan(0, count);
    }

    /// <summary>The cheapest place. Routes whose overload would use up most of the allowance come last.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Insertion Best(int site, double blinkRate, double allowance)
    {
        ReadOnlySpan<int> nearby = Nearby.Of(site);
        Insertion best = _scan is null ? BestLegByLeg(site, nearby, blinkRate) : Scan(_scan, site, nearby, blinkRate, allowance);

        // A route of its own is seldom best, and most often that shows at once.
        if (_problem.DistanceWeight * _problem.RoundTrip[site] < best.Cost && IsVehicleLeft)
        {
            ImproveLegByLeg(ref best, site, _routes.EmptyRoute, 0);
        }

        return best.Route < 0 || (best.BreaksRules && !Nearby.IsCurrent) ? BestAnywhere(site, best) : best;
    }

    public Insertion BestOn(int site, int route, int firstLeg, int lastLeg)
    {
        Insertion best = Insertion.None;
        ImproveLegByLeg(ref best, site, route, 0, firstLeg, lastLeg);
        return best;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Insertion Scan(DetourScan scan, int site, ReadOnlySpan<int> nearby, double blinkRate, double allowance)
    {
        scan.MildOverloadLeft = (float)Problem.Above(state.Penalties.MildOverload - _routes.Totals.Overload);
        int passOver = 0;
        while (passOver < 16 && Blinks(blinkRate))
        {
            passOver++;
        }

        // A move that spends much of its allowance on one overload is all but lost.
        double reach = 0.4 * allowance / _problem.DistanceWeight;
        Insertion best = scan.Best(site, nearby, reach < 1e37 ? (float)Problem.Above(reach) : float.MaxValue, passOver);
        best = best.Route < 0 ? scan.Best(site, nearby, float.MaxValue, 0) : best;
        return best with { Cost = _problem.DistanceWeight * best.Cost };
    }

    private Insertion BestLegByLeg(int site, ReadOnlySpan<int> nearby, double blinkRate)
    {
        Insertion best = Insertion.None;
        foreach (int route in nearby)
        {
            if (_routes[route].Count > 0)
            {
                ImproveLegByLeg(ref best, site, route, blinkRate);
            }
        }

        return best;
    }

    private Insertion BestAnywhere(int site, Insertion best)
    {
        for (int route = 0; route < _routes.Count && (best.Route < 0 || best.BreaksRules); route++)
        {
            ImproveLegByLeg(ref best, site, route, 0);
        }

        return best;
    }

    private void ImproveLegByLeg(ref Insertion best, int site, int route, double blinkRate, int firstLeg = 0, int lastLeg = int.MaxValue)
    {
        (RouteState target, Roads roads) = (_routes[route], _problem.Roads);
        double overload = _problem.Overload(target.Load + _problem.Demand[site]) - _problem.Overload(target.Load);
        double total = _routes.Totals.Overload;
        double entry = (overload > 0 ? state.OverloadCost(total + overload) - state.OverloadCost(total) : 0)
            + (target.Count == 0 ? OpeningCost() : 0);
        if (entry >= best.Cost)
        {
            return;
        }

        // A way round can be quicker than the direct road, and so make a late route earlier.
        (int[] nodes, Timetable? times) = (target.Nodes, _problem.HasWindows ? target.Timetable : null);
        double mostRelief = roads.HasMatrix && times is not null ? state.Penalties.Lateness.Price * times.Lateness : 0;
        for (int leg = firstLeg, last = Math.Min(lastLeg, target.Count); leg <= last; leg++)
        {
            (int from, int to) = (nodes[leg], nodes[leg + 1]);
            double there = roads.Distance(from, site), onward = roads.Distance(site, to);
            double cost = entry + DetourCost(target, there + onward - roads.Distance(from, to)), lateness = 0;
            if (cost - mostRelief >= best.Cost)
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
                bool breaksRules = overload > 0 || lateness > Tolerance.Share / 4;
                best = new Insertion { Route = route, Position = leg, Cost = cost, BreaksRules = breaksRules };
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Blinks(double rate) => rate > 0 && state.Random.NextDouble() < rate;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double DetourCost(RouteState route, double detour) => (_problem.DistanceWeight * detour)
        + (_deficitPrice > 0 ? _deficitPrice * (_problem.Deficit(route.Distance + detour) - _problem.Deficit(route.Distance)) : 0);

    private double OpeningCost() => !IsVehicleLeft ? double.PositiveInfinity
        : _routes.Totals.Routes >= state.Fleet.PrepaidVehicles ? _problem.VehicleCost : 0;
}
