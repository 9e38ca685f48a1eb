using static WmcEvrp.Testing.Examples;

namespace WmcEvrp.Cli.Tests;

public sealed class ReportTests : IDisposable
{
    private readonly Tool _tool = new();

    public ReportTests()
    {
        _tool.Save("two.json", TwoSites);
        _tool.Save("plan.json", TwoSitesPlan);
        _tool.Save("stranded.json", TwoSites with { Charger = null });
        _tool.Folder.Write("none.json", """{"format": "wmc-evrp/plan/1", "status": "unknown"}""");
    }

    public void Dispose() => _tool.Dispose();

    [Test]
    public void SolveWritesEachReportAndChartsEvenAQuietSearch()
    {
        string sample = Path.Combine(Repository.Root, "samples", "singapore.json");
        File.Copy(sample, _tool.Folder.PathOf("day.json"));

        ToolRun run = _tool.Run("solve day.json --iterations 200 --threads 1 -q --report a.html --timetable - --geojson a.geojson --clock");

        Assert.That(run.ExitCode, Is.Zero);
        Assert.That(run.Output, Does.StartWith("driver,leg,").And.Contain(",00:00,").And.Not.Contain("Feasible plan"));
        Assert.That(_tool.TextOf("a.html"), Does.Contain("<h1>singapore-29</h1>").And.Contain("\"progress\":[{\"seconds\":"));
        Assert.That(_tool.TextOf("a.html"), Does.Match("\"searched\":[0.]*[1-9]"));
        Assert.That(_tool.TextOf("a.geojson"), Does.Contain("[103.83895,1.28104]"));
    }

    [Test]
    public void WithNoPlanAReportIsLeftAsItWas()
    {
        _tool.Folder.Write("old.html", "yesterday");

        Assert.That(_tool.Run("solve stranded.json --report old.html").ExitCode, Is.EqualTo(1));
        Assert.That(_tool.TextOf("old.html"), Is.EqualTo("yesterday"));
    }

    [Test]
    public void AProofShowsUntilThePricesChange()
    {
        _tool.Save("proved.json", TwoSitesPlan with { Status = PlanStatus.Optimal, Cost = 270 });
        ToolRun same = _tool.Run("report two.json proved.json"), dearer = _tool.Run("report two.json proved.json --charger-cost 60");

        Assert.That(same.Output, Does.Contain("id=\"cost\">270<").And.Contain("proved to be the cheapest"));
        Assert.That(dearer.Output, Does.Contain("id=\"cost\">280<").And.Not.Contain("proved to be the cheapest"));
        Assert.That(dearer.Error, Does.Contain("The plan states a cost of 270"));
    }

    [TestCase("solve two.json --report ./two.json", "it is an input, and would be replaced; give --report another name")]
    [TestCase("solve two.json --start plan.json --timetable plan.json", "it is an input")]
    [TestCase("solve two.json --output x --report x", "--output writes there too")]
    [TestCase("solve two.json --report - --timetable -", "--report writes there too")]
    [TestCase("solve two.json --timetable none/x.csv", "its folder does not exist")]
    [TestCase("exact two.json --geojson x", "--geojson: GeoJSON needs a latitude and a longitude")]
    [TestCase("report two.json plan.json -o plan.json", "it is an input")]
    [TestCase("report two.json plan.json --battery 35 -o x", "plan.json: the plan must keep every rule")]
    [TestCase("report two.json none.json -o x", "none.json: the file holds no plan")]
    public void BadInputIsRefusedAndNoFileChanges(string commandLine, string message)
    {
        string[] before = [.. _tool.Folder.FileNames.Select(_tool.TextOf)];

        _tool.Run(commandLine).AssertRefused(message);

        Assert.That(_tool.Folder.FileNames.Select(_tool.TextOf), Is.EquivalentTo(before));
    }

    [Test]
    public void EachCommandsHelpEndsWithItsExamples()
    {
        foreach (string command in HelpWithExamples.Examples.Select(example => example.Line.Split(' ')[0]).Distinct())
        {
            string[] help = _tool.Run($"{command} --help").Output.Split("Examples:");
            IEnumerable<string> used = help[1].Split(' ', '\n').Where(word => word.StartsWith("--", StringComparison.Ordinal));

            Assert.That(help[1], Does.Contain($"wmcevrp {command} "));
            Assert.That(used.Except(help[0].Split(' ', ',')), Is.Empty, command);
        }
    }
}
