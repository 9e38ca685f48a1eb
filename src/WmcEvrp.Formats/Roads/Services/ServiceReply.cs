namespace WmcEvrp.Formats.Roads.Services;

/// <summary>A routing service's matrices as it gave them. Rows are sources and columns destinations; infinity is no road.</summary>
internal sealed record ServiceReply
{
    /// <summary>The file, for messages.</summary>
    public required string Name { get; init; }

    public required RoutingService Service { get; init; }

    public ReplyMatrix? Distances { get; init; }

    public ReplyMatrix? Durations { get; init; }

    /// <summary>The unit of the distances, or null where the file is a bare list of rows.</summary>
    public RoadUnit? DistanceUnit { get; init; }

    /// <summary>The same for the durations.</summary>
    public RoadUnit? DurationUnit { get; init; }

    /// <summary>Where each row starts, once moved onto a road, or null where none was found. Empty where the reply does not say.</summary>
    public Site?[] Sources { get; init; } = [];

    /// <summary>The same for the columns' ends.</summary>
    public Site?[] Destinations { get; init; } = [];

    /// <summary>The cells where the service found no road, and guessed from the straight line.</summary>
    public IReadOnlyList<(int Row, int Column)> Estimates { get; init; } = [];

    public IReadOnlyList<string> Warnings { get; init; } = [];
}
