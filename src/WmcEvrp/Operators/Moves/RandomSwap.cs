using WmcEvrp.Search;

namespace WmcEvrp.Operators;

/// <summary>
/// Moves a random site next to a near one, or makes them change places, whatever that does to the distance. It shifts a route's times and
/// reaches orders that no cheapest insertion gives, so it acts only while charging has a cost.
/// </summary>
internal sealed class RandomSwap : IRouteOperator
{
    public string Name => "random-swap";

    public OperatorKind Kind => OperatorKind.Move;

    public void Apply(RouteEditor editor)
    {
        if (editor.ChargingCost == 0 || !NearPair.TryDraw(editor, MoveParameters.RandomSwapNeighbours, out Segment stop, out Segment near))
        {
            return;
        }

        // 0 moves the stop to before its neighbour, 1 to after it, and 2 swaps the two.
        int way = editor.Random.Next(3);
        editor.Swap(stop, way == 2 ? near : new Segment(near.Route, near.Start + way, 0));
    }
}
