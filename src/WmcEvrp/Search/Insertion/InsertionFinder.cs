using System.Runtime.CompilerServices;
using WmcEvrp.Compact;

namespace WmcEvrp.Search;

/// <summary>Finds where a removed site could go. The vector scan chooses among many places, and the rest is in double precision.</summary>
internal sealed class InsertionFinder(SearchState state)
{
    private readonly Problem _problem = state.Problem;
    private readonly RouteSet _routes = state.Routes;
    private readonly RuleSet _rules = state.Rules;
    private readonly InsertionScan? _scan = state.DistanceScan is { } roads ? new InsertionScan(state, roads) : null;
    private readonly VehicleChoice? _vehicles = state.Vehicles;
    private readonly OptionalStops? _optional = state.Optional;
    private readonly double _distanceWeight = state.Problem.Costs.DistanceWeight;
    private readonly int[] _listed = new int[ScanParameters.MostRoutes];
    private readonly bool _mayBreakByLeg = state.Rules.PricedByLeg.OfType<RouteRule>().Any(rule => !rule.IsCost);
    private readonly bool _isEstimated = Array.Exists(state.Rules.All, rule => rule.Estimates);
    private readonly int[]? _partners = state.Shipments is null ? null : state.Problem.Shipments.Partners;
    private readonly PlannedRule? _forecasting = Array.Find(state.Rules.Planned, rule => rule.Forecasts);

    public NearbyRoutes Nearby { get; } = new(state.Routes, state.Rules);

    public PairFinder Pairs => field ??= new PairFinder(state, _scan);

    /// <summary>An empty route, or -1 where no more vehicles may be used.</summary>
    public int EmptyRoute => IsVehicleLeft ? _routes.EmptyRoute : RouteSet.NoRoute;

    private bool IsVehicleLeft => _routes.Used < state.Fleet.Vehicles;

    /// <summary>The nearby routes that have stops, or else any that has, or else, with no vehicle left, those that are out.</summary>
    public ReadOnlySpan<int> RoutesInUse(int site)
    {
        int count = 0;
        foreach (int route in Nearby.Of(site))
        {
            _listed[count] = route;
            count += _routes[route].Count > 0 ? 1 : 0;
        }

        for (int route = 0; count == 0 && route < _routes.Count; route++)
        {
            _listed[0] = route;
            count = Math.Sign(_routes[route].Count);
        }

        return count == 0 && !IsVehicleLeft ? _routes.Underway : _listed.AsSpan(0, count);
    }

    /// <summary>
    /// The cheapest place on a nearby route or a new one, or none where the site may be left out. Routes that would use up most of the
    /// allowance come last.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Insertion Best(int site, double blinkRate, double allowance)
    {
        Insertion best = BestAmong(site, Nearby.Of(site), blinkRate, allowance);

        // A route of its own is seldom best, and most often that shows at once.
        if (_distanceWeight * _problem.RoundTrip[site] < best.Cost && IsVehicleLeft)
        {
            best = Cheaper(best, At(site, _routes.EmptyRoute, 0));
        }

        // No neighbour leads to a vehicle that is out with no stops.
        foreach (int route in _routes.Underway)
        {
            best = _routes[route].Count == 0 ? Cheaper(best, At(site, route, 0)) : best;
        }

        if (_optional is not null && _optional.IsBetterLeftOut(site, best))
        {
            return new Insertion { Route = _optional.LeftOut, Cost = _optional.PriceOf(site) };
        }

        return best.Route < 0 || (best.BreaksRules && !Nearby.IsCurrent) ? BestAnywhere(site, best) : best;
    }

    /// <summary>The cheapest place on those of the routes that are in use.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Insertion BestAmong(int site, ReadOnlySpan<int> routes, double blinkRate, double allowance)
    {
        double reach = Lanes.Min(Problem.Above(ScanParameters.AllowanceShare * allowance / _distanceWeight), float.MaxValue);
        if (IsShipped(site))
        {
            return InsertionOf(site, Pairs.BestAmong(site, routes, (float)reach, blinkRate));
        }

        int overlooked = 0;
        while (overlooked < ScanParameters.MostBlinks && blinkRate > 0 && state.Random.NextDouble() < blinkRate)
        {
            overlooked++;
        }

        if (_scan is null || !_scan.TryFind(site, routes, (float)reach, overlooked, out ScannedPlace place))
        {
            return BestLegByLeg(site, routes);
        }

        if (_forecasting?.PlacesToCheck is > 0 and int places)
        {
            return BestOfEstimates(site, place, overlooked, places, stopsWithinRules: false);
        }

        if (_isEstimated)
        {
            return BestOfEstimates(site, place, overlooked, ScanParameters.MostEstimatesChecked, stopsWithinRules: true);
        }

        // A leg's price may be a guess or a rounding error, so only the rules themselves can say whether one is broken.
        bool mayChangeType = _vehicles is not null && place.RoutePrice != 0;
        return (place.LegPrice != 0 && _mayBreakByLeg) || mayChangeType ? At(site, place.Route, place.Leg) : new Insertion
        {
            Route = place.Route,
            Position = place.Leg,
            Cost = _distanceWeight * place.Cost,
            BreaksRules = place.RoutePrice > 0,
        };
    }

