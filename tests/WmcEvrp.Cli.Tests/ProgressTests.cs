using System.Diagnostics;

namespace WmcEvrp.Cli.Tests;

public class ProgressTests
{
    private const string Colour = "\e[36m";

    [Test]
    public void PipedProgressIsPlainLinesThatEndWithTheBestPlan()
    {
        using var tool = new Tool();
        tool.Run("generate --sites 40 -o day.json");

        ToolRun run = tool.Run("solve day.json --iterations 300 --threads 1");

        Assert.That(run.Error.Where(char.IsControl), Has.All.EqualTo('\n'));
        Assert.That(run.Error.TrimEnd().Split('\n')[^2], Does.EndWith(run.Output.Split('\n')[0]["Feasible plan:".Length..]));
    }

    [TestCase("TERM=xterm NO_COLOR=", "", true, true)]
    [TestCase("TERM=xterm NO_COLOR=1", "", true, false)]
    [TestCase("TERM=dumb", "", false, false)]
    [TestCase("TERM=xterm", "--quiet", false, false)]
    public void ATerminalGetsOneLiveLine(string variables, string option, bool isLive, bool inColour)
    {
        if (!OperatingSystem.IsLinux() || !File.Exists("/usr/bin/script"))
        {
            Assert.Ignore("Needs util-linux's 'script' for a terminal.");
        }

        using var tool = new Tool();
        tool.Save("day.json", Examples.TwoSites);
        string host = Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? "dotnet";
        string program = Path.Combine(AppContext.BaseDirectory, "WmcEvrp.Cli.dll");
        string command = $"{variables} '{host}' '{program}' solve day.json --threads 1 --time-limit {(isLive ? 600 : 1)} {option}";
        using Process terminal = Process.Start(new ProcessStartInfo("/usr/bin/script", ["-qec", $"exec env {command}", "/dev/null"])
        {
            WorkingDirectory = tool.Folder.Root,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
        })!;

        // A carriage return ends a line here too, so each drawing of the live line is read as one. Ctrl-C follows the third.
        var lines = new List<string>();
        while (terminal.StandardOutput.ReadLine() is { } line)
        {
            lines.Add(line);
            if (IsBest(line) && lines.Count(IsBest) == 3)
            {
                terminal.StandardInput.Write('\u0003');
            }
        }

        Assert.That(lines.Count(IsBest) >= 3, Is.EqualTo(isLive));
        Assert.That(string.Concat(lines).Contains(Colour, StringComparison.Ordinal), Is.EqualTo(inColour));
        Assert.That(lines, Has.One.Contain("Feasible plan: cost "));

        static bool IsBest(string line) => line.Contains(" s  cost 270, 1 vehicle, 1 charger", StringComparison.Ordinal);
    }
}
