using System.Diagnostics.Metrics;
using FsCheck;
using Microsoft.Extensions.Time.Testing;
using WmcEvrp.Generation;
using WmcEvrp.Search;
using static WmcEvrp.Tests.Search.Cases;

namespace WmcEvrp.Tests.Search;

public class SolveTests
{
    [Test]
    public void TheSameSeedThreadsAndIterationsGiveTheSamePlan([Values] Preset preset, [Values(1, 3)] int threads, [Values] bool isLarge)
    {
        int iterations = preset == Preset.Article ? 20 : 2000;

        (string first, string second) = (Solve(7), Solve(7));

        Assert.That(second, Is.EqualTo(first));
        Assert.That(isLarge || Solve(8) != first, "Another seed gives another plan.");

        string Solve(int seed) => Solver(preset)
            .Solve(isLarge ? Shareable : Thirty, new() { Seed = seed, Threads = threads, Iterations = iterations }).Plan.Text();
    }

    [Test]
    public async Task ManySolvesAtOnceGiveWhatEachGivesAlone()
    {
        SolveOptions[] jobs = [.. Enumerable.Range(1, 8).Select(seed => new SolveOptions { Seed = seed, Iterations = 1000 })];
        using var allRunning = new Barrier(jobs.Length);
        LnsSolver solver = FakeCondition
            .Watching(status => Assert.That(status.Iterations != 500 || allRunning.SignalAndWait(TimeSpan.FromMinutes(1)))).Build();

        SolveResult[] together = await Task.WhenAll(jobs.Select(job => solver.SolveAsync(Thirty, job)));

        Assert.That(together.Select(result => result.Plan.Text()),
            Is.EqualTo(jobs.Select(job => LnsSolver.Default.Solve(Thirty, job).Plan.Text())));
    }

    [Test]
    public void ProgressTellsOfEachNewBestUpToThePlanReturned([Values(1, 3)] int threads, [Values] bool isLarge)
    {
        var news = new List<SolveProgress>();

        Plan plan = LnsSolver.Default.Solve(
            isLarge ? Shareable : Thirty, new() { Iterations = 3000, Threads = threads, Progress = new FakeProgress(news.Add) }).Plan;

        Assert.That(news.Select(best => best.Cost).ToList(), Has.Count.GreaterThan(1).And.Unique.And.Ordered.Descending);
        Assert.That(news.Select(best => best.Elapsed), Is.Ordered);
        Assert.That((news[^1].Cost, news[^1].Vehicles, news[^1].Chargers),
            Is.EqualTo((plan.Cost!.Value, plan.Routes.Count, plan.Chargers.Count)));
    }

    [Property(Replay = "1234,5679", MaxTest = 100)]
    public void AStartingPlanIsNeverMadeWorse(DoNotSize<int> seed)
    {
        var random = new Random(seed.Item);
        Instance instance = RandomInstances.Create(seed.Item, random.Next(1, 12));
        if (LnsSolver.Default.Solve(instance, new() { Iterations = 1000 }).Plan is { IsFeasible: true } start)
        {
            var options = new SolveOptions { Start = start, Seed = seed.Item, Iterations = random.Next(30), Threads = random.Next(1, 3) };

            Plan plan = Solver((Preset)random.Next(2)).Solve(instance, options).Plan;

            AssertValid(instance, plan);
            Assert.That(plan.Cost, Is.AtMost(start.Cost!.Value));
        }
    }

    [Test]
    public void TheSearchBeginsAtTheStartingPlanWhateverCostItStates()
    {
        Instance instance = Examples.TwoSites.Limit(battery: 80);
        var options = new SolveOptions { Start = Routes("2|1") with { Cost = 1 }, Iterations = 0 };

        Assert.That(LnsSolver.Default.Solve(instance, options).Plan, Has.Property("Cost").EqualTo(340));
        Assert.That(LnsSolver.Default.Solve(instance, options with { Iterations = 2000 }).Plan, Has.Property("Cost").EqualTo(270));
    }

    [TestCase("1 2", "the battery is at -10")]
    [TestCase("1", "No route visits site 2 (East)")]
    [TestCase("1 2 3", "stops run from 1 to 2")]
    public void AStartingPlanThatBreaksARuleIsRefusedWithTheRule(string routes, string rule) => Assert.That(
        () => LnsSolver.Default.Solve(Examples.TwoSites, new() { Start = Routes(routes) }),
        Throws.TypeOf<InputException>().With.Message.StartWith("starting plan: ").And.Message.Contain(rule));

