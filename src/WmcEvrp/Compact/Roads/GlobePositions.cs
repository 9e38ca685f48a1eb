namespace WmcEvrp.Compact;

/// <summary>Latitudes and longitudes as points in space, so that a great circle follows from a chord with no trigonometry.</summary>
internal sealed class GlobePositions
{
    // Below this half chord, about 250 km, four terms of the arcsine's series are exact in double precision.
    private const double LongestSeriesHalfChord = 0.02;

    private readonly (double X, double Y, double Z)[] _points;
    private readonly Rounding _rounding;

    public GlobePositions(Instance instance)
    {
        int size = instance.Sites.Count;
        Radius = Site.EarthRadiusKm * instance.Travel.Detour;
        _rounding = instance.Travel.Rounding;
        _points = new (double, double, double)[size];
        X = new float[size];
        Y = new float[size];
        Z = new float[size];
        for (int site = 0; site < size; site++)
        {
            (double up, double across) = Math.SinCos(double.DegreesToRadians(instance.Sites[site].Latitude!.Value));
            (double east, double ahead) = Math.SinCos(double.DegreesToRadians(instance.Sites[site].Longitude!.Value));
            _points[site] = (across * ahead, across * east, up);
            X[site] = (float)((_points[site].X - _points[0].X) * Radius);
            Y[site] = (float)((_points[site].Y - _points[0].Y) * Radius);
            Z[site] = (float)((_points[site].Z - _points[0].Z) * Radius);
        }
    }

    /// <summary>The earth's radius, times the instance's detour.</summary>
    public double Radius { get; }

    /// <summary>Single-precision coordinates, counted from the depot.</summary>
    public float[] X { get; }

    /// <inheritdoc cref="X"/>
    public float[] Y { get; }

    /// <inheritdoc cref="X"/>
    public float[] Z { get; }

    public double Distance(int from, int to)
    {
        ref (double X, double Y, double Z) start = ref _points[from];
        ref (double X, double Y, double Z) end = ref _points[to];
        double x = start.X - end.X;
        double y = start.Y - end.Y;
        double z = start.Z - end.Z;
        double square = ((x * x) + (y * y) + (z * z)) / 4;
        double halfChord = Math.Sqrt(square);
        double halfAngle = halfChord < LongestSeriesHalfChord
            ? halfChord * (1 + (square * ((1.0 / 6) + (square * ((3.0 / 40) + (square * (5.0 / 112)))))))
            : Math.Asin(Math.Min(1, halfChord));
        return Travel.Round(2 * Radius * halfAngle, _rounding);
    }
}
