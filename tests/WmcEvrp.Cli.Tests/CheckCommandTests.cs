using static WmcEvrp.Testing.Examples;

namespace WmcEvrp.Cli.Tests;

public class CheckCommandTests
{
    [Test]
    public void AValidPlanGivesItsCost() =>
        Assert.That(
            Check(TwoSitesPlan), Has.Property("ExitCode").Zero.And.Property("Output").StartWith("Valid: cost 270, 1 vehicle, 1 charger\n"));

    [Test]
    public void EveryBrokenRuleIsNamed()
    {
        ToolRun run = Check(PlanOf([[2]]) with { Cost = 5 });

        Assert.That(run.ExitCode, Is.EqualTo(1));
        Assert.That(run.Output, Is.EqualTo("""
            Not valid: 3 faults.
            - No route visits site 1 (North).
            - Route 0, leg 1: the battery is at -10 on reaching the depot (Depot).
            - The plan states a cost of 5, but it costs 180.

            """));
    }

    [Test]
    public void AFileWithNoPlanIsNotValid() => Assert.That(
        Check(new Plan { Status = PlanStatus.Unknown }),
        Has.Property("ExitCode").EqualTo(1).And.Property("Output").Contain("holds no plan; its status is unknown"));

    /// <summary>The legs are 1.414, 2.828 and 4.243 long, and so cost 8 when rounded.</summary>
    [TestCase("8.49", "", "does not round distances. Give --rounding none.")]
    [TestCase("8.48528", "", "--rounding none")]
    [TestCase("10", "", "--rounding up")]
    [TestCase("8", "--rounding none", "--rounding nearest")]
    [TestCase("8.4", "--rounding up", "--rounding dimacs")]
    [TestCase("8.485", "--rounding none", "fewer decimals")]
    [TestCase("8485", "", "about 1000 times")]
    [TestCase("12", "", null)]
    public void AnotherRoundingMayExplainAStatedCost(string cost, string options, string? hint)
    {
        using var tool = new Tool();
        File.WriteAllText(tool.Folder.PathOf("in.vrp"), "DIMENSION: 3\nEDGE_WEIGHT_TYPE: EUC_2D\nNODE_COORD_SECTION\n1 0 0\n2 1 1\n3 3 3");
        File.WriteAllText(tool.Folder.PathOf("plan.sol"), $"Route #1: 1 2\nCost {cost}");
        ToolRun run = tool.Run($"check in.vrp plan.sol {options}");

        Assert.That(run.ExitCode, Is.EqualTo(1));
        Assert.That(run.Error, hint is null ? Does.Not.Contain("The stated cost") : Does.Contain("notice: The stated").And.Contain(hint));
    }

    private static ToolRun Check(Plan plan)
    {
        using var tool = new Tool();
        tool.Save("in.json", TwoSites);
        tool.Save("plan.json", plan);
        return tool.Run("check in.json plan.json");
    }
}
