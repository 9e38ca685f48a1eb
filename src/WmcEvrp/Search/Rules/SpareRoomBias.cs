using WmcEvrp.Compact;

namespace WmcEvrp.Search;

/// <summary>
/// Tilts annealing towards full vehicles on long routes. Among many routes of a few stops each, spare room is otherwise spread thinly, and
/// no route is saved. Priced by its route's length, the room drifts to the depot and gathers there. The bias fades as the round cools.
/// </summary>
internal sealed class SpareRoomBias(RouteSet routes, LoadRule load)
{
    /// <summary>The bias, where capacity is the only rule and the routes are many and short.</summary>
    public static SpareRoomBias? For(SearchState state)
    {
        Problem problem = state.Problem;
        if (state.Rules.All is not [LoadRule load] || !problem.IsHomogeneous)
        {
            return null;
        }

        double vehicles = load.VehiclesNeeded(problem.Stops);
        bool suits = vehicles >= Parameters.FewestRoutes && problem.Stops.Length <= Parameters.MostStops * vehicles;
        return suits ? new SpareRoomBias(state.Routes, load) : null;
    }

    /// <summary>How far above its threshold a move may go on, in the hope that the bias favours it.</summary>
    public static double Leeway(in SearchStatus status) => Weight(status) * status.CostScale;

    /// <summary>What the bias adds to the cost of the move under way.</summary>
    public double CostOfMove(in SearchStatus status)
    {
        double change = 0;
        foreach (int route in routes.Touched.Members)
        {
            change += Waste(routes[route]) - Waste(routes.OriginalOf(route));
        }

        return Weight(status) * routes.Problem.Costs.DistanceWeight * change;
    }

    private static double Weight(in SearchStatus status) => Parameters.Weight * Math.Min(1, (1 - status.Progress) / Parameters.FadeShare);

    private double Waste(RouteState route)
    {
        double spare = load.SpareShare(route);
        return route.Distance * spare * (1 - (Parameters.Concavity * spare));
    }

    private static class Parameters
    {
        /// <summary>The bias is for instances that need at least this many routes.</summary>
        public const double FewestRoutes = 20;

        /// <summary>Their routes have at most this many stops on average.</summary>
        public const double MostStops = 7;

        /// <summary>A little spare room costs this many times its share of the route's length.</summary>
        public const double Weight = 1.5;

        /// <summary>More room costs less than in proportion, by this much, so that it gathers on few routes.</summary>
        public const double Concavity = 0.7;

        /// <summary>The bias falls to 0 over this last share of the cooling.</summary>
        public const double FadeShare = 0.3;
    }
}
