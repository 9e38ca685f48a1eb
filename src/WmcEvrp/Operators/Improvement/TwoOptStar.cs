using WmcEvrp.Search;

namespace WmcEvrp.Operators;

/// <summary>2-opt*: swaps two routes' tails.</summary>
internal sealed class TwoOptStar : PairSearch
{
    public override string Name => "2-opt-star";

    protected override bool Try(RouteEditor editor, Segment stop, Segment near) => stop.Route != near.Route
        && TrySwap(editor, TailSwap.Tail(editor, stop.Route, stop.Start + 1), TailSwap.Tail(editor, near.Route, near.Start));
}
