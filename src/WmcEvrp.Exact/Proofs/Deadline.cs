using System.Diagnostics;

namespace WmcEvrp.Exact.Proofs;

/// <summary>The time limit and the caller's cancellation, as one token.</summary>
internal sealed class Deadline : IDisposable
{
    /// <summary>Timers reach no further, and a limit beyond it counts as none.</summary>
    private static readonly TimeSpan Longest = TimeSpan.FromDays(49);

    private readonly long _start = Stopwatch.GetTimestamp();
    private readonly CancellationTokenSource _source;

    public Deadline(TimeSpan? limit, CancellationToken cancellationToken)
    {
        Limit = limit < Longest ? limit : null;
        CallerToken = cancellationToken;
        _source = CancellationTokenSource.CreateLinkedTokenSource(cancellationToken);
        _source.CancelAfter(Limit ?? Timeout.InfiniteTimeSpan);
    }

    public TimeSpan? Limit { get; }

    public CancellationToken Token => _source.Token;

    /// <summary>The caller's cancellation alone.</summary>
    public CancellationToken CallerToken { get; }

    public TimeSpan Elapsed => Stopwatch.GetElapsedTime(_start);

    /// <summary>The time that is left, which may be negative.</summary>
    public TimeSpan? Left => Limit - Elapsed;

    /// <summary>Whether the time is up or the caller has cancelled. The token's timer may fire a little later.</summary>
    public bool IsOver => Token.IsCancellationRequested || Left <= TimeSpan.Zero;

    public void Dispose() => _source.Dispose();
}
