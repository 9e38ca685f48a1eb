using System.Net;
using System.Text;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using WmcEvrp.Batches;
using WmcEvrp.Generation;

namespace WmcEvrp.Distributed.Tests;

/// <summary>An application's own silo, with one core, in this process.</summary>
[CancelAfter(120_000)]
public class SiloTests
{
    private static readonly BatchJob Job =
        new() { Instance = new UniformFamily { Sites = 20 }.Generate(1), Options = new() { Iterations = 100 } };

    private static readonly BatchJob Probed = Job with { SolverName = "probed" };

    private readonly Probe _probe = new();
    private IHost _host = null!;

    private IBatchRunner Runner => _host.Services.GetRequiredService<IBatchRunner>();

    [OneTimeSetUp]
    public async Task StartSilo() => _host = await Start(cores: 1);

    [OneTimeTearDown]
    public async Task StopSilo()
    {
        await _host.StopAsync();
        _host.Dispose();
    }

    [Test]
    public async Task AReliabilityAndItsVerdictCrossTheWire(CancellationToken limit)
    {
        BatchJob job = new() { Instance = Examples.TwoSites, Options = new() { Iterations = 100, Reliability = 0.2, Spread = 0.3 } };

        ReliabilityResult remote = (await Runner.RunAsync([job], limit).ToListAsync(limit))[0].Result!.Reliability!;
        ReliabilityResult local = LnsSolver.Default.Solve(job.Instance, job.Options, limit).Reliability!;

        Assert.That(remote.Stress.WeakPoints, Is.Not.Empty.And.EqualTo(local.Stress.WeakPoints));
        Assert.That(remote with { Stress = remote.Stress with { WeakPoints = local.Stress.WeakPoints } }, Is.EqualTo(local));
    }

    [Test]
    public async Task EveryOptionAndEveryPartOfAResultCrossesTheWire(CancellationToken limit)
    {
        Plan start = LnsSolver.Default.Solve(Job.Instance, Job.Options, limit).Plan;
        BatchJob[] jobs =
        [
            Job with { Options = new() { Iterations = 300, Seed = 7 } },
            Job with { Options = new() { Iterations = 0, Start = start } },
            Job with { Options = new() { StallIterations = 50 } },
            Job with { Options = new() { TargetCost = 1e9 } },
            Job with { Instance = Examples.TwoSites with { Charger = null } },
            Job with { Instance = Examples.TwoSites.WithDistances([0, 0.1, 1 / 3.0], [0.7, 0, double.PositiveInfinity], [1, 2, 0]) },
            Job with { Instance = Examples.TwoSites with { Charger = null }, Options = new() { Iterations = 100, ServeMost = true } },
            .. Enumerable.Range(0, 5).Select(seed => TightFleets.Create(seed, 6))
                .Select(fleet => Job with { Instance = fleet.Instance, Options = new() { Iterations = 100, Start = fleet.Plan } }),
            Job with { Instance = new() { Sites = [] } },
            Job with { SolverName = "missing" },
        ];

        List<BatchResult> remote = await Runner.RunAsync(jobs, limit).ToListAsync(limit);
        List<BatchResult> local = await new LocalBatchRunner().RunAsync(jobs, limit).ToListAsync(limit);

        Assert.That(remote.OrderBy(result => result.Index).Select(Text), Is.EqualTo(local.OrderBy(result => result.Index).Select(Text)));

        string Text(BatchResult ended)
        {
            using var plan = new MemoryStream();
            Json.PlanFile.Write(plan, ended.Result?.Plan ?? new(), jobs[ended.Index].Instance);
            return $"{ended.Error} {ended.Result?.StopReason} {ended.Result?.Iterations} {Encoding.UTF8.GetString(plan.ToArray())}"
                + string.Concat(ended.Result?.Operators.Select(entry => (entry.Name, entry.Calls, entry.NewBests)) ?? []);
        }
    }

    [Test]
    public async Task TwoBatchesShareTheCoreAndRunTheContainersOperatorOffThePool(CancellationToken limit)
    {
        List<BatchResult>[] batches = await Task.WhenAll(Run(), Run());

        Assert.That(batches.SelectMany(batch => batch).Select(Calls), Has.Exactly(4).Items.And.All.Positive);
        Assert.That((_probe.MostAtOnce, _probe.RanOnThePool), Is.EqualTo((1, false)));

        async Task<List<BatchResult>> Run() => await Runner.RunAsync([Probed, Probed], limit).ToListAsync(limit);

        static long Calls(BatchResult ended) => ended.Result!.Operators.Single(entry => entry.Name == "probe").Calls;
    }

