using WmcEvrp.Search;

namespace WmcEvrp.Operators;

/// <summary>Removes a random run of one route.</summary>
internal sealed class StringRemoval : IRouteOperator
{
    public string Name => "string-removal";

    public OperatorKind Kind => OperatorKind.Removal;

    public void Apply(RouteEditor editor)
    {
        int route = editor.RouteOf(editor.DrawSite());
        int stops = editor.Stops(route).Length;
        int count = Math.Min(stops, Removals.Count(editor));
        editor.Remove(new Segment(route, editor.Random.Next(stops - count + 1), count));
    }
}
