using System.Diagnostics;
using WmcEvrp.Generation;
using static WmcEvrp.Testing.Examples;

namespace WmcEvrp.Cli.Tests;

public class SweepCommandTests
{
    [Test]
    public void ASweepGivesATableACsvAChartAndPlans()
    {
        using var tool = new Tool();
        tool.Save("in.json", TwoSites);

        ToolRun run = tool.Run("sweep in.json --chargers 0 --vary vehicle.battery=70:130:30 --seeds 2 --iterations 100 --preset article");

        Assert.That((run.ExitCode, run.Output), Is.EqualTo((0, """
              row  vehicle.battery   best cost  mean cost  vehicles  chargers  plans  instance
                0               70  infeasible          -         -         -    0/2  in.json
                1              100         340        340         2         0    2/2  in.json
                2              130         220        220         1         0    2/2  in.json

            """)));
        Assert.That(tool.TextOf("in.sweep/sweep.csv"), Does.Contain("1,\"in.json\",100,2,feasible,340,2,0,"));
        Assert.That(tool.TextOf("in.sweep/sweep.svg"), Does.StartWith("<svg"));
        Assert.That(tool.Run("check in.json in.sweep/plans/row-2.seed-1.plan.json --battery 130").ExitCode, Is.Zero);
        tool.Run("sweep in.json --chargers 0 --vary vehicle.battery=70:130:30 --iterations 100").AssertRefused("a different sweep");
    }

    [Test]
    public void AFolderIsSweptWithoutItsPlansAndFleet()
    {
        using var tool = new Tool();
        Directory.CreateDirectory(tool.Folder.PathOf("depots"));
        tool.Save("depots/b.json", TwoSites);
        tool.Save("depots/a.json", TwoSites with { Vehicle = new() });
        tool.Save("depots/b.plan.json", TwoSitesPlan);
        tool.Folder.Write("depots/fleet.json", """{"vehicle": {"fixedCost": 1}}""");

        ToolRun run = tool.Run("sweep depots/ --fleet depots/fleet.json --iterations 100");

        Assert.That(run.ExitCode, Is.Zero, run.Error);
        Assert.That(
            tool.TextOf("depots.sweep/sweep.csv"),
            Does.EndWith("0,\"a.json\",1,feasible,121,1,0,\r\n1,\"b.json\",1,feasible,171,1,1,\r\n"));
    }

    [Test]
    public void AKilledSweepGoesOnAndGivesTheSameTable()
    {
        const string Sweep = "sweep in.json --vary vehicle.battery=800:1400:200 --seeds 3 --iterations 3000";
        using var tool = new Tool();
        tool.Save("in.json", new UniformFamily { Sites = 30 }.Generate(1));
        using (Process killed = tool.Start($"{Sweep} --threads 1 --output killed"))
        {
            while (killed.StandardError.ReadLine() is { } line && !line.StartsWith("2/12", StringComparison.Ordinal))
            {
            }

            killed.Kill();
            killed.WaitForExit();
        }

        ToolRun resumed = tool.Run($"{Sweep} --output killed"), alone = tool.Run($"{Sweep} --output alone");

        Assert.That(resumed.Error, Does.Match("12 jobs, ([2-9]|1[01]) already saved"));
        Assert.That((resumed.ExitCode, resumed.Output), Is.EqualTo((0, alone.Output)));
        Assert.That(tool.TextOf("killed/sweep.csv"), Is.EqualTo(tool.TextOf("alone/sweep.csv")));
    }
}
