namespace WmcEvrp;

/// <summary>How a solve fared that was asked for a <see cref="SolveOptions.Reliability"/>.</summary>
public sealed record ReliabilityResult
{
    /// <summary>Whether the plan stranded on no more than the allowed share of days. If not, it is the safest one found.</summary>
    public bool IsReached { get; init; }

    /// <summary>The plan on simulated days that played no part in the search.</summary>
    public required StressResult Stress { get; init; }

    /// <summary>The cost of the cheapest plan found for a punctual day. That search gets only a small part of the limit.</summary>
    public double PunctualCost { get; init; }
}