    [Test]
    public void TheResultListsEachOperatorsCallsTimeAndNewBests()
    {
        var clock = new FakeTimeProvider();
        LnsSolver solver = FakeOperator.EmptyBuilder().UseTimeProvider(clock).AddOperator("random-removal").AddOperator("greedy-insertion")
            .AddOperator(() => new FakeOperator("slow", OperatorKind.Move, _ => clock.Advance(TimeSpan.FromSeconds(2))))
            .Build();

        IReadOnlyList<OperatorStatistics> used = solver.Solve(Shareable, new() { Iterations = 2000 }).Operators;

        Assert.That(used.Select(one => one.Name), Is.EqualTo(solver.OperatorNames));
        Assert.That((used[0].Calls + used[2].Calls, used[1].Calls), Is.EqualTo((2000L, used[0].Calls)));
        Assert.That(used.Select(one => one.Time.TotalSeconds), Is.EqualTo(new[] { 0, 0, 2.0 * used[2].Calls }).Within(1e-3));
        Assert.That(used.Select(one => one.NewBests), Is.EqualTo(new[] { used[0].NewBests, used[0].NewBests, 0 }));
    }

    [Test]
    public void TheArticlePresetUsesEveryOperatorAndRunsLocalSearchOnlyOnNewBests()
    {
        var used = LnsSolver.Article.Solve(Thirty, new() { Iterations = 300 }).Operators.ToDictionary(one => one.Name);
        long newBests = used.Values.Where(one => one.Name.EndsWith("-removal", StringComparison.Ordinal)).Sum(one => one.NewBests);

        Assert.That(used.Values.Select(one => one.Calls), Has.Exactly(18).Items.And.All.Positive);
        Assert.That(used["charge-insertion"].Calls, Is.EqualTo(used["charge-removal"].Calls));
        Assert.That(used["2-opt"].Calls, Is.InRange(newBests, 10 * newBests));
    }

    [Test]
    public void MetricsCountEachSolve()
    {
        // A solve reports on its caller's thread, which keeps other tests' solves out.
        (var seen, int thread, int news) = (new Dictionary<string, double>(), Environment.CurrentManagedThreadId, 0);
        using var listener = new MeterListener();
        listener.InstrumentPublished = (instrument, _) =>
            (instrument.Meter.Name == "WmcEvrp" ? listener : null)?.EnableMeasurementEvents(instrument);
        listener.SetMeasurementEventCallback<long>((instrument, value, tags, _) => Note(instrument, value, tags.ToArray()));
        listener.SetMeasurementEventCallback<double>((instrument, value, tags, _) => Note(instrument, value, tags.ToArray()));
        listener.Start();

        SolveResult result = LnsSolver.Default.Solve(Thirty, new() { Iterations = 200, Progress = new FakeProgress(_ => news++) });

        Assert.That(seen, Is.EquivalentTo(new Dictionary<string, double>
        {
            ["wmcevrp.solves wmcevrp.status=Feasible wmcevrp.stop_reason=Iterations"] = 1,
            ["wmcevrp.iterations"] = 200,
            ["wmcevrp.new_bests"] = news,
            ["wmcevrp.solve.duration"] = result.Elapsed.TotalSeconds,
        }));

        void Note(Instrument instrument, double value, KeyValuePair<string, object?>[] tags) =>
            (Environment.CurrentManagedThreadId == thread ? seen : null)?
                .Add(instrument.Name + string.Concat(tags.Select(tag => $" {tag.Key}={tag.Value}")), value);
    }

    [Test]
    public void TheHotLoopAllocatesNothing([Values("chargers", "plain", "windows")] string kind)
    {
        const int Iterations = 30_000;
        Instance instance = kind == "plain" ? Shareable : new UniformFamily { Sites = 60 }.Generate(1);
        instance = kind == "windows" ? instance.WithSite(0, depot => depot with { Latest = 2500 }) : instance;
        long[] allocated = new long[Iterations];
        LnsSolver solver = FakeCondition.Watching(status => allocated[status.Iterations] = GC.GetAllocatedBytesForCurrentThread()).Build();

        solver.Solve(instance, new() { Iterations = Iterations });

        // Only the start of a round, and a buffer that grows to a new size, may allocate.
        int allocating = Enumerable.Range(Iterations / 2, (Iterations / 2) - 1).Count(at => allocated[at + 1] != allocated[at]);
        Assert.That(allocating, Is.LessThan(Iterations / 200));
    }
}
