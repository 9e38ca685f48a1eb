using System.Runtime.InteropServices;
using WmcEvrp.Json;

namespace WmcEvrp.Cli;

/// <summary>
/// What signals do to the tool. Ctrl-C and SIGTERM end it, leaving no half-written file, unless a command has called <see cref="Defer"/>.
/// The loss of the terminal (SIGHUP) stops a search, and never ends the process before its files are written.
/// </summary>
internal static class Interruption
{
    /// <summary>A launcher such as <c>dotnet run</c> or <c>timeout</c> can deliver one key press twice.</summary>
    private const long EchoMilliseconds = 500;

    /// <summary>SIGXFSZ on Linux and macOS. With it cancelled, a write past <c>ulimit -f</c> fails as one to a full disk does.</summary>
    private const PosixSignal FileTooLarge = (PosixSignal)25;

    private static readonly CancellationTokenSource Stop = new();

    /// <summary>Held for the life of the process, since a registration that is collected ends.</summary>
    private static readonly List<PosixSignalRegistration> Registrations = [];
    private static volatile bool _isDeferred;
    private static long _firstSignalAt;

    public static void Listen()
    {
        Registrations.Add(PosixSignalRegistration.Create(PosixSignal.SIGINT, OnInterrupt));
        Registrations.Add(PosixSignalRegistration.Create(PosixSignal.SIGTERM, OnInterrupt));
        Registrations.Add(PosixSignalRegistration.Create(PosixSignal.SIGHUP, OnHangUp));
        if (!OperatingSystem.IsWindows())
        {
            Registrations.Add(PosixSignalRegistration.Create(FileTooLarge, signal => signal.Cancel = true));
        }
    }

    /// <summary>From now on, the first Ctrl-C or SIGTERM only cancels the token. A later one ends the process.</summary>
    public static CancellationToken Defer()
    {
        _isDeferred = true;
        return Stop.Token;
    }

    private static void OnInterrupt(PosixSignalContext signal)
    {
        long now = Environment.TickCount64;
        long first = Interlocked.CompareExchange(ref _firstSignalAt, now, 0);
        signal.Cancel = _isDeferred && (first == 0 || now - first < EchoMilliseconds);
        if (signal.Cancel)
        {
            Stop.Cancel();
        }
        else
        {
            WholeFile.DeleteDrafts();
        }
    }

    private static void OnHangUp(PosixSignalContext signal)
    {
        signal.Cancel = true;
        Stop.Cancel();

        // Windows ends the process as soon as this returns, and otherwise allows it a few seconds to finish.
        if (OperatingSystem.IsWindows())
        {
            Thread.Sleep(Timeout.Infinite);
        }
    }
}
