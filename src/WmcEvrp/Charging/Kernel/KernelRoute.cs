using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;

namespace WmcEvrp.Charging;

/// <summary>The checked arguments of a call to either form of the kernel.</summary>
internal readonly ref struct KernelRoute
{
    /// <summary>Two numbers of this size add up without overflow.</summary>
    public const int MaxEnergy = (1 << 30) - 1;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public KernelRoute(ReadOnlySpan<int> use, ReadOnlySpan<int> gain, int battery, int maxLegs)
    {
        if (use.Length != gain.Length || use.Length > maxLegs)
        {
            Refuse(use, gain, battery, maxLegs);
        }

        int allBits = battery;
        long totalUse = 0;
        uint escortable = 0;
        for (int leg = 0; leg < use.Length; leg++)
        {
            allBits |= use[leg] | gain[leg];
            totalUse += use[leg];
            escortable |= (uint)-gain[leg] >> 31 << leg;
        }

        if ((uint)allBits > MaxEnergy)
        {
            Refuse(use, gain, battery, maxLegs);
        }

        Use = use;
        Gain = gain;
        Battery = battery;
        TotalUse = totalUse;
        Escortable = escortable;
    }

    public ReadOnlySpan<int> Use { get; }

    public ReadOnlySpan<int> Gain { get; }

    public int Battery { get; }

    public long TotalUse { get; }

    /// <summary>A bit for each leg whose gain is above 0. No other leg is in a minimal mask.</summary>
    public uint Escortable { get; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void CheckWorkspace(Span<int> workspace, int length)
    {
        if (workspace.Length < length || Use.Overlaps(workspace) || Gain.Overlaps(workspace))
        {
            RefuseWorkspace(workspace, length);
        }
    }

    [DoesNotReturn]
    private static void RefuseWorkspace(Span<int> workspace, int length) => throw new ArgumentException(
        workspace.Length < length
            ? $"The workspace holds {workspace.Length} numbers, and this many legs need {length}."
            : "The workspace overlaps use or gain.",
        nameof(workspace));

    [DoesNotReturn]
    private static void Refuse(ReadOnlySpan<int> use, ReadOnlySpan<int> gain, int battery, int maxLegs)
    {
        if (use.Length != gain.Length)
        {
            throw new ArgumentException($"use has {use.Length} legs, and gain has {gain.Length}.", nameof(gain));
        }

        if (use.Length > maxLegs)
        {
            throw new ArgumentException($"The route has {use.Length} legs, and the most is {maxLegs}.", nameof(use));
        }

        CheckEnergies(use, nameof(use));
        CheckEnergies(gain, nameof(gain));
        throw OutOfRange(nameof(battery), battery, nameof(battery));
    }

    private static void CheckEnergies(ReadOnlySpan<int> energies, string parameter)
    {
        int leg = energies.IndexOfAnyExceptInRange(0, MaxEnergy);
        if (leg >= 0)
        {
            throw OutOfRange($"{parameter}[{leg}]", energies[leg], parameter);
        }
    }

    private static ArgumentException OutOfRange(string place, int energy, string parameter) =>
        new($"{place} is {energy}, and must be from 0 to {MaxEnergy}.", parameter);
}
