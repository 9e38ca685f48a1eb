using System.Diagnostics;
using WmcEvrp.Cli.Output;
using WmcEvrp.Generation;
using WmcEvrp.Json;
using static WmcEvrp.Testing.Examples;

namespace WmcEvrp.Cli.Tests;

/// <summary>The files are saved whatever happens to the terminal, and a failed write harms nothing.</summary>
[Platform("Linux", Reason = "They need a POSIX shell and /dev/full.")]
[FixtureLifeCycle(LifeCycle.InstancePerTestCase)]
public sealed class SavingTests : IDisposable
{
    /// <summary>Lets a file take 512 bytes. The runtime's own double mapping of code would need a larger one.</summary>
    private const string SmallDisk = "export DOTNET_EnableWriteXorExecute=0; ulimit -f 1";

    /// <summary>Makes descriptor 3 a pipe that is full, and that nobody reads.</summary>
    private const string StalledPipe =
        "mkfifo pipe; exec 3<>pipe; dd if=/dev/zero of=pipe bs=4096 count=4096 oflag=nonblock 2>/dev/null";

    /// <summary>Makes descriptor 3 a pipe whose reader has left.</summary>
    private const string BrokenPipe = "mkfifo pipe; exec 4<>pipe 3>pipe 4<&-";

    private static readonly Instance Twenty = new UniformFamily { Sites = 20 }.Generate(1);

    private readonly Tool _tool = new();

    public SavingTests()
    {
        _tool.Save("two.json", TwoSites);
        _tool.Save("two.plan.json", TwoSitesPlan);
        _tool.Save("twenty.json", Twenty);
    }

    public void Dispose() => _tool.Dispose();

    [TestCase("solve --iterations 50", "2>&-", ":")]
    [TestCase("solve --iterations 50", "<&- >&- 2>&-", ":")]
    [TestCase("solve --iterations 50", ">/dev/full 2>/dev/full", ":")]
    [TestCase("solve --iterations 50", ">&3 2>&3", BrokenPipe)]
    [TestCase("solve --iterations 50", "2>&3", StalledPipe)]
    [TestCase("exact", ">&- 2>/dev/full", ":")]
    public void ThePlanAndItsReportsAreSavedWithNowhereToPrint(string command, string redirection, string before)
    {
        ToolRun run = _tool.RunInShell($"{command} two.json -o plan.json --timetable day.csv {redirection}", before);

        Assert.That((run.ExitCode, PlanFile.Read(_tool.Folder.PathOf("plan.json")).Cost), Is.EqualTo((0, 270)));
        Assert.That(_tool.TextOf("day.csv"), Does.Contain("Charger 0"));
    }

    [TestCase("convert two.json -o out", "out", "North")]
    [TestCase("report two.json two.plan.json -o out", "out", "</html>")]
    [TestCase("sweep two.json --iterations 50 -o out", "out/sweep.csv", ",270,")]
    public void OtherCommandsSaveWithNowhereToPrint(string commandLine, string file, string text)
    {
        Assert.That(_tool.RunInShell($"{commandLine} >/dev/full 2>&-").ExitCode, Is.Zero);
        Assert.That(_tool.TextOf(file), Does.Contain(text));
    }

    [Test]
    public void BadInputKeepsItsExitCodeWithNowhereToPrint() =>
        Assert.That(_tool.RunInShell("solve missing.json 2>/dev/full").ExitCode, Is.EqualTo(2));

    [TestCase("solve two.json --iterations 50 >/dev/full")]
    [TestCase("check two.json two.plan.json >&-")]
    [TestCase("generate >/dev/full")]
    public void AResultThatReachesNobodyIsAnError(string commandLine) =>
        _tool.RunInShell(commandLine).AssertRefused("standard output: it cannot be written");

    [Test]
    public void MessagesAndResultsKeepTheirOrderInOneFile()
    {
        _tool.RunInShell("solve two.json --iterations 50 >log 2>&1");

        Assert.That(_tool.TextOf("log"), Does.Match("(?s)s  cost 270.*stopped after[^\n]*\nFeasible plan: cost 270.*\nFragile[^\n]*\n$"));
    }

