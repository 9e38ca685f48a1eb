using System.ComponentModel;
using System.Diagnostics;

namespace WmcEvrp.Cli.Tests;

/// <summary>A Redis server of one test's own, on loopback, which saves nothing.</summary>
internal sealed class RedisServer : IDisposable
{
    private readonly Process _process;

    private RedisServer(Process process) => _process = process;

    /// <summary>Returns once it takes connections. Without the program, the test is skipped.</summary>
    public static RedisServer Start(int port, string folder)
    {
        string[] arguments = ["--bind", "127.0.0.1", "--port", $"{port}", "--save", "", "--dir", folder];
        Process process;
        try
        {
            process = Process.Start(new ProcessStartInfo("redis-server", arguments) { RedirectStandardOutput = true })!;
        }
        catch (Win32Exception)
        {
            throw new IgnoreException("Needs redis-server on the PATH, which .ci/run installs.");
        }

        while (process.StandardOutput.ReadLine() is { } line)
        {
            if (line.Contains("Ready to accept", StringComparison.Ordinal))
            {
                return new RedisServer(process);
            }
        }

        throw new InvalidOperationException($"redis-server did not start on port {port}.");
    }

    public void Dispose()
    {
        _process.Kill();
        _process.WaitForExit();
        _process.Dispose();
    }
}
