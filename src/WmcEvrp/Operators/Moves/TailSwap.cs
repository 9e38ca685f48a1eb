using WmcEvrp.Search;

namespace WmcEvrp.Operators;

/// <summary>
/// Joins a random site to a near one by swapping their routes' tails, or within a route by turning round what lies between them. It
/// moves more sites at once than a removal does.
/// </summary>
internal sealed class TailSwap : IRouteOperator
{
    private const int Nearest = 10;

    public string Name => "tail-swap";

    public OperatorKind Kind => OperatorKind.Move;

    public void Apply(RouteEditor editor)
    {
        int site = editor.Sites[editor.Random.Next(editor.Sites.Length)];
        ReadOnlySpan<int> neighbours = editor.Neighbours(site);
        int other = neighbours.IsEmpty ? site : neighbours[editor.Random.Next(Math.Min(Nearest, neighbours.Length))];
        (int route, int otherRoute) = (editor.RouteOf(site), editor.RouteOf(other));
        if (otherRoute < 0)
        {
            return;
        }

        if (route == otherRoute)
        {
            (int here, int there) = (editor.PositionOf(site), editor.PositionOf(other));
            editor.Reverse(new Segment(route, Math.Min(here, there) + editor.Random.Next(2), Math.Abs(here - there)));
            return;
        }

        if (editor.Random.Next(2) == 0)
        {
            editor.Reverse(new Segment(otherRoute, 0, editor.Stops(otherRoute).Length));
        }

        editor.Swap(Tail(editor, route, editor.PositionOf(site) + 1), Tail(editor, otherRoute, editor.PositionOf(other)));
    }

    /// <summary>A route's stops from an index to its end.</summary>
    public static Segment Tail(RouteEditor editor, int route, int start) => new(route, start, editor.Stops(route).Length - start);
}
