using Microsoft.Extensions.Time.Testing;
using WmcEvrp.Generation;
using static WmcEvrp.Tests.Search.Cases;

namespace WmcEvrp.Tests.Search;

[TestFixture(Preset.Default)]
[TestFixture(Preset.Article)]
public class StoppingTests(Preset preset)
{
    private static readonly Instance Twelve = new UniformFamily { Sites = 12 }.Generate(1);

    [Test]
    public void IterationsCountForEachThread([Values(0, 1, 137)] int iterations, [Values(1, 3)] int threads)
    {
        SolveResult result = Solve(new() { Iterations = iterations, Threads = threads });

        Assert.That((result.StopReason, result.Iterations), Is.EqualTo((StopReason.Iterations, (long)iterations * threads)));
    }

    [TestCase(null, StopReason.TimeLimit, 500)]
    [TestCase(100_000, StopReason.TimeLimit, 500)]
    [TestCase(200, StopReason.Iterations, 200)]
    public void TimeComesFromTheTimeProviderAndTheFirstLimitEndsTheSolve(int? iterations, StopReason reason, int seconds)
    {
        var clock = new FakeTimeProvider();
        LnsSolver solver = FakeCondition.Watching(_ => clock.Advance(TimeSpan.FromSeconds(1)), preset).UseTimeProvider(clock).Build();

        SolveResult result = Solve(new() { TimeLimit = TimeSpan.FromSeconds(500), Iterations = iterations }, solver);

        Assert.That(result.StopReason, Is.EqualTo(reason));
        Assert.That(result.Elapsed.TotalSeconds, Is.InRange(seconds, seconds * 1.05));
    }

    [Test]
    public void TheTimeLimitCoversSetUp()
    {
        Instance instance = new UniformFamily { Sites = 3000, Vehicle = new() { Capacity = 20 } }.Generate(1);
        var clock = new FakeTimeProvider { AutoAdvanceAmount = TimeSpan.FromSeconds(1) };

        SolveResult result =
            new LnsSolverBuilder(preset).UseTimeProvider(clock).Build().Solve(instance, new() { TimeLimit = TimeSpan.FromSeconds(2) });

        AssertValid(instance, result.Plan);
        Assert.That((result.StopReason, result.Iterations), Is.EqualTo((StopReason.TimeLimit, 0L)));
    }

    [Test]
    public void NoTimeAtAllStillGivesAPlan() =>
        Assert.That(Solve(new() { TimeLimit = TimeSpan.Zero }).StopReason, Is.EqualTo(StopReason.TimeLimit));

    [Test]
    public void AStallCountsFromTheLastNewBest()
    {
        long last = 0;

        SolveResult result = Solve(new() { StallIterations = 300, Progress = new FakeProgress(news => last = news.Iterations) });

        Assert.That(last, Is.Positive);
        Assert.That((result.StopReason, result.Iterations), Is.EqualTo((StopReason.Stalled, last + 300)));
    }

    [Test]
    public void WithNoLimitTheSolveEndsWhenItStalls([Values(1, 2)] int threads)
    {
        SolveResult result = Solver(preset).Solve(Examples.TwoSites, new() { Threads = threads });

        Assert.That((result.StopReason, result.Plan.Cost), Is.EqualTo((StopReason.Stalled, (double?)270)));
    }

    [Test]
    public void ATargetCostEndsTheSolveAtTheFirstPlanThatMeetsIt()
    {
        double first = Solve(new() { Iterations = 0 }).Plan.Cost!.Value;

        SolveResult result = Solve(new() { Iterations = 10_000, TargetCost = first - 1 });

        Assert.That(result.StopReason, Is.EqualTo(StopReason.TargetCost));
        Assert.That(result.Plan.Cost, Is.AtMost(first - 1));
        Assert.That(result.Iterations, Is.InRange(1, 9999));
    }

    [Test]
    public void AStartingPlanCanMeetTheTargetCost()
    {
        SolveResult result = Solver(preset).Solve(Examples.TwoSites, new() { Start = Examples.TwoSitesPlan, TargetCost = 270 });

        Assert.That((result.StopReason, result.Iterations), Is.EqualTo((StopReason.TargetCost, 0L)));
    }

    [Test]
    public void AConditionOfYourOwnIsAskedBeforeEachIteration()
    {
        LnsSolver solver = new LnsSolverBuilder(preset)
            .AddStopCondition(() => new FakeCondition(_ => false))
            .AddStopCondition(() => new FakeCondition(status => status.Iterations == 123))
            .Build();

        SolveResult result = Solve(new() { Iterations = 1000 }, solver);

        Assert.That((result.StopReason, result.Iterations), Is.EqualTo((StopReason.Condition, 123L)));
    }

    [Test]
    public void TheLargestLimitsMeanNoLimit([Values] bool byTime)
    {
        // A search that makes no headway would otherwise hang the test.
        using var giveUp = new CancellationTokenSource(TimeSpan.FromSeconds(30));
        SolveOptions options = byTime ? new() { TimeLimit = TimeSpan.MaxValue } : new() { Iterations = long.MaxValue };
        LnsSolver solver = new LnsSolverBuilder(preset).AddStopCondition(() => new FakeCondition(now => now.Iterations > 20_000)).Build();

        Assert.That(solver.Solve(Examples.TwoSites, options, giveUp.Token).StopReason, Is.EqualTo(StopReason.Condition));
    }

    [Test]
    public async Task CancellationGivesTheBestPlanSoFar([Values(1, 3)] int threads)
    {
        using var cancellation = new CancellationTokenSource();
        double best = double.NaN;
        LnsSolver solver = FakeCondition.Watching(status => (status.Iterations == 100 ? cancellation : null)?.Cancel(), preset).Build();
        var options = new SolveOptions { Iterations = 1_000_000, Threads = threads, Progress = new FakeProgress(news => best = news.Cost) };

        SolveResult result = await solver.SolveAsync(Twelve, options, cancellation.Token);

        AssertValid(Twelve, result.Plan);
        Assert.That((result.StopReason, result.Plan.Cost), Is.EqualTo((StopReason.Canceled, (double?)best)));
        Assert.That(result.Iterations, Is.InRange(100, 120 * threads));
    }

    [Test]
    public async Task ASolveThatIsCancelledBeforehandStillGivesAPlan()
    {
        SolveResult result = await Solver(preset).SolveAsync(Twelve, null, new CancellationToken(canceled: true));

        AssertValid(Twelve, result.Plan);
        Assert.That((result.StopReason, result.Iterations), Is.EqualTo((StopReason.Canceled, 0L)));
    }

    [Test]
    public void BadOptionsAreRefusedByName()
    {
        (string Name, SolveOptions Options)[] cases =
        [
            ("TimeLimit", new() { TimeLimit = TimeSpan.FromSeconds(-1) }),
            ("Iterations", new() { Iterations = -1 }),
            ("StallIterations", new() { StallIterations = 0 }),
            ("TargetCost", new() { TargetCost = double.NaN }),
            ("Threads", new() { Threads = 0 }),
        ];

        Assert.That(cases.Select(bad => Assert.Throws<InputException>(() => Solve(bad.Options))!.Place),
            Is.EqualTo(cases.Select(bad => "option " + bad.Name)));
    }

    private SolveResult Solve(SolveOptions options, LnsSolver? solver = null)
    {
        SolveResult result = (solver ?? Solver(preset)).Solve(Twelve, options);
        AssertValid(Twelve, result.Plan);
        return result;
    }
}
