using System.Diagnostics;
using System.Threading.Channels;
using WmcEvrp.Batches;

namespace WmcEvrp.Distributed;

/// <summary>
/// A batch's jobs, kept by its caller so that no worker's loss can touch them. A job is waiting, held by one feeder, or finished: that is
/// why it has exactly one result.
/// </summary>
internal sealed class JobTracker
{
    private const int Tries = 3;

    private readonly Channel<int> _waiting = Channel.CreateUnbounded<int>();
    private readonly Channel<BatchResult> _finished = Channel.CreateUnbounded<BatchResult>();
    private readonly int[] _failures;
    private long _lastAnswer = Stopwatch.GetTimestamp();

    public JobTracker(IReadOnlyList<BatchJob> jobs)
    {
        Jobs = jobs;
        _failures = new int[jobs.Count];
        for (int index = 0; index < jobs.Count; index++)
        {
            _waiting.Writer.TryWrite(index);
        }
    }

    public IReadOnlyList<BatchJob> Jobs { get; }

    /// <summary>The time since any worker answered.</summary>
    public TimeSpan Silence => Stopwatch.GetElapsedTime(Volatile.Read(ref _lastAnswer));

    public void NoteAnswer() => Volatile.Write(ref _lastAnswer, Stopwatch.GetTimestamp());

    public ValueTask<bool> WaitForJobAsync(CancellationToken cancellationToken) => _waiting.Reader.WaitToReadAsync(cancellationToken);

    public bool TryTake(out int index) => _waiting.Reader.TryRead(out index);

    /// <summary>Takes a job back. One that failed goes to the end of the queue, while it has tries left.</summary>
    public void Return(BatchResult result) => _ = result.Error is not null && ++_failures[result.Index] < Tries
        ? _waiting.Writer.TryWrite(result.Index)
        : _finished.Writer.TryWrite(result);

    /// <summary>Takes a job back with its last result.</summary>
    public void Finish(BatchResult result) => _finished.Writer.TryWrite(result);

    /// <summary>Ends the batch with a fault, which follows the results that are already in.</summary>
    public void Abandon(Exception fault) => _finished.Writer.TryComplete(fault);

    public async Task<BatchResult> NextResultAsync(CancellationToken cancellationToken)
    {
        // Unlike a read, the wait throws the fault itself.
        await _finished.Reader.WaitToReadAsync(cancellationToken).ConfigureAwait(false);
        return await _finished.Reader.ReadAsync(cancellationToken).ConfigureAwait(false);
    }
}
