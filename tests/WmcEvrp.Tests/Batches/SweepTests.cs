using System.Xml.Linq;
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
        Case(Batteries with { Axes = [new("vehicle.battery", [1, 1e40])] }, "too large"),
        Case(Batteries with { Instances = [TwoSites with { Charger = null }] }, "has no chargers"),
        Case(Batteries with { Options = new() { Start = TwoSitesPlan } }, "no starting plan"),
    ];

    private static IEnumerable<TestCaseData> OtherSweeps =>
    [
        Case(Batteries with { Instances = [TwoSites.WithSite(1, site => site with { Demand = 3 })] }, "other instances"),
        Case(Batteries with { Axes = [Batteries.Axes[0]] }, "other axes"),
        Case(Batteries with { Options = new() { Iterations = 101 } }, "other limits"),
        Case(Batteries with { Solver = "mine" }, "other solver settings"),
    ];

    [Test]
    [SetCulture("de-DE")]
    public async Task TheCsvHasEveryRunAndKeepsNamesAsText()
    {
        Instance instance = TwoSites with { Name = "=1+2, \"a\"", Vehicle = TwoSites.Vehicle with { FixedCost = 100.5 } };
        SweepResult result = await (Batteries with { Instances = [instance] }).RunAsync();

        Assert.That(Text(result.WriteCsv), Is.EqualTo(""""
            row,instance,vehicle.battery,charger.available,seed,status,cost,vehicles,chargers,error
            0,"'=1+2, ""a""",70,0,1,infeasible,,,,
            1,"'=1+2, ""a""",70,1,1,feasible,270.5,1,1,
            2,"'=1+2, ""a""",none,0,1,feasible,220.5,1,0,
            3,"'=1+2, ""a""",none,1,1,feasible,220.5,1,0,

            """".ReplaceLineEndings("\r\n")));
    }

    [Test]
    public async Task TheChartMarksEveryPlanAndKeepsNamesAsText()
    {
        SweepResult result = await (Batteries with { Instances = [TwoSites, TwoSites with { Name = "<b>\u0001" }] }).RunAsync();

        var chart = XElement.Parse(Text(result.WriteChart));
        string[] tips = [.. chart.Descendants(chart.Name.Namespace + "title").Select(title => title.Value)];
        Assert.That(tips, Has.Length.EqualTo(1 + (3 * 6)));
        Assert.That(tips, Does.Contain("vehicle.battery 70: 270 <b> , charger.available 1"));
    }

    [Test]
    public async Task OnlyMissingDamagedAndFailedJobsRunAgain()
    {
        using var folder = new ScratchFolder();
        SweepResult failed = await Batteries.RunAsync(new LocalBatchRunner(_ => throw new IOException("broken")), folder.Root);
        Assert.That(failed.Rows.Select(row => row.Runs[0].Error), Is.All.EqualTo("broken"));
        await Batteries.RunAsync(folder: folder.Root);
        folder.Write("plans/row-1.seed-1.plan.json", """{"routes": [{"stops": [1]}]}""");
        folder.Write("plans/row-2.seed-1.plan.json", "{");
        int solves = 0;
        Sweep more = Batteries with { Seeds = 2 };

        SweepResult resumed = await more.RunAsync(new LocalBatchRunner(Count), folder.Root);

        Assert.That(solves, Is.EqualTo(2 + 4));
        Assert.That(Text(resumed.WriteCsv), Is.EqualTo(Text((await more.RunAsync()).WriteCsv)));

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
        await Batteries.RunAsync(folder: folder.Root);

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
        Assert.That((await Assert.ThrowsAsync<InputException>(() => sweep.RunAsync(folder: folder)))?.Message, Does.Contain(message));

    private static TestCaseData Case(Sweep sweep, string message) => new TestCaseData(sweep, message).SetArgDisplayNames(message);

    private static string Text(Action<TextWriter> write)
    {
        using var writer = new StringWriter();
        write(writer);
        return writer.ToString();
    }
}
