using WmcEvrp.Compact;

namespace WmcEvrp.Search;

/// <summary>What the rounds with one fleet have shown.</summary>
/// <param name="fleet">The fleet.</param>
/// <param name="leastGain">By how much a round must lower the estimate to be worth resuming.</param>
internal sealed class FleetTrial(Fleet fleet, double leastGain)
{
    public Fleet Fleet { get; } = fleet;

    /// <summary>The iterations spent on it.</summary>
    public double Effort { get; private set; }

    public double LongestRound { get; private set; }

    /// <summary>The least <see cref="TaskResult.Estimate"/> of its rounds.</summary>
    public double Estimate { get; set; } = double.PositiveInfinity;

    /// <summary>The state with that estimate, or the end of its round.</summary>
    public Solution? BestState { get; private set; }

    /// <summary>Whether its last round lowered the estimate.</summary>
    public bool IsImproving { get; private set; }

    public void Record(TaskResult result, double iterations)
    {
        Effort += Math.Max(1, iterations);
        LongestRound = Math.Max(LongestRound, iterations);
        IsImproving = result.Estimate < Estimate - leastGain;
        if (result.Estimate <= Estimate)
        {
            Estimate = result.Estimate;
            BestState = result.Estimated ?? result.End;
        }
    }
}
