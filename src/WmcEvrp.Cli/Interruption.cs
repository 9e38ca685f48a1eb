using System.Runtime.InteropServices;

namespace WmcEvrp.Cli;

/// <summary>While it lives, the first Ctrl-C or SIGTERM cancels <see cref="Token"/>, and a later one ends the process.</summary>
internal sealed class Interruption : IDisposable
{
    /// <summary>A launcher such as <c>dotnet run</c> or <c>timeout</c> can deliver one key press twice.</summary>
    private const long EchoMilliseconds = 500;

    private readonly CancellationTokenSource _source = new();
    private readonly PosixSignalRegistration _interrupt, _terminate;
    private long _firstSignalAt;

    public Interruption()
    {
        _interrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, Handle);
        _terminate = PosixSignalRegistration.Create(PosixSignal.SIGTERM, Handle);
    }

    public CancellationToken Token => _source.Token;

    /// <summary>The source has no timer to free, and stays usable for a signal that is already on its way.</summary>
    public void Dispose()
    {
        _interrupt.Dispose();
        _terminate.Dispose();
    }

    private void Handle(PosixSignalContext signal)
    {
        long now = Environment.TickCount64, first = Interlocked.CompareExchange(ref _firstSignalAt, now, 0);
        signal.Cancel = first == 0 || now - first < EchoMilliseconds;
        _source.Cancel();
    }
}
