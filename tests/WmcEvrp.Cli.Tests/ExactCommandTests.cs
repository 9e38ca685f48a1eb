using System.Diagnostics;
using static WmcEvrp.Testing.Examples;

namespace WmcEvrp.Cli.Tests;

public class ExactCommandTests
{
    [TestCase("")]
    [TestCase("--method milp")]
    public void TheOptimumIsProved(string options)
    {
        ToolRun run = Run(TwoSites, $"--output - {options}");

        Assert.That((run.ExitCode, run.Plan.Status, run.Plan.Cost, run.Plan.LowerBound), Is.EqualTo((0, PlanStatus.Optimal, 270.0, 270.0)));
        Assert.That(run.Error, Does.Contain("the proof is complete"));
    }

    [Test]
    public void AnImpossibleInstanceIsInfeasible()
    {
        ToolRun run = Run(TwoSites with { Charger = null }, "--output -");

        Assert.That((run.ExitCode, run.Plan.Status), Is.EqualTo((1, PlanStatus.Infeasible)));
    }

    [Test]
    public void AMixedFleetIsProved()
    {
        ToolRun run = Run(TwoSites with { Vehicles = [TwoSites.Vehicle, new() { FixedCost = 140 }] }, "--output -");

        Assert.That((run.ExitCode, run.Plan.Status, run.Plan.Cost, run.Plan.Routes[0].Type), Is.EqualTo((0, PlanStatus.Optimal, 260.0, 1)));
    }

    [TestCase("", 10, "vehicle.latestDeparture: no exact method can prove a choice of departure")]
    [TestCase("--method milp", 0, "vehicle.maxDuration: the MILP does not model a longest duration")]
    [TestCase("--export model.lp", 0, "vehicle.maxDuration: the MILP does not model a longest duration")]
    public void ARuleThatCannotBeProvedIsRefusedByName(string options, double latestDeparture, string message) =>
        Run(TwoSites with { Vehicle = new() { MaxDuration = 500, LatestDeparture = latestDeparture } }, options).AssertRefused(message);

    [Test]
    public void TooManySitesPointToSolve() =>
        Run(new Instance { Sites = [.. Enumerable.Range(0, 5000).Select(site => new Site { X = site, Y = 0 })] }, "")
            .AssertRefused("wmcevrp solve");

    [Test]
    public void TooManySitesStillGetAPlanWithinATimeLimit([Values("branch-and-bound", "milp")] string method)
    {
        var instance = new Instance { Sites = [.. Enumerable.Range(0, 250).Select(site => new Site { X = site % 16, Y = site % 17 })] };

        ToolRun run = Run(instance, $"--method {method} --time-limit 0.2 --output -");

        Assert.That((run.ExitCode, run.Plan.Status), Is.EqualTo((0, PlanStatus.Feasible)));
    }

    [TestCase("model.lp", "Minimize\n")]
    [TestCase("model.MPS", "NAME ")]
    public void TheNameChoosesTheExportFormat(string name, string start)
    {
        using var tool = new Tool();
        tool.Save("instance.json", TwoSites);

        Assert.That(tool.Run($"exact instance.json --export {name}").ExitCode, Is.Zero);
        Assert.That(tool.TextOf(name), Does.StartWith(start));
    }

    [TestCase("--export model.txt", "must end in .lp or .mps")]
    [TestCase("--export missing/model.lp", "its folder does not exist")]
    [TestCase("--export model.lp --output plan.json", "no use with --export")]
    [TestCase("--method guess", "guess")]
    public void BadOptionsAreRefused(string options, string message) => Run(TwoSites, options).AssertRefused(message);

    [Test]
    public void OnlyAProofNeedsTheNativeLibraries()
    {
        using var tool = new Tool();
        tool.Save("instance.json", TwoSites);
        foreach (string file in Directory.GetFiles(AppContext.BaseDirectory).Where(file => Path.GetExtension(file) is ".dll" or ".json"))
        {
            File.Copy(file, tool.Folder.PathOf(Path.GetFileName(file)));
        }

        Assert.That(RunCopy("solve instance.json --iterations 100").ExitCode, Is.Zero);
        Assert.That(RunCopy("exact instance.json --export model.lp").ExitCode, Is.Zero);
        RunCopy("exact instance.json --method milp").AssertRefused("could not be loaded");

        ToolRun RunCopy(string commandLine)
        {
            string host = Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? "dotnet";
            using Process process = Process.Start(new ProcessStartInfo(host, $"WmcEvrp.Cli.dll {commandLine}")
            {
                WorkingDirectory = tool.Folder.Root,
                RedirectStandardOutput = true,
                RedirectStandardError = true,
            })!;
            return Tool.Finish(process);
        }
    }

    private static ToolRun Run(Instance instance, string options)
    {
        using var tool = new Tool();
        tool.Save("instance.json", instance);
        return tool.Run($"exact instance.json {options}");
    }
}
