namespace WmcEvrp.Benchmarks.Experiments;

/// <summary>A typical figure, and the range around it.</summary>
internal readonly record struct Spread(double Middle, double Low, double High)
{
    /// <summary>The mean and the extremes of the values that there are.</summary>
    public static Spread? Of(IEnumerable<double?> values) =>
        values.OfType<double>().ToArray() is [_, ..] known ? new Spread(known.Average(), known.Min(), known.Max()) : null;

    public static Spread? Of(Difference? difference) =>
        difference is var (percent, margin) ? new Spread(percent, percent - margin, percent + margin) : null;

    /// <summary>The median and the extremes, for times, where one slow run would swamp a mean.</summary>
    public static Spread? OfTimes(IEnumerable<double> times) =>
        times.ToArray() is [_, ..] known ? new Spread(Rig.Statistics.Median(known), known.Min(), known.Max()) : null;
}
