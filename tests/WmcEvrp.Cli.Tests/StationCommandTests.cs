using WmcEvrp.Cli.Output;

namespace WmcEvrp.Cli.Tests;

public class StationCommandTests
{
    [Test]
    public void TheSummaryTellsEachStopToCharge() => Assert.That(
        PlanSummary.Of(ChargingDay.Instance, ChargingDay.Plan),
        Does.Contain("6  for the energy of 16 taken at stations")
            .And.Contain("<b>Plug [takes 8 in 10 at 0.5 each, for 4]")
            .And.Contain("Charger 0: energy 35 of 28 and 8 refilled")
            .And.Contain("refills at station 3 from 10: takes 8 in 2 at 0.25 each, for 2"));

    [Test]
    public void APlanOfVersionOneForAnEvrpFileChecksWithANotice()
    {
        using var tool = new Tool();
        foreach (string name in (string[])["between.evrp", "between.plan.json"])
        {
            File.Copy(Path.Combine(Repository.Root, "tests", "frozen", "evrp-1.0", name), tool.Folder.PathOf(name));
        }

        ToolRun run = tool.Run("check between.evrp between.plan.json --charge-rate 2 --charger-cost 15");

        Assert.That(run, Has.Property("ExitCode").Zero.And.Property("Error").Contain("as version 1.0 read it"));
    }

    [Test]
    public void OnTheSampleBothMeansTakeAFreeTruckAndLeaveADearOne()
    {
        using var tool = new Tool();
        File.Copy(Path.Combine(Repository.Root, "samples", "singapore-stations.json"), tool.Folder.PathOf("day.json"));

        ToolRun run = tool.Run("sweep day.json --vary charging=stations,trucks,both --vary charger.fixedCost=0,50 --iterations 1000");

        // The cells are the row, the means, the truck's cost, two costs, the vehicles, the chargers and the calls at stations.
        IEnumerable<string> rows = run.Output.Trim().Split('\n').Skip(1)
            .Select(line => line.Split(' ', StringSplitOptions.RemoveEmptyEntries))
            .Select(cells => $"{cells[1]}:{(cells[6] is "0" ? "" : " truck")}{(cells[7] is "0" ? "" : " station")}");
        Assert.That(
            rows, Is.EqualTo(["stations: station", "stations: station", "trucks: truck", "trucks: truck", "both: truck", "both: station"]));
    }

    [Test]
    public void ASolFileIsRefusedBeforeTheSearch()
    {
        using var tool = new Tool();
        tool.Save("day.json", ChargingDay.Instance with { Charger = null });

        tool.Run("solve day.json --output day.sol").AssertRefused("cannot say how much is charged at stations");
    }
}
