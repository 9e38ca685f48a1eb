using System.Numerics;
using System.Runtime.CompilerServices;
using WmcEvrp.Compact;

namespace WmcEvrp.Search;

/// <summary>
/// Finds two legs of one route for a shipment. The scan prices each end alone on every leg, and the sum of those prices is about the least
/// that a pair can cost. Only the pairs that this leaves in the running are priced exactly, the most promising first.
/// </summary>
internal sealed class PairFinder(SearchState state, InsertionScan? scan)
{
    private readonly Problem _problem = state.Problem;
    private readonly RouteSet _routes = state.Routes;
    private readonly PricedRule[] _rules = [.. state.Rules.PricedByRoute, .. state.Rules.PricedByLeg];
    private readonly double _distanceWeight = state.Problem.Costs.DistanceWeight;

    // For each of the scan's places, in units of distance: what each end costs there alone, and what both cost there side by side.
    private float[] _pickupCosts = [];
    private float[] _deliveryCosts = [];
    private float[] _adjacentCosts = [];
    private float[] _pickupPrices = [];

    // For each place, the least estimate of a pair whose pickup is there. It is infinite once that has been tried.
    private float[] _estimates = [];

    // The last best place, for the insertion that usually follows.
    private (int Site, long Edits, PairPlace Place) _last;
    private int _pricings;

    /// <summary>The cheapest pair of legs that it finds on those of the routes that are in use.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public PairPlace BestAmong(int site, ReadOnlySpan<int> routes, float highestRoutePrice, double blinkRate)
    {
        (int pickup, int delivery) = _problem.Shipments.Of(site);
        PairPlace best = PairPlace.None;
        if (scan is not null)
        {
            scan.LayOut(pickup, delivery, routes, highestRoutePrice);
            PriceEnds(pickup, delivery);
            Estimate();
            best = BestCandidate(pickup, delivery, blinkRate);
        }

        foreach (int route in best.Route < 0 ? routes : [])
        {
            best = _routes[route].IsUsed && BestOn(site, route) is var place && place.Cost < best.Cost ? place : best;
        }

        _last = (site, _routes.Edits, best);
        return best;
    }

    /// <summary>The cheapest pair of legs on one route, pair by pair. It is the scalar form of <see cref="BestAmong"/>.</summary>
    public PairPlace BestOn(int site, int route)
    {
        PairPlace best = PairPlace.None;
        for (int leg = 0; leg <= _routes[route].Count; leg++)
        {
            best = Complete(site, route, leg, best);
        }

        _last = (site, _routes.Edits, best);
        return best;
    }

    /// <summary>The cheapest pair in which the given end takes the given leg. A new route's shared cost is not part of it.</summary>
    public PairPlace At(int site, int route, int leg) =>
        _last.Site == site && _last.Edits == _routes.Edits && _last.Place.Route == route && LegOf(site, _last.Place) == leg
            ? _last.Place
            : Complete(site, route, leg, PairPlace.None);

    public int LegOf(int site, in PairPlace place) => _problem.Shipments.IsDelivery(site) ? place.DeliveryLeg : place.PickupLeg;

