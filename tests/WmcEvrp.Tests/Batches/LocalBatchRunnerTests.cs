using WmcEvrp.Batches;
using WmcEvrp.Generation;
using WmcEvrp.Search;
using WmcEvrp.Tests.Search;

namespace WmcEvrp.Tests.Batches;

public class LocalBatchRunnerTests
{
    private static readonly BatchJob Job =
        new() { Instance = new UniformFamily { Sites = 20 }.Generate(1), Options = new() { Iterations = 200 } };

    [Test]
    public async Task EachJobGivesWhatASolveOfItsOwnGives()
    {
        BatchJob[] jobs = [.. Enumerable.Range(1, 5).Select(seed => Job with { Options = Job.Options with { Seed = seed } })];

        List<BatchResult> results = await new LocalBatchRunner { Threads = 3 }.RunAsync(jobs).ToListAsync();

        Assert.That(
            results.OrderBy(result => result.Index).Select(result => result.Result!.Plan.Cost),
            Is.EqualTo(jobs.Select(job => LnsSolver.Default.Solve(job.Instance, job.Options).Plan.Cost)));
    }

    [Test]
    public async Task AFailedJobIsReportedAndTheRestGoOn()
    {
        BatchJob[] jobs = [Job with { SolverName = "other" }, Job with { Instance = new() { Sites = [] } }, Job];

        List<BatchResult> results = await new LocalBatchRunner { Threads = 1 }.RunAsync(jobs).ToListAsync();

        Assert.That(
            results.Select(result => result.Error),
            Is.EqualTo(new[] { "solver: none is named 'other'", "sites: there must be at least one site, the depot", null }));
    }

    [Test]
    public void AJobHasOneThread() => Assert.That(() => Job with { Options = new() { Threads = 2 } }, Throws.TypeOf<InputException>());

    [Test]
    public async Task NoMoreJobsStartThanThreadsAndCancellationStopsThem()
    {
        using var cancellation = new CancellationTokenSource();
        int started = 0;
        var runner = new LocalBatchRunner(Start) { Threads = 2 };
        BatchJob endless = Job with { Options = new() { TimeLimit = TimeSpan.FromDays(1) } };

        await Assert.CatchAsync<OperationCanceledException>(
            async () => await runner.RunAsync([endless, endless, endless], cancellation.Token).FirstAsync());

        Assert.That(started, Is.EqualTo(2));

        LnsSolver Start(string? name)
        {
            started++;
            return new LnsSolverBuilder().AddOperator(() => new FakeOperator("end", OperatorKind.Move, _ => cancellation.Cancel())).Build();
        }
    }
}
