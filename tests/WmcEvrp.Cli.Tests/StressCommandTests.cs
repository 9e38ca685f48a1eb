using System.Text.Json.Nodes;
using WmcEvrp.Cli.Output;
using static WmcEvrp.Testing.Examples;

namespace WmcEvrp.Cli.Tests;

public class StressCommandTests
{
    [Test]
    public void TheSummaryTheFileAndThePageHaveTheLibrarysResult()
    {
        using Tool tool = WithFiles();
        ToolRun run = tool.Run("stress in.json plan.json --spread 0.2 --days 100 --seed 5 --output out.json --report out.html");
        StressResult expected = StressTest.Run(TwoSites, TwoSitesPlan, new() { Spread = 0.2, Days = 100, Seed = 5 });

        Assert.That(run.ExitCode, Is.Zero);
        Assert.That(run.Output, Does.StartWith($"A vehicle strands on {expected.StrandedDays}% of 100 days with a spread of 0.2 (95%"));
        Assert.That(run.Output, Does.Contain("Charger 0 misses route 0 at site 1 (North), for leg 1.").And.Contain("--reliability 0.99"));
        Assert.That((double)JsonNode.Parse(tool.TextOf("out.json"))!["strandedShare"]!, Is.EqualTo(expected.StrandedShare));
        Assert.That(tool.TextOf("out.html"), Does.Contain($"id=\"stranded\">{expected.StrandedDays}%<"));
    }

    [Test]
    public void ADashPrintsTheJsonAlone()
    {
        using Tool tool = WithFiles();

        Assert.That((int)JsonNode.Parse(tool.Run("stress in.json plan.json --output -").Output)!["days"]!, Is.EqualTo(10_000));
    }

    [TestCase("plan.json --spread 10", "--spread: \"10\" is not a number from 0 to 2")]
    [TestCase("plan.json --output plan.json", "it is an input, and would be replaced")]
    [TestCase("short.json", "short.json: the plan must keep every rule. Route 0, leg 1: the battery is at -10")]
    public void BadInputIsRefused(string rest, string message)
    {
        using Tool tool = WithFiles();
        tool.Save("short.json", PlanOf([[1, 2]]));

        tool.Run($"stress in.json {rest}").AssertRefused(message);
    }

    [Test]
    public void OnlyAFragilePlanGetsAWarning()
    {
        Instance noBattery = TwoSites with { Vehicle = new() };

        Assert.That(
            Warning(TwoSites, TwoSitesPlan).Trim(), Does.Match(@"^Fragile: .* about (4[6-9]|5[0-4])% of days; .*--reliability 0\.99.*$"));
        Assert.That(Warning(TwoSites, PlanOf([[1, 2]], [(0, 0), (0, 1)])), Is.Empty);
        Assert.That(Warning(noBattery, TwoSitesPlan), Is.Empty);

        static string Warning(Instance instance, Plan plan) => StressSummary.Warning(instance, PlanChecker.Complete(instance, plan));
    }

    private static Tool WithFiles()
    {
        var tool = new Tool();
        tool.Save("in.json", TwoSites);
        tool.Save("plan.json", TwoSitesPlan);
        return tool;
    }
}
