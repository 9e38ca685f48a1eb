using Perfolizer.Mathematics.Distributions.ContinuousDistributions;
using WmcEvrp.Benchmarks.Rig;

namespace WmcEvrp.Benchmarks.Experiments;

/// <summary>How far one mean cost lies above another, and the half-width of Welch's 95% interval, both in percent of the other.</summary>
internal readonly record struct Difference(double Percent, double Margin)
{
    /// <summary>Whether the difference is larger than the seeds' spread explains.</summary>
    public bool IsClear => Math.Abs(Percent) > Margin + Statistics.RoundOff(100);

    /// <summary>There is none unless every run has a plan: leaving out the failures would flatter their side.</summary>
    public static Difference? Between(IEnumerable<Run> runs, IEnumerable<Run> baseline) =>
        (Costs(runs), Costs(baseline)) is ({ Length: > 1 } costs, { Length: > 1 } others) ? Between(costs, others) : null;

    public static Difference Between(double[] costs, double[] baseline)
    {
        double first = VarianceOfMean(costs), second = VarianceOfMean(baseline), both = first + second, margin = 0;
        if (both > 0)
        {
            double freedom = both * both / ((first * first / (costs.Length - 1)) + (second * second / (baseline.Length - 1)));
            margin = new StudentDistribution(freedom).Quantile(0.975) * Math.Sqrt(both);
        }

        return new Difference(100 * (costs.Average() - baseline.Average()) / baseline.Average(), 100 * margin / baseline.Average());
    }

    public override string ToString()
    {
        string text = $"{Percent:+0.0;-0.0;0.0} ± {Margin:0.0}%";
        return IsClear ? $"**{text}**" : text;
    }

    private static double[] Costs(IEnumerable<Run> runs) =>
        runs.All(run => run.Cost is not null) ? [.. runs.Select(run => run.Cost!.Value)] : [];

    private static double VarianceOfMean(double[] values)
    {
        double mean = values.Average();
        return values.Sum(value => (value - mean) * (value - mean)) / (values.Length - 1) / values.Length;
    }
}
