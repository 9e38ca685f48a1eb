using System.Collections.Concurrent;
using WmcEvrp.Formats;

namespace WmcEvrp.Benchmarks.Rig.Contenders;

/// <summary>FILO2 (github.com/acco93/filo2). It has no time limit, so its count of iterations is fitted to ours.</summary>
internal sealed class Filo2Contender(FileInfo executable, TimeSpan timeLimit) : IContender
{
    private readonly ConcurrentDictionary<Problem, IterationBudget> _budgets = new();

    public string Name => "FILO2";

    public bool Takes(Problem problem) => problem.IsEuclideanCvrplib;

    public Attempt Solve(Problem problem, int seed) =>
        _budgets.GetOrAdd(problem, _ => new IterationBudget(timeLimit.TotalSeconds)).Spend(iterations => Solve(problem, seed, iterations));

    private Attempt Solve(Problem problem, int seed, int iterations)
    {
        using var child = new ChildRun(executable, timeLimit);
        string plan = Path.Combine(child.Folder, $"{Path.GetFileName(problem.FilePath)}_seed-{seed}.vrp.sol");
        object[] arguments = [problem.FilePath, "--outpath", child.Folder, "--seed", seed, "--coreopt-iterations", iterations];
        return child.Solve(arguments, plan, SolFile.Read) with { Iterations = iterations };
    }
}
