namespace WmcEvrp.Formats.Roads.Checks;

/// <summary>A matrix to be checked, and what notices say of it.</summary>
/// <param name="Name">Its file.</param>
/// <param name="Measure">What it holds.</param>
/// <param name="Cells">The km or minutes.</param>
internal sealed record ReadMatrix(string Name, Measure Measure, TravelMatrix Cells)
{
    /// <summary>The unit in which its numbers were read, or null for an instance file's own matrix, which no option converts.</summary>
    public RoadUnit? Unit { get; init; }

    /// <summary>Whether the user has asked for the numbers as they are, whatever their unit.</summary>
    public bool IsKeptAsWritten { get; init; }
}
