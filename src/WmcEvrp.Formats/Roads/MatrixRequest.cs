namespace WmcEvrp.Formats.Roads;

/// <summary>Which matrix is wanted from a file, for which sites, and what the options say of it.</summary>
internal sealed record MatrixRequest
{
    public required Measure Measure { get; init; }

    public required SiteLabels Sites { get; init; }

    /// <summary>The unit that an option gives. It wins over any that the file states for the whole matrix.</summary>
    public RoadUnit? Unit { get; init; }

    public string? Sheet { get; init; }

    public DecimalMark? DecimalMark { get; init; }
}
