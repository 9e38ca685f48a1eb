using System.Diagnostics;

namespace WmcEvrp.Benchmarks.Rig.Contenders;

/// <summary>An executable of the wmcevrp tool, with the name that the reports give it.</summary>
internal sealed record ToolBuild(string Name, FileInfo Executable)
{
    /// <summary>Runs the tool to ask whether its help lists the dimacs rounding. Release 1.0 does not.</summary>
    public bool KnowsDimacs()
    {
        var start = new ProcessStartInfo(Executable.FullName, ["solve", "--help"]) { RedirectStandardOutput = true };
        using Process process = Process.Start(start)!;
        string help = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        return help.Contains("dimacs", StringComparison.Ordinal);
    }
}
