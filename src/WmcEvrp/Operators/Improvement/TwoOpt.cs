using WmcEvrp.Search;

namespace WmcEvrp.Operators;

/// <summary>2-opt: reverses a part of a route, or all of it.</summary>
internal sealed class TwoOpt : PairSearch
{
    public override string Name => "2-opt";

    protected override bool Try(RouteEditor editor, Segment stop, Segment near)
    {
        int route = stop.Route;
        if (route != near.Route)
        {
            return false;
        }

        int first = Math.Min(stop.Start, near.Start);
        int apart = Math.Abs(stop.Start - near.Start);
        return TryReverse(editor, new Segment(route, first + 1, apart))
            || TryReverse(editor, new Segment(route, first, apart))
            || (first == 0 && apart == 1 && TryReverse(editor, TailSwap.Tail(editor, route, 0)));
    }
}
