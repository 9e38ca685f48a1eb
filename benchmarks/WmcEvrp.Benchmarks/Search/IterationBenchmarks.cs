using BenchmarkDotNet.Attributes;

namespace WmcEvrp.Benchmarks.Search;

/// <summary>
/// A whole iteration of the default preset, inside one real solve that is paused between batches. Set-up is left out, and the work
/// between two rounds is spread over the iterations.
/// </summary>
[MemoryDiagnoser(displayGenColumns: false)]
public class IterationBenchmarks
{
    private const int Batch = 20_000;

    private PausedSolve _solve = null!;

    [Params(false, true)]
    public bool Chargers { get; set; }

    [Params(100, 1000, 10_000)]
    public int Sites { get; set; }

    [GlobalSetup]
    public void Start() => _solve = PausedSolve.Start(Workload.InstanceOf(Sites, Chargers), Batch);

    [GlobalCleanup]
    public void Finish() => _solve.Dispose();

    [Benchmark(OperationsPerInvoke = Batch)]
    public void Iteration() => _solve.RunBatch();
}
