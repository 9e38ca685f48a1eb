using System.Diagnostics;
using WmcEvrp.Benchmarks.Rig.Reports;

namespace WmcEvrp.Benchmarks.Rig.Contenders;

/// <summary>A preset that stops at the best known cost. Its time is the whole call of Solve, on an instance in memory.</summary>
internal sealed class TargetContender(NamedSolver preset, SolveOptions settings) : IContender
{
    public string Name => $"WmcEvrp {preset.Name}";

    public bool Takes(Problem problem) => problem.BestKnown is not null;

    public Attempt Solve(Problem problem, int seed)
    {
        SolveOptions options = settings with { Seed = seed, TargetCost = TargetTable.TargetOf(problem) };
        var clock = Stopwatch.StartNew();
        SolveResult result = preset.Solver.Solve(problem.Instance, options);
        return new Attempt { Seconds = clock.Elapsed.TotalSeconds, Plan = result.Plan, Iterations = result.Iterations };
    }
}
