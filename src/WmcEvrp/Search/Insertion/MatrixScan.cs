using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using WmcEvrp.Compact;

namespace WmcEvrp.Search;

/// <summary>Roads from a matrix, gathered from the site's row and from its row of the transpose.</summary>
internal sealed class MatrixScan(SiteRows rows, RouteSet routes) : DistanceScan
{
    private readonly Column<float> _ranks = routes.Columns.Ranks(routes.Problem.Roads);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override unsafe void Measure(int site, InsertionPlaces places, NodeDrives drives)
    {
        float[] ranks = _ranks.Values;
        ReadOnlySpan<int> cells = places.Cells;
        fixed (float* into = rows.Into(site), outOf = rows.OutOf(site))
        {
            bool isSymmetric = into == outOf;
            drives.Begin(cells.Length, isSymmetric);
            for (int block = 0; block < cells.Length; block++)
            {
                // Every cell of the column holds a site's rank, also past a route's end.
                Vector<int> sites = Vector.AsVectorInt32(Lanes.Load(ranks, cells[block]));
                drives.SetInward(block, Gather(into, sites));
                if (!isSymmetric)
                {
                    drives.SetOutward(block, Gather(outOf, sites));
                }
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static unsafe Vector<float> Gather(float* row, Vector<int> sites)
    {
        if (Avx2.IsSupported && Lanes.Count == Vector256<float>.Count)
        {
            return Avx2.GatherVector256(row, sites.AsVector256(), sizeof(float)).AsVector();
        }

        if (Lanes.Count == Vector128<float>.Count)
        {
            return Vector128.Create(row[sites[0]], row[sites[1]], row[sites[2]], row[sites[3]]).AsVector();
        }

        Vector<float> values = default;
        for (int lane = 0; lane < Lanes.Count; lane++)
        {
            values = values.WithElement(lane, row[sites[lane]]);
        }

        return values;
    }
}
