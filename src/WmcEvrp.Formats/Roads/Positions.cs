using System.Runtime.CompilerServices;

namespace WmcEvrp.Formats.Roads;

/// <summary>Points between which straight lines are cheap enough to take for every cell of a matrix.</summary>
internal sealed class Positions
{
    private const double EarthRadiusKm = 6371;

    private readonly (double X, double Y, double Z)[] _points;

    private Positions(IEnumerable<(double, double, double)> points, bool areInDegrees)
    {
        _points = [.. points];
        AreInDegrees = areInDegrees;
    }

    public int Count => _points.Length;

    /// <summary>Whether the points are on the globe, so that lines are in km. In a plane their unit is unknown.</summary>
    public bool AreInDegrees { get; }

    /// <summary>The sites' degrees, or else their x and y. Null where some site has neither.</summary>
    public static Positions? Of(IReadOnlyList<Site> sites) =>
        sites.All(site => site is { Latitude: not null, Longitude: not null }) ? OnGlobe(sites)
        : sites.All(site => site is { X: not null, Y: not null }) ? new(sites.Select(site => (site.X!.Value, site.Y!.Value, 0.0)), false)
        : null;

    /// <summary>A place that is null is infinitely far from all others.</summary>
    public static Positions OnGlobe(IEnumerable<Site?> places) => new(places.Select(PointOf), areInDegrees: true);

    /// <summary>The line to one of another set's points. On the globe it is the chord, which is never above the great circle.</summary>
    public double Chord(int from, Positions others, int to) =>
        SquaredChord(from, others, to) is var square && double.IsNaN(square) ? double.PositiveInfinity : Math.Sqrt(square);

    /// <summary>The square of <see cref="Chord"/>, which needs no root. NaN for a place that is null.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double SquaredChord(int from, Positions others, int to)
    {
        (double X, double Y, double Z) start = _points[from];
        (double X, double Y, double Z) end = others._points[to];
        double x = start.X - end.X;
        double y = start.Y - end.Y;
        double z = start.Z - end.Z;
        return (x * x) + (y * y) + (z * z);
    }

    /// <summary>The great circle in km, or the line in the plane.</summary>
    public double Line(int from, int to) => Line(from, this, to);

    /// <inheritdoc cref="Line(int, int)"/>
    public double Line(int from, Positions others, int to)
    {
        double chord = Chord(from, others, to);
        return AreInDegrees && double.IsFinite(chord) ? 2 * EarthRadiusKm * Math.Asin(Math.Min(1, chord / (2 * EarthRadiusKm))) : chord;
    }

    private static (double, double, double) PointOf(Site? place)
    {
        (double north, double level) = Math.SinCos(double.DegreesToRadians(place?.Latitude ?? double.NaN));
        (double east, double ahead) = Math.SinCos(double.DegreesToRadians(place?.Longitude ?? double.NaN));
        return (EarthRadiusKm * level * ahead, EarthRadiusKm * level * east, EarthRadiusKm * north);
    }
}
