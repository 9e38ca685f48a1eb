using System.Security.Cryptography;
using System.Text;
using System.Text.Json;
using WmcEvrp.Json;
using static System.FormattableString;

namespace WmcEvrp.Batches;

/// <summary>A sweep's saved results: a plan file for each finished job, and a record of the sweep that they belong to.</summary>
internal sealed class SweepFolder : IDisposable
{
    private const string RecordName = "sweep.txt", LockName = ".lock", Advice = "choose another folder, or delete this one";
    private const string StressKind = "stress";

    private readonly string _plans;
    private readonly FileStream _lock;

    /// <summary>Makes or reopens the folder, and keeps other runs out of it until it is disposed.</summary>
    public SweepFolder(string path, Sweep sweep)
    {
        if (string.IsNullOrWhiteSpace(path) || File.Exists(path))
        {
            throw new InputException(PlainText.Quote(path), "a sweep's results need a folder");
        }

        string record = Path.Combine(path, RecordName);
        if (!File.Exists(record) && Directory.CreateDirectory(path).EnumerateFileSystemInfos().Any(entry => !entry.Name.StartsWith('.')))
        {
            throw new InputException(path, "it holds files that are not a sweep's; choose a new or empty folder");
        }

        _plans = Path.Combine(path, "plans");
        _lock = Lock(path);
        try
        {
            Claim(path, record, Describe(sweep));
            Directory.CreateDirectory(_plans);
        }
        catch
        {
            _lock.Dispose();
            throw;
        }
    }

    /// <summary>A job's saved plan and verdict, or <see langword="null"/> where one is missing or damaged.</summary>
    public SolveResult? Read(int row, BatchJob job)
    {
        try
        {
            Plan? plan = File.Exists(PathOf(row, job)) ? PlanFile.Read(PathOf(row, job)) : null;
            plan = plan is { IsFeasible: true } or { Status: PlanStatus.Partial } ? PlanChecker.Complete(job.Instance, plan) : plan;
            if (plan is not { IsFeasible: true } || job.Options.Reliability is not { } asked)
            {
                return plan is null ? null : new SolveResult { Plan = plan };
            }

            // The saved days are played again, so that the verdict is this plan's own.
            StressResult? stress = SavedDays(row, job) is { } days ? StressTest.Run(job.Instance, plan, days) : null;
            return stress is null
                ? null
                : new SolveResult { Plan = plan, Reliability = new() { Stress = stress, IsReached = stress.StrandedShare <= 1 - asked } };
        }
        catch (InputException)
        {
            return null;
        }
    }

    public void Write(int row, BatchJob job, SolveResult result)
    {
        if (result.Reliability is { } reliability)
        {
            StressFile.Write(PathOf(row, job, StressKind), reliability.Stress);
        }

        PlanFile.Write(PathOf(row, job), result.Plan, job.Instance);
    }

    public void Dispose() => _lock.Dispose();

    private static FileStream Lock(string path)
    {
        string file = Path.Combine(path, LockName);
        try
        {
            return new FileStream(file, FileMode.OpenOrCreate, FileAccess.Write, FileShare.None);
        }
        catch (IOException fault) when (File.Exists(file))
        {
            throw new InputException(path, $"it cannot be locked; is another sweep running in it? {fault.Message}", fault);
        }
    }

    private static void Claim(string path, string record, string[] lines)
    {
        if (!File.Exists(record))
        {
            WholeFile.Write(record, stream => stream.Write(Encoding.UTF8.GetBytes(string.Join('\n', lines) + '\n')));
            return;
        }

        string[] saved = File.ReadAllLines(record);
        if (lines.Where((line, index) => line != saved.ElementAtOrDefault(index)).FirstOrDefault() is { } changed)
        {
            throw new InputException(path, $"it holds the results of a different sweep, with other {changed.Split(':')[0]}; {Advice}");
        }
    }

    /// <summary>
    /// All that defines a job but its seed, which is in the plan's name: more seeds can be added later. Later versions must give the same
    /// lines for the same sweep, or they cannot go on with it.
    /// </summary>
    private static string[] Describe(Sweep sweep) =>
    [
        "format: wmc-evrp/sweep/1",
        $"instances: {sweep.Instances.Count}, SHA-256 {Hash(sweep.Instances)}",
        $"axes: {string.Join(' ', sweep.Axes)}",
        Invariant($"limits: time {sweep.Options.TimeLimit}, iterations {sweep.Options.Iterations}, ")
            + Invariant($"stall {sweep.Options.StallIterations}, target {sweep.Options.TargetCost}")
            + (sweep.Options.ServeMost ? ", serve most" : "")
            + (sweep.Options.Reliability is { } reliability ? Invariant($", reliability {reliability}") : "")
            + (AsksForReliability(sweep) ? Invariant($", spread {sweep.Options.Spread}") : ""),
        $"solver settings: {sweep.SolverName?.ReplaceLineEndings(" ")}",
    ];

    private static bool AsksForReliability(Sweep sweep) =>
        sweep.Options.Reliability is not null || sweep.Axes.Any(axis => axis.Figure == Figure.Reliability);

    private static string Hash(IEnumerable<Instance> instances)
    {
        using var hash = SHA256.Create();
        using (var stream = new CryptoStream(Stream.Null, hash, CryptoStreamMode.Write))
        {
            foreach (Instance instance in instances)
            {
                InstanceFile.WriteForHash(stream, instance);
            }
        }

        return Convert.ToHexString(hash.Hash!);
    }

    /// <summary>The days that judged a job's reliability, or <see langword="null"/> where their file is missing or damaged.</summary>
    private StressOptions? SavedDays(int row, BatchJob job)
    {
        try
        {
            using JsonDocument file = JsonDocument.Parse(File.ReadAllText(PathOf(row, job, StressKind)));
            return new StressOptions { Spread = job.Options.Spread, Days = Whole("days"), Seed = Whole("seed") };

            int Whole(string key) => file.RootElement.GetProperty(key).GetInt32();
        }
        catch (Exception fault)
            when (fault is FileNotFoundException or JsonException or KeyNotFoundException or InvalidOperationException or FormatException)
        {
            return null;
        }
    }

    private string PathOf(int row, BatchJob job, string kind = "plan") =>
        Path.Combine(_plans, Invariant($"row-{row}.seed-{job.Options.Seed}.{kind}.json"));
}
