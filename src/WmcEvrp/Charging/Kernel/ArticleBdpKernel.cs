using System.Runtime.InteropServices;

namespace WmcEvrp.Charging;

/// <summary>
/// The bitmask dynamic program in the form of Zhao, Yang and Liu (arXiv:2503.08752), with a level and a mark for each of the 2^L masks.
/// It lists the same masks as <see cref="BdpKernel"/>, in ascending order, and takes far more time and memory.
/// </summary>
public static class ArticleBdpKernel
{
    private enum Mark : byte
    {
        Dead,
        Open,
        Finished,
    }

    /// <inheritdoc cref="BdpKernel.MaxLegs"/>
    public static int MaxLegs => 24;

    /// <summary>The length of a workspace that serves any route of up to <paramref name="legs"/> legs.</summary>
    /// <exception cref="ArgumentOutOfRangeException"><paramref name="legs"/> is negative or above <see cref="MaxLegs"/>.</exception>
    public static int WorkspaceLength(int legs)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(legs);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(legs, MaxLegs);
        int states = 1 << legs;
        return states + ((states + sizeof(int) - 1) / sizeof(int));
    }

    /// <inheritdoc cref="BdpKernel.MinimalMasks(ReadOnlySpan{int}, ReadOnlySpan{int}, int, Span{int}, Span{ulong})"/>
    public static int MinimalMasks(ReadOnlySpan<int> use, ReadOnlySpan<int> gain, int battery, Span<int> workspace, Span<ulong> masks)
    {
        var route = new KernelRoute(use, gain, battery, MaxLegs);
        int length = WorkspaceLength(use.Length);
        int states = 1 << use.Length;
        route.CheckWorkspace(workspace, length);
        Span<Mark> marks = MemoryMarshal.Cast<int, Mark>(workspace[states..length])[..states];
        MarkStates(route, workspace[..states], marks);

        // The levels are done with, so their memory takes the masks.
        int count = DropSupersets(marks, workspace[..states]);
        for (int index = 0; index < Math.Min(count, masks.Length); index++)
        {
            masks[index] = (ulong)workspace[index];
        }

        return count;
    }

    private static void MarkStates(in KernelRoute route, Span<int> levels, Span<Mark> marks)
    {
        long remainingUse = route.TotalUse;
        marks.Clear();
        levels[0] = route.Battery;
        marks[0] = MarkOf(route.Battery, remainingUse);
        for (int leg = 0; leg < route.Use.Length; leg++)
        {
            int use = route.Use[leg];
            int gain = route.Gain[leg];
            int bit = 1 << leg;
            remainingUse -= use;
            for (int mask = 0; mask < bit; mask++)
            {
                if (marks[mask] == Mark.Open)
                {
                    levels[mask + bit] = Math.Min(route.Battery, levels[mask] - use + gain);
                    marks[mask + bit] = MarkOf(levels[mask + bit], remainingUse);
                    levels[mask] -= use;
                    marks[mask] = MarkOf(levels[mask], remainingUse);
                }
            }
        }
    }

    private static Mark MarkOf(int level, long remainingUse) => level < 0 ? Mark.Dead : level >= remainingUse ? Mark.Finished : Mark.Open;

    /// <summary>A subset is the smaller number, so each finished mask is compared only with those already kept.</summary>
    private static int DropSupersets(ReadOnlySpan<Mark> marks, Span<int> kept)
    {
        int count = 0;
        for (int mask = 0; mask < marks.Length; mask++)
        {
            if (marks[mask] == Mark.Finished && !ContainsAny(mask, kept[..count]))
            {
                kept[count] = mask;
                count++;
            }
        }

        return count;
    }

    private static bool ContainsAny(int mask, ReadOnlySpan<int> others)
    {
        foreach (int other in others)
        {
            if ((mask & other) == other)
            {
                return true;
            }
        }

        return false;
    }
}
