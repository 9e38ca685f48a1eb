using WmcEvrp.Search;

namespace WmcEvrp.Operators;

/// <summary>
/// Removes the sites that use most energy from a route beyond its battery, until it is within it. Half of the time it does so for several
/// such routes, since a charger is saved only once all that it serves do without it.
/// </summary>
internal sealed class ChargeRemoval : IRouteOperator
{
    public const string Key = "charge-removal";

    private const int MostRoutes = 8;

    private readonly List<int> _beyond = [];

    public string Name => Key;

    public OperatorKind Kind => OperatorKind.Removal;

    public void Apply(RouteEditor editor)
    {
        _beyond.Clear();
        for (int route = 0; route < editor.RouteCount; route++)
        {
            if (editor.Deficit(route) > 0)
            {
                _beyond.Add(route);
            }
        }

        for (int left = editor.Random.Next(2) == 0 ? 1 : MostRoutes; left > 0 && _beyond.Count > 0; left--)
        {
            int route = _beyond[editor.Random.Next(_beyond.Count)];
            _beyond.Remove(route);
            while (editor.Deficit(route) > 0)
            {
                editor.Remove(new Segment(route, Hungriest(editor, editor.Stops(route)), 1));
            }
        }
    }

    private static int Hungriest(RouteEditor editor, ReadOnlySpan<int> stops)
    {
        (int hungriest, double most) = (0, double.NegativeInfinity);
        for (int index = 0; index < stops.Length; index++)
        {
            double detour = Removals.Detour(editor, stops, index);
            (hungriest, most) = detour > most ? (index, detour) : (hungriest, most);
        }

        return hungriest;
    }
}
