using System.Diagnostics;

namespace WmcEvrp.Benchmarks.Rig.Contenders;

/// <summary>Runs a solver's executable, with a scratch folder for what it writes.</summary>
internal sealed class ChildRun(FileInfo executable, TimeSpan timeLimit) : IDisposable
{
    private static readonly TimeSpan _sampleInterval = TimeSpan.FromMilliseconds(20);

    private readonly DirectoryInfo _scratch = Directory.CreateTempSubdirectory("wmcevrp-rig-");

    public string Folder => _scratch.FullName;

    /// <summary>Waits for the process to end, and reads <paramref name="planPath"/>. One that overruns by far is stopped.</summary>
    public Attempt Solve(IEnumerable<object> arguments, string planPath, Func<string, Plan> read)
    {
        var start = new ProcessStartInfo(executable.FullName, arguments.Select(argument => $"{argument}"))
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        TimeSpan patience = (timeLimit * 5) + TimeSpan.FromMinutes(2);
        var clock = Stopwatch.StartNew();
        using Process process = Process.Start(start)!;
        Task<string> output = process.StandardOutput.ReadToEndAsync(), errors = process.StandardError.ReadToEndAsync();
        long peak = 0;
        do
        {
            peak = Math.Max(peak, PeakBytesSoFar(process));
        }
        while (!process.WaitForExit(_sampleInterval) && clock.Elapsed < patience);

        var attempt = new Attempt { Seconds = clock.Elapsed.TotalSeconds, PeakBytes = peak > 0 ? peak : null };
        if (!process.HasExited)
        {
            process.Kill(entireProcessTree: true);
            process.WaitForExit();
            return attempt with { Error = $"stopped after {patience.TotalSeconds:F0} s" };
        }

        return File.Exists(planPath)
            ? attempt with { Plan = read(planPath) }
            : attempt with { Error = $"exit code {process.ExitCode} and no plan. {LastLine(output.Result + errors.Result)}".Trim() };
    }

    public void Dispose() => _scratch.Delete(recursive: true);

    /// <summary>The system keeps the peak only while the process lives.</summary>
    private static long PeakBytesSoFar(Process process)
    {
        try
        {
            process.Refresh();
            return process.PeakWorkingSet64;
        }
        catch (InvalidOperationException)
        {
            return 0;
        }
    }

    private static string LastLine(string text) => text.TrimEnd().Split('\n')[^1];
}
