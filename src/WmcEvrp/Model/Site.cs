namespace WmcEvrp;

/// <summary>A place to deliver to, or the depot. Its position is needed unless <see cref="Travel.Distances"/> is given.</summary>
public sealed record Site
{
    internal const double EarthRadiusKm = 6371.0088;

    /// <summary>Free text that identifies the site.</summary>
    public string? Name { get; init; }

    /// <summary>The first coordinate in a plane. Where a site has both kinds of position, distances come from this kind.</summary>
    public double? X { get; init; }

    /// <summary>The second coordinate in a plane.</summary>
    public double? Y { get; init; }

    /// <summary>Degrees north. Distances from latitude and longitude are great-circle kilometres.</summary>
    public double? Latitude { get; init; }

    /// <summary>Degrees east.</summary>
    public double? Longitude { get; init; }

    /// <summary>How much of a vehicle's capacity the delivery takes. Ignored at the depot.</summary>
    public double Demand { get; init; }

    /// <summary>How long the delivery takes. Ignored at the depot.</summary>
    public double Service { get; init; }

    /// <summary>When service may start. At the depot, when every vehicle and charger leaves.</summary>
    public double Earliest { get; init; }

    /// <summary>When service must have started, if there is a limit. At the depot, when everyone must be back.</summary>
    public double? Latest { get; init; }

    internal double StraightLineTo(Site other)
    {
        if (X is { } x)
        {
            double east = x - other.X!.Value, north = Y!.Value - other.Y!.Value;
            return Math.Sqrt((east * east) + (north * north));
        }

        double from = double.DegreesToRadians(Latitude!.Value), to = double.DegreesToRadians(other.Latitude!.Value);
        double along = Math.Sin((to - from) / 2), across = Math.Sin(double.DegreesToRadians(other.Longitude!.Value - Longitude!.Value) / 2);
        double haversine = (along * along) + (Math.Cos(from) * Math.Cos(to) * across * across);
        return 2 * EarthRadiusKm * Math.Asin(Math.Sqrt(Math.Min(1, haversine)));
    }
}
