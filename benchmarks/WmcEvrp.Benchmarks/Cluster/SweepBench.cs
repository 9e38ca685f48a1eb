using System.Diagnostics;
using WmcEvrp.Json;

namespace WmcEvrp.Benchmarks.Cluster;

/// <summary>A sweep's table and its times in seconds. The steady figures are for one job, from the middle half of the batch.</summary>
internal sealed record SweepTiming(string Table, double Command, double Batch, double SteadyJob, double SteadyJobCpu);

/// <summary>Runs the tool's workers and sweeps in a temporary folder, and times a sweep by its lines of progress.</summary>
internal sealed class SweepBench : IDisposable
{
    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory("wmcevrp-");
    private readonly List<Process> _processes = [];
    private readonly FileInfo _tool;

    public SweepBench(FileInfo tool, Instance instance)
    {
        _tool = tool;
        InstanceFile.Write(Path.Combine(_folder.FullName, "in.json"), instance);
    }

    /// <summary>Starts one-core workers on loopback, and returns the options that send a sweep to them.</summary>
    public string[] StartWorkers(int count, int port)
    {
        string[] cluster = ["--cluster", "benchmark", "--port", $"{port}"];
        for (int index = 0; index < count; index++)
        {
            Process worker = Start(["worker", "--cores", "1", .. cluster]);
            _ = worker.StandardOutput.ReadLine() ?? throw new IOException($"A worker did not start. {worker.StandardError.ReadToEnd()}");
        }

        return cluster;
    }

    public SweepTiming Time(string[] options, int jobs, long iterations)
    {
        var clock = Stopwatch.StartNew();
        Process sweep = Start(
            ["sweep", "in.json", "--seeds", $"{jobs}", "--iterations", $"{iterations}", "--output", $"run-{_processes.Count}", .. options]);
        Task<string> table = sweep.StandardOutput.ReadToEndAsync();
        var (ends, cpu) = (new List<double>(), new List<double>());
        int first = jobs / 4;
        int last = 3 * jobs / 4;
        double began = 0;
        string said = "";
        while (sweep.StandardError.ReadLine() is { } line)
        {
            said = line;
            if (!line.StartsWith($"{ends.Count + 1}/{jobs} ", StringComparison.Ordinal))
            {
                began = ends.Count == 0 ? clock.Elapsed.TotalSeconds : began;
                continue;
            }

            if (ends.Count == first || ends.Count == last)
            {
                cpu.Add(CpuSeconds(sweep));
            }

            ends.Add(clock.Elapsed.TotalSeconds);
        }

        sweep.WaitForExit();
        return sweep.ExitCode == 0
            ? new(table.Result, clock.Elapsed.TotalSeconds, ends[^1] - began, PerJob(ends[last] - ends[first]), PerJob(cpu[1] - cpu[0]))
            : throw new IOException($"A sweep ended with {sweep.ExitCode}. {said}");

        double PerJob(double seconds) => seconds / (last - first);
    }

    public void Dispose()
    {
        foreach (Process process in _processes)
        {
            process.Kill();
            process.WaitForExit();
            process.Dispose();
        }

        _folder.Delete(recursive: true);
    }

    /// <summary>Not a number where the process has already ended.</summary>
    private static double CpuSeconds(Process process)
    {
        try
        {
            process.Refresh();
            return process.TotalProcessorTime.TotalSeconds;
        }
        catch (Exception fault) when (fault is InvalidOperationException or System.ComponentModel.Win32Exception)
        {
            return double.NaN;
        }
    }

    private Process Start(string[] arguments)
    {
        _processes.Add(Process.Start(new ProcessStartInfo(_tool.FullName, arguments)
        {
            WorkingDirectory = _folder.FullName,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            Environment = { ["WMCEVRP_REDIS"] = null },
        })!);
        return _processes[^1];
    }
}
