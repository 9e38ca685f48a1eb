using WmcEvrp.Benchmarks.Rig;
using WmcEvrp.Benchmarks.Rig.Contenders;

namespace WmcEvrp.Benchmarks.Experiments;

/// <summary>Any composition of the search, on an instance in memory, with limits that may depend on the problem.</summary>
internal sealed record SearchContender(string Name, LnsSolver Solver, Func<Problem, SolveOptions> Limits) : IContender
{
    public static SearchContender[] Presets(Func<Problem, SolveOptions> limits) =>
        [new("article", LnsSolver.Article, limits), new("default", LnsSolver.Default, limits)];

    public bool Takes(Problem problem) => true;

    public Attempt Solve(Problem problem, int seed)
    {
        SolveResult result = Solver.Solve(problem.Instance, Limits(problem) with { Seed = seed });
        return new Attempt
        {
            Plan = result.Plan,
            Seconds = result.Elapsed.TotalSeconds,
            Iterations = result.Iterations,
            Operators = result.Operators,
        };
    }
}
