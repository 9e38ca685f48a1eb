using System.Numerics;
using System.Runtime.CompilerServices;
using WmcEvrp.Compact;

namespace WmcEvrp.Search;

/// <summary>Straight lines, from the nodes' coordinates.</summary>
internal sealed class PlaneScan(PlanePositions plane, Rounding rounding, RouteColumns columns) : DistanceScan
{
    private readonly Column<float> _x = columns.AddSiteValues(plane.X);
    private readonly Column<float> _y = columns.AddSiteValues(plane.Y);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Measure(int site, InsertionPlaces places, NodeDrives drives)
    {
        Vector<float> siteX = new(plane.X[site]);
        Vector<float> siteY = new(plane.Y[site]);
        float[] xs = _x.Values;
        float[] ys = _y.Values;
        ReadOnlySpan<int> cells = places.Cells;
        drives.Begin(cells.Length, isSymmetric: true);
        for (int block = 0; block < cells.Length; block++)
        {
            Vector<float> x = Lanes.Load(xs, cells[block]) - siteX;
            Vector<float> y = Lanes.Load(ys, cells[block]) - siteY;
            drives.SetInward(block, Round(Vector.SquareRoot((x * x) + (y * y)), rounding));
        }
    }
}
