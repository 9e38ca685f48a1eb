namespace WmcEvrp.Exact.Bounds;

/// <summary>A path from the depot to a site. A figure that no rule limits stays 0.</summary>
/// <param name="Site">Where the path ends.</param>
/// <param name="Memory">The neighbours of that site which the path may not visit next.</param>
/// <param name="Cost">Its distance, less the prices of its sites.</param>
/// <param name="Load">The demand of its sites.</param>
/// <param name="Start">When service starts at its last site.</param>
/// <param name="Used">How far the battery is below full.</param>
/// <param name="Stops">Its number of stops.</param>
/// <param name="Parent">The index of the path that it extends.</param>
internal readonly record struct PathLabel(int Site, int Memory, double Cost, double Load, double Start, double Used, int Stops, int Parent)
{
    /// <summary>Whether it is as good in all but load and memory, which callers compare in their own ways.</summary>
    public bool IsAsGoodAs(in PathLabel other) => Cost <= other.Cost && Used <= other.Used && Start <= other.Start && Stops <= other.Stops;
}
