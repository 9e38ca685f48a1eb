using System.Numerics;
using System.Runtime.CompilerServices;

namespace WmcEvrp.Charging;

/// <summary>Groups a table's rows into equal bands of battery level, so that a range of levels is a run of rows.</summary>
internal readonly ref struct LevelIndex
{
    public const int Length = Bands + 2;

    private const int BandBits = KernelParameters.LevelBandBits;
    private const int Bands = 1 << BandBits;

    private readonly Span<int> _starts;
    private readonly int _shift;
    private readonly int _battery;

    /// <summary>Copies the rows of <paramref name="table"/>, none of them dead, to <paramref name="sorted"/> by a counting sort.</summary>
    public LevelIndex(MaskTable table, int rows, int battery, MaskTable sorted, Span<int> space)
    {
        int shift = Math.Max(0, BitOperations.Log2((uint)battery) + 1 - BandBits);
        Span<int> starts = space[..Length];
        starts.Clear();
        for (int row = 0; row < rows; row++)
        {
            starts[(Unsafe.Add(ref table.Levels, row) >> shift) + 2]++;
        }

        int total = 0;
        for (int band = 0; band < starts.Length; band++)
        {
            total += starts[band];
            starts[band] = total;
        }

        // Each band's start is held one place up, where filling the band turns it into the next band's start.
        for (int row = 0; row < rows; row++)
        {
            ref int next = ref starts[(Unsafe.Add(ref table.Levels, row) >> shift) + 1];
            table.CopyRow(row, sorted, next);
            next++;
        }

        _starts = starts;
        _shift = shift;
        _battery = battery;
    }

    /// <summary>No row before this one has a level above <paramref name="level"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Start(int level) => _starts[Band(level)];

    /// <summary>Every row from this one on has a level above <paramref name="level"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int End(int level) => _starts[Band(level) + 1];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Band(int level) => Math.Min(Math.Max(level, 0), _battery) >> _shift;
}
