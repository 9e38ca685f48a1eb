using WmcEvrp.Compact;
using static WmcEvrp.Search.RecombinationParameters;

namespace WmcEvrp.Search;

/// <summary>A plan with some of its routes replaced by other plans' routes.</summary>
/// <param name="Routes">The routes, with no site twice.</param>
/// <param name="Unrouted">The sites that are left with no route.</param>
/// <param name="RepairSites">The sites at and around the places where the new routes did not fit.</param>
internal sealed record Offspring(SavedRoute[] Routes, int[] Unrouted, int[] RepairSites)
{
    /// <summary>The parent's escorts on the routes that did not change.</summary>
    public SavedTour[] Tours { get; init; } = [];

    /// <summary>Makes each link's exchange. A site that two routes claim stays on the first new one.</summary>
    public static Offspring Of(Problem problem, Solution plan, int[] routeOf, List<(int Out, PooledRoute In)> links)
    {
        bool[] isOut = new bool[plan.Routes.Length];
        bool[] isClaimed = new bool[problem.Size];
        List<int> conflicts = [];
        SavedRoute[] routes = [.. plan.Routes];
        foreach ((int removed, _) in links)
        {
            isOut[removed] = true;
        }

        foreach ((int removed, PooledRoute replacement) in links)
        {
            routes[removed] = new SavedRoute(Array.FindAll(replacement.Stops, site => !isClaimed[site]), replacement.Type);
            conflicts.AddRange(replacement.Stops.Where(site => isClaimed[site] || !isOut[routeOf[site]]));
            foreach (int site in replacement.Stops)
            {
                isClaimed[site] = true;
            }
        }

        foreach (int route in conflicts.Select(site => routeOf[site]).Where(route => !isOut[route]))
        {
            routes[route] = new SavedRoute(Array.FindAll(routes[route].Stops, site => !isClaimed[site]), routes[route].Type);
        }

        int[] unrouted = [.. links.SelectMany(link => plan.Routes[link.Out].Stops).Where(site => !isClaimed[site])];
        conflicts.AddRange(unrouted);
        int[] repairSites = conflicts.Count == 0
            ? links[0].In.Stops
            : [.. conflicts.SelectMany(site => problem.Neighbours.Of(site).Take(RepairNeighbours).Append(site)).Distinct()];
        Solution start = Solution.FromSlots(
            Array.ConvertAll(routes, route => route.Stops.Length > 0 ? route : null),
            plan.Tours.Select(tour => tour with { Escorts = Array.FindAll(tour.Escorts, IsUnchanged) }));
        return new Offspring(start.Routes, unrouted, repairSites) { Tours = start.Tours };

        bool IsUnchanged(Escort escort) => ReferenceEquals(routes[escort.Route], plan.Routes[escort.Route]);
    }
}
