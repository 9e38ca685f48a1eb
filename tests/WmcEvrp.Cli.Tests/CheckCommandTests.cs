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

    private static ToolRun Check(Plan plan)
    {
        using var tool = new Tool();
        tool.Save("in.json", TwoSites);
        tool.Save("plan.json", plan);
        return tool.Run("check in.json plan.json");
    }
}
