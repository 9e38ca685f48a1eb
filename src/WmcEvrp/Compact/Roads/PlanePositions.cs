using System.Runtime.CompilerServices;

namespace WmcEvrp.Compact;

/// <summary>The sites as points in a plane.</summary>
internal sealed class PlanePositions
{
    private readonly (double X, double Y)[] _points;
    private readonly double _detour;
    private readonly Rounding _rounding;

    public PlanePositions(Instance instance)
    {
        int size = instance.Sites.Count;
        _detour = instance.Travel.Detour;
        _rounding = instance.Travel.Rounding;
        _points = new (double, double)[size];
        X = new float[size];
        Y = new float[size];
        for (int site = 0; site < size; site++)
        {
            _points[site] = (instance.Sites[site].X!.Value, instance.Sites[site].Y!.Value);
            X[site] = (float)((_points[site].X - _points[0].X) * _detour);
            Y[site] = (float)((_points[site].Y - _points[0].Y) * _detour);
        }
    }

    /// <summary>Single-precision coordinates. They count from the depot, so that large map coordinates keep their last digits.</summary>
    public float[] X { get; }

    /// <inheritdoc cref="X"/>
    public float[] Y { get; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Distance(int from, int to)
    {
        (double X, double Y) start = _points[from];
        (double X, double Y) end = _points[to];
        double east = start.X - end.X;
        double north = start.Y - end.Y;
        return Travel.Round(Math.Sqrt((east * east) + (north * north)) * _detour, _rounding);
    }
}
