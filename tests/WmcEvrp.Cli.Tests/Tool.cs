using System.Diagnostics;
using System.Text;
using WmcEvrp.Json;

[assembly: Parallelizable(ParallelScope.Fixtures)]

namespace WmcEvrp.Cli.Tests;

/// <summary>What a run of the tool gave.</summary>
internal sealed record ToolRun(int ExitCode, string Output, string Error)
{
    public Plan Plan => PlanFile.Read(new MemoryStream(Encoding.UTF8.GetBytes(Output)));

    public Instance Instance => InstanceFile.Read(new MemoryStream(Encoding.UTF8.GetBytes(Output)));

    /// <summary>Asserts exit code 2, with the message and no stack trace or result.</summary>
    public void AssertRefused(string message)
    {
        Assert.That(Error, Does.Contain("error: ").And.Contain(message).And.Not.Contain("   at "));
        Assert.That((ExitCode, Output), Is.EqualTo((2, "")));
    }
}

/// <summary>Runs the tool as its own process, in a scratch folder and under a locale that has decimal commas.</summary>
internal sealed class Tool : IDisposable
{
    private static readonly string Host = Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? "dotnet";
    private static readonly string Assembly = Path.Combine(AppContext.BaseDirectory, "WmcEvrp.Cli.dll");

    public ScratchFolder Folder { get; } = new();

    public static ToolRun Finish(Process process)
    {
        Task<string> output = process.StandardOutput.ReadToEndAsync(), error = process.StandardError.ReadToEndAsync();
        if (!process.WaitForExit(TimeSpan.FromMinutes(2)))
        {
            process.Kill();
            Assert.Fail("The tool hangs.");
        }

        return new ToolRun(process.ExitCode, output.Result.ReplaceLineEndings("\n"), error.Result.ReplaceLineEndings("\n"));
    }

    /// <summary>Runs a command line whose arguments hold no spaces.</summary>
    public ToolRun Run(string commandLine)
    {
        using Process process = Start(commandLine);
        return Finish(process);
    }

    public Process Start(string commandLine) =>
        Launch(Host, [Assembly, .. commandLine.Split(' ', StringSplitOptions.RemoveEmptyEntries)]);

    /// <summary>Runs a command line that may end in redirections, after a shell command that sets the scene.</summary>
    public ToolRun RunInShell(string commandLine, string before = ":")
    {
        using Process process = Launch("sh", ["-c", $"{before}; exec \"$0\" \"$1\" {commandLine}", Host, Assembly]);
        return Finish(process);
    }

    public void Save(string name, Instance instance) => InstanceFile.Write(Folder.PathOf(name), instance);

    public void Save(string name, Plan plan) => PlanFile.Write(Folder.PathOf(name), plan, Examples.TwoSites);

    public string TextOf(string name) => File.ReadAllText(Folder.PathOf(name));

    public void Dispose() => Folder.Dispose();

    private Process Launch(string program, string[] arguments) => Process.Start(new ProcessStartInfo(program, arguments)
    {
        WorkingDirectory = Folder.Root,
        RedirectStandardOutput = true,
        RedirectStandardError = true,
        Environment = { ["LC_ALL"] = "de_DE.UTF-8", ["WMCEVRP_REDIS"] = null },
    })!;
}
