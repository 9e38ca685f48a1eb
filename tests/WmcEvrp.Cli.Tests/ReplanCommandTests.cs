using WmcEvrp.Json;
using static WmcEvrp.Testing.Examples;

namespace WmcEvrp.Cli.Tests;

public class ReplanCommandTests
{
    private const string Limits = "--iterations 200 --threads 1 --quiet";

    [Test]
    public void TheNewPlanFitsTheRestAndTheSummaryListsWhatChanged()
    {
        using Tool tool = WithChanges("""{"newStops": [{"name": "Call", "x": 20, "y": 0, "pickup": 1}]}""");
        ToolRun run = tool.Run($"replan in.json plan.json --now 0:45 --changes news.json --rest rest.json --output new.json {Limits}");
        Instance rest = InstanceFile.Read(tool.Folder.PathOf("rest.json"));

        Assert.That(run.ExitCode, Is.Zero);
        Assert.That(run.Output, Does.StartWith("Feasible plan: cost 40").And.Contain("- The stop \"Call\" is added to vehicle 0.\n"));
        Assert.That(rest.Name, Is.EqualTo("two-sites, from 45"));
        Assert.That(PlanChecker.Check(rest, PlanFile.Read(tool.Folder.PathOf("new.json"))).IsValid);
    }

    [Test]
    public void ADashPrintsThePlanAloneEvenWhereThereIsNone()
    {
        using Tool tool = WithChanges("""{"newStops": [{"x": 20, "y": 0, "latest": 10}]}""");
        ToolRun run = tool.Run($"replan in.json plan.json --now 45 --changes news.json --rest rest.json --output - {Limits}");

        Assert.That((run.ExitCode, run.Plan.Status), Is.EqualTo((1, PlanStatus.Infeasible)));
        Assert.That(tool.Folder.FileNames, Does.Contain("rest.json"));
    }

    [TestCase("--now 45 --changes news.json --rest rest.json -o new.json", "news.json, cancelled[0]: site 1 (North) is already served")]
    [TestCase("--now 45 --rest rest.json -o plan.json", "plan.json: it is an input, and would be replaced")]
    [TestCase("--now 12:75 --rest rest.json", "--now: \"12:75\" is not a time")]
    public void BadInputIsRefusedAndNoFileChanges(string options, string message)
    {
        using Tool tool = WithChanges("""{"cancelled": ["North"]}""");
        string before = tool.TextOf("plan.json");

        tool.Run($"replan in.json plan.json {options}").AssertRefused(message);

        Assert.That(tool.Folder.FileNames, Is.EquivalentTo(new[] { "in.json", "plan.json", "news.json" }));
        Assert.That(tool.TextOf("plan.json"), Is.EqualTo(before));
    }

    private static Tool WithChanges(string changes)
    {
        var tool = new Tool();
        tool.Save("in.json", TwoSites);
        tool.Save("plan.json", TwoSitesPlan);
        tool.Folder.Write("news.json", changes);
        return tool;
    }
}
