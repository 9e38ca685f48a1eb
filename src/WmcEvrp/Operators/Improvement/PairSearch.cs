using WmcEvrp.Search;

namespace WmcEvrp.Operators;

/// <summary>
/// One pass of local search over each site and its nearest neighbours. A change is priced on the routes first. If that or less need for
/// charging could pay for it, it is made, and kept only if the whole cost falls once the chargers are planned.
/// </summary>
internal abstract class PairSearch : IRouteOperator
{
    private const double Negligible = 1e-9;

    public abstract string Name { get; }

    public OperatorKind Kind => OperatorKind.Improvement;

    public void Apply(RouteEditor editor)
    {
        for (int index = 0; index < editor.Sites.Length && !editor.IsStopping; index++)
        {
            int site = editor.Sites[index];
            ReadOnlySpan<int> neighbours = editor.Neighbours(site);
            foreach (int other in neighbours[..Math.Min(ArticleParameters.LocalSearchNeighbours, neighbours.Length)])
            {
                if (editor.RouteOf(other) >= 0)
                {
                    Try(editor, NearPair.StopOf(editor, site), NearPair.StopOf(editor, other));
                }
            }
        }
    }

    /// <summary>Tries changes for two near stops until one is kept, and says whether one was.</summary>
    protected abstract bool Try(RouteEditor editor, Segment stop, Segment near);

    /// <summary>Tries to swap two segments. It passes over any that overlap or reach outside their route.</summary>
    protected static bool TrySwap(RouteEditor editor, Segment one, Segment other)
    {
        bool apart = one.Route != other.Route || one.Start + one.Count <= other.Start || other.Start + other.Count <= one.Start;
        if (!apart || !Exists(editor, one) || !Exists(editor, other) || !MayImprove(editor, editor.SwapCost(one, other), mayTie: false))
        {
            return false;
        }

        editor.Swap(one, other);
        return editor.KeepIfCheaper();
    }

    protected static bool TryReverse(RouteEditor editor, Segment segment)
    {
        // A reversal that costs nothing still changes when the route needs a charger.
        if (segment.Count < 2 || !MayImprove(editor, editor.ReverseCost(segment), mayTie: editor.Deficit(segment.Route) > 0))
        {
            return false;
        }

        editor.Reverse(segment);
        return editor.KeepIfCheaper();
    }

    /// <summary>Tries to move a run of stops to just after, or else just before, a near stop.</summary>
    protected static bool TryMove(RouteEditor editor, Segment run, Segment near) =>
        TrySwap(editor, run, new Segment(near.Route, near.Start + 1, 0)) || TrySwap(editor, run, new Segment(near.Route, near.Start, 0));

    private static bool Exists(RouteEditor editor, Segment segment) =>
        segment.Start >= 0 && segment.Start + segment.Count <= editor.Stops(segment.Route).Length;

    /// <summary>Whether a change shortens the routes, or may save more in charging than it adds to them.</summary>
    private static bool MayImprove(RouteEditor editor, CostChange change, bool mayTie)
    {
        bool mayEaseCharging = change.Deficit < -Negligible || (mayTie && change.Routing < Negligible);
        return change.Routing < -Negligible || (mayEaseCharging && change.Routing < editor.ChargingCost);
    }
}
