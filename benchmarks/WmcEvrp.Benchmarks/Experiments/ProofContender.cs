using WmcEvrp.Benchmarks.Rig;
using WmcEvrp.Benchmarks.Rig.Contenders;
using WmcEvrp.Exact;

namespace WmcEvrp.Benchmarks.Experiments;

/// <summary>An exact method. It has no use for a seed.</summary>
internal sealed record ProofContender(string Name, ExactSolver Solver, ExactOptions Options) : IContender
{
    /// <summary>The limit is a guard for instances other than the repository's, which take seconds.</summary>
    public static ProofContender BranchAndBound { get; } =
        new("branch and bound", ExactSolver.Default, new ExactOptions { TimeLimit = TimeSpan.FromMinutes(10) });

    public static bool Proved(Run run) => run is { Cost: not null, Attempt.Plan.Status: PlanStatus.Optimal };

    public bool Takes(Problem problem) => true;

    public Attempt Solve(Problem problem, int seed)
    {
        ExactResult result = Solver.Solve(problem.Instance, Options);
        return new Attempt { Plan = result.Plan, Seconds = result.Elapsed.TotalSeconds };
    }

    public IReadOnlyList<Run> Prove(IReadOnlyList<Problem> problems) => new Contest(problems, [this], [1]).Hold();
}
