using WmcEvrp.Search;

namespace WmcEvrp.Operators;

/// <summary>Makes two stops change places.</summary>
internal sealed class Exchange : PairSearch
{
    public override string Name => "exchange";

    protected override bool Try(RouteEditor editor, Segment stop, Segment near) => TrySwap(editor, stop, near);
}
