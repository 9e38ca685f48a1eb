using WmcEvrp.Compact;

namespace WmcEvrp.Search;

/// <summary>Offers stops that are left out to the insertion, and leaves out those that no longer pay for their detour.</summary>
internal sealed class OptionalStopMoves(SearchState state, OptionalStops optional, RouteEditor editor) : DriverMoves
{
    private readonly Problem _problem = state.Problem;
    private readonly RouteSet _routes = state.Routes;
    private readonly SearchRandom _random = state.Random;
    private bool _hasOffered;

    public override void BeginMove(bool guesses)
    {
        _hasOffered = false;

        // Below 1, a stop goes that pays for its detour, since it may not pay for the charging that it takes.
        double lowest = state.ChargingCost > 0 ? -1 : 0;
        optional.Optimism = guesses ? Math.Pow(Parameters.HighestOptimism, double.Lerp(lowest, 1, _random.NextDouble())) : 1;
    }

    public override bool TryOpen()
    {
        double draw = _random.NextDouble();
        if (!optional.Skipped.IsEmpty && (optional.Served.IsEmpty || draw < Parameters.ServeChance))
        {
            ServeAround(optional.Skipped[_random.Next(optional.Skipped.Length)]);
            return true;
        }

        if (draw > 1 - Parameters.DropChance)
        {
            Drop(editor.DrawSite());
            return true;
        }

        return false;
    }

    public override void AfterRemoval()
    {
        int removed = _routes.Removed.Count;
        if (_hasOffered || removed == 0)
        {
            return;
        }

        for (int picks = Parameters.OfferCentres; picks > 0; picks--)
        {
            OfferAround(_routes.Removed.Members[_random.Next(removed)], _random.Next(Parameters.MostOffered + 1));
        }
    }

    public override void AfterInsertion()
    {
        if (optional.Optimism <= 1)
        {
            return;
        }

        foreach (int route in _routes.Touched.Members)
        {
            for (int position = _routes[route].Count - 1; position >= 0; position--)
            {
                RouteState served = _routes[route];
                int site = served.Stops[position];
                double saving = served.Vehicle.Type.DistanceCost * (served.Distance - served.DistanceAfter(position, 1, []));
                if (saving > _problem.SkipCost[site] && _problem.Shipments.Partners[site] == 0)
                {
                    state.Remove(route, position, 1);
                    optional.LeaveOut(site);
                }
            }
        }
    }

    /// <summary>Serves a stop whatever it costs, on a new route or the nearest, and offers its neighbours to share that cost.</summary>
    private void ServeAround(int seed)
    {
        editor.Offer(seed);
        double optimism = optional.Optimism;
        optional.Optimism = double.PositiveInfinity;
        Insertion place = editor.EmptyRoute >= 0 && _random.NextDouble() < Parameters.NewRouteChance
            ? new Insertion { Route = editor.EmptyRoute }
            : editor.BestInsertion(seed);
        optional.Optimism = optimism;
        editor.Insert(seed, place.Route, place.Position);
        OfferAround(seed, _random.Next(Parameters.MostOfferedWithSeed + 1));
        _hasOffered = true;
    }

    /// <summary>Leaves a stop out whatever it saves, or takes all stops off its route.</summary>
    private void Drop(int site)
    {
        int route = _routes.RouteOf[site];
        if (optional.IsOptional(site) && _random.Next(2) == 0)
        {
            editor.Remove(site);
            optional.LeaveOut(site);
        }
        else if (_routes[route].Count <= Parameters.LongestDroppedRoute)
        {
            editor.Remove(new Segment(route, 0, _routes[route].Count));
        }
    }

    private void OfferAround(int site, int count)
    {
        int[] neighbours = _problem.Neighbours.Of(site);
        for (int rank = 0; rank < neighbours.Length && count > 0; rank++)
        {
            if (optional.IsLeftOut(neighbours[rank]))
            {
                editor.Offer(neighbours[rank]);
                count--;
            }
        }
    }

    private static class Parameters
    {
        /// <summary>Each move draws its <see cref="OptionalStops.Optimism"/> from up to this.</summary>
        public const double HighestOptimism = 2;

        /// <summary>The share of iterations that start from a stop that is left out.</summary>
        public const double ServeChance = 0.1;

        /// <summary>The share of those in which it gets a new route.</summary>
        public const double NewRouteChance = 0.3;

        /// <summary>The most neighbours that are offered with it.</summary>
        public const int MostOfferedWithSeed = 30;

        /// <summary>The share of iterations that leave out a stop or empty a route.</summary>
        public const double DropChance = 0.02;

        /// <summary>No longer route is emptied in one move.</summary>
        public const int LongestDroppedRoute = 40;

        /// <summary>After a removal, stops are offered around this many of the removed sites.</summary>
        public const int OfferCentres = 2;

        /// <summary>The most stops that are offered around each.</summary>
        public const int MostOffered = 10;
    }
}