    [Test]
    public async Task ASolveMayOutlastEveryCallsTimeOut(CancellationToken limit)
    {
        int before = _probe.Started;

        BatchResult ended = await Runner.RunAsync([Probed with { Options = new() { TimeLimit = TimeSpan.FromSeconds(9) } }], limit)
            .SingleAsync(limit);

        Assert.That((ended.Result?.StopReason, _probe.Started - before), Is.EqualTo((StopReason.TimeLimit, 1)));
    }

    [Test]
    public async Task AJobThatKeepsFailingIsReportedAfterThreeTries(CancellationToken limit)
    {
        int before = _probe.Started;
        _probe.Throws = true;
        List<BatchResult> results = await Runner.RunAsync([Probed, Job], limit).ToListAsync(limit);
        _probe.Throws = false;

        Assert.That(results.Select(result => result.Error), Is.EqualTo(new[] { null, "'probe' failed: it is broken" }));
        Assert.That(_probe.Started - before, Is.EqualTo(3));
    }

    [Test]
    public async Task AJobInSeveralPiecesArrivesWholeAndOneTooLargeForAFileIsRefused(CancellationToken limit)
    {
        var roads = new TravelMatrix(700, (from, to) => 1 + (((31 * from) + (17 * to)) % 97 / 7.0));
        var instance = new Instance { Sites = [.. Enumerable.Repeat(new Site(), roads.Size)], Travel = new() { Distances = roads } };
        BatchJob large = Job with { Instance = instance };
        BatchJob tooLarge = Job with { Instance = Job.Instance with { Description = new string('a', 2 << 20) } };
        Assert.That(Messages.Bytes.Of(instance), Has.Length.GreaterThan(2 * JobSender.PieceBytes));

        List<BatchResult> results = await Runner.RunAsync([large, tooLarge], limit).OrderBy(result => result.Index).ToListAsync(limit);

        Assert.That(results[0].Result?.Plan.Cost, Is.EqualTo(LnsSolver.Default.Solve(instance, Job.Options, limit).Plan.Cost));
        Assert.That(results[1], Has.Property("Error").Contain("limit of 1 MiB").And.Property("Worker").Null);
    }

    [Test]
    public async Task CancellationReachesARunningSolve(CancellationToken limit)
    {
        using var cancellation = CancellationTokenSource.CreateLinkedTokenSource(limit);
        BatchJob endless = Probed with { Options = new() { TimeLimit = TimeSpan.FromDays(1) } };
        Task batch = Runner.RunAsync([endless, endless], cancellation.Token).FirstAsync(CancellationToken.None).AsTask();
        await Probe.Until(() => _probe.Running == 1);

        await cancellation.CancelAsync();

        await Assert.CatchAsync<OperationCanceledException>(() => batch);
        await Probe.Until(() => _probe.Running == 0);
    }

    [Test]
    public async Task ABatchThatNoWorkerTakesEndsWithAnError(CancellationToken limit)
    {
        using IHost idle = await Start(cores: 0);
        var runner = new ClusterBatchRunner(idle.Services.GetRequiredService<IGrainFactory>())
        {
            WorkerTimeout = TimeSpan.FromSeconds(0.5),
        };

        await Assert.ThrowsAsync<IOException>(async () => await runner.RunAsync([Job], limit).FirstAsync(limit));
        await idle.StopAsync(limit);
    }

    private async Task<IHost> Start(int cores)
    {
        int port = Loopback.FreePorts();
        HostApplicationBuilder builder = Host.CreateEmptyApplicationBuilder(null);
        builder.Services.AddSingleton(_probe).AddWmcEvrp("probed").AddOperator<ProbeMove>();
        builder.UseOrleans(silo => silo
            .UseLocalhostClustering(port, gatewayPort: 0, new IPEndPoint(IPAddress.Loopback, port))
            .AddWmcEvrpWorker(worker => worker.Cores = cores));
        IHost host = builder.Build();
        await host.StartAsync();
        return host;
    }
}
