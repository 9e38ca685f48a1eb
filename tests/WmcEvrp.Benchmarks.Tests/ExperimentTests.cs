using System.CommandLine;
using WmcEvrp.Benchmarks.Experiments;
using WmcEvrp.Benchmarks.Experiments.Output;

namespace WmcEvrp.Benchmarks.Tests;

public class ExperimentTests
{
    private static string DocsPage => Path.Combine(Repository.Root, "docs", "experiments.md");

    [Test]
    public void OneCommandRunsEveryExperimentAndRefreshesThePage()
    {
        using var folder = new ScratchFolder();
        string docs = File.ReadAllText(DocsPage);
        IEnumerable<string> notShown = Experiment.All.Select(experiment => experiment.Name)
            .Where(name => !docs.Contains($"<!-- {name} -->", StringComparison.Ordinal));
        string page = folder.Write("page.md", docs + string.Concat(notShown.Select(name => $"<!-- {name} --><!-- /{name} -->")));

        int exitCode = Invoke("--scale", "ci", "--output", folder.Root, "--page", page);

        string after = File.ReadAllText(page);
        string[] plots = [.. Directory.GetFiles(folder.PathOf("images")).Select(file => $"images/{Path.GetFileName(file)}")];
        Assert.That(exitCode, Is.Zero);
        Assert.That(folder.FileNames, Is.SupersetOf(Experiment.All.Select(experiment => $"{experiment.Name}.md")));
        Assert.That(after.Split("Scale 0.001: "), Has.Length.EqualTo(Experiment.All.Count + 1));
        Assert.That(after, Does.Match(@"\| branch and bound +\| +4 \| +5 of 5 \| +5 of 5 \|"));
        Assert.That(plots, Has.Length.AtLeast(Experiment.All.Count));
        Assert.That(plots.Where(plot => !after.Contains($"({plot})", StringComparison.Ordinal)), Is.Empty);
        Assert.That(plots.Where(docs.Contains).Where(plot => !File.Exists(Path.Combine(Repository.Root, "docs", plot))), Is.Empty);
        Assert.That(File.ReadAllLines(folder.PathOf("battery.csv")).Skip(1).ToArray(), Has.Length.EqualTo(14).And.All.Contain(",valid,"));
    }

    [Test]
    public void ARefreshReplacesOnlyItsOwnPart()
    {
        using var folder = new ScratchFolder();
        const string Other = "<!-- b -->kept<!-- /b --> end";
        string path = folder.Write("page.md", $"<!-- machine --><!-- /machine --> start <!-- a -->stale<!-- /a --> {Other}");

        Page.Open(path, ["a"]).Refresh("a", "fresh\n", []);

        Assert.That(File.ReadAllText(path), Does.Match($@" start <!-- a -->\s+fresh\s+<!-- /a --> {Other}$"));
    }

    [Test]
    public void APageWithNoPlaceForAnExperimentIsRefusedBeforeAnyRun()
    {
        using var folder = new ScratchFolder();
        string page = folder.Write("page.md", "<!-- /kernel --> <!-- kernel -->");

        Assert.That(
            () => Invoke("--only", "kernel", "--output", folder.Root, "--page", page),
            Throws.TypeOf<InputException>().With.Message.Contains("<!-- kernel --> and then"));
        Assert.That(folder.FileNames, Is.EqualTo(["page.md"]));
    }

    [TestCase("--scale", "0")]
    [TestCase("--scale", "NaN")]
    [TestCase("--scale", "Infinity")]
    [TestCase("--scale", "soon")]
    [TestCase("--only", "kernel,nothing")]
    public void ABadOptionIsNamed(string option, string value) =>
        Assert.That(() => Invoke(option, value), Throws.TypeOf<InputException>().With.Message.Contains(option));

    [TestCase("ci", 2, 1, 0.1)]
    [TestCase("0.15", 4, 3, 15.0)]
    [TestCase("docs", 5, 5, 100.0)]
    [TestCase("article", 10, 5, null)]
    public void TheScaleSetsSeedsSizesAndTime(string text, int seeds, int sizes, double? seconds)
    {
        Scale scale = Scale.Parse(text);

        Assert.That(
            (scale.Seeds.Count, scale.Across(1, 2, 3, 4, 5).Length, scale.TimeFor(1000, 10)?.TotalSeconds),
            Is.EqualTo((seeds, sizes, seconds)));
    }

    [Test]
    public void TheArticlesBudgetsLeaveASearchToStall() =>
        Assert.That(Allowance.ForArticle(null, Rectangle.Named("any", null)), Is.EqualTo(new SolveOptions()));

    // Student's t at 97.5% is 2.7764 with four degrees of freedom, and 4.3027 with two.
    [TestCase(new double[] { 109, 110, 111 }, new double[] { 99, 100, 101 }, 10, 2.2670, true)]
    [TestCase(new double[] { 97, 98, 99 }, new double[] { 100, 100, 100 }, -2, 2.4841, false)]
    [TestCase(new double[] { 50, 50 }, new double[] { 50, 50 }, 0, 0, false)]
    public void ADifferenceIsClearOnlyBeyondWelchsInterval(double[] costs, double[] baseline, double percent, double margin, bool isClear)
    {
        var difference = Difference.Between(costs, baseline);

        Assert.That(new[] { difference.Percent, difference.Margin }, Is.EqualTo([percent, margin]).Within(1e-3));
        Assert.That(difference.IsClear, Is.EqualTo(isClear));
    }

    [Test]
    public void ThereIsNoDifferenceWhereARunHasNoPlan()
    {
        Rig.Problem problem = Rectangle.Named("any", null);
        Rig.Run[] valid = [Rectangle.RunOf(problem, Rectangle.Costs140), Rectangle.RunOf(problem, Rectangle.Costs160)];

        Assert.That(Difference.Between(valid, valid)?.Percent, Is.Zero);
        Assert.That(Difference.Between([.. valid, Rectangle.RunOf(problem, null)], valid), Is.Null);
    }

    private static int Invoke(params string[] arguments) => ExperimentsCommand.Create()
        .Parse([.. arguments, "--instances", Path.Combine(Repository.Root, "tests", "instances")])
        .Invoke(new InvocationConfiguration { EnableDefaultExceptionHandler = false });
}
