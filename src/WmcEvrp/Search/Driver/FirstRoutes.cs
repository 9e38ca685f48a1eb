using WmcEvrp.Compact;

namespace WmcEvrp.Search;

/// <summary>Gives every site a route before a search begins.</summary>
internal static class FirstRoutes
{
    /// <summary>The task that makes the first state: from a given plan, by savings, or by insertion where savings fail.</summary>
    public static SearchTask For(Problem problem, Solution? start, Budget budget)
    {
        bool byInsertion = start is null && (problem.HasWindows || problem.Roads.HasMatrix);
        start ??= new Solution(byInsertion ? [] : Savings.Build(problem, budget), []);
        return new SearchTask(start, Fleet.Open(problem), new Cooling { TimeTo = 1, Length = 1 })
        {
            Unrouted = byInsertion ? [.. Enumerable.Range(1, problem.Size - 1).OrderByDescending(site => problem.RoundTrip[site])] : [],
        };
    }

    /// <summary>Puts each removed site at its cheapest place. Where rules are hard, it rather takes a new route than breaks one.</summary>
    public static void Complete(RouteEditor editor, Budget budget, bool keepsRules)
    {
        bool isHurried = false;
        foreach (int site in editor.Removed.ToArray())
        {
            // Out of time, a route for each site is still a plan.
            isHurried |= editor.Removed.Length % 256 == 0 && budget.Poll();
            var alone = new Insertion { Route = editor.EmptyRoute };
            Insertion place = isHurried && alone.Route >= 0 ? alone : editor.BestInsertion(site);
            place = keepsRules && place.BreaksRules && alone.Route >= 0 ? alone : place;
            editor.Insert(site, place.Route, place.Position);
        }
    }
}
