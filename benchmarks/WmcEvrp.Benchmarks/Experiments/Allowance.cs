using WmcEvrp.Benchmarks.Rig;

namespace WmcEvrp.Benchmarks.Experiments;

/// <summary>
/// Turns a run's time into an iteration limit, so that an experiment that is not about time gives the same plans on any machine, busy
/// or idle. The speeds are round figures for one core of 2.5 GHz, and affect only how long the experiments take.
/// </summary>
internal static class Allowance
{
    public static SolveOptions ForArticle(TimeSpan? time, Problem problem) => Of(time, 500_000.0 / problem.Sites);

    public static SolveOptions ForDefault(TimeSpan? time) => Of(time, 80_000);

    public static string Describe(SolveOptions options) => options.Iterations is { } limit ? $"{limit:N0}" : "to a stall";

    /// <summary>With no time there is no limit, and the search ends as in the article: when it stalls.</summary>
    private static SolveOptions Of(TimeSpan? time, double perSecond) =>
        new() { Iterations = time is { TotalSeconds: var seconds } ? (long)Math.Ceiling(seconds * perSecond) : null };
}
