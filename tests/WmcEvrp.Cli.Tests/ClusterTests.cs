using System.Diagnostics;
using System.Text.RegularExpressions;
using WmcEvrp.Generation;

namespace WmcEvrp.Cli.Tests;

/// <summary>Real worker processes on loopback. Those with Redis need its connection string in WMCEVRP_TEST_REDIS.</summary>
[Category("Cluster")]
[FixtureLifeCycle(LifeCycle.InstancePerTestCase)]
public sealed partial class ClusterTests
{
    private const string Sweep = "sweep in.json --vary vehicle.battery=800:1400:200 --seeds 10 --iterations 5000 --without tail-swap";
    private const int Jobs = 40;

    private static Tool _tool = null!;
    private static string _localTable = null!;

    private readonly List<Process> _processes = [];

    [OneTimeSetUp]
    public static void SweepLocally()
    {
        _tool = new Tool();
        _tool.Save("in.json", new UniformFamily { Sites = 30 }.Generate(1));
        _localTable = _tool.Run($"{Sweep} --output local").Output;
    }

    [TearDown]
    public void EndProcesses()
    {
        foreach (Process process in _processes)
        {
            process.Kill();
            process.WaitForExit();
            process.Dispose();
        }
    }

    [OneTimeTearDown]
    public static void DeleteFolder() => _tool.Dispose();

    /// <summary>Without Redis the first worker keeps the list of members, and is the sweep's way in: the worst one to lose.</summary>
    [TestCase(false)]
    [TestCase(true)]
    [Parallelizable(ParallelScope.All)]
    public async Task TwoWorkersShareASweepAndTheLossOfOneChangesNoResult(bool usesRedis)
    {
        string name = $"test-{Guid.NewGuid():N}", cluster = $"--cluster {name} --port {Loopback.FreePorts()}" + (usesRedis ? Redis() : "");
        Process[] workers = [Start($"worker {cluster} --cores 1"), Start($"worker {cluster} --cores 1")];
        string[] addresses = await Task.WhenAll(workers.Select(AddressOf));
        Process sweep = Start($"{Sweep} {cluster} --output {name}");

        var finished = new List<Match>();
        await ReadJobs(sweep, finished, () => addresses.All(address => finished.Exists(job => job.Groups["worker"].Value == address)));
        Assert.That(finished, Has.Count.LessThan(Jobs - 2), "Both workers must take work, and leave some for after the kill.");
        workers[Array.IndexOf(addresses, addresses.Min())].Kill();
        await ReadJobs(sweep, finished, () => false);

        Assert.That(finished.Select(job => job.Groups["job"].Value), Is.Unique.And.Exactly(Jobs).Items);
        Assert.That(finished[^1].Groups["worker"].Value, Is.EqualTo(addresses.Max()));
        AssertEqualsLocal(Tool.Finish(sweep), name);
    }

    [Test]
    public async Task AWorkerThatJoinsLateTakesTheNextJob()
    {
        // The first job never ends, so only a second worker can prove that the other has no plan.
        string cluster = $"--cluster late --port {Loopback.FreePorts()}";
        await AddressOf(Start($"worker {cluster} --cores 1"));
        _tool.Save("slow.json", new UniformFamily { Sites = 30 }.Generate(1) with { Charger = null });
        Process sweep = Start($"sweep slow.json --vary vehicle.battery=none,1 --time-limit 100000 {cluster}");
        while (await NextLine(sweep.StandardError) is { } line && !line.StartsWith("Connected", StringComparison.Ordinal))
        {
        }

        string late = await AddressOf(Start($"worker {cluster} --cores 1"));

        Assert.That(await NextLine(sweep.StandardError), Is.EqualTo($"1/2  row 1, seed 1, on {late}: infeasible"));
    }

    [Test]
    [Parallelizable]
    public async Task AWorkerJoinsAgainAfterRedisRestarts()
    {
        int port = Loopback.FreePorts();
        int redisPort = port + 9;
        string cluster = $"--cluster restart --port {port} --redis 127.0.0.1:{redisPort}";
        Process worker;
        string address;
        using (RedisServer.Start(redisPort, _tool.Folder.Root))
        {
            worker = Start($"worker {cluster} --cores 1");
            address = await AddressOf(worker);
        }

        Assert.That(await NextLine(worker.StandardError), Does.StartWith("warning: Redis does not answer"));
        using var restarted = RedisServer.Start(redisPort, _tool.Folder.Root);

        Assert.That(await NextLine(worker.StandardError), Does.Match("has lost this worker's entry.*joins 'restart' again"));
        Assert.That(await AddressOf(worker), Is.EqualTo(address));
        ToolRun sweep = _tool.Run($"sweep in.json --iterations 100 {cluster} --output restart");
        Assert.That(sweep, Has.Property("ExitCode").Zero.And.Property("Error").Contain($"on {address}: cost"));
    }

