using WmcEvrp.Cli.Output;
using WmcEvrp.Json;

namespace WmcEvrp.Cli.Tests;

/// <summary>The commands on a real fleet's day.</summary>
public class FleetCommandTests
{
    private const string Briefly = "--iterations 300 --threads 1 -q";

    private static readonly Instance WithoutBatteries = MixedDay.Instance with
    {
        Vehicles = [.. MixedDay.Instance.Vehicles.Select(type => type with { Battery = null, InitialCharge = null, Reserve = 0 })],
        Chargers = [],
    };

    [Test]
    public void TheSummaryTellsTypesDeparturesAndWhatIsLeftOut() => Assert.That(
        PlanSummary.Of(MixedDay.WithWard, MixedDay.PartialPlan).ReplaceLineEndings("\n"),
        Does.StartWith("""
            Partial plan, with 1 required stop left out: cost 332, 3 vehicles, 1 charger
              100  for the vehicles' distance of 100
               75  for the vehicles' time of 115
              100  for 3 vehicles
                0  for the chargers' distance of 80
               50  for 1 charger
                7  for the optional stops left out

            Route 0 (cold van): load 2, cold 1, distance 70, duration 75, leaves Hub at 20
              leg  distance  arrives  leaves  battery  to
                0        30       50      55       20  Clinic [0 to 10 or 50 to 70; needs nurse; cold 1]
                1        40       95      95       20  Annex  <= escorted by charger 0

            Route 1 (courier): load 1, distance 30, duration 40, leaves Annex at 100, does not return
              leg  distance  arrives  leaves  to
                0        30      130     140  Lab

            Route 2 (type 2): load 0, distance 0, duration 0, under way from Annex at 0, no stops

            Charger 0 (fast): energy 80 of 200, distance 80
            """.ReplaceLineEndings("\n"))
            .And.Match("\n1 required stop left out:\n- .*Ward.*crane.*\n\n1 optional stop left out:\n- .*Farm.*\n$"));

    [Test]
    public void TheSummaryTellsWhatIsOnBoardAndEachRide() => Assert.That(
        PlanSummary.Of(SampleRound.Instance, SampleRound.Plan).ReplaceLineEndings("\n"),
        Does.Contain("""
            Route 0: load 2, distance 140, duration 150, leaves Hub at 0, most on board 5, cold 3, tightest ride 92%
              leg  distance  arrives  leaves  on board  to
            """.ReplaceLineEndings("\n"))
            .And.Contain("35         1  Clinic [delivers 2; collects 1, cold 1; on board cold 1; delivery rides 30 of 125 (24%); pickup")
            .And.Contain("80         5  Ward [collects 4, cold 2; on board cold 3; shipment 0 to Lab; shipment rides 30 of 40 (75%)]")
            .And.Match("\n2 optional stops left out:\n- .*Farm"));

    [Test]
    public void ServeMostWritesEveryFileAndExitsWithOne()
    {
        using var tool = new Tool();
        tool.Save("day.json", MixedDay.WithWard);

        ToolRun refused = tool.Run($"solve day.json {Briefly} -o plan.json");
        Assert.That(refused.Error, Does.Contain("--serve-most"));
        Assert.That(tool.Folder.FileNames, Is.EqualTo(["day.json"]));

        ToolRun run =
            tool.Run("solve day.json --iterations 300 --threads 1 --serve-most -o plan.json --report plan.html --timetable t.csv");
        Assert.That(run.Error, Does.Contain(", 1 required stop left out"));
        Assert.That(run.ExitCode, Is.EqualTo(1));
        Assert.That(run.Output, Does.StartWith("Partial plan, with 1 required stop left out"));
        Assert.That(PlanFile.Read(tool.Folder.PathOf("plan.json")).Skipped.Select(stop => stop.Site), Does.Contain(5));
        Assert.That(tool.TextOf("plan.html"), Does.Contain("This plan is partial"));
        Assert.That(tool.Run("report day.json plan.json --timetable again.csv").ExitCode, Is.Zero);
        Assert.That(tool.TextOf("again.csv"), Is.EqualTo(tool.TextOf("t.csv")));
    }

