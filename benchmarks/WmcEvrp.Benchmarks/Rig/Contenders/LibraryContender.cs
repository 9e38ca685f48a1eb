using System.Diagnostics;
using WmcEvrp.Formats;

namespace WmcEvrp.Benchmarks.Rig.Contenders;

/// <summary>A preset of the library, in this process. Reading the file counts against its time.</summary>
internal sealed class LibraryContender(NamedSolver preset, TimeSpan timeLimit, int threads) : IContender
{
    private static readonly TimeSpan _leastTime = TimeSpan.FromMilliseconds(1);

    public string Name => $"WmcEvrp {preset.Name}";

    public bool Takes(Problem problem) => true;

    public Attempt Solve(Problem problem, int seed)
    {
        var clock = Stopwatch.StartNew();
        Instance instance = InstanceReader.Read(problem.FilePath, new ReadOptions { Rounding = problem.RoundingOverride }).Instance;
        TimeSpan reading = clock.Elapsed, left = timeLimit - reading;
        var recorder = new Recorder(reading);
        SolveResult result = preset.Solver.Solve(
            instance, new() { TimeLimit = left > _leastTime ? left : _leastTime, Seed = seed, Threads = threads, Progress = recorder });
        return new Attempt
        {
            Plan = result.Plan,
            Seconds = clock.Elapsed.TotalSeconds,
            Iterations = result.Iterations,
            Improvements = recorder.Improvements,
        };
    }

    /// <summary>Records on the search's thread, where <see cref="Progress{T}"/> would post to the thread pool and lose the order.</summary>
    private sealed class Recorder(TimeSpan reading) : IProgress<SolveProgress>
    {
        public List<Improvement> Improvements { get; } = [];

        public void Report(SolveProgress value) => Improvements.Add(new Improvement((reading + value.Elapsed).TotalSeconds, value.Cost));
    }
}
