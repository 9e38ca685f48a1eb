using System.Diagnostics.Metrics;

namespace WmcEvrp.Search;

/// <summary>The instruments of the meter "WmcEvrp". They are written once a solve, so they cost the search nothing.</summary>
internal static class SearchMetrics
{
    private static readonly Meter Meter = new("WmcEvrp");
    private static readonly Counter<long> Solves = Meter.CreateCounter<long>("wmcevrp.solves", "{solve}", "Solves that have ended.");
    private static readonly Counter<long> Iterations =
        Meter.CreateCounter<long>("wmcevrp.iterations", "{iteration}", "Iterations of all threads.");
    private static readonly Counter<long> NewBests = Meter.CreateCounter<long>("wmcevrp.new_bests", "{plan}", "New best plans.");
    private static readonly Histogram<double> Duration =
        Meter.CreateHistogram<double>("wmcevrp.solve.duration", "s", "How long solves took.");

    public static void Record(SolveResult result, long newBests)
    {
        if (Solves.Enabled)
        {
            Solves.Add(1, new("wmcevrp.status", result.Plan.Status.ToString()), new("wmcevrp.stop_reason", result.StopReason.ToString()));
        }

        Iterations.Add(result.Iterations);
        NewBests.Add(newBests);
        Duration.Record(result.Elapsed.TotalSeconds);
    }
}
