using WmcEvrp.Compact;

namespace WmcEvrp.Search;

/// <summary>One search by one thread: a whole round, a slice of one on a share of the routes, or the mending of an offspring.</summary>
internal sealed record SearchTask(Solution Start, Fleet Fleet, Cooling Cooling)
{
    /// <summary>The cost that makes a plan a new best.</summary>
    public double CostToBeat { get; init; } = double.PositiveInfinity;

    /// <summary>Where the start holds only some of the routes, what the others cost.</summary>
    public double? CostElsewhere { get; init; }

    /// <summary>The sites that the start lacks.</summary>
    public int[] Unrouted { get; init; } = [];

    /// <summary>Where the task mends an offspring, the sites that its moves start from.</summary>
    public int[]? RepairSites { get; init; }
}

/// <summary>
/// How long a task lasts, and the part of the cooling that it covers. It ends with its iterations or its share of the time.
/// </summary>
internal readonly record struct Cooling
{
    /// <summary>The iterations expected of the whole round.</summary>
    public double Length { get; init; }

    public long Iterations { get; init; }

    public double TimeFrom { get; init; }

    public double TimeTo { get; init; }

    public double ProgressFrom { get; init; }

    public double ProgressTo { get; init; }

    public double CostScale { get; init; }

    /// <summary>The share of the task that is done.</summary>
    public double Done(long iterations, double timeSpent) =>
        Math.Max((double)iterations / Iterations, timeSpent >= TimeTo ? 1 : (timeSpent - TimeFrom) / (TimeTo - TimeFrom));

    /// <summary>One of several equal slices.</summary>
    public Cooling Slice(int index, int count) => Part((double)index / count, (index + 1.0) / count);

    /// <summary>What lies between two shares of the task.</summary>
    public Cooling Part(double from, double to)
    {
        bool byClock = Iterations == long.MaxValue;
        return this with
        {
            Iterations = byClock ? Iterations : (long)(to * Iterations) - (long)(from * Iterations),
            TimeFrom = double.Lerp(TimeFrom, TimeTo, from),
            TimeTo = double.Lerp(TimeFrom, TimeTo, to),
            ProgressFrom = double.Lerp(ProgressFrom, ProgressTo, from),
            ProgressTo = double.Lerp(ProgressFrom, ProgressTo, to),
        };
    }
}

/// <summary>What a task came to.</summary>
/// <param name="End">Its last state, which may break rules.</param>
/// <param name="Best">Its cheapest plan, if it met one.</param>
/// <param name="Estimate">What its fleet might cost after more search: its least cost with a mild price on the shortfall.</param>
/// <param name="Violation">How far the last state is from being a plan.</param>
internal sealed record TaskResult(Solution End, Solution? Best, double Estimate, double Violation);
