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

    /// <summary>The earliest and the latest time in one cell, such as "8:00-12:00". The cell may list several windows.</summary>
    Window,

    /// <summary>When a second window opens.</summary>
    SecondEarliest,

    /// <summary>When a second window closes.</summary>
    SecondLatest,

    /// <summary>Both ends of a second window in one cell.</summary>
    SecondWindow,

    /// <summary>Whether the row is a depot, a station or a stop.</summary>
    Kind,

    /// <inheritdoc cref="Site.Skills"/>
    Skills,

    /// <summary>What it costs to leave the stop out. An empty cell means that it must be served.</summary>
    SkipCost,

    /// <summary>
    /// Named loads in one cell, such as "cold: 2; frozen: 1". <see cref="ReadOptions.LoadColumns"/> has a column for each.
    /// </summary>
    Loads,

    /// <inheritdoc cref="Site.Pickup"/>
    Pickup,

    /// <summary>Named loads to collect, in one cell, such as "cold: 2; frozen: 1".</summary>
    Pickups,

    /// <inheritdoc cref="Site.MaxRide"/>
    MaxRide,

    /// <inheritdoc cref="Site.ChargeRate"/>
    ChargeRate,

    /// <inheritdoc cref="Site.EnergyCost"/>
    EnergyCost,
}
