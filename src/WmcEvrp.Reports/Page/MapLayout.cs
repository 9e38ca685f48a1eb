using System.Numerics;

namespace WmcEvrp.Reports.Page;

/// <summary>Where the map draws each site. A point's real part runs east, and its imaginary part north.</summary>
internal sealed record MapLayout(Complex[] Points, MapKind Kind)
{
    private const double KilometresInDegree = 111.195;

    public static MapLayout Of(Instance instance)
    {
        IReadOnlyList<Site> sites = instance.Sites;
        if (GeoJsonFile.CanWrite(instance))
        {
            // Longitudes count from the depot's, so that a map across the 180th meridian stays in one piece.
            double middle = (sites.Min(site => site.Latitude!.Value) + sites.Max(site => site.Latitude!.Value)) / 2;
            double squeeze = Math.Cos(double.DegreesToRadians(middle));
            return new([.. sites.Select(site => KilometresInDegree * new Complex(
                squeeze * Math.IEEERemainder(site.Longitude!.Value - sites[0].Longitude!.Value, 360),
                site.Latitude!.Value - middle))], MapKind.Degrees);
        }

        return sites.All(site => site is { X: not null, Y: not null })
            ? new([.. sites.Select(site => new Complex(site.X!.Value, site.Y!.Value))], MapKind.Plane)
            : new(Sketch.Of(instance), MapKind.Sketch);
    }
}

/// <summary>What the map's positions come from.</summary>
internal enum MapKind
{
    Plane,
    Degrees,
    Sketch,
}
