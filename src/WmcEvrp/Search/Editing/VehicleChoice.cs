using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using WmcEvrp.Compact;

namespace WmcEvrp.Search;

/// <summary>
/// Chooses routes' types where an instance has several, so that operators see only stops. A new route gets its cheapest type, and a route
/// that cannot take a site may change to a type that can.
/// </summary>
internal sealed class VehicleChoice(SearchState state)
{
    private readonly Problem _problem = state.Problem;
    private readonly RouteSet _routes = state.Routes;
    private readonly RuleSet _rules = state.Rules;
    private readonly RouteRule[] _byRoute = [.. state.Rules.PricedByRoute.OfType<RouteRule>()];
    private readonly List<int> _stops = [];

    // For each type, the others that would drive its routes at the same times.
    private readonly Vehicle[][] _substitutes = Array.ConvertAll(state.Problem.Vehicles, own => Array.FindAll(
        state.Problem.Vehicles, other => other != own && other.SharesShiftWith(own) && !own.Type.Underway && !other.Type.Underway));

    /// <summary>Whether an insertion may change the type of a route in use.</summary>
    public bool Substitutes { get; set; } = true;

    /// <summary>The type that a route gets along with a site. An empty route needs a vehicle to be left.</summary>
    public Vehicle For(int site, RouteState route) => route.IsUsed ? Substitute(site, route, out _) : ForNewRoute([site]);

    /// <summary>The cheapest type that is left for a new route, if any is.</summary>
    public Vehicle ForNewRoute(ReadOnlySpan<int> stops)
    {
        Vehicle? best = null;
        double least = double.PositiveInfinity;
        foreach (Vehicle vehicle in _problem.Vehicles)
        {
            if (!_routes.IsAvailable(vehicle))
            {
                continue;
            }

            double cost = DrivingCost(vehicle, _problem.Roads.LengthOf(vehicle, stops));
            for (int rule = 0; rule < _rules.OfRoutes.Length && cost < least; rule++)
            {
                cost += _rules.OfRoutes[rule].Penalty.CostOf(_rules.OfRoutes[rule].Measure(vehicle, stops));
            }

            if (cost < least || best is null)
            {
                best = vehicle;
                least = cost;
            }
        }

        return best ?? throw new InvalidOperationException("No more vehicles may be used.");
    }

    /// <summary>The cheapest type for a route as it stands: its own, or one that is left.</summary>
    public Vehicle Cheapest(RouteState route)
    {
        Vehicle best = route.Vehicle;
        if (route.Count == 0 || best.Type.Underway)
        {
            return best;
        }

        double least = CostMargin.Below(CostAs(route, best, double.PositiveInfinity));
        foreach (Vehicle vehicle in _problem.Vehicles)
        {
            double cost = vehicle != route.Vehicle && _routes.IsAvailable(vehicle) ? CostAs(route, vehicle, least) : least;
            if (cost < least)
            {
                best = vehicle;
                least = cost;
            }
        }

        return best;
    }

    /// <summary>What a route with stops would cost on its own with a type. It may stop adding once the bound is reached.</summary>
    public double CostAs(RouteState route, Vehicle vehicle, double bound)
    {
        double cost = DrivingCost(vehicle, route.DistanceAs(vehicle));
        RouteRule[] rules = _rules.OfRoutes;
        for (int index = 0; index < rules.Length && cost < bound; index++)
        {
            RouteRule rule = rules[index];
            cost += rule.Penalty.CostOf(vehicle == route.Vehicle ? rule.ViolationOf(route) : rule.ViolationAs(route, vehicle));
        }

        return cost;
    }

    /// <summary>Lowers the scan's price of each route that would rather change its type than break a rule.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void OfferLargerTypes(int site, ReadOnlySpan<int> routes, Span<float> prices)
    {
        for (int index = 0; index < routes.Length && Substitutes; index++)
        {
            RouteState route = _routes[routes[index]];
            if (prices[index] > 0 && route.IsUsed && Substitute(site, route, out double added) != route.Vehicle)
            {
                // A price of exactly 0 would pass for no change of type.
                prices[index] = added == 0 ? float.Epsilon : (float)(added / _problem.Costs.DistanceWeight);
            }
        }
    }

    /// <summary>What it adds to the search's cost to insert a site and give the route a type, beyond a new route's shared cost.</summary>
    public double InsertionCost(RouteState route, Vehicle vehicle, int site, int leg, ref bool breaksRules)
    {
        _stops.Clear();
        _stops.AddRange(route.Stops);
        _stops.Insert(leg, site);
        return ChangeCost(route, vehicle, CollectionsMarshal.AsSpan(_stops), ref breaksRules);
    }

    /// <summary>The same for giving the route a type and any stops.</summary>
    public double ChangeCost(RouteState route, Vehicle vehicle, ReadOnlySpan<int> stops, ref bool breaksRules)
    {
        double cost = DrivingCost(vehicle, _problem.Roads.LengthOf(vehicle, stops));
        cost -= route.IsUsed ? DrivingCost(route.Vehicle, route.Distance) : 0;
        foreach (RouteRule rule in _rules.OfRoutes)
        {
            cost += rule.AddedCost(rule.Measure(vehicle, stops) - rule.ViolationOf(route), ref breaksRules);
        }

        return cost;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Vehicle Substitute(int site, RouteState route, out double added)
    {
        Vehicle best = route.Vehicle;
        Vehicle[] substitutes = _substitutes[best.Index];
        added = 0;
        if (!Substitutes || substitutes.Length == 0)
        {
            return best;
        }

        double before = 0;
        foreach (RouteRule rule in _byRoute)
        {
            before += rule.Penalty.CostOf(rule.ViolationOf(route));
        }

        double surcharge = _problem.Costs.Surcharge(best, route.Distance);
        double least = AddPenalties(0, route, best, site, double.PositiveInfinity);
        if (least <= before)
        {
            return best;
        }

        foreach (Vehicle vehicle in substitutes)
        {
            double cost = _problem.Costs.Surcharge(vehicle, route.Distance) - surcharge;
            cost = cost < least && _routes.IsAvailable(vehicle) ? AddPenalties(cost, route, vehicle, site, least) : least;
            if (cost < least)
            {
                best = vehicle;
                least = cost;
            }
        }

        added = least - before;
        return best;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double AddPenalties(double cost, RouteState route, Vehicle vehicle, int site, double bound)
    {
        for (int index = 0; index < _byRoute.Length && cost < bound; index++)
        {
            cost += _byRoute[index].Penalty.CostOf(_byRoute[index].ViolationAs(route, vehicle, site));
        }

        return cost;
    }

    private double DrivingCost(Vehicle vehicle, double distance)
    {
        double cost = _problem.Costs.DistanceWeight * distance;
        foreach (PlannedRule rule in _rules.Planned)
        {
            cost += rule.GuessedCost(vehicle, distance);
        }

        return cost;
    }
}
