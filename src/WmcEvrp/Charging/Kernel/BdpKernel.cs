using System.Runtime.Intrinsics;

namespace WmcEvrp.Charging;

/// <summary>
/// The bitmask dynamic program: lists the least sets of escorts that keep one vehicle's battery from going below 0. Bit e of a mask is
/// set when leg e is escorted, and a feasible mask is minimal when no proper subset of it is feasible.
/// </summary>
public static class BdpKernel
{
    /// <summary>The most legs that a route may have.</summary>
    public static int MaxLegs => 32;

    private static VectorWidth WidestVector =>
        Vector512.IsHardwareAccelerated ? VectorWidth.Bits512
        : Vector256.IsHardwareAccelerated ? VectorWidth.Bits256
        : Vector128.IsHardwareAccelerated ? VectorWidth.Bits128
        : VectorWidth.Scalar;

    /// <summary>The length of a workspace that serves any route of up to <paramref name="legs"/> legs.</summary>
    /// <exception cref="ArgumentOutOfRangeException"><paramref name="legs"/> is negative or above <see cref="MaxLegs"/>.</exception>
    public static int WorkspaceLength(int legs)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(legs);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(legs, MaxLegs);
        return MaskTable.Length(legs / 2) + (2 * MaskTable.Length(legs - (legs / 2))) + LevelIndex.Length;
    }

    /// <summary>Lists a route's minimal masks, in an order that does not depend on the hardware. It allocates nothing.</summary>
    /// <param name="use">The energy that each leg uses.</param>
    /// <param name="gain">The energy that an escort adds on each leg; 0 where there can be none.</param>
    /// <param name="battery">The battery's size. It starts full, and after a leg holds <c>min(battery, before - use + gain)</c>.</param>
    /// <param name="workspace">Scratch memory of <see cref="WorkspaceLength"/> or more, with any contents.</param>
    /// <param name="masks">Receives as many of the masks as fit.</param>
    /// <returns>The number of minimal masks. A route that needs no charge has the one mask 0, and a hopeless route has none.</returns>
    /// <exception cref="ArgumentException">
    /// A number is negative, or is 2^30 or more and so could overflow; <paramref name="use"/> and <paramref name="gain"/> differ in length
    /// or are longer than <see cref="MaxLegs"/>; or the workspace is too small or overlaps them.
    /// </exception>
    public static int MinimalMasks(ReadOnlySpan<int> use, ReadOnlySpan<int> gain, int battery, Span<int> workspace, Span<ulong> masks) =>
        MinimalMasks(use, gain, battery, workspace, masks, WidestVector);

    internal static int MinimalMasks(
        ReadOnlySpan<int> use, ReadOnlySpan<int> gain, int battery, Span<int> workspace, Span<ulong> masks, VectorWidth width)
    {
        var route = new KernelRoute(use, gain, battery, MaxLegs);
        route.CheckWorkspace(workspace, WorkspaceLength(use.Length));
        if (route.TotalUse <= battery)
        {
            if (!masks.IsEmpty)
            {
                masks[0] = 0;
            }

            return 1;
        }

        return width switch
        {
            VectorWidth.Bits512 => TwoHalves<VectorOps512, Vector512<int>>.MinimalMasks(route, workspace, masks),
            VectorWidth.Bits256 => TwoHalves<VectorOps256, Vector256<int>>.MinimalMasks(route, workspace, masks),
            VectorWidth.Bits128 => TwoHalves<VectorOps128, Vector128<int>>.MinimalMasks(route, workspace, masks),
            _ => TwoHalves<ScalarOps, int>.MinimalMasks(route, workspace, masks),
        };
    }
}
