using System.Collections.Concurrent;
using WmcEvrp.Batches;
using WmcEvrp.Distributed.Messages;

namespace WmcEvrp.Distributed.Workers;

/// <summary>
/// A silo's cores, shared by all batches. A core is leased to one job, which runs on a thread of its own. A lease that is not renewed
/// runs out, so a caller that dies leaves no solve running.
/// </summary>
internal sealed class SolveHost : IDisposable
{
    public static readonly TimeSpan LongestWait = TimeSpan.FromSeconds(1), LeaseTime = TimeSpan.FromSeconds(30);

    private readonly ConcurrentDictionary<Guid, Lease> _leases = new();
    private readonly IBatchRunner _runner;
    private readonly TimeProvider _clock;
    private readonly SemaphoreSlim _freeCores;
    private readonly CancellationToken _stopping;
    private readonly CancellationTokenRegistration _onStopping;

    public SolveHost(IBatchRunner runner, int cores, TimeProvider clock, CancellationToken stopping)
    {
        _runner = runner;
        Cores = cores;
        _clock = clock;
        _stopping = stopping;
        _freeCores = new SemaphoreSlim(cores);
        _onStopping = stopping.Register(ReleaseAll);
    }

    public int Cores { get; }

    public async Task<bool> ReserveAsync(Guid ticket)
    {
        if (!await _freeCores.WaitAsync(LongestWait, _stopping).ConfigureAwait(false))
        {
            return false;
        }

        Lease lease = _leases[ticket] = new Lease(new CancellationTokenSource(LeaseTime, _clock));
        lease.End.Token.Register(() => _leases.TryRemove(ticket, out _));
        _ = Task.Run(() => ServeAsync(lease));
        return true;
    }

    public void Append(Guid ticket, byte[] piece) => Renew(ticket).Pieces.Enqueue(piece);

    public void Start(Guid ticket, JobMessage job) => Renew(ticket).Job.TrySetResult(job);

    public async Task<ResultMessage?> PollAsync(Guid ticket)
    {
        Task<ResultMessage> result = Renew(ticket).Result.Task;
        await ((Task)result).WaitAsync(LongestWait).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        return result.IsCompleted ? await result.ConfigureAwait(false) : null;
    }

    public void Release(Guid ticket) => _leases.GetValueOrDefault(ticket)?.End.Cancel();

    /// <summary>The semaphore has no handle to free, and stays usable for the solves that are still ending.</summary>
    public void Dispose()
    {
        _onStopping.Dispose();
        ReleaseAll();
    }

    private void ReleaseAll() => _leases.Keys.ToList().ForEach(Release);

    private Lease Renew(Guid ticket)
    {
        Lease lease = _leases.GetValueOrDefault(ticket) ?? throw new InvalidOperationException("the worker has given the job up");
        lease.End.CancelAfter(LeaseTime);
        return lease;
    }

    private async Task ServeAsync(Lease lease)
    {
        ResultMessage result;
        try
        {
            JobMessage message = await lease.Job.Task.WaitAsync(lease.End.Token).ConfigureAwait(false);
            BatchJob job = message.ToJob(lease.Pieces);
            lease.Pieces.Clear();
            result = ResultMessage.From(await _runner.RunAsync([job], lease.End.Token).SingleAsync().ConfigureAwait(false), job.Instance);
        }
        catch (Exception fault)
        {
            result = new ResultMessage { Error = fault is OperationCanceledException ? "the worker has given the job up" : fault.Message };
        }

        _freeCores.Release();
        lease.Result.SetResult(result);
    }

    /// <summary>Cancelling <paramref name="End"/> frees its timer, so it needs no disposal.</summary>
    private sealed record Lease(CancellationTokenSource End)
    {
        /// <summary>The pieces of the instance that came before the job.</summary>
        public ConcurrentQueue<byte[]> Pieces { get; } = new();

        public TaskCompletionSource<JobMessage> Job { get; } = new(TaskCreationOptions.RunContinuationsAsynchronously);

        public TaskCompletionSource<ResultMessage> Result { get; } = new(TaskCreationOptions.RunContinuationsAsynchronously);
    }
}