    [Test]
    public void ServeMostChangesNothingWhereAllCanBeServed()
    {
        using var tool = new Tool();
        tool.Save("day.json", MixedDay.Instance);

        ToolRun run = tool.Run($"solve day.json {Briefly} --serve-most -o -");

        Assert.That(run.ExitCode, Is.Zero);
        Assert.That(run.Plan.IsFeasible);
    }

    [Test]
    public void AStartingPlanKeepsItsTypesAndDepartures()
    {
        using var tool = new Tool();
        tool.Save("day.json", MixedDay.Instance);
        PlanFile.Write(tool.Folder.PathOf("start.json"), MixedDay.Plan, MixedDay.Instance);

        Plan plan = tool.Run("solve day.json --start start.json --iterations 0 --threads 1 -o -").Plan;

        Assert.That(PlanChecker.Complete(MixedDay.Instance, plan).Cost, Is.AtMost(332));
    }

    [Test]
    public void APartialPlanIsAStartOnlyWithServeMost()
    {
        using var tool = new Tool();
        tool.Save("day.json", MixedDay.WithWard);
        PlanFile.Write(tool.Folder.PathOf("start.json"), MixedDay.PartialPlan, MixedDay.WithWard);

        ToolRun run = tool.Run("solve day.json --start start.json --serve-most --iterations 50 --threads 1 -o -");

        Assert.That(run.Plan.Status, Is.EqualTo(PlanStatus.Partial));
        Assert.That(run.Plan.Cost, Is.AtMost(332));
        Assert.That(run.Error, Does.Contain("The plan is partial"));
        tool.Run("solve day.json --start start.json").AssertRefused("No route visits site 5");
    }

    [Test]
    public void ASolFileSaysWhatItLosesAndIsRefusedWhereItCouldNotStandForThePlan()
    {
        using var tool = new Tool();
        tool.Save("day.json", WithoutBatteries);
        tool.Save("charged.json", MixedDay.Instance);

        ToolRun run = tool.Run($"solve day.json {Briefly} -o plan.sol");

        Assert.That(run.Error, Does.Contain("holds no departures").And.Contain("does not list the 1 stop left out"));
        Assert.That(tool.Run("report day.json plan.sol --timetable -").Output, Does.Contain("\"Hub\",1,\"Clinic\",20,50"));
        Assert.That(tool.Run("check day.json plan.sol").ExitCode, Is.Zero);
        tool.Run("solve day.json --serve-most -o other.sol").AssertRefused("cannot say that required stops are left out");
        tool.Run("solve charged.json -o other.sol").AssertRefused("cannot hold chargers");
    }

    [Test]
    public void ASweepVariesOneTypeCountsStopsLeftOutAndResumes()
    {
        const string Command = "sweep day.json --vary vehicles[0].available=0,1 --iterations 300 --threads 1 -o out";
        using var tool = new Tool();
        tool.Save("day.json", WithoutBatteries);

        ToolRun first = tool.Run($"{Command} --serve-most");
        ToolRun again = tool.Run($"{Command} --serve-most");

        Assert.That(first.Output, Does.Contain("vehicles[0].available").And.Contain("left out").And.Contain("2 (1 required)"));
        Assert.That(again.Error, Does.Contain("2 already saved"));
        Assert.That(again.Output, Is.EqualTo(first.Output));
        Assert.That(tool.TextOf("out/sweep.csv"), Does.Contain("chargers,left_out,error").And.Contain(",partial,"));
        Assert.That(tool.TextOf("out/sweep.svg"), Does.Contain("Stops left out"));
        tool.Run(Command).AssertRefused("other limits");
    }
}
