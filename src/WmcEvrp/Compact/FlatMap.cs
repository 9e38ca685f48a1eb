using System.Runtime.CompilerServices;

namespace WmcEvrp.Compact;

/// <summary>Positions in a plane: exact ones for costs, and single-precision ones for the vector scan.</summary>
internal sealed class FlatMap
{
    private readonly (double X, double Y)[] _points;
    private readonly double _detour;

    public FlatMap(Instance instance)
    {
        int size = instance.Sites.Count;
        (_points, ScanX, ScanY) = (new (double, double)[size], new float[size], new float[size]);
        (_detour, Rounding) = (instance.Travel.Detour, instance.Travel.Rounding);
        double reach = 0;
        for (int site = 0; site < size; site++)
        {
            _points[site] = (instance.Sites[site].X!.Value, instance.Sites[site].Y!.Value);

            // Measured from the depot, so that large map coordinates keep their last digits.
            ScanX[site] = (float)((_points[site].X - _points[0].X) * _detour);
            ScanY[site] = (float)((_points[site].Y - _points[0].Y) * _detour);
            reach = Math.Max(reach, Math.Abs(ScanX[site]) + Math.Abs(ScanY[site]));
        }

        CanScan = reach is > 1e-12 and < 1e15;
    }

    public Rounding Rounding { get; }

    /// <summary>Whether squared distances fit single precision.</summary>
    public bool CanScan { get; }

    public float[] ScanX { get; }

    public float[] ScanY { get; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Distance(int from, int to)
    {
        (double X, double Y) a = _points[from], b = _points[to];
        double east = a.X - b.X, north = a.Y - b.Y;
        double distance = Math.Sqrt((east * east) + (north * north)) * _detour;
        return Rounding == Rounding.Nearest ? Math.Floor(distance + 0.5)
            : Rounding == Rounding.Up ? Math.Ceiling(distance)
            : Rounding == Rounding.Dimacs ? Math.Floor(10 * distance) / 10 : distance;
    }
}
