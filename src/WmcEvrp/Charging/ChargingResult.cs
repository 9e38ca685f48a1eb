namespace WmcEvrp.Charging;

/// <summary>What a planner made of given routes.</summary>
public sealed record ChargingResult
{
    /// <summary>The checked plan; or, with the status unknown since other routes might work, where the batteries run out.</summary>
    public required Plan Plan { get; init; }

    /// <summary>The energy that stays uncovered.</summary>
    public double Shortfall { get; init; }

    /// <summary>
    /// Whether it is proved that, for these routes, no tours are cheaper; or, where there is a shortfall, that none avoid it.
    /// </summary>
    public bool IsProved { get; init; }
}
