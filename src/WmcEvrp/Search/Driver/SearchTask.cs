using WmcEvrp.Compact;

namespace WmcEvrp.Search;

/// <summary>One search by one thread: a whole round, a slice of one on some of the routes, or the repair of an offspring.</summary>
internal sealed record SearchTask(Solution Start, Fleet Fleet, Cooling Cooling)
{
    /// <summary>The cost that makes a plan a new best.</summary>
    public double CostToBeat { get; init; } = double.PositiveInfinity;

    /// <summary>Where the start holds only some of the routes, what the others cost.</summary>
    public double? CostElsewhere { get; init; }

    /// <summary>The sites that the start lacks.</summary>
    public int[] Unrouted { get; init; } = [];

    /// <summary>Whether it goes on from a good state at a low temperature, and not from the heat.</summary>
    public bool Resumes { get; init; }

    /// <summary>Where the task repairs an offspring, the sites that its moves start from.</summary>
    public int[]? RepairSites { get; init; }
}

/// <summary>What a task came to.</summary>
/// <param name="End">Its last state, which may break rules.</param>
/// <param name="Best">Its cheapest plan, if it met one.</param>
/// <param name="Estimate">What its fleet might cost after more search: its least cost with a mild price on broken rules.</param>
/// <param name="Violation">How far the last state is from being a plan.</param>
internal sealed record TaskResult(Solution End, Solution? Best, double Estimate, double Violation)
{
    /// <summary>The state that gave the estimate, in a round with a fixed number of chargers.</summary>
    public Solution? Estimated { get; init; }
}
