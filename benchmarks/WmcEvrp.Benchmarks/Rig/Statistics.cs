namespace WmcEvrp.Benchmarks.Rig;

internal static class Statistics
{
    /// <summary>How far two sums of the same legs may differ through the order of adding alone.</summary>
    public static double RoundOff(double cost) => 1e-9 * Math.Max(1, cost);

    /// <summary>The middle value, or the mean of the two. A miss is infinity, so it is finite only if over half are hits.</summary>
    public static double Median(IEnumerable<double> values)
    {
        double[] sorted = [.. values.Order()];
        return (sorted[(sorted.Length - 1) / 2] + sorted[sorted.Length / 2]) / 2;
    }

    /// <summary>The mean over problems of each one's mean over its valid runs, so that every problem weighs the same.</summary>
    public static double? MeanGap(IEnumerable<Run> runs) => MeanOverProblems(runs, run => run.Gap);

    /// <summary>The same at a time, or <see langword="null"/> while any run that ends with a valid plan has none yet.</summary>
    public static double? MeanGapAt(IEnumerable<Run> runs, double seconds)
    {
        Run[] valid = [.. runs.Where(run => run.Gap is not null)];
        return valid.All(run => run.GapAt(seconds) is not null) ? MeanOverProblems(valid, run => run.GapAt(seconds)) : null;
    }

    private static double? MeanOverProblems(IEnumerable<Run> runs, Func<Run, double?> gap) =>
        runs.GroupBy(run => run.Problem).Average(problem => problem.Average(gap));
}
