using System.Runtime.InteropServices;
using WmcEvrp.Compact;

namespace WmcEvrp.Search;

/// <summary>
/// Builds the routes that a search starts from, in about n log n steps. Savings routes are split wherever a rule calls for it. Where that
/// costs much, as with tight windows, routes are built by insertion too, and the cheaper set is taken. Vehicles that differ get insertion
/// alone. The state's rules must be hard.
/// </summary>
internal sealed class FirstRoutes(SearchState state, Budget budget)
{
    private readonly Problem _problem = state.Problem;

    public Solution Build()
    {
        int[] order = _problem.Roads.SpatialOrder;
        if (!_problem.IsHomogeneous)
        {
            return ByInsertion(order);
        }

        int[][] savings = Savings.Build(_problem, state.Rules, order, budget);
        int[][] split = FilledUp([.. savings.SelectMany(Split)]);
        double cost = CostOf(split);

        // Savings know nothing of a user's costs.
        bool isCheap = cost <= ConstructionParameters.ToleratedSplitCost * CostOf(savings) && state.Rules.Plugged is not { HasCosts: true };
        if (isCheap && split.Length <= Math.Max(savings.Length, _problem.MaxRoutes) && !_problem.Roads.HasMissingRoads)
        {
            return Solution.Of(split);
        }

        Solution inserted = ByInsertion(order);
        bool isSplitBetter = split.Length <= _problem.MaxRoutes && cost < CostOf([.. inserted.Routes.Select(route => route.Stops)]);
        return isSplitBetter ? Solution.Of(split) : inserted;
    }

    private IEnumerable<int[]> Split(int[] stops) => RouteSplit.Of(stops, _problem.Vehicles[0], state.Rules);

    /// <summary>Savings leave some room in each vehicle. Where routes are few and long, it can pay to cut them anew, end to end.</summary>
    private int[][] FilledUp(int[][] routes)
    {
        int[][] filled = [.. Split([.. routes.OrderBy(stops => _problem.Roads.Ranks[stops[0]]).SelectMany(stops => stops)])];
        bool isBetter = filled.Length < routes.Length && (CostOf(filled) < CostOf(routes) || routes.Length > _problem.MaxRoutes);
        double longest = state.Rules.LongestFirstRoute;
        return isBetter && Array.TrueForAll(filled, stops => _problem.Roads.LengthOf(stops) <= longest) ? filled : routes;
    }

    private double CostOf(int[][] routes) =>
        (_problem.Costs.DistanceWeight * routes.Sum(_problem.Roads.LengthOf)) + (_problem.Costs.Vehicle * routes.Length)
        + (state.Rules.Plugged is { } plugged ? routes.Sum(stops => plugged.CostOf(_problem.Vehicles[0], stops)) : 0);

    private Solution ByInsertion(int[] spatialOrder)
    {
        bool isSmall = _problem.Size <= ConstructionParameters.MostSitesFarthestFirst;
        int[] order = isSmall ? [.. spatialOrder.OrderByDescending(site => _problem.RoundTrip[site])] : spatialOrder;
        int mostRecent = isSmall ? ScanParameters.MostRoutes : ConstructionParameters.RecentRoutes;
        state.Load(Solution.Empty, Fleet.Open(_problem), order);
        order = Array.FindAll(order, site => !_problem.Shipments.IsDelivery(site));
        var editor = new RouteEditor(state);
        var finder = new InsertionFinder(state);
        List<int> recent = [.. state.Routes.Underway.Take(mostRecent)];

        // Only a new route can take the stops that there is no time for.
        bool mustFinish = isSmall || Array.TrueForAll(_problem.Vehicles, vehicle => vehicle.Type.Underway);
        int done = 0;
        for (; done < order.Length && (mustFinish || done % ConstructionParameters.SitesPerPoll != 0 || !budget.Poll()); done++)
        {
            Insertion place = PlaceAmong(finder, order[done], recent);
            if (state.Optional?.IsOptional(order[done]) is true && (place.Route < 0 || place.BreaksRules))
            {
                editor.Insert(order[done], editor.LeftOut, 0);
                continue;
            }

            editor.Insert(order[done], place.Route, place.Position);
            recent.Remove(place.Route);
            if (state.Routes[place.Route].Count < ConstructionParameters.MostStops || finder.EmptyRoute < 0)
            {
                recent.Add(place.Route);
            }

            if (recent.Count > mostRecent)
            {
                recent.RemoveAt(0);
            }
        }

        IEnumerable<SavedRoute?> routes = Enumerable.Range(0, state.Routes.Count).Select(route => state.Routes[route].Save());
        return new Solution([.. routes.OfType<SavedRoute>(), .. InAHurry(order[done..])], []);
    }

    /// <summary>Cuts the stops that there was no time for into routes, each for the type that is left and takes most of them.</summary>
    private IEnumerable<SavedRoute> InAHurry(int[] stops)
    {
        int[] left = Array.ConvertAll(_problem.Vehicles, vehicle => vehicle.Available - state.Routes.UsedOf(vehicle));
        Vehicle[] types = Array.FindAll(_problem.Vehicles, vehicle => !vehicle.Type.Underway);
        stops = _problem.Shipments.InPairs(stops.Where(stop => state.Optional?.IsOptional(stop) is not true));
        for (int start = 0; start < stops.Length;)
        {
            (_, int count, int type) = types.Max(vehicle =>
                (left[vehicle.Index] > 0, RouteSplit.Longest(stops.AsSpan(start), vehicle, state.Rules), vehicle.Index));
            count -= count > 0 && _problem.Shipments.IsPickup(stops[start + count - 1]) ? 1 : 0;
            count = Math.Max(_problem.Shipments.IsPickup(stops[start]) ? 2 : 1, count);
            yield return new SavedRoute(stops[start..(start + count)], type);
            left[type]--;
            start += count;
        }
    }

    private Insertion PlaceAmong(InsertionFinder finder, int site, List<int> routes)
    {
        Insertion place = finder.BestAmong(site, CollectionsMarshal.AsSpan(routes), 0, double.PositiveInfinity);

        // A route is filled up to its limits here, which takes double precision.
        place = place.Route < 0 ? place : finder.At(site, place.Route, place.Position);
        Insertion alone = finder.At(site, state.Routes.EmptyRoute, 0);
        return alone.Route >= 0 && (alone.Cost < place.Cost || (place.BreaksRules && !alone.BreaksRules)) ? alone : place;
    }
}
