using System.Diagnostics;
using WmcEvrp.Generation;

namespace WmcEvrp.Cli.Tests;

public class SolverOptionTests
{
    [TestCase("--preset Article", "shaw-removal cross-exchange", "blink-insertion")]
    [TestCase("--preset default --with charge-removal,2-opt", "blink-insertion charge-removal charge-insertion 2-opt", "shaw-removal")]
    [TestCase("--preset article --without shaw-removal,relocate --without or-opt", "worst-removal", "shaw-removal relocate or-opt")]
    public void OperatorsAreSwitchedByName(string options, string on, string off)
    {
        using var tool = new Tool();
        tool.Save("two.json", Examples.TwoSites);

        ToolRun run = tool.Run($"solve two.json --iterations 50 --statistics --output - {options}");

        Assert.That((run.ExitCode, run.Plan.Cost), Is.EqualTo((0, (double?)270)));
        Assert.That(run.Error.Split(' ', '\n').Intersect([.. on.Split(' '), .. off.Split(' ')]), Is.EquivalentTo(on.Split(' ')));
    }

    [TestCase("--preset best", "--preset: there is no preset 'best', only default and article")]
    [TestCase("--with 3-opt", "no built-in operator is named '3-opt'")]
    [TestCase("--preset article --without 3-opt", "it has no operator named '3-opt'")]
    [TestCase("--preset article --with relocate", "there is already an operator named 'relocate'")]
    public void ABadNameIsRefused(string options, string message)
    {
        using var tool = new Tool();
        tool.Save("two.json", Examples.TwoSites);

        tool.Run($"solve two.json {options}").AssertRefused(message);
    }

    [TestCase("DOTNET_EnableHWIntrinsic", Preset.Default, 60, 1, 4000)]
    [TestCase("DOTNET_EnableHWIntrinsic", Preset.Default, 300, 2, 2000)]
    [TestCase("DOTNET_EnableHWIntrinsic", Preset.Article, 20, 1, 100)]
    [TestCase("DOTNET_EnableAVX2", Preset.Default, 150, 2, 2000)]
    public void ThePlanIsTheSameWithoutVectorInstructions(string switchedOff, Preset preset, int sites, int threads, int iterations)
    {
        using var tool = new Tool();
        Instance instance = new UniformFamily { Sites = sites }.Generate(3);
        tool.Save("sites.json", instance);
        string[] arguments =
        [
            Path.Combine(AppContext.BaseDirectory, "WmcEvrp.Cli.dll"),
            .. $"solve sites.json --preset {preset} --seed 5 --threads {threads} --iterations {iterations} --output -".Split(' '),
        ];
        string dotnet = Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? "dotnet";
        using Process child = Process.Start(new ProcessStartInfo(dotnet, arguments)
        {
            WorkingDirectory = tool.Folder.Root,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            Environment = { [switchedOff] = "0" },
        })!;

        Plan there = Tool.Finish(child).Plan;
        Plan here = new LnsSolverBuilder(preset).Build()
            .Solve(instance, new() { Seed = 5, Threads = threads, Iterations = iterations }).Plan;

        Assert.That(there.Routes.Select(route => route.Stops), Is.Not.Empty.And.EqualTo(here.Routes.Select(route => route.Stops)));
        Assert.That(there.Chargers.Select(tour => tour.Escorts), Is.Not.Empty.And.EqualTo(here.Chargers.Select(tour => tour.Escorts)));
    }
}
