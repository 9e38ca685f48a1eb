using WmcEvrp.Search;

namespace WmcEvrp.Operators;

/// <summary>Moves one stop to another place, on its route or another.</summary>
internal sealed class Relocate : PairSearch
{
    public override string Name => "relocate";

    protected override bool Try(RouteEditor editor, Segment stop, Segment near) => TryMove(editor, stop, near);
}
