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

    // Out of time, the state only has to be whole. It is a plan if the rules are loose, and is dropped if not.
    private static void PutOnOneRoute(SearchState state, RouteEditor editor, ReadOnlySpan<int> sites)
    {
        int route = editor.EmptyRoute >= 0 ? editor.EmptyRoute : editor.NearbyRoutes(sites[0])[0];
        state.Assign(route, [.. editor.Stops(route), .. sites]);
        state.Routes.Removed.Clear();
    }
}
