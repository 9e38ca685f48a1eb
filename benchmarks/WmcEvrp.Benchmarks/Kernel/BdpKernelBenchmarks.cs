using BenchmarkDotNet.Attributes;
using WmcEvrp.Charging;

namespace WmcEvrp.Benchmarks.Kernel;

/// <summary>Lists every minimal mask of one seeded route, in three ways.</summary>
[MemoryDiagnoser(displayGenColumns: false)]
[IterationTime(100)]
[WarmupCount(8)]
[IterationCount(15)]
public class BdpKernelBenchmarks
{
    private const int ChargeRate = 3;

    private int[] _use = [];
    private int[] _gain = [];
    private int _battery;
    private bool[] _feasible = [];
    private int[] _workspace = [];
    private ulong[] _masks = [];

    [Params(8, 12, 16, 20)]
    public int Legs { get; set; }

    [Params(35, 85)]
    public int BatteryPercent { get; set; }

    public int Seed { get; init; } = 1;

    [GlobalSetup]
    public void SetUp()
    {
        // Otherwise the first row would be timed on code that is not yet optimized. A short route gives the calls that promote it.
        var warmUp = new BdpKernelBenchmarks { Legs = 12, BatteryPercent = 60 };
        warmUp.DrawRoute();
        SettledJit.Run(() => _ = warmUp.Naive() + warmUp.Article() + warmUp.Tuned());
        DrawRoute();
    }

    public void DrawRoute()
    {
        var random = new Random(Seed);
        _use = [.. Enumerable.Range(0, Legs).Select(_ => random.Next(20, 301))];
        _gain = [.. _use.Select(use => ChargeRate * use)];
        _battery = _use.Sum() * BatteryPercent / 100;
        _feasible = new bool[1 << Legs];
        _workspace = new int[Math.Max(ArticleBdpKernel.WorkspaceLength(Legs), BdpKernel.WorkspaceLength(Legs))];
        _masks = new ulong[1 << Legs];

        ulong[] expected = _masks[..Naive()];
        if (!_masks.Take(Article()).SequenceEqual(expected) || !_masks.Take(Tuned()).Order().SequenceEqual(expected))
        {
            throw new InvalidOperationException("The three methods do not list the same masks.");
        }
    }

    /// <summary>Simulates each mask until its battery is flat, and keeps the feasible ones that can spare no escort.</summary>
    [Benchmark(Baseline = true)]
    public int Naive()
    {
        bool[] feasible = _feasible;
        int count = 0;
        for (int mask = 0; mask < feasible.Length; mask++)
        {
            bool minimal = feasible[mask] = IsFeasible(mask);
            for (int bits = mask; minimal && bits != 0; bits &= bits - 1)
            {
                minimal = !feasible[mask ^ (bits & -bits)];
            }

            if (minimal)
            {
                _masks[count++] = (ulong)mask;
            }
        }

        return count;
    }

    [Benchmark]
    public int Article() => ArticleBdpKernel.MinimalMasks(_use, _gain, _battery, _workspace, _masks);

    [Benchmark]
    public int Tuned() => BdpKernel.MinimalMasks(_use, _gain, _battery, _workspace, _masks);

    private bool IsFeasible(int mask)
    {
        int[] use = _use, gain = _gain;
        int battery = _battery, level = battery;
        for (int leg = 0; leg < use.Length && level >= 0; leg++)
        {
            level = Math.Min(battery, level - use[leg] + ((mask >> leg & 1) == 1 ? gain[leg] : 0));
        }

        return level >= 0;
    }
}
