using WmcEvrp.Search;

namespace WmcEvrp.Operators;

/// <summary>
/// Removes the sites that use most energy from a route beyond its battery, until it is within it. Half of the time it does so for several
/// such routes, since a charger is saved only once all that it serves do without it.
/// </summary>
internal sealed class ChargeRemoval : IRouteOperator
{
    public const string Key = "charge-removal";

    private readonly List<int> _shortRoutes = [];

    public string Name => Key;

    public OperatorKind Kind => OperatorKind.Removal;

    public void Apply(RouteEditor editor)
    {
        _shortRoutes.Clear();
        for (int route = 0; route < editor.RouteCount; route++)
        {
            if (editor.Deficit(route) > 0)
            {
                _shortRoutes.Add(route);
            }
        }

        int routes = editor.Random.Next(2) == 0 ? 1 : ArticleParameters.ChargeRemovalRoutes;
        for (int left = routes; left > 0 && _shortRoutes.Count > 0; left--)
        {
            int route = _shortRoutes[editor.Random.Next(_shortRoutes.Count)];
            _shortRoutes.Remove(route);
            while (editor.Deficit(route) > 0)
            {
                editor.Remove(new Segment(route, LargestDetour(editor, route), 1));
            }
        }
    }

    private static int LargestDetour(RouteEditor editor, int route)
    {
        int best = 0;
        double most = double.NegativeInfinity;
        for (int index = 0; index < editor.Stops(route).Length; index++)
        {
            double detour = Removals.Detour(editor, route, index);
            if (detour > most)
            {
                best = index;
                most = detour;
            }
        }

        return best;
    }
}
