using System.Numerics;
using System.Runtime.CompilerServices;
using WmcEvrp.Compact;

namespace WmcEvrp.Search;

/// <summary>Great circles, from the chords between points in space and the first three terms of the arcsine's series.</summary>
internal sealed class GlobeScan(GlobePositions globe, Rounding rounding, RouteColumns columns) : DistanceScan
{
    private readonly Column<float> _x = columns.AddSiteValues(globe.X);
    private readonly Column<float> _y = columns.AddSiteValues(globe.Y);
    private readonly Column<float> _z = columns.AddSiteValues(globe.Z);
    private readonly float _perDiameterSquared = (float)(1 / (4 * globe.Radius * globe.Radius));

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Measure(int site, InsertionPlaces places, NodeDrives drives)
    {
        Vector<float> siteX = new(globe.X[site]);
        Vector<float> siteY = new(globe.Y[site]);
        Vector<float> siteZ = new(globe.Z[site]);
        Vector<float> perDiameterSquared = new(_perDiameterSquared);
        float[] xs = _x.Values;
        float[] ys = _y.Values;
        float[] zs = _z.Values;
        ReadOnlySpan<int> cells = places.Cells;
        drives.Begin(cells.Length, isSymmetric: true);
        for (int block = 0; block < cells.Length; block++)
        {
            Vector<float> x = Lanes.Load(xs, cells[block]) - siteX;
            Vector<float> y = Lanes.Load(ys, cells[block]) - siteY;
            Vector<float> z = Lanes.Load(zs, cells[block]) - siteZ;
            Vector<float> chordSquared = (x * x) + (y * y) + (z * z);
            Vector<float> sineSquared = chordSquared * perDiameterSquared;
            Vector<float> arcPerChord = Vector<float>.One + (sineSquared * (new Vector<float>(1f / 6) + (sineSquared * (3f / 40))));
            drives.SetInward(block, Round(Vector.SquareRoot(chordSquared) * arcPerChord, rounding));
        }
    }
}
