using System.Numerics;
using System.Runtime.CompilerServices;

namespace WmcEvrp.Charging;

/// <summary>
/// Tabulates the masks of half a route. The back half is driven in reverse from a full battery, by the same rule as the front: its level
/// at the cut is then the battery's size less what it needs there.
/// </summary>
internal static class RouteHalf<TOps, T>
    where TOps : struct, IVectorOps<T>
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
        T full = TOps.Repeat(route.Battery);
        T dead = TOps.Repeat(MaskTable.Dead);
        T none = TOps.Repeat(0);
        TOps.Store(full, ref levels, 0);
        TOps.Store(dead, ref lessLevels, 0);
        TOps.Store(none, ref masks, 0);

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
            T bit = TOps.Repeat(1 << leg);
            T needToStart = TOps.Repeat(before);
            T aloneChange = TOps.Repeat(-before - use);
            T gain = TOps.Repeat(route.Gain[leg]);
            if (rows < TOps.Count)
            {
                // The table is still within one vector, where a lane's index says which legs it escorts.
                T escorted = TOps.Greater(TOps.And(TOps.Indexes, TOps.Repeat(rows)), none);
                T change = TOps.Add(aloneChange, TOps.And(gain, escorted));
                T level = TOps.Load(ref levels, 0);
                T less = TOps.Load(ref lessLevels, 0);
                T withoutThis = TOps.Or(Drive(level, needToStart, aloneChange, full), TOps.Greater(escorted, dead));
                TOps.Store(Drive(level, needToStart, change, full), ref levels, 0);
                TOps.Store(TOps.Max(Drive(less, needToStart, change, full), withoutThis), ref lessLevels, 0);
                TOps.Store(TOps.Or(TOps.Load(ref masks, 0), TOps.And(bit, escorted)), ref masks, 0);
                continue;
            }

            T escortedChange = TOps.Add(aloneChange, gain);
            for (int row = 0; row < rows; row += TOps.Count)
            {
                T level = TOps.Load(ref levels, row);
                T less = TOps.Load(ref lessLevels, row);
                T alone = Drive(level, needToStart, aloneChange, full);
                TOps.Store(alone, ref levels, row);
                TOps.Store(Drive(less, needToStart, aloneChange, full), ref lessLevels, row);
                TOps.Store(Drive(level, needToStart, escortedChange, full), ref levels, rows + row);
                TOps.Store(TOps.Max(Drive(less, needToStart, escortedChange, full), alone), ref lessLevels, rows + row);
                TOps.Store(TOps.Or(TOps.Load(ref masks, row), bit), ref masks, rows + row);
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
        T floor = TOps.Repeat(hopeless);
        T ceiling = TOps.Repeat(ample);
        int kept = 0;
        for (int first = 0; first < rows; first += 64)
        {
            int length = Math.Min(64, rows - first);
            ulong wanted = 0;
            ulong unwanted = 0;
            for (int lane = 0; lane < length; lane += TOps.Count)
            {
                T level = TOps.Load(ref columns.Levels, first + lane);
                T less = TOps.Load(ref columns.LevelsWithOneLess, first + lane);
                wanted |= TOps.Bits(TOps.Greater(level, TOps.Max(less, floor))) << lane;
                unwanted |= TOps.Bits(TOps.Greater(less, ceiling)) << lane;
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
    private static T Drive(T level, T needToStart, T change, T full) => TOps.Or(
        TOps.Max(TOps.Min(TOps.Add(level, change), full), TOps.Repeat(MaskTable.Dead)),
        TOps.Greater(needToStart, level));
}