    private PairPlace Complete(int site, int route, int leg, PairPlace best)
    {
        (int pickup, int delivery) = _problem.Shipments.Of(site);
        RouteState target = _routes[route];
        if (!target.IsUsed && state.Vehicles is { } vehicles)
        {
            bool breaksRules = false;
            ReadOnlySpan<int> stops = [pickup, delivery];
            double cost = vehicles.ChangeCost(target, vehicles.ForNewRoute(stops), stops, ref breaksRules);
            return new PairPlace(route, 0, 0, cost, breaksRules);
        }

        // A way round can be quicker than the direct road, and so lower the price of a route that breaks a rule.
        bool mayPrune = true;
        foreach (RouteRule rule in state.Rules.OfRoutes)
        {
            mayPrune &= rule.ViolationOf(target) == 0 || !(_problem.Roads.HasMatrix || rule.MayFall);
        }

        Visit own = InsertionFinder.VisitOf(_problem.Roads, target, site, leg);
        for (int other = site == pickup ? leg : 0; other <= (site == pickup ? target.Count : leg); other++)
        {
            Visit partner = InsertionFinder.VisitOf(_problem.Roads, target, site == pickup ? delivery : pickup, other);
            Try(route, site == pickup ? own : partner, site == pickup ? partner : own, mayPrune, ref best);
        }

        return best;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Try(int route, in Visit pickup, in Visit delivery, bool mayPrune, ref PairPlace best)
    {
        RouteState target = _routes[route];
        double detour = pickup.Leg < delivery.Leg
            ? pickup.Detour + delivery.Detour
            : pickup.There + _problem.Roads.Distance(pickup.Site, delivery.Site) + delivery.Onward - target.Lengths[pickup.Leg];
        var visit = new PairVisit(pickup, delivery, detour);
        double bound = mayPrune ? best.Cost : double.PositiveInfinity;
        double cost = _distanceWeight * detour;
        bool breaksRules = false;
        for (int rule = 0; rule < _rules.Length && cost < bound; rule++)
        {
            cost += _rules[rule].InsertionCost(target, visit, ref breaksRules);
        }

        if (cost < best.Cost)
        {
            best = new PairPlace(route, pickup.Leg, delivery.Leg, cost, breaksRules);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void PriceEnds(int pickup, int delivery)
    {
        InsertionPlaces places = scan!.Places;
        int blocks = places.Cells.Length;
        if (_pickupCosts.Length < blocks * Lanes.Count)
        {
            _pickupCosts = new float[2 * blocks * Lanes.Count];
            _deliveryCosts = new float[_pickupCosts.Length];
            _adjacentCosts = new float[_pickupCosts.Length];
            _pickupPrices = new float[_pickupCosts.Length];
            _estimates = new float[_pickupCosts.Length];
        }

        scan.Price(pickup);
        Vector<float> between = new((float)_problem.Roads.Distance(pickup, delivery));
        for (int block = 0; block < blocks; block++)
        {
            Vector<float> prices = places.LegPrices(block);
            Lanes.Store(prices, _pickupPrices, block * Lanes.Count);
            Lanes.Store(places.Detours(block) + prices, _pickupCosts, block * Lanes.Count);
            Lanes.Store(places.Distances.There(block) + between, _adjacentCosts, block * Lanes.Count);
        }

        places.ClearLegPrices();
        scan.Price(delivery);
        for (int block = 0; block < blocks; block++)
        {
            Vector<float> prices = places.LegPrices(block);
            Vector<float> detours = places.Detours(block);
            Vector<float> adjacent = Lanes.Load(_adjacentCosts, block * Lanes.Count) + detours - places.Distances.There(block);
            Lanes.Store(detours + prices, _deliveryCosts, block * Lanes.Count);
            Lanes.Store(adjacent + Lanes.Max(prices, Lanes.Load(_pickupPrices, block * Lanes.Count)), _adjacentCosts, block * Lanes.Count);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Estimate()
    {
        _estimates.AsSpan(0, scan!.Places.Cells.Length * Lanes.Count).Fill(float.PositiveInfinity);
        foreach ((int route, float price, int firstBlock) in scan.Places.Entries)
        {
            int first = firstBlock * Lanes.Count;
            Span<float> estimates = _estimates.AsSpan(first, _routes[route].IsUsed ? _routes[route].Count + 1 : 0);
            ReadOnlySpan<float> pickups = _pickupCosts.AsSpan(first, estimates.Length);
            ReadOnlySpan<float> deliveries = _deliveryCosts.AsSpan(first, estimates.Length);
            ReadOnlySpan<float> adjacent = _adjacentCosts.AsSpan(first, estimates.Length);
            float laterDelivery = float.PositiveInfinity;
            for (int leg = estimates.Length - 1; leg >= 0; leg--)
            {
                estimates[leg] = Lanes.Max(price + Lanes.Min(adjacent[leg], pickups[leg] + laterDelivery), 0f);
                laterDelivery = Lanes.Min(laterDelivery, deliveries[leg]);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private PairPlace BestCandidate(int pickup, int delivery, double blinkRate)
    {
        ReadOnlySpan<(int Route, float Price, int FirstBlock)> entries = scan!.Places.Entries;
        Span<float> estimates = _estimates.AsSpan(0, scan.Places.Cells.Length * Lanes.Count);
        PairPlace best = PairPlace.None;
        _pricings = 0;
        for (int tries = 0; tries < ScanParameters.PickupCandidates && _pricings < ScanParameters.MostPairPricings; tries++)
        {
            int place = Lanes.IndexOfLeast(estimates);
            if (place < 0 || !(_distanceWeight * estimates[place] < best.Cost))
            {
                break;
            }

            estimates[place] = float.PositiveInfinity;
            if (blinkRate == 0 || state.Random.NextDouble() >= blinkRate)
            {
                int entry = entries.Length - 1;
                while (entries[entry].FirstBlock * Lanes.Count > place)
                {
                    entry--;
                }

                TryDeliveries(pickup, delivery, entry, place - (entries[entry].FirstBlock * Lanes.Count), ref best);
            }
        }

        return best;
    }

    /// <summary>Prices one leg for the pickup with each leg for the delivery that might beat the best, the most promising first.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void TryDeliveries(int pickup, int delivery, int entry, int leg, ref PairPlace best)
    {
        (int route, float price, int firstBlock) = scan!.Places.Entries[entry];
        RouteState target = _routes[route];
        int first = firstBlock * Lanes.Count;
        int last = target.Count;
        foreach (PricedRule rule in _rules)
        {
            last = last > leg ? Math.Min(last, rule.LastDeliveryLeg(target, pickup, leg)) : last;
        }

        Visit collected = InsertionFinder.VisitOf(_problem.Roads, target, pickup, leg);
        for (float floor = float.NegativeInfinity; _pricings < ScanParameters.MostPairPricings; _pricings++)
        {
            float least = _adjacentCosts[first + leg] > floor ? _adjacentCosts[first + leg] : float.PositiveInfinity;
            int chosen = leg;
            for (int later = leg + 1; later <= last; later++)
            {
                float estimate = _pickupCosts[first + leg] + _deliveryCosts[first + later];
                if (estimate < least && estimate > floor)
                {
                    least = estimate;
                    chosen = later;
                }
            }

            if (!(_distanceWeight * (price + least) < best.Cost))
            {
                return;
            }

            Try(route, collected, InsertionFinder.VisitOf(_problem.Roads, target, delivery, chosen), mayPrune: true, ref best);
            floor = least;
        }
    }
}

/// <summary>Two legs of a route as it stands, or one leg twice, and what a shipment adds to the search's cost there.</summary>
internal readonly record struct PairPlace(int Route, int PickupLeg, int DeliveryLeg, double Cost, bool BreaksRules)
{
    public static PairPlace None => new(RouteSet.NoRoute, 0, 0, double.PositiveInfinity, false);
}
