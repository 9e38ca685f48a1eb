namespace WmcEvrp.Search;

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
