using WmcEvrp.Search;

namespace WmcEvrp.Operators;

/// <summary>
/// Puts each site at its cheapest place, but overlooks a place now and then. The sites go in a random order, or the largest, farthest or
/// nearest first (Christiaens and Vanden Berghe 2020).
/// </summary>
internal sealed class BlinkInsertion : IRouteOperator
{
    // A draw below each of these bounds picks that order.
    private const int RandomOrder = InsertionParameters.RandomOrderWeight;
    private const int LargestFirst = RandomOrder + InsertionParameters.LargestFirstWeight;
    private const int FarthestFirst = LargestFirst + InsertionParameters.FarthestFirstWeight;
    private const int NearestFirst = FarthestFirst + InsertionParameters.NearestFirstWeight;

    // Each key has a site's rank in its high half and the site in its low half.
    private long[] _queue = new long[64];

    public string Name => "blink-insertion";

    public OperatorKind Kind => OperatorKind.Insertion;

    public void Apply(RouteEditor editor)
    {
        foreach (long key in InOrder(editor))
        {
            Insertion place = editor.BestInsertion((int)key, InsertionParameters.BlinkRate);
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
        int order = editor.Random.Next(NearestFirst);
        for (int index = 0; index < queue.Length; index++)
        {
            int site = removed[index];
            int tieBreak = editor.Random.Next(1 << InsertionParameters.TieBreakBits);
            int rank = order switch
            {
                < RandomOrder => 0,
                < LargestFirst => -BitConverter.SingleToInt32Bits((float)editor.Demand(site)),
                < FarthestFirst => -BitConverter.SingleToInt32Bits((float)editor.Distance(0, site)),
                _ => BitConverter.SingleToInt32Bits((float)editor.Distance(0, site)),
            };
            Enqueue(queue[..(index + 1)], ((long)(rank ^ tieBreak) << 32) | (uint)site);
        }

        return queue;
    }

    /// <summary>Adds a key to a sorted queue whose last place is free. No branch depends on the keys.</summary>
    private static void Enqueue(Span<long> queue, long key)
    {
        foreach (ref long queued in queue[..^1])
        {
            long excess = (queued - key) & ((key - queued) >> 63);
            queued -= excess;
            key += excess;
        }

        queue[^1] = key;
    }
}
