namespace WmcEvrp.Formats;

/// <summary>An instance, and how its file was read.</summary>
public sealed record ReadResult
{
    /// <summary>The instance. It has passed <see cref="Instance.Validate"/>.</summary>
    public required Instance Instance { get; init; }

    /// <summary>The format that the content showed.</summary>
    public required InputFormat Format { get; init; }

    /// <summary>Lines for the user to check: the columns, depot, units and fleet that were taken.</summary>
    public IReadOnlyList<string> Understood { get; init; } = [];

    /// <summary>Doubts to show the user, such as an unused column of times or a site far from the rest. A clean file has none.</summary>
    public IReadOnlyList<string> Notices { get; init; } = [];

    /// <summary>Reads the file again as version 1.0 did, where that gives another instance.</summary>
    internal Func<Instance>? AsVersionOne { get; init; }
}

/// <summary>The kinds of file that hold an instance.</summary>
public enum InputFormat
{
    /// <summary>This library's instance file.</summary>
    InstanceJson,

    /// <summary>TSPLIB and its descendants, CVRPLIB and .evrp.</summary>
    Tsplib,

    /// <summary>Solomon's time-window format.</summary>
    Solomon,

    /// <summary>A site list as delimited text.</summary>
    Csv,

    /// <summary>A site list in an .xlsx workbook.</summary>
    Workbook,

    /// <summary>A site list as GeoJSON points.</summary>
    GeoJson,

    /// <summary>A site list as KML placemarks, plain or zipped as KMZ.</summary>
    Kml,

    /// <summary>A request for the VROOM solver, in JSON.</summary>
    Vroom,

    /// <summary>Li and Lim's format for pickups and deliveries.</summary>
    LiLim,

    /// <summary>Schneider, Stenger and Goeke's format for electric vehicles with windows and stations.</summary>
    Schneider,
}
