namespace WmcEvrp.Charging;

/// <summary>When a route could leave. Split windows, ride limits and users' rules may still rule out some times in between.</summary>
public readonly record struct DepartureRange
{
    /// <summary>The earliest time within its shift and its longest duration.</summary>
    public double Earliest { get; init; }

    /// <summary>The earliest time at which the route waits least. Leaving before it makes the route last longer.</summary>
    public double LeastWaiting { get; init; }

    /// <summary>The latest time within its windows and shift.</summary>
    public double Latest { get; init; }
}
