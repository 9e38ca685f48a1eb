using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace WmcEvrp.Charging;

/// <summary>
/// The masks of half a route, as three columns in the workspace. Its columns are read and written without bounds checks, so each has
/// room for one vector past its last row.
/// </summary>
internal readonly ref struct MaskTable
{
    /// <summary>The battery's level where a mask has run it flat.</summary>
    public const int Dead = -1;

    /// <summary>The lanes of the widest vector.</summary>
    private const int Padding = 16;

    /// <summary>The level at the cut.</summary>
    public readonly ref int Levels;

    /// <summary>The best level at the cut with one escort taken away; <see cref="Dead"/> where there is none to take.</summary>
    public readonly ref int LevelsWithOneLess;

    /// <summary>The escorted legs, by their bits in the whole route.</summary>
    public readonly ref int Masks;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public MaskTable(Span<int> space, int legs)
    {
        int column = ColumnLength(legs);
        Levels = ref MemoryMarshal.GetReference(space[..(3 * column)]);
        LevelsWithOneLess = ref Unsafe.Add(ref Levels, column);
        Masks = ref Unsafe.Add(ref LevelsWithOneLess, column);
    }

    public static int Length(int legs) => 3 * ColumnLength(legs);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void CopyRow(int row, in MaskTable target, int targetRow)
    {
        Unsafe.Add(ref target.Levels, targetRow) = Unsafe.Add(ref Levels, row);
        Unsafe.Add(ref target.LevelsWithOneLess, targetRow) = Unsafe.Add(ref LevelsWithOneLess, row);
        Unsafe.Add(ref target.Masks, targetRow) = Unsafe.Add(ref Masks, row);
    }

    private static int ColumnLength(int legs) => (1 << legs) + Padding;
}