    [Test]
    public void AHangUpSavesTheBestPlanSoFar()
    {
        using Process solve = _tool.Start("solve twenty.json --time-limit 1000 --threads 1 --output plan.json");
        while (solve.StandardError.ReadLine()?.Contains(" s  cost ") == false)
        {
        }

        // A terminal that closes sends it twice. SIGTERM stops the search where the tests run under nohup.
        using var signals = Process.Start("sh", ["-c", $"kill -HUP {solve.Id}; kill -HUP {solve.Id}; kill -TERM {solve.Id}"]);

        Assert.That(Tool.Finish(solve).ExitCode, Is.Zero);
        Assert.That(PlanChecker.Check(Twenty, PlanFile.Read(_tool.Folder.PathOf("plan.json"))).IsValid);
    }

    [TestCase("solve twenty.json --iterations 50 -q -o old.json", "old.json")]
    [TestCase("convert twenty.json -o old.json", "old.json")]
    [TestCase("generate -o old.json", "old.json")]
    [TestCase("report two.json two.plan.json -o old.html", "old.html")]
    [TestCase("exact two.json --export old.lp", "old.lp")]
    public void AFullDiskGivesOneLineAndLeavesTheOldFile(string commandLine, string file)
    {
        _tool.Folder.Write(file, "old");

        AssertOneError(_tool.RunInShell(commandLine, SmallDisk), file);
        Assert.That(_tool.TextOf(file), Is.EqualTo("old"));
    }

    [Test]
    public void AFileThatFailsStopsNeitherTheOthersNorTheSummary()
    {
        ToolRun run = _tool.Run("solve two.json --iterations 50 -o /dev/full --timetable day.csv");

        AssertOneError(run, "/dev/full");
        Assert.That(run.Output, Does.StartWith("Feasible plan: cost 270"));
        Assert.That(_tool.TextOf("day.csv"), Does.Contain("Charger 0"));
    }

    [Test]
    public void ASweepStopsAtAFullDiskAndGoesOnLater()
    {
        const string Sweep = "sweep twenty.json --iterations 50 --seeds 2 --threads 1 -q -o out";

        AssertOneError(_tool.RunInShell(Sweep, SmallDisk), "out/plans/row-0.seed-1.plan.json");
        Assert.That(_tool.Run(Sweep).Output, Does.Contain("2/2"));

        string chart = _tool.TextOf("out/sweep.svg");
        ToolRun again = _tool.RunInShell(Sweep, SmallDisk);
        AssertOneError(again, "out/sweep.svg");
        Assert.That(again.Output, Does.Contain("2/2"));
        Assert.That(_tool.TextOf("out/sweep.svg"), Is.EqualTo(chart));
    }

    [Test]
    public void ControlCharactersReachNeitherTheTerminalNorAFile()
    {
        const string Name = "a\e[2J\u009B\u202Eb\u2066\u2028";
        Instance named = TwoSites.WithSite(2, site => site with { Name = Name }) with { Name = Name, Description = Name };
        _tool.Save("a\e\u202E.json", named);
        _tool.Save("far.json", named with { Charger = null });

        ToolRun[] runs =
        [
            _tool.Run("solve a\e\u202E.json --iterations 50 -o plan.json --report page.html --timetable day.csv"),
            _tool.Run("sweep a\e\u202E.json --iterations 50 -o out"),
            _tool.Run("convert a\e\u202E.json"),
            _tool.Run("solve far.json"),
            _tool.Run("solve missing\e\u202E.json"),
        ];

        string[] files = ["plan.json", "page.html", "day.csv", "out/sweep.csv", "out/sweep.svg"];
        Assert.That(runs.Select(run => run.ExitCode), Is.EqualTo([0, 0, 0, 1, 2]));
        Assert.That(
            runs.Select(run => run.Output + run.Error).Concat(files.Select(_tool.TextOf)), Has.None.Match("[\e\u009B\u202E\u2066\u2028]"));
        Assert.That(runs[2].Instance.Sites[2].Name, Is.EqualTo(Name));
    }

    [TestCase(1700000123456, "1700000123456")]
    [TestCase(1700000000123456, "1700000000123456")]
    public void TheSummaryKeepsEveryDigitOfATime(double time, string shown) => Assert.That(Printable.Number(time), Is.EqualTo(shown));

    private void AssertOneError(ToolRun run, string file)
    {
        Assert.That(run.ExitCode, Is.EqualTo(2), run.Error);
        Assert.That(run.Error.TrimEnd().Split('\n')[^1], Does.StartWith($"error: {file}: it cannot be written: "));
        Assert.That(run.Error, Does.Not.Contain("   at ").And.Not.Contain(".tmp"));
        Assert.That(Directory.GetFiles(_tool.Folder.Root, "*.tmp", SearchOption.AllDirectories), Is.Empty);
    }
}
