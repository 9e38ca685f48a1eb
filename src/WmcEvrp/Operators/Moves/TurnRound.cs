using WmcEvrp.Search;

namespace WmcEvrp.Operators;

/// <summary>
/// Drives a random route the other way round, which changes when it needs a charger even where the distance stays the same.
/// </summary>
internal sealed class TurnRound : IRouteOperator
{
    public string Name => "turn-round";

    public OperatorKind Kind => OperatorKind.Move;

    public void Apply(RouteEditor editor)
    {
        int route = editor.RouteOf(editor.DrawSite());
        editor.Reverse(new Segment(route, 0, editor.Stops(route).Length));
    }
}
