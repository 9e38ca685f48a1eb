using WmcEvrp.Benchmarks.Rig;
using WmcEvrp.Benchmarks.Rig.Reports;

namespace WmcEvrp.Benchmarks.Experiments.Output;

/// <summary>Several runs' figures in one cell of a table.</summary>
internal static class Figures
{
    public static Spread? Vehicles(IEnumerable<Run> runs) => Fleet(runs, plan => plan.Routes.Count);

    public static Spread? Chargers(IEnumerable<Run> runs) => Fleet(runs, plan => plan.Chargers.Count);

    /// <summary>The least and the greatest count, or the one that all runs share.</summary>
    public static string Range(Spread? counts) =>
        counts is not var (_, low, high) ? Cells.None : low == high ? $"{low}" : $"{low}-{high}";

    public static string MeanCost(IEnumerable<Run> runs) =>
        (runs.Average(run => run.Cost) is { } cost ? $"{cost:N0}" : Cells.None) + Lost(runs);

    public static string Lost(IEnumerable<Run> runs) => runs.Count(run => run.Cost is null) is > 0 and var lost ? $" ({lost} no plan)" : "";

    public static string MeanTime(IEnumerable<Run> runs) => Time(runs.Average(run => run.Attempt.Seconds));

    public static string Time(double? seconds) => seconds switch
    {
        null => Cells.None,
        < 1e-3 => $"{Digits(seconds.Value * 1e6)} µs",
        < 1 => $"{Digits(seconds.Value * 1e3)} ms",
        _ => $"{Digits(seconds.Value)} s",
    };

    public static string Digits(double value) => value < 1 ? $"{value:0.00}" : value < 10 ? $"{value:0.0}" : $"{value:N0}";

    public static string Change(Difference? difference) => difference?.ToString() ?? Cells.None;

    private static Spread? Fleet(IEnumerable<Run> runs, Func<Plan, int> count) =>
        Spread.Of(runs.Select(run => run is { Cost: not null, Attempt.Plan: { } plan } ? count(plan) : (double?)null));
}
