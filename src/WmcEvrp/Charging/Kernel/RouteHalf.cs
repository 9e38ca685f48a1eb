using System.Numerics;
using System.Runtime.CompilerServices;

namespace WmcEvrp.Charging;

/// <summary>
/// Tabulates the masks of half a route. The back half is driven in reverse from a full battery, by the same rule as the front: its level
/// at the cut is then the battery's size less what it needs there.
/// </summary>
internal static class RouteHalf<TLanes, T>
    where TLanes : struct, ILanes<T>
    where T : struct
{
    /// <summary>
    /// Fills a row for each subset of <paramref name="legs"/>, from no escort in the first row to all in the last, driving from
    /// <paramref name="firstLeg"/> in steps of <paramref name="direction"/>. Returns the first leg that it did not drive.
    /// </summary>
    public static int Tabulate(in KernelRoute route, uint legs, int firstLeg, int direction, in MaskTable table)
    {
        ref int levels = ref table.Levels;
        ref int lessLevels = ref table.LevelsWithOneLess;
        ref int masks = ref table.Masks;
        T full = TLanes.Repeat(route.Battery);
        T dead = TLanes.Repeat(MaskTable.Dead);
        T none = TLanes.Repeat(0);
        TLanes.Store(full, ref levels, 0);
        TLanes.Store(dead, ref lessLevels, 0);
        TLanes.Store(none, ref masks, 0);

        int leg = firstLeg;
        for (int rows = 1; legs != 0; rows *= 2, legs ^= 1u << leg, leg += direction)
        {
            // Legs that gain nothing only add to what is used on the way to the next that does.
            int before = 0;
            for (; (legs >> leg & 1) == 0; leg += direction)
            {
                before = Math.Min(before + route.Use[leg], route.Battery + 1);
            }

            int use = route.Use[leg];
            T bit = TLanes.Repeat(1 << leg);
            T needToStart = TLanes.Repeat(before);
            T aloneChange = TLanes.Repeat(-before - use);
            T gain = TLanes.Repeat(route.Gain[leg]);
            if (rows < TLanes.Count)
            {
                // The table is still within one vector, where a lane's index says which legs it escorts.
                T escorted = TLanes.Greater(TLanes.And(TLanes.Indexes, TLanes.Repeat(rows)), none);
                T change = TLanes.Add(aloneChange, TLanes.And(gain, escorted));
                T level = TLanes.Load(ref levels, 0);
                T less = TLanes.Load(ref lessLevels, 0);
                T withoutThis = TLanes.Or(Drive(level, needToStart, aloneChange, full), TLanes.Greater(escorted, dead));
                TLanes.Store(Drive(level, needToStart, change, full), ref levels, 0);
                TLanes.Store(TLanes.Max(Drive(less, needToStart, change, full), withoutThis), ref lessLevels, 0);
                TLanes.Store(TLanes.Or(TLanes.Load(ref masks, 0), TLanes.And(bit, escorted)), ref masks, 0);
                continue;
            }

            T escortedChange = TLanes.Add(aloneChange, gain);
            for (int row = 0; row < rows; row += TLanes.Count)
            {
                T level = TLanes.Load(ref levels, row);
                T less = TLanes.Load(ref lessLevels, row);
                T alone = Drive(level, needToStart, aloneChange, full);
                TLanes.Store(alone, ref levels, row);
                TLanes.Store(Drive(less, needToStart, aloneChange, full), ref lessLevels, row);
                TLanes.Store(Drive(level, needToStart, escortedChange, full), ref levels, rows + row);
                TLanes.Store(TLanes.Max(Drive(less, needToStart, escortedChange, full), alone), ref lessLevels, rows + row);
                TLanes.Store(TLanes.Or(TLanes.Load(ref masks, row), bit), ref masks, rows + row);
            }
        }

        return leg;
    }

    /// <summary>
    /// Moves to the top, in order, the rows that may be part of a minimal mask, and counts them. Such a row ends above
    /// <paramref name="hopeless"/>, and with one escort less it ends lower, and at <paramref name="ample"/> or below.
    /// </summary>
    public static int KeepCandidates(in MaskTable table, int rows, int hopeless, int ample)
    {
        MaskTable columns = table;
        T floor = TLanes.Repeat(hopeless);
        T ceiling = TLanes.Repeat(ample);
        int kept = 0;
        for (int first = 0; first < rows; first += 64)
        {
            int length = Math.Min(64, rows - first);
            ulong wanted = 0;
            ulong unwanted = 0;
            for (int lane = 0; lane < length; lane += TLanes.Count)
            {
                T level = TLanes.Load(ref columns.Levels, first + lane);
                T less = TLanes.Load(ref columns.LevelsWithOneLess, first + lane);
                wanted |= TLanes.Bits(TLanes.Greater(level, TLanes.Max(less, floor))) << lane;
                unwanted |= TLanes.Bits(TLanes.Greater(less, ceiling)) << lane;
            }

            wanted &= ~unwanted & ulong.MaxValue >> (64 - length);
            for (; wanted != 0; wanted &= wanted - 1)
            {
                columns.CopyRow(first + BitOperations.TrailingZeroCount(wanted), columns, kept);
                kept++;
            }
        }

        return kept;
    }

    /// <summary>The level after a leg. Every level below 0 becomes <see cref="MaskTable.Dead"/>, and stays so.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T Drive(T level, T needToStart, T change, T full) => TLanes.Or(
        TLanes.Max(TLanes.Min(TLanes.Add(level, change), full), TLanes.Repeat(MaskTable.Dead)),
        TLanes.Greater(needToStart, level));
}
