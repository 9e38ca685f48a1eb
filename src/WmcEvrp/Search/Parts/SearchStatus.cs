namespace WmcEvrp.Search;

/// <summary>Where one thread's search stands.</summary>
public readonly record struct SearchStatus
{
    /// <summary>The iterations that this thread has made.</summary>
    public long Iterations { get; init; }

    /// <summary>The time since the solve began, as of a few iterations ago.</summary>
    public TimeSpan Elapsed { get; init; }

    /// <summary>
    /// The number of the round. Each starts from another state or fleet, so its costs are not comparable with the last one's.
    /// </summary>
    public int Round { get; init; }

    /// <summary>How far the round has cooled, up to 1 at its end. A short round starts above 0.</summary>
    public double Progress { get; init; }

    /// <summary>The search's cost of the current state, with the prices of broken rules.</summary>
    public double CurrentCost { get; init; }

    /// <summary>The true cost of the best plan; infinite while there is none.</summary>
    public double BestCost { get; init; }

    /// <summary>The cost of a typical leg, as a measure of what a small change costs on this instance.</summary>
    public double CostScale { get; init; }
}
