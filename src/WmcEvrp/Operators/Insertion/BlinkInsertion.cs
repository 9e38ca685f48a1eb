using WmcEvrp.Search;

namespace WmcEvrp.Operators;

/// <summary>
/// Puts each site at its cheapest place, but overlooks a place now and then. The sites go in a random order, or the largest, farthest or
/// nearest first (Christiaens and Vanden Berghe 2020).
/// </summary>
internal sealed class BlinkInsertion : IRouteOperator
{
    private const double BlinkRate = 0.01;
    private const double HighBlinkChance = 0.2;

    // Each key holds a rank above a site's index.
    private long[] _queue = new long[64];

    public string Name => "blink-insertion";

    public OperatorKind Kind => OperatorKind.Insertion;

    public void Apply(RouteEditor editor)
    {
        // Where charging is the trouble, the order that helps is often not a short one.
        bool blinksOften = editor.ChargingCost > 0 && editor.Random.NextDouble() < HighBlinkChance;
        double blinkRate = blinksOften ? editor.Random.NextDouble() / 2 : BlinkRate;
        foreach (long key in InOrder(editor))
        {
            Insertion place = editor.BestInsertion((int)key, blinkRate);
            editor.Insert((int)key, place.Route, place.Position);
            if (editor.IsRejected)
            {
                return;
            }
        }
    }

    private Span<long> InOrder(RouteEditor editor)
    {
        ReadOnlySpan<int> removed = editor.Removed;
        if (_queue.Length < removed.Length)
        {
            _queue = new long[2 * removed.Length];
        }

        Span<long> queue = _queue.AsSpan(0, removed.Length);
        int order = editor.Random.Next(11);
        for (int index = 0; index < queue.Length; index++)
        {
            int site = removed[index], tieBreak = editor.Random.Next(1 << 10);
            int rank = order switch
            {
                < 4 => 0,
                < 8 => -BitConverter.SingleToInt32Bits((float)editor.Demand(site)),
                < 10 => -BitConverter.SingleToInt32Bits((float)editor.Distance(0, site)),
                _ => BitConverter.SingleToInt32Bits((float)editor.Distance(0, site)),
            };
            Enqueue(queue[..(index + 1)], ((long)(rank ^ tieBreak) << 32) | (uint)site);
        }

        return queue;
    }

    /// <summary>Fills the last place of a sorted queue, with no branch that depends on the keys.</summary>
    private static void Enqueue(Span<long> queue, long key)
    {
        foreach (ref long queued in queue[..^1])
        {
            long excess = (queued - key) & ((key - queued) >> 63);
            (queued, key) = (queued - excess, key + excess);
        }

        queue[^1] = key;
    }
}
