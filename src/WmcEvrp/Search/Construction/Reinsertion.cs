using WmcEvrp.Compact;

namespace WmcEvrp.Search;

/// <summary>Gives a route to each site that a newly loaded state lacks, such as those of routes beyond the fleet.</summary>
internal static class Reinsertion
{
    /// <summary>Puts each removed site at its cheapest place. Where rules are hard, it rather takes a new route than breaks one.</summary>
    public static void Complete(SearchState state, RouteEditor editor, Budget budget, bool keepsRules)
    {
        int[] sites = editor.Removed.ToArray();
        for (int index = 0; index < sites.Length; index++)
        {
            if ((sites.Length - index) % ConstructionParameters.SitesPerPoll == 0 && budget.Poll())
            {
                PutOnOneRoute(state, editor, sites.AsSpan(index));
                return;
            }

            Insertion place = editor.BestInsertion(sites[index]);
            if (keepsRules && place.BreaksRules && editor.EmptyRoute >= 0)
            {
                place = new Insertion { Route = editor.EmptyRoute };
            }

            editor.Insert(sites[index], place.Route, place.Position);
        }
    }

    /// <summary>Puts each of a few removed sites at its cheapest place.</summary>
    public static void AtCheapestPlaces(RouteEditor editor)
    {
        while (editor.Removed is [int site, ..])
        {
            Insertion place = editor.BestInsertion(site);
            editor.Insert(site, place.Route, place.Position);
        }
    }

    // Out of time, the state only has to be whole. It is a plan if the rules are loose, and is dropped if not.
    private static void PutOnOneRoute(SearchState state, RouteEditor editor, ReadOnlySpan<int> sites)
    {
        Shipments shipments = state.Problem.Shipments;
        sites = shipments.InPairs(sites.ToArray().Select(site => shipments.Of(site).Pickup));
        int route = editor.EmptyRoute >= 0 ? editor.EmptyRoute : Enumerable.Range(0, editor.RouteCount).First(IsUsed);
        Vehicle vehicle = state.Vehicles is null || IsUsed(route) ? state.Routes[route].Vehicle : state.Vehicles.ForNewRoute(sites);
        state.Assign(route, vehicle, [.. editor.Stops(route), .. sites]);
        state.Routes.Removed.Clear();

        bool IsUsed(int slot) => state.Routes[slot].IsUsed;
    }
}
