namespace WmcEvrp.Formats;

/// <summary>What a column of a site list can hold.</summary>
public enum SiteColumn
{
    /// <summary>The site's name.</summary>
    Name,

    /// <summary>Degrees north.</summary>
    Latitude,

    /// <summary>Degrees east.</summary>
    Longitude,

    /// <summary>Both in one cell: "latitude, longitude", or <c>POINT (longitude latitude)</c>.</summary>
    Position,

    /// <summary>The first coordinate in a plane.</summary>
    X,

    /// <summary>The second coordinate in a plane.</summary>
    Y,

    /// <inheritdoc cref="Site.Demand"/>
    Demand,

    /// <inheritdoc cref="Site.Service"/>
    Service,

    /// <inheritdoc cref="Site.Earliest"/>
    Earliest,

    /// <inheritdoc cref="Site.Latest"/>
    Latest,

    /// <summary>The earliest and the latest time in one cell, such as "8:00-12:00".</summary>
    Window,
}
