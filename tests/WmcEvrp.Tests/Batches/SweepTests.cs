using WmcEvrp.Batches;
using static WmcEvrp.Testing.Examples;

namespace WmcEvrp.Tests.Batches;

public class SweepTests
{
    private static readonly Sweep Batteries = new()
    {
        Instances = [TwoSites],
        Axes = [SweepAxis.Parse("vehicle.battery=70,none"), SweepAxis.Parse("charger.available=0,1")],
        Options = new() { Iterations = 100 },
    };

    private static IEnumerable<TestCaseData> Refusals =>
    [
        Case(Batteries with { Instances = [] }, "it has no instance"),
        Case(Batteries with { Seeds = 0 }, "there must be 1 or more"),
        Case(Batteries with { Seeds = 250_001 }, "it has 1000004 jobs"),
        Case(Batteries with { Axes = [Batteries.Axes[0], Batteries.Axes[0]] }, "varied twice"),
        Case(Batteries with { Axes = [new(Figure.Battery, [1, 1e40])] }, "too large"),
        Case(Batteries with { Instances = [TwoSites with { Charger = null }] }, "has no chargers"),
        Case(Batteries with { Options = new() { Start = TwoSitesPlan } }, "no starting plan"),
    ];

    private static IEnumerable<TestCaseData> OtherSweeps =>
    [
        Case(Batteries with { Instances = [TwoSites.WithSite(1, site => site with { Demand = 3 })] }, "other instances"),
        Case(Batteries with { Axes = [Batteries.Axes[0]] }, "other axes"),
        Case(Batteries with { Options = new() { Iterations = 101 } }, "other limits"),
        Case(Batteries with { SolverName = "mine" }, "other solver settings"),
    ];

    [Test]
    public async Task OnlyMissingDamagedAndFailedJobsRunAgain()
    {
        using var folder = new ScratchFolder();
        Sweep saved = Batteries with { Folder = folder.Root };
        SweepResult failed = await (saved with { Runner = new LocalBatchRunner(_ => throw new IOException("broken")) }).RunAsync();
        Assert.That(failed.Rows.Select(row => row.Runs[0].Error), Is.All.EqualTo("broken"));
        await saved.RunAsync();
        folder.Write("plans/row-1.seed-1.plan.json", """{"routes": [{"stops": [1]}]}""");
        folder.Write("plans/row-2.seed-1.plan.json", "{");
        int solves = 0;
        Sweep more = Batteries with { Seeds = 2 };

        SweepResult resumed = await (more with { Runner = new LocalBatchRunner(Count), Folder = folder.Root }).RunAsync();

        Assert.That(solves, Is.EqualTo(2 + 4));
        Assert.That(resumed.Rows.SelectMany(row => row.Runs), Is.EqualTo((await more.RunAsync()).Rows.SelectMany(row => row.Runs)));

        LnsSolver Count(string? name)
        {
            Interlocked.Increment(ref solves);
            return LnsSolver.Default;
        }
    }

    [TestCaseSource(nameof(OtherSweeps))]
    public async Task TheResultsOfADifferentSweepAreRefused(Sweep other, string message)
    {
        using var folder = new ScratchFolder();
        await (Batteries with { Folder = folder.Root }).RunAsync();

        await AssertRefused(other, folder.Root, message);
    }

    [Test]
    public async Task AFolderThatIsInUseOrHoldsOtherFilesIsRefused()
    {
        using var folder = new ScratchFolder();
        using var running = new SweepFolder(folder.PathOf("running"), Batteries);

        await AssertRefused(Batteries, folder.PathOf("running"), "another sweep");
        await AssertRefused(Batteries, folder.Root, "not a sweep's");
    }

    [TestCaseSource(nameof(Refusals))]
    public Task ABadSweepIsRefused(Sweep sweep, string message) => AssertRefused(sweep, null, message);

    private static async Task AssertRefused(Sweep sweep, string? folder, string message) =>
        Assert.That(
            (await Assert.ThrowsAsync<InputException>(() => (sweep with { Folder = folder }).RunAsync()))?.Message, Does.Contain(message));

    private static TestCaseData Case(Sweep sweep, string message) => new TestCaseData(sweep, message).SetArgDisplayNames(message);
}
