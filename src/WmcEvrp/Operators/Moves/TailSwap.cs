using WmcEvrp.Search;

namespace WmcEvrp.Operators;

/// <summary>
/// Joins a random site to a near one by swapping their routes' tails, or within a route by reversing what lies between them. It
/// moves more sites at once than a removal does.
/// </summary>
internal sealed class TailSwap : IRouteOperator
{
    public string Name => "tail-swap";

    public OperatorKind Kind => OperatorKind.Move;

    public void Apply(RouteEditor editor)
    {
        if (!NearPair.TryDraw(editor, MoveParameters.TailSwapNeighbours, out Segment stop, out Segment near))
        {
            return;
        }

        if (stop.Route == near.Route)
        {
            int first = Math.Min(stop.Start, near.Start) + editor.Random.Next(2);
            editor.Reverse(new Segment(stop.Route, first, Math.Abs(stop.Start - near.Start)));
            return;
        }

        int stops = editor.Stops(near.Route).Length;
        int start = near.Start;
        if (editor.Random.Next(2) == 0)
        {
            editor.Reverse(new Segment(near.Route, 0, stops));
            start = stops - 1 - start;
        }

        editor.Swap(Tail(editor, stop.Route, stop.Start + 1), Tail(editor, near.Route, start));
    }

    /// <summary>A route's stops from an index to its end.</summary>
    public static Segment Tail(RouteEditor editor, int route, int start) => new(route, start, editor.Stops(route).Length - start);
}
