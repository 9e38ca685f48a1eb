using System.CommandLine;
using WmcEvrp.Benchmarks.Rig.Reports;
using WmcEvrp.Exact;
using WmcEvrp.Testing;

namespace WmcEvrp.Benchmarks.Optima;

/// <summary>Counts the small random instances on which a timed search misses the optimum that the exact method proves.</summary>
internal static class OptimaCommand
{
    public static Command Create()
    {
        var count = new Option<int>("--count") { Description = "How many instances with a plan to try.", DefaultValueFactory = _ => 1000 };
        var seed = new Option<int>("--seed") { Description = "The first seed; the rest count up.", DefaultValueFactory = _ => 1 };
        var limit = new Option<double>("--time-limit") { Description = "Seconds for each search.", DefaultValueFactory = _ => 0.5 };
        var command = new Command("optima", "Holds the search to proved optima of small, awkward instances.") { count, seed, limit };
        command.SetAction(parsed => Run(
            parsed.GetValue(seed),
            parsed.GetValue(count),
            TimeSpan.FromSeconds(parsed.GetValue(limit)),
            parsed.InvocationConfiguration.Output));
        return command;
    }

    private static int Run(int firstSeed, int count, TimeSpan limit, TextWriter output)
    {
        int misses = 0;
        int tried = 0;
        TimeSpan slowest = TimeSpan.Zero;
        for (int seed = firstSeed; tried < count; seed++)
        {
            Instance instance = ShortCutInstances.Create(seed);
            if (ExactSolver.Default.Solve(instance, new() { Search = null }).Plan is not { Status: PlanStatus.Optimal, Cost: { } optimum })
            {
                continue;
            }

            tried++;
            SolveResult result = LnsSolver.Default.Solve(instance, new() { TimeLimit = limit, TargetCost = optimum });
            if (result.StopReason == StopReason.TargetCost)
            {
                slowest = result.Elapsed > slowest ? result.Elapsed : slowest;
            }
            else
            {
                misses++;
                output.WriteLine($"Seed {seed}: the search gives {result.Plan.Cost}, and the optimum is {optimum}.");
            }
        }

        output.WriteLine($"{misses} of {tried} missed. The slowest hit took {slowest.TotalMilliseconds:F0} ms, on {Markdown.Machine}");
        return misses == 0 ? 0 : 1;
    }
}
