namespace WmcEvrp.Search;

/// <summary>The limits of one solve, how much of them is spent, and why it ended. All threads share it.</summary>
internal sealed class Budget
{
    private const int Running = -1;
    private const long Endless = 1L << 53;

    private readonly TimeProvider _clock;
    private readonly long _began;
    private readonly CancellationToken _cancellation;
    private readonly double _seconds;
    private int _reason = Running;
    private Tuple<string, Exception>? _failure;

    public Budget(SolveOptions options, double finishSeconds, TimeProvider clock, long began, CancellationToken cancellation)
    {
        _clock = clock;
        _began = began;
        _cancellation = cancellation;
        double limit = options.TimeLimit?.TotalSeconds ?? double.PositiveInfinity;
        _seconds = limit - Math.Min(RoundParameters.MostFinishShare * limit, finishSeconds);
        Iterations = Math.Min(options.Iterations ?? Endless, Endless);
        IsTimed = options.TimeLimit is not null && Iterations == Endless;
        IsOpenEnded = options is { TimeLimit: null, Iterations: null };
        Stall = options.StallIterations ?? long.MaxValue;
    }

    /// <summary>The most iterations for each thread.</summary>
    public long Iterations { get; }

    public long Stall { get; }

    /// <summary>Whether only a stall ends the solve.</summary>
    public bool IsOpenEnded { get; }

    /// <summary>Whether the search is paced by the clock, and so is not repeatable.</summary>
    public bool IsTimed { get; }

    public TimeSpan Elapsed => _clock.GetElapsedTime(_began);

    public bool HasEnded => Volatile.Read(ref _reason) != Running;

    public StopReason Reason => HasEnded ? (StopReason)_reason : StopReason.Settled;

    /// <summary>The part that threw and what it threw, if one did.</summary>
    public Tuple<string, Exception>? Failure => _failure;

    /// <summary>Ends the solve. The first reason stands.</summary>
    public void End(StopReason reason) => Interlocked.CompareExchange(ref _reason, (int)reason, Running);

    /// <summary>Ends the solve because a plugged-in part threw. The first failure stands.</summary>
    public void Fail(string part, Exception error)
    {
        Interlocked.CompareExchange(ref _failure, Tuple.Create(part, error), null);
        End(StopReason.Failed);
    }

    /// <summary>Looks at the clock and the cancellation token, and says whether the solve has ended.</summary>
    public bool Poll() => Poll(Elapsed);

    public bool Poll(TimeSpan elapsed)
    {
        if (_cancellation.IsCancellationRequested || elapsed.TotalSeconds >= _seconds)
        {
            End(_cancellation.IsCancellationRequested ? StopReason.Canceled : StopReason.TimeLimit);
        }

        return HasEnded;
    }

    /// <summary>
    /// The share of the time that is spent. Beside an iteration limit the first half does not count, so that a generous time limit
    /// leaves the solve repeatable.
    /// </summary>
    public double TimeSpent(TimeSpan elapsed) =>
        IsTimed ? elapsed.TotalSeconds / _seconds : Math.Max(0, (2 * elapsed.TotalSeconds / _seconds) - 1);

    /// <summary>
    /// The iterations that a thread can expect in the whole solve and from now on, at a speed given in iterations a second.
    /// </summary>
    public (double Total, double Left) Outlook(long done, double speed) =>
        IsOpenEnded ? (Stall, Stall / 2.0)
        : IsTimed ? (speed * _seconds, speed * Math.Max(0, _seconds - Elapsed.TotalSeconds))
        : (Iterations, Iterations - done);
}