    /// <summary>The cheapest place on one route, leg by leg. It is the scalar form of the scan.</summary>
    public Insertion BestOn(int site, int route)
    {
        RouteState target = _routes[route];
        if (IsShipped(site))
        {
            return target.IsUsed ? InsertionOf(site, Pairs.BestOn(site, route)) : At(site, route, 0);
        }

        Insertion best = Insertion.None;
        if (_vehicles is not null && (!target.IsUsed || _vehicles.For(site, target) != target.Vehicle))
        {
            for (int leg = 0; leg <= target.Count; leg++)
            {
                best = Cheaper(best, At(site, route, leg));
            }

            return best;
        }

        bool breaksRules = false;
        double entry = EntryCost(target, site, ref breaksRules);

        // A way round can be quicker than the direct road, and so lower the price of a route that breaks a rule.
        bool mayLowerPrices = false;
        foreach (RouteRule rule in _rules.OfRoutes)
        {
            mayLowerPrices |= rule.Pricing == InsertionPricing.ByLeg && rule.ViolationOf(target) > 0;
        }

        for (int leg = 0; leg <= target.Count; leg++)
        {
            Visit visit = VisitOf(_problem.Roads, target, site, leg);
            if (mayLowerPrices || visit.Detour < 0 || entry + (_distanceWeight * visit.Detour) < best.Cost)
            {
                best = Cheaper(best, Price(route, visit, entry, breaksRules));
            }
        }

        return best;
    }

    /// <summary>One place, in double precision. There is none on an empty route once no more vehicles may be used.</summary>
    public Insertion At(int site, int route, int leg)
    {
        RouteState target = _routes[route];
        if (IsShipped(site))
        {
            return target.IsUsed || IsVehicleLeft ? InsertionOf(site, Pairs.At(site, route, leg)) : Insertion.None;
        }

        bool breaksRules = false;
        if (_vehicles is not null && (target.IsUsed || IsVehicleLeft) && _vehicles.For(site, target) is var vehicle
            && (vehicle != target.Vehicle || !target.IsUsed))
        {
            double cost = (target.IsUsed ? 0 : OpeningCost()) + _vehicles.InsertionCost(target, vehicle, site, leg, ref breaksRules);
            return new Insertion { Route = route, Position = leg, Cost = cost, BreaksRules = breaksRules };
        }

        double entry = EntryCost(target, site, ref breaksRules);
        return entry < double.PositiveInfinity
            ? Price(route, VisitOf(_problem.Roads, target, site, leg), entry, breaksRules)
            : Insertion.None;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Visit VisitOf(Roads roads, RouteState route, int site, int leg)
    {
        ReadOnlySpan<int> nodes = route.Nodes;
        double there = roads.Distance(nodes[leg], site);
        double onward = roads.Distance(site, nodes[leg + 1]);
        return new Visit(site, leg, there, onward, there + onward - route.Lengths[leg]);
    }

    private static Insertion Cheaper(in Insertion one, in Insertion other) => other.Cost < one.Cost ? other : one;

    private bool IsShipped(int site) => _partners is not null && _partners[site] != 0;

    private Insertion InsertionOf(int site, in PairPlace place) => place.Route < 0 ? Insertion.None : new Insertion
    {
        Route = place.Route,
        Position = Pairs.LegOf(site, place),
        Cost = place.Cost + (_routes[place.Route].IsUsed ? 0 : OpeningCost()),
        BreaksRules = place.BreaksRules,
    };

    /// <summary>Prices the scan's cheapest places in turn, for as long as the next one's estimate is below the best true cost.</summary>
    private Insertion BestOfEstimates(int site, ScannedPlace place, int overlooked, int mostPlaces, bool stopsWithinRules)
    {
        Insertion best = At(site, place.Route, place.Leg);
        for (int rank = 1; rank < mostPlaces && (best.BreaksRules || !stopsWithinRules); rank++)
        {
            if (!_scan!.Places.TryChoose(overlooked + rank, out place) || _distanceWeight * place.Cost >= best.Cost)
            {
                break;
            }

            best = Cheaper(best, At(site, place.Route, place.Leg));
        }

        return best;
    }

    private Insertion BestLegByLeg(int site, ReadOnlySpan<int> routes)
    {
        Insertion best = Insertion.None;
        foreach (int route in routes)
        {
            best = _routes[route].IsUsed ? Cheaper(best, BestOn(site, route)) : best;
        }

        return best;
    }

    private Insertion BestAnywhere(int site, Insertion best)
    {
        for (int first = 0; first < _routes.Count && (best.Route < 0 || best.BreaksRules); first += _listed.Length)
        {
            Span<int> batch = _listed.AsSpan(0, Math.Min(_listed.Length, _routes.Count - first));
            for (int index = 0; index < batch.Length; index++)
            {
                batch[index] = first + index;
            }

            best = Cheaper(best, BestAmong(site, batch, 0, double.PositiveInfinity));
        }

        return best;
    }

    /// <summary>What the site costs on the route, whichever leg it takes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double EntryCost(RouteState route, int site, ref bool breaksRules)
    {
        double cost = route.IsUsed ? 0 : OpeningCost();
        foreach (PricedRule rule in _rules.PricedByRoute)
        {
            cost += rule.InsertionCost(route, new Visit { Site = site }, ref breaksRules);
        }

        return cost;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Insertion Price(int route, in Visit visit, double entry, bool breaksRules)
    {
        double cost = entry + (_distanceWeight * visit.Detour);
        foreach (PricedRule rule in _rules.PricedByLeg)
        {
            cost += rule.InsertionCost(_routes[route], visit, ref breaksRules);
        }

        return new Insertion { Route = route, Position = visit.Leg, Cost = cost, BreaksRules = breaksRules };
    }

    private double OpeningCost() =>
        !IsVehicleLeft ? double.PositiveInfinity
        : _routes.Used >= state.Fleet.PrepaidVehicles ? _problem.Costs.Vehicle
        : 0;
}
