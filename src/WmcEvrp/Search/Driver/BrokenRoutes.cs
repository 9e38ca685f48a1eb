namespace WmcEvrp.Search;

/// <summary>The last resort of a search that has found no plan: to do without the routes that break a rule.</summary>
internal static class BrokenRoutes
{
    /// <summary>Leaves out the stops of each broken route that has only optional ones, until no such route is left.</summary>
    public static void LeaveOut(SearchState state, RouteEditor editor)
    {
        while (Array.FindAll(Of(state), IsDispensable) is { Length: > 0 } routes)
        {
            editor.Begin(double.PositiveInfinity, guesses: false);
            Array.ForEach(routes, route => editor.Remove(new Segment(route, 0, state.Routes[route].Count)));
            while (!editor.Removed.IsEmpty)
            {
                editor.Insert(editor.Removed[0], editor.LeftOut, 0);
            }

            if (state.Judge(double.PositiveInfinity) == Outcome.Rejected)
            {
                return;
            }
        }

        bool IsDispensable(int route) =>
            state.Routes[route].Count > 0 && Array.TrueForAll(state.Routes[route].Stops.ToArray(), state.Optional!.IsOptional);
    }

    private static int[] Of(SearchState state) => [.. state.Rules.All.SelectMany(rule => rule.BrokenRoutes.ToArray()).Distinct()];
}
