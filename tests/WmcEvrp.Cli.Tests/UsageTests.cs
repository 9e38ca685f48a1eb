using static WmcEvrp.Testing.Examples;

namespace WmcEvrp.Cli.Tests;

public class UsageTests
{
    [TestCase("", "command was not provided")]
    [TestCase("slove in.json", "slove")]
    [TestCase("solve", "'FILE' missing")]
    [TestCase("solve in.json --sed 3", "--sed")]
    [TestCase("solve in.json --time-limit 0,5", "--time-limit: \"0,5\" is not a number from 0 to 1000000; write it with no comma")]
    [TestCase("solve in.json --time-limit NaN", "--time-limit: \"NaN\" is not a number")]
    [TestCase("solve in.json --threads 0", "--threads: \"0\" is not a whole number from 1")]
    [TestCase("solve @none.json", "@none.json")]
    [TestCase("solve typo.json", "typo.json, line 1, vehicle: the key \"batery\" is unknown; the nearest is \"battery\"")]
    [TestCase("solve in.json --output none/plan.json", "none/plan.json: it cannot be written: its folder does not exist")]
    [TestCase("solve in.json --output .", ".: it is a folder")]
    [TestCase("solve in.json --output ./in.json", "the plan would replace it")]
    [TestCase("solve in.json --fleet fleet.json --output fleet.json", "the plan would replace it")]
    [TestCase("solve in.json --output plan.sol", "a .sol file cannot hold chargers")]
    [TestCase("check in.json in.json", "this is an instance file, where a plan is expected")]
    [TestCase("generate --sites 200000", "--sites: \"200000\" is not a whole number from 0 to 199999")]
    public void BadInputIsRefusedAndNoFileChanges(string commandLine, string message)
    {
        using var tool = new Tool();
        tool.Save("in.json", TwoSites);
        tool.Folder.Write("typo.json", """{"sites": [{"x": 0, "y": 0}], "vehicle": {"batery": 5}}""");
        tool.Folder.Write("fleet.json", """{"vehicle": {"battery": 500}}""");
        string before = tool.TextOf("in.json");

        tool.Run(commandLine).AssertRefused(message);

        Assert.That(tool.Folder.FileNames, Is.EquivalentTo(new[] { "in.json", "typo.json", "fleet.json" }));
        Assert.That(tool.TextOf("in.json"), Is.EqualTo(before));
    }

    [Test]
    public void HelpListsEveryCommand()
    {
        using var tool = new Tool();
        ToolRun run = tool.Run("--help");

        Assert.That(run.ExitCode, Is.Zero);
        Assert.That(run.Output, Does.Match(@"(?s)wmcevrp.*solve.*exact.*check.*convert.*generate"));
    }
}
