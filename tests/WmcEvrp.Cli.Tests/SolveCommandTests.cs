using System.Diagnostics;
using WmcEvrp.Generation;
using WmcEvrp.Json;
using static WmcEvrp.Testing.Examples;

namespace WmcEvrp.Cli.Tests;

public class SolveCommandTests
{
    private static readonly Instance Forty = new UniformFamily { Sites = 40 }.Generate(1);

    private Tool _tool = null!;

    [SetUp]
    public void SaveInstances()
    {
        _tool = new Tool();
        _tool.Save("two.json", TwoSites);
        _tool.Save("forty.json", Forty);
        _tool.Save("far.json", TwoSites with { Charger = null });
    }

    [TearDown]
    public void DeleteInstances() => _tool.Dispose();

    [Test]
    public void WithNoLimitItStallsPrintsASummaryAndWritesThePlan()
    {
        ToolRun run = _tool.Run("solve two.json --output plan.json");

        Assert.That(run.ExitCode, Is.Zero);
        Assert.That(run.Output, Does.Contain("plan: cost 270, 1 vehicle, 1 charger\n").And.Contain("escorted by charger 0"));
        Assert.That(run.Error, Does.Contain(" s  cost ").And.Contain("the search stalled"));
        Assert.That(PlanChecker.Complete(TwoSites, PlanFile.Read(_tool.Folder.PathOf("plan.json"))).Cost, Is.EqualTo(270));
    }

    [Test]
    public void TheSameSeedThreadsAndIterationsGiveTheLibrarysPlan()
    {
        Plan expected = LnsSolver.Default.Solve(Forty, new() { Iterations = 200, Seed = 5, Threads = 2 }).Plan;

        ToolRun run = _tool.Run("solve forty.json --iterations 200 --seed 5 --threads 2 --quiet --output -");

        Assert.That(run.Plan, Is.EqualTo(expected with { Schedule = null }).UsingPropertiesComparer());
        Assert.That(run.Error, Does.Not.Contain(" s  "));
    }

    [Test]
    public void ATimeLimitEndsTheSearch() => Assert.That(
        _tool.Run("solve forty.json --time-limit 0.5"), Has.Property("ExitCode").Zero.And.Property("Error").Contain("the time was up"));

    [Test]
    public void ATargetCostEndsTheSearchAndStatisticsListTheOperators() => Assert.That(
        _tool.Run("solve two.json --target-cost 270 --statistics").Error,
        Does.Contain("the target cost was reached").And.Contain("new bests"));

    [Test]
    public void WithNoPlanItGivesTheReasonAndLeavesTheFile()
    {
        _tool.Folder.Write("plan.json", "old");

        ToolRun run = _tool.Run("solve far.json --output plan.json");

        Assert.That((run.ExitCode, _tool.TextOf("plan.json")), Is.EqualTo((1, "old")));
        Assert.That(
            run.Output, Does.StartWith("Infeasible").And.Contain("Site 2 (East) needs a battery of at least 80 (it is 70), or a charger."));
    }

    [Test]
    public void EachInfeasibleInstancePrintsItsReasonsAsJson([ValueSource(nameof(Infeasible))] string file)
    {
        File.Copy(file, _tool.Folder.PathOf("in.json"));

        ToolRun run = _tool.Run("solve in.json --iterations 2000 --output -");

        Assert.That((run.ExitCode, run.Plan.IsFeasible), Is.EqualTo((1, false)));
        Assert.That(run.Plan.Reasons.Select(reason => reason.Rule), Has.Some.Not.EqualTo(Rule.None));
    }

    [Test]
    public void ASolFileIsWrittenAndChecked()
    {
        _tool.Save("plain.json", TwoSites with { Vehicle = new(), Charger = null });

        Assert.That(_tool.Run("solve plain.json --iterations 100 --output plan.SOL").ExitCode, Is.Zero);
        Assert.That(_tool.TextOf("plan.SOL"), Does.Match("^Route #1: (1 2|2 1)\nCost 120\n$"));
        Assert.That(_tool.Run("check plain.json plan.SOL").Output, Does.StartWith("Valid: cost 120,"));
    }

    [Test]
    public void AStartingPlanIsNeverMadeWorseWhateverCostItStates()
    {
        Plan good = LnsSolver.Default.Solve(Forty, new() { Iterations = 3000 }).Plan;
        _tool.Save("start.json", good with { Cost = 1 });

        Assert.That(_tool.Run("solve forty.json --start start.json --iterations 1 --output -").Plan.Cost, Is.AtMost(good.Cost!.Value));
    }

    [Test]
    public void AStartingPlanThatBreaksARuleIsRefusedWithTheRule()
    {
        _tool.Save("start.json", PlanOf([[1, 2]]));

        _tool.Run("solve two.json --start start.json").AssertRefused(
            "start.json: a starting plan must keep every rule. Route 0, leg 1: the battery");
    }

    /// <summary>It sends SIGTERM, which is handled as Ctrl-C is: a test run in the background inherits an ignored SIGINT.</summary>
    [Test]
    [Platform(Exclude = "Win")]
    public void AnInterruptionGivesTheBestPlanSoFar()
    {
        using Process solve = _tool.Start("solve forty.json --time-limit 100 --threads 1 --output -");
        string? line;
        do
        {
            line = solve.StandardError.ReadLine();
        }
        while (line?.Contains(" s  cost ") == false);

        using var signal = Process.Start("sh", ["-c", $"kill -TERM {solve.Id}"]);
        ToolRun run = Tool.Finish(solve);

        Assert.That(run, Has.Property("ExitCode").Zero.And.Property("Error").Contain("it was interrupted"));
        Assert.That(PlanChecker.Check(Forty, run.Plan).Violations, Is.Empty);
    }

    private static IEnumerable<string> Infeasible() => Repository.Instances("infeasible");
}