    /// <summary>Long names make a job above Orleans' largest message that is still quick to solve.</summary>
    [Test]
    public async Task AJobAbove100MegabytesRuns()
    {
        string cluster = $"--cluster large --port {Loopback.FreePorts()}";
        Process worker = Start($"worker {cluster} --cores 1");
        string padding = new('n', 1_000_000);
        Site[] sites = [.. Enumerable.Range(0, 110).Select(x => new Site { Name = x == 0 ? "Depot" : $"{x}{padding}", X = x, Y = 0 })];
        _tool.Save("large.json", new Instance { Sites = sites });
        Assert.That(new FileInfo(_tool.Folder.PathOf("large.json")), Has.Length.GreaterThan(100 << 20));
        string address = await AddressOf(worker);

        ToolRun sweep = _tool.Run($"sweep large.json --iterations 100 {cluster}");

        Assert.That(sweep, Has.Property("ExitCode").Zero.And.Property("Error").Contain($"on {address}: cost 218,"));
    }

    [Test]
    [Platform("Linux", Reason = "It reads the list of mapped files in /proc.")]
    public async Task SolveLoadsNothingOfTheCluster()
    {
        Process solve = Start("solve in.json --time-limit 1000 --threads 1");
        while (await NextLine(solve.StandardError) is { } line && !line.Contains("cost ", StringComparison.Ordinal))
        {
        }

        string[] mapped = [.. File.ReadLines($"/proc/{solve.Id}/maps").Select(line => Path.GetFileName(line))];
        Assert.That(mapped, Does.Contain("WmcEvrp.dll").And.None.Match("Orleans|Redis|Hosting|Distributed"));
    }

    [TestCase("sweep in.json --redis localhost", "--redis: it needs --cluster NAME")]
    [TestCase("sweep in.json --cluster a --threads 2", "each worker's --cores")]
    [TestCase("worker --cluster a/b", "a name has only letters")]
    [TestCase("worker --listen here", "is not one IP address")]
    [TestCase("worker --listen 127.0.0.2", "give --redis")]
    [TestCase("worker --cores 100000", "is not a whole number from 1 to")]
    public void BadOptionsAreRefused(string commandLine, string message) => _tool.Run(commandLine).AssertRefused(message);

    private static string Redis()
    {
        string? connection = Environment.GetEnvironmentVariable("WMCEVRP_TEST_REDIS");
        if (string.IsNullOrEmpty(connection))
        {
            Assert.Ignore("Needs a Redis server: put its connection string in WMCEVRP_TEST_REDIS, as .ci/run does.");
        }

        return $" --redis {connection}";
    }

    private static Task<string?> NextLine(StreamReader reader) => reader.ReadLineAsync().WaitAsync(TimeSpan.FromMinutes(2));

    private static async Task<string> AddressOf(Process worker)
    {
        string line = await NextLine(worker.StandardOutput) ?? await worker.StandardError.ReadToEndAsync();
        Assert.That(line, Does.StartWith("Worker 127.0.0.1:"));
        return line.Split(' ')[1];
    }

    private static async Task ReadJobs(Process sweep, List<Match> finished, Func<bool> isEnough)
    {
        while (!isEnough() && await NextLine(sweep.StandardError) is { } line)
        {
            Assert.That(line, Does.Not.Match("^(error|warning)"));
            finished.AddRange(JobLine().Matches(line));
        }
    }

    [GeneratedRegex(@"(?<job>row \d+, seed \d+), on (?<worker>\S+): ")]
    private static partial Regex JobLine();

    private static void AssertEqualsLocal(ToolRun run, string folder)
    {
        Assert.That((run.ExitCode, run.Output), Is.EqualTo((0, _localTable)));
        Assert.That(Plans(folder), Has.Length.EqualTo(Jobs).And.EqualTo(Plans("local")));

        static string[] Plans(string name) =>
            [.. Directory.GetFiles(_tool.Folder.PathOf($"{name}/plans")).Order().Select(File.ReadAllText)];
    }

    private Process Start(string commandLine)
    {
        _processes.Add(_tool.Start(commandLine));
        return _processes[^1];
    }
}
