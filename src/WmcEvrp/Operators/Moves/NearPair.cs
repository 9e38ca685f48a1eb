using WmcEvrp.Search;

namespace WmcEvrp.Operators;

/// <summary>Draws two stops that lie near each other.</summary>
internal static class NearPair
{
    /// <summary>A random stop and one of its nearest. It fails where there is no other, or another thread has it.</summary>
    public static bool TryDraw(RouteEditor editor, int nearest, out Segment stop, out Segment near)
    {
        int site = editor.DrawSite();
        ReadOnlySpan<int> neighbours = editor.Neighbours(site);
        int other = neighbours.IsEmpty ? 0 : neighbours[editor.Random.Next(Math.Min(nearest, neighbours.Length))];
        stop = StopOf(editor, site);
        near = StopOf(editor, other);
        return near.Route >= 0;
    }

    /// <summary>The segment that holds just this site.</summary>
    public static Segment StopOf(RouteEditor editor, int site) => new(editor.RouteOf(site), editor.PositionOf(site), 1);
}
