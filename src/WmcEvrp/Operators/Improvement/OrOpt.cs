using WmcEvrp.Search;

namespace WmcEvrp.Operators;

/// <summary>Or-opt: moves two consecutive stops to another place, on their route or another.</summary>
internal sealed class OrOpt : PairSearch
{
    public override string Name => "or-opt";

    protected override bool Try(RouteEditor editor, Segment stop, Segment near) =>
        TryMove(editor, new Segment(stop.Route, stop.Start, 2), near);
}
