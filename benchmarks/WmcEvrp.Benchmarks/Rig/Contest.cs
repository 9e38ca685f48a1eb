using System.Collections.Concurrent;
using WmcEvrp.Benchmarks.Rig.Contenders;
using WmcEvrp.Benchmarks.Rig.Reports;

namespace WmcEvrp.Benchmarks.Rig;

/// <summary>Runs every contender on every problem that it can take, once for each seed.</summary>
internal sealed record Contest(IReadOnlyList<Problem> Problems, IReadOnlyList<IContender> Contenders, IReadOnlyList<int> Seeds)
{
    /// <summary>How many runs go on at once.</summary>
    public int Jobs { get; init; } = 1;

    public BestPlans? BestPlans { get; init; }

    /// <summary>The contenders take turns, so that a spell of noise on the machine falls on all of them.</summary>
    public IReadOnlyList<Run> Hold()
    {
        (Problem Problem, int Seed, IContender Contender)[] turns =
        [
            .. from problem in Problems
               from seed in Seeds
               from contender in Contenders
               where contender.Takes(problem)
               select (problem, seed, contender),
        ];
        foreach (IContender idle in Contenders.Except(turns.Select(turn => turn.Contender)))
        {
            Console.Error.WriteLine($"{idle.Name} is left out: it can take none of these instances.");
        }

        var runs = new Run[turns.Length];
        int finished = 0;
        var oneByOne = Partitioner.Create(turns.Index(), EnumerablePartitionerOptions.NoBuffering);
        Parallel.ForEach(oneByOne, new ParallelOptions { MaxDegreeOfParallelism = Jobs }, turn =>
        {
            (Problem problem, int seed, IContender contender) = turn.Item;
            Run run = runs[turn.Index] = Run.Judge(problem, contender.Name, seed, Try(contender, problem, seed));
            Console.Error.WriteLine($"[{Interlocked.Increment(ref finished)}/{turns.Length}] {Describe(run)}");
            BestPlans?.Offer(run);
        });
        return Run.WithReferences(runs);
    }

    /// <summary>One solver's crash is a result, and must not cost the other runs theirs.</summary>
    private static Attempt Try(IContender contender, Problem problem, int seed)
    {
        try
        {
            return contender.Solve(problem, seed);
        }
        catch (Exception error)
        {
            return new Attempt { Error = error.Message };
        }
    }

    private static string Describe(Run run) =>
        $"{run.Problem.Name}, {run.Solver}, seed {run.Seed}, {run.Attempt.Seconds:F2} s: "
        + (run.Cost is null ? run.Verdict : Cells.Cost(run.Cost))
        + (run.Gap is null ? "" : $" ({Cells.Percent(run.Gap)})");
}
