using WmcEvrp.Search;

namespace WmcEvrp.Operators;

/// <summary>Removes the sites that lengthen their route most.</summary>
internal sealed class DistanceRemoval : IRouteOperator
{
    private readonly List<(double Score, int Site)> _scored = [];

    public string Name => "distance-removal";

    public OperatorKind Kind => OperatorKind.Removal;

    public void Apply(RouteEditor editor)
    {
        _scored.Clear();
        for (int route = 0; route < editor.RouteCount; route++)
        {
            ReadOnlySpan<int> stops = editor.Stops(route);
            for (int index = 0; index < stops.Length; index++)
            {
                _scored.Add((Removals.Detour(editor, route, index), stops[index]));
            }
        }

        Removals.RemoveHighest(editor, _scored, Removals.Count(editor));
    }
}
