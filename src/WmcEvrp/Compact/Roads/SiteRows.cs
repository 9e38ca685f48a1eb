using System.Runtime.CompilerServices;

namespace WmcEvrp.Compact;

/// <summary>
/// A single-precision copy of a matrix and of its transpose, so that all drives into a site lie in one row, and all drives out of it in
/// another. A row is indexed by <see cref="Roads.Ranks"/>, and made on first use. Threads that race here write equal rows.
/// </summary>
internal sealed class SiteRows(Roads roads, Func<int, int, double> cell)
{
    private readonly float[]?[] _into = new float[roads.Size][];
    private readonly float[]?[] _outOf = new float[roads.Size][];

    /// <summary>The drives from each site to this one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public float[] Into(int site) => _into[site] ??= Transposed(site);

    /// <summary>The drives from this site to each. Where they equal those of <see cref="Into"/>, it is the same array.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public float[] OutOf(int site) => _outOf[site] ??= Row(site, isTransposed: false);

    private float[] Transposed(int site)
    {
        float[] into = Row(site, isTransposed: true);
        return into.AsSpan().SequenceEqual(OutOf(site)) ? OutOf(site) : into;
    }

    private float[] Row(int site, bool isTransposed)
    {
        float[] row = new float[roads.Size];
        for (int other = 0; other < row.Length; other++)
        {
            row[roads.Ranks[other]] = (float)(isTransposed ? cell(other, site) : cell(site, other));
        }

        return row;
    }
}
