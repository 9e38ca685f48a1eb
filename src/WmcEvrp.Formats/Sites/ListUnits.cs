using WmcEvrp.Formats.Sites.Times;

namespace WmcEvrp.Formats.Sites;

/// <summary>How a site list writes its figures. A table of vehicles is read to agree with it.</summary>
internal sealed record ListUnits
{
    public TimeScale Times { get; init; } = new();

    /// <summary>The unit of the main demand, if it states one.</summary>
    public LoadUnit? Demand { get; init; }

    /// <summary>The units of the named loads that state one.</summary>
    public Dictionary<string, LoadUnit> Loads { get; init; } = [];

    /// <summary>The named loads that have a column, even if it is empty.</summary>
    public string[] LoadColumns { get; init; } = [];
}
