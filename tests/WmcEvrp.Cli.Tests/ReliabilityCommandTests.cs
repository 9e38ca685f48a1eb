using static WmcEvrp.Testing.Examples;

namespace WmcEvrp.Cli.Tests;

public class ReliabilityCommandTests
{
    private const string Limits = "--iterations 300 --threads 1 --quiet";

    /// <summary>One vehicle and no charger, for 60 of driving on a battery of 61: no plan is safe.</summary>
    private static readonly Instance Tight =
        new() { Sites = [new() { X = 0, Y = 0 }, new() { X = 0, Y = 30 }], Vehicle = new() { Battery = 61 } };

    [Test]
    public void AReachedReliabilityIsToldWithItsPriceAndThePageUsesTheSpread()
    {
        using Tool tool = WithFiles();
        ToolRun run = tool.Run($"solve in.json --reliability 0.99 --spread 0.15 -o safe.json --report safe.html {Limits}");

        Assert.That(run.ExitCode, Is.Zero);
        Assert.That(run.Output, Does.Contain("Reliability 0.99 is reached").And.Contain("spread of 0.15 (95%").And.Contain("punctual day"));
        Assert.That(tool.TextOf("safe.html"), Does.Contain("vary by about 15%"));
        Assert.That(tool.Run("stress in.json safe.json --spread 0.15").Output, Does.StartWith("A vehicle strands on 0"));
    }

    [Test]
    public void AMissedReliabilityIsSaidAndTheSafestPlanIsStillWritten()
    {
        using Tool tool = WithFiles();
        ToolRun summary = tool.Run($"solve tight.json --reliability 0.99 -o safest.json {Limits}");
        ToolRun piped = tool.Run($"solve tight.json --reliability 0.99 -o - {Limits}");

        Assert.That((summary.ExitCode, piped.ExitCode), Is.EqualTo((1, 1)));
        Assert.That(summary.Output, Does.Contain("Reliability 0.99 is NOT reached").And.Not.Contain("--reliability"));
        Assert.That(piped.Error, Does.Contain("Reliability 0.99 is NOT reached"));
        Assert.That(tool.TextOf("safest.json"), Is.EqualTo(piped.Output));
    }

    [Test]
    public void AReplanKeepsTheSafePlanThoughTheOldOneIsNoDearer()
    {
        using Tool tool = WithFiles();
        ToolRun run = tool.Run($"replan in.json plan.json --now 0 --rest rest.json -o new.json --reliability 0.99 {Limits}");

        Assert.That(run.Output, Does.Contain("Reliability 0.99 is reached"));
        Assert.That(tool.Run("stress rest.json new.json").Output, Does.StartWith("A vehicle strands on 0"));
    }

    [Test]
    public void ASweepMarksMissesAndResumesWithTheSameVerdicts()
    {
        using Tool tool = WithFiles();
        const string Sweep = "sweep tight.json --vary reliability=0,0.9 --iterations 50 -o out";
        ToolRun first = tool.Run(Sweep);
        string csv = tool.TextOf("out/sweep.csv");
        ToolRun again = tool.Run(Sweep);
        File.WriteAllText(tool.Folder.PathOf("out/plans/row-1.seed-1.stress.json"), "[]");
        ToolRun mended = tool.Run(Sweep);

        Assert.That(first.Output, Does.Match(@"stranded +reached.*\s+0 .*% +1/1 +1/1.*\s+1 .*% +NO +1/1"));
        Assert.That(csv, Does.Match(@"stranded_share,reached,error\s+0,.*,0\.[34]\d*,yes,\s+1,.*,0\.[34]\d*,no,"));
        Assert.That(tool.TextOf("out/sweep.svg"), Does.Contain("Days that strand").And.Contain("reliability not reached"));
        Assert.That(again.Error, Does.Contain("2 already saved"));
        Assert.That(mended.Error, Does.Contain("1 already saved"));
        Assert.That((again.Output, mended.Output, tool.TextOf("out/sweep.csv")), Is.EqualTo((first.Output, first.Output, csv)));
        tool.Run($"{Sweep} --spread 0.2").AssertRefused("a different sweep");
    }

    [Test]
    public void AFolderOfPunctualPlansIsRefusedForAReliability()
    {
        using Tool tool = WithFiles();
        tool.Run("sweep tight.json --iterations 50 -o out");

        tool.Run("sweep tight.json --iterations 50 -o out --reliability 0.9").AssertRefused("a different sweep");
    }

    [TestCase("solve in.json --reliability 99", "0.99 is 99% of days")]
    [TestCase("solve in.json --reliability 1", "\"1\" is not a number from 0 to 0.9999")]
    [TestCase("solve in.json --spread 0.2", "--spread: it has no effect without --reliability")]
    [TestCase("solve in.json --reliability 0.9 --serve-most", "--reliability: it cannot be combined with --serve-most")]
    [TestCase("sweep in.json --vary reliability=0.9,99", "reliability=99: it must be from 0 to 0.9999")]
    [TestCase("sweep in.json --vary reliability=0.9 --reliability 0.9", "it is both set and varied")]
    [TestCase("sweep in.json --vary reliability=0.9 --serve-most", "it cannot be combined with --serve-most")]
    public void BadOptionsAreRefused(string command, string message)
    {
        using Tool tool = WithFiles();

        tool.Run(command).AssertRefused(message);
    }

    private static Tool WithFiles()
    {
        var tool = new Tool();
        tool.Save("in.json", TwoSites);
        tool.Save("tight.json", Tight);
        tool.Save("plan.json", TwoSitesPlan);
        return tool;
    }
}
