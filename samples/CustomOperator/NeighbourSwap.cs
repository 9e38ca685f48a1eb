using WmcEvrp.Search;

namespace CustomOperator;

/// <summary>Makes a random stop change places with its nearest neighbour on another route.</summary>
internal sealed class NeighbourSwap : IRouteOperator
{
    public string Name => "neighbour-swap";

    public OperatorKind Kind => OperatorKind.Move;

    public void Apply(RouteEditor editor)
    {
        int site = editor.DrawSite();
        foreach (int near in editor.Neighbours(site))
        {
            if (editor.RouteOf(near) >= 0 && editor.RouteOf(near) != editor.RouteOf(site))
            {
                editor.Swap(
                    new Segment(editor.RouteOf(site), editor.PositionOf(site), 1),
                    new Segment(editor.RouteOf(near), editor.PositionOf(near), 1));
                return;
            }
        }
    }
}
