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

    public Process Start(string commandLine)
    {
        string[] arguments =
            [Path.Combine(AppContext.BaseDirectory, "WmcEvrp.Cli.dll"), .. commandLine.Split(' ', StringSplitOptions.RemoveEmptyEntries)];
        return Process.Start(new ProcessStartInfo(Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? "dotnet", arguments)
        {
            WorkingDirectory = Folder.Root,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            Environment = { ["LC_ALL"] = "de_DE.UTF-8", ["WMCEVRP_REDIS"] = null },
        })!;
    }

    public void Save(string name, Instance instance) => InstanceFile.Write(Folder.PathOf(name), instance);

    public void Save(string name, Plan plan) => PlanFile.Write(Folder.PathOf(name), plan, Examples.TwoSites);

    public string TextOf(string name) => File.ReadAllText(Folder.PathOf(name));

    public void Dispose() => Folder.Dispose();
}
