using WmcEvrp.Search;

namespace WmcEvrp.Operators;

/// <summary>Makes two consecutive stops change places with two of another route.</summary>
internal sealed class CrossExchange : PairSearch
{
    public override string Name => "cross-exchange";

    protected override bool Try(RouteEditor editor, Segment stop, Segment near) =>
        stop.Route != near.Route && TrySwap(editor, new Segment(stop.Route, stop.Start, 2), new Segment(near.Route, near.Start, 2));
}
