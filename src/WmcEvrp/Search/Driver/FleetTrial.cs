using WmcEvrp.Compact;

namespace WmcEvrp.Search;

/// <summary>What the rounds with one fleet have shown.</summary>
internal sealed class FleetTrial(Fleet fleet)
{
    public Fleet Fleet { get; } = fleet;

    /// <summary>The iterations spent on it.</summary>
    public double Effort { get; private set; }

    public double LongestRound { get; private set; }

    /// <summary>The least <see cref="TaskResult.Estimate"/> of its rounds.</summary>
    public double Estimate { get; set; } = double.PositiveInfinity;

    /// <summary>The end of the round with that estimate.</summary>
    public Solution? BestEnd { get; private set; }

    public void Record(TaskResult result, double iterations)
    {
        Effort += Math.Max(1, iterations);
        LongestRound = Math.Max(LongestRound, iterations);
        if (result.Estimate <= Estimate)
        {
            Estimate = result.Estimate;
            BestEnd = result.End;
        }
    }
}
