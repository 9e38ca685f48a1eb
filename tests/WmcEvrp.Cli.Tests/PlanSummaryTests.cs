using WmcEvrp.Cli.Output;
using static WmcEvrp.Testing.Examples;

namespace WmcEvrp.Cli.Tests;

public class PlanSummaryTests
{
    [Test]
    public void ItShowsTheCostTheEscortsAndTheChargersDay() => Assert.That(Summary(TwoSites, TwoSitesPlan), Is.EqualTo("""
        Feasible plan: cost 270, 1 vehicle, 1 charger
          120  for the vehicles' distance of 120
          100  for 1 vehicle
            0  for the chargers' distance of 120
           50  for 1 charger

        Route 0: load 3, distance 120
          leg  distance  arrives  leaves  battery  to
            0        30       30      30       40  North
            1        50       80      85       70  East  <= escorted by charger 0
            2        40      125     125       30  Depot

        Charger 0: energy 170 of 300, distance 120
          leaves  arrives  energy  drive
               0       30      30  alone: Depot > North
              30       80     100  escorts route 0, leg 1: North > East
              80      120      40  alone: East > Depot

        """));

    [Test]
    public void ALargePlanTakesALineForEachRouteAndCharger()
    {
        Instance instance = TwoSites with { Sites = [.. TwoSites.Sites, .. Enumerable.Repeat(new Site { X = 0, Y = 0 }, 100)] };

        Assert.That(
            Summary(instance, PlanOf([[1, 2], [.. Enumerable.Range(3, 100)]], [(0, 1)])),
            Does.Contain("\nRoute 0: load 3, distance 120: 0 > 1 =[charger 0]=> 2 > 0\n")
                .And.EndWith("\nCharger 0: energy 170 of 300, distance 120: escorts route 0 leg 1 at 30\n"));
    }

    [Test]
    public void ABoundIsShownWithItsGap() =>
        Assert.That(
            Summary(TwoSites, TwoSitesPlan with { LowerBound = 243 }),
            Does.Contain("Lower bound 243: the optimum is at most 10% cheaper."));

    [Test]
    public void ANameCannotGarbleTheTerminal() => Assert.That(
        Summary(TwoSites.WithSite(1, site => site with { Name = "A\nB\e[2J" }), TwoSitesPlan), Does.Contain("40  A B [2J\n"));

    [TestCase(PlanStatus.Infeasible, "Infeasible: it is proved that no plan exists.\n- Too far.\n")]
    [TestCase(PlanStatus.Unknown, "Unknown: no plan was found, and none is ruled out.\n- Too far.\n")]
    public void AProofIsKeptApartFromNoneFound(PlanStatus status, string text) =>
        Assert.That(
            Summary(TwoSites, new Plan { Status = status, Reasons = [new() { Rule = Rule.Road, Message = "Too far." }] }),
            Is.EqualTo(text));

    private static string Summary(Instance instance, Plan plan) => PlanSummary.Of(instance, plan).ReplaceLineEndings("\n");
}
