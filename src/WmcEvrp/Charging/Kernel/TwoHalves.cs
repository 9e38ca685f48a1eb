using System.Numerics;
using System.Runtime.CompilerServices;

namespace WmcEvrp.Charging;

/// <summary>
/// The tuned kernel. More escorts never hurt, so a mask is minimal exactly when it is feasible and no mask with one escort less is.
/// With the route cut in two, that is three comparisons between a row of the front half and a row of the back half.
/// </summary>
internal static class TwoHalves<TOps, T>
    where TOps : struct, IVectorOps<T>
    where T : struct
{
    public static int MinimalMasks(in KernelRoute route, Span<int> workspace, Span<ulong> masks)
    {
        int escortable = BitOperations.PopCount(route.Escortable);
        if (escortable > KernelParameters.MaxUncutLegs)
        {
            return CutAndJoin(route, escortable, workspace, masks);
        }

        var table = new MaskTable(workspace, escortable);
        int firstLeft = RouteHalf<TOps, T>.Tabulate(route, route.Escortable, 0, 1, table);
        int tooLow = UseOf(route, firstLeft, route.Use.Length - 1) - 1;
        return Write(0, ref table.Masks, Partners(table, 0, 1 << escortable, tooLow, route.Battery), masks, 0);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static int CutAndJoin(in KernelRoute route, int escortable, Span<int> workspace, Span<ulong> masks)
    {
        int frontLegs = escortable / 2;
        int backLegs = escortable - frontLegs;
        uint backBits = route.Escortable;
        for (int leg = 0; leg < frontLegs; leg++)
        {
            backBits &= backBits - 1;
        }

        var front = new MaskTable(workspace, frontLegs);
        workspace = workspace[MaskTable.Length(frontLegs)..];
        var back = new MaskTable(workspace, backLegs);
        int firstBetween = RouteHalf<TOps, T>.Tabulate(route, route.Escortable ^ backBits, 0, 1, front);
        int lastBetween = RouteHalf<TOps, T>.Tabulate(route, backBits, route.Use.Length - 1, -1, back);

        // A front and a back are feasible together when their levels add up to more than this.
        int tooLow = route.Battery + UseOf(route, firstBetween, lastBetween) - 1;
        int frontRows = 1 << frontLegs;
        int backRows = 1 << backLegs;
        int worstFront = front.Levels;
        int bestFront = Unsafe.Add(ref front.Levels, frontRows - 1);
        int worstBack = back.Levels;
        int bestBack = Unsafe.Add(ref back.Levels, backRows - 1);
        if (bestFront + bestBack <= tooLow)
        {
            return 0;
        }

        frontRows = RouteHalf<TOps, T>.KeepCandidates(front, frontRows, tooLow - bestBack, tooLow - worstBack);
        backRows = RouteHalf<TOps, T>.KeepCandidates(back, backRows, tooLow - bestFront, tooLow - worstFront);
        if (backRows <= KernelParameters.MaxUnsortedRows)
        {
            return JoinAll(front, frontRows, back, backRows, tooLow, masks);
        }

        workspace = workspace[MaskTable.Length(backLegs)..];
        var sorted = new MaskTable(workspace, backLegs);
        var index = new LevelIndex(back, backRows, route.Battery, sorted, workspace[MaskTable.Length(backLegs)..]);
        return JoinByLevel(front, frontRows, sorted, index, tooLow, masks);
    }

    /// <summary>What a run of legs uses, or one more than the battery holds if that is less.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int UseOf(in KernelRoute route, int firstLeg, int lastLeg)
    {
        long use = 0;
        for (int leg = firstLeg; leg <= lastLeg; leg++)
        {
            use += route.Use[leg];
        }

        return (int)Math.Min(use, route.Battery + 1);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static int JoinAll(in MaskTable front, int frontRows, in MaskTable back, int backRows, int tooLow, Span<ulong> masks)
    {
        int count = 0;
        for (int row = 0; row < frontRows; row++)
        {
            int backTooLow = tooLow - Unsafe.Add(ref front.Levels, row);
            int backAmple = tooLow - Unsafe.Add(ref front.LevelsWithOneLess, row);
            ulong partners = Partners(back, 0, backRows, backTooLow, backAmple);
            count = Write(Unsafe.Add(ref front.Masks, row), ref back.Masks, partners, masks, count);
        }

        return count;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static int JoinByLevel(in MaskTable front, int frontRows, in MaskTable back, in LevelIndex index, int tooLow, Span<ulong> masks)
    {
        int count = 0;
        for (int row = 0; row < frontRows; row++)
        {
            int backTooLow = tooLow - Unsafe.Add(ref front.Levels, row);
            int backAmple = tooLow - Unsafe.Add(ref front.LevelsWithOneLess, row);
            int start = index.Start(backTooLow);
            int end = index.End(backAmple);
            for (int first = start; first < end; first += 64)
            {
                ulong partners = Partners(back, first, Math.Min(64, end - first), backTooLow, backAmple);
                count = Write(Unsafe.Add(ref front.Masks, row), ref Unsafe.Add(ref back.Masks, first), partners, masks, count);
            }
        }

        return count;
    }

    /// <summary>
    /// A bit for each of up to 64 back rows that makes a minimal mask with one front. Its level is above <paramref name="tooLow"/>, but not
    /// with one escort less, and is not above <paramref name="ample"/>, past which the front could spare an escort.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Partners(in MaskTable back, int first, int length, int tooLow, int ample)
    {
        ref int levels = ref Unsafe.Add(ref back.Levels, first);
        ref int lessLevels = ref Unsafe.Add(ref back.LevelsWithOneLess, first);
        T floor = TOps.Repeat(tooLow);
        T ceiling = TOps.Repeat(ample);
        ulong partners = 0;
        for (int lane = 0; lane < length; lane += TOps.Count)
        {
            T level = TOps.Load(ref levels, lane);
            T wasteful = TOps.Or(TOps.Greater(level, ceiling), TOps.Greater(TOps.Load(ref lessLevels, lane), floor));
            partners |= TOps.Bits(TOps.Greater(wasteful, TOps.Greater(level, floor))) << lane;
        }

        return partners & ulong.MaxValue >> (64 - length);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Write(int frontMask, ref int backMasks, ulong partners, Span<ulong> masks, int count)
    {
        for (; partners != 0 && (uint)count < (uint)masks.Length; partners &= partners - 1)
        {
            masks[count] = (uint)(frontMask | Unsafe.Add(ref backMasks, (nuint)ulong.TrailingZeroCount(partners)));
            count++;
        }

        return count + BitOperations.PopCount(partners);
    }
}
