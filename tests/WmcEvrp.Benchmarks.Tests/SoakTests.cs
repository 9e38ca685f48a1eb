using System.CommandLine;
using WmcEvrp.Benchmarks.Rig.Contenders;
using WmcEvrp.Benchmarks.Soak;
using WmcEvrp.Json;
using static WmcEvrp.Benchmarks.Tests.Rectangle;

namespace WmcEvrp.Benchmarks.Tests;

public class SoakTests
{
    [Test]
    public async Task AShortSoakFindsNoFault()
    {
        using var folder = new ScratchFolder();
        using var output = new StringWriter();

        // Two stages are too few for a verdict on memory, which other tests in this process would disturb.
        int exitCode = await SoakCommand.Create().Parse(["--solves", "2", "--output", folder.Root])
            .InvokeAsync(new InvocationConfiguration { Output = output, Error = output });

        Assert.That(exitCode, Is.Zero, output.ToString());
        Assert.That(output.ToString(), Does.Contain("2 solves, 0 faults"));
        Assert.That(folder.FileNames, Is.Empty);
    }

    [Test]
    public async Task AFaultIsNamedByItsSeedAndItsInstanceIsSaved()
    {
        using var folder = new ScratchFolder();
        using var log = new StringWriter();
        var run = new SoakRun(2, new DirectoryInfo(folder.Root), log, seed =>
            SoakCase.Draw(seed) with { Options = new() { Iterations = 5, Threads = seed == 17 ? 0 : 1 }, CancelAfter = null });

        await run.RunAsync(firstSeed: 1, solves: 20);

        Assert.That(run.Faults, Is.EqualTo(1), log.ToString());
        Assert.That(log.ToString(), Does.Contain("Seed 17: it threw"));
        Assert.That(InstanceFile.Read(folder.PathOf("soak-17.json")).Sites, Has.Count.EqualTo(SoakCase.Draw(17).Instance.Sites.Count));
    }

    [Test]
    public void TheJudgeNamesEachBrokenPromise()
    {
        Plan cheap = PlanChecker.Complete(Rectangle.Instance, Costs140), dear = PlanChecker.Complete(Rectangle.Instance, Costs160);

        Assert.That(FaultOf(cheap, start: dear, announced: 140), Is.Null);
        Assert.That(FaultOf(MissesASite), Is.Not.Null);
        Assert.That(FaultOf(cheap with { Cost = 139 }), Does.Contain("139"));
        Assert.That(FaultOf(dear, start: cheap), Does.Contain("started from 140"));
        Assert.That(FaultOf(dear, announced: 140), Does.Contain("announced 140"));
        Assert.That(FaultOf(new Plan { Status = PlanStatus.Infeasible }), Does.Contain("a plan exists"));

        string? FaultOf(Plan plan, Plan? start = null, double? announced = null) => Judge.FaultOf(
            new() { Instance = Rectangle.Instance, Known = dear, Preset = NamedSolver.Named("default"), Options = new() { Start = start } },
            new SolveResult { Plan = plan },
            announced,
            wasCancelled: false);
    }

    [TestCase(5.5, 120, ExpectedResult = true)]
    [TestCase(7, 100, ExpectedResult = false)]
    [TestCase(5, 200, ExpectedResult = false)]
    public bool MemoryIsJudgedFromTheEndOfTheWarmUp(double heap, double workingSet) =>
        MemoryReading.StayFlat([new(1, 10), new(5, 100), new(heap, workingSet)]);
}
