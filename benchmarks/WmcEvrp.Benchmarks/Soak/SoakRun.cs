using WmcEvrp.Benchmarks.Rig.Reports;
using WmcEvrp.Json;

namespace WmcEvrp.Benchmarks.Soak;

/// <summary>Runs cases side by side, and keeps nothing of them but counts, so that any growth in memory is the solver's.</summary>
internal sealed class SoakRun(int jobs, DirectoryInfo folder, TextWriter log, Func<int, SoakCase> draw)
{
    private const int Stages = 10;

    private readonly Lock _turn = new();
    private int _solves, _plans, _charged, _impossible, _cancelled;

    public int Faults { get; private set; }

    /// <summary>Returns a table with the counts so far and the memory after each stage, and whether the memory stayed flat.</summary>
    public async Task<(string Table, bool IsFlat)> RunAsync(int firstSeed, int solves)
    {
        List<string[]> rows = [["solves", "plans", "with chargers", "impossible", "cancelled", "faults", "heap, MB", "working set, MB"]];
        var readings = new List<MemoryReading>();
        var parallel = new ParallelOptions { MaxDegreeOfParallelism = jobs };
        for (int stage = 1; stage <= Math.Min(Stages, solves); stage++)
        {
            int end = (int)((long)solves * stage / Math.Min(Stages, solves));
            await Parallel.ForAsync(firstSeed + _solves, firstSeed + end, parallel, async (seed, _) =>
            {
                SoakCase task = draw(seed);
                Record(seed, task, await Trial.RunAsync(task));
            });

            MemoryReading memory = MemoryReading.Take();
            readings.Add(memory);
            int[] counts = [_solves, _plans, _charged, _impossible, _cancelled, Faults];
            rows.Add([.. counts.Select(count => $"{count}"), $"{memory.Heap:F2}", $"{memory.WorkingSet:F0}"]);
            log.WriteLine($"{_solves} solves, {Faults} faults, heap {memory.Heap:F2} MB, working set {memory.WorkingSet:F0} MB");
        }

        return (Markdown.Table(rows), MemoryReading.StayFlat(readings));
    }

    private void Record(int seed, SoakCase task, Outcome outcome)
    {
        lock (_turn)
        {
            _solves++;
            _plans += outcome.Result is { Plan.IsFeasible: true } ? 1 : 0;
            _charged += outcome.Result is { Plan.Chargers.Count: > 0 } ? 1 : 0;
            _impossible += outcome.Result is { Plan.Status: PlanStatus.Infeasible } ? 1 : 0;
            _cancelled += outcome.Result is { StopReason: StopReason.Canceled } ? 1 : 0;
            if (outcome.Fault is not null)
            {
                Faults++;
                log.WriteLine($"Seed {seed}: {outcome.Fault}\n  {task}");
                log.WriteLine($"  saved as {Save(seed, task)}; run it again with: soak --seed {seed} --solves 1");
            }
        }
    }

    private string Save(int seed, SoakCase task)
    {
        folder.Create();
        string stem = Path.Combine(folder.FullName, $"soak-{seed}");
        InstanceFile.Write($"{stem}.json", task.Instance);
        if (task.Known is not null)
        {
            PlanFile.Write($"{stem}.plan.json", task.Known, task.Instance);
        }

        return $"{stem}.json";
    }
}
