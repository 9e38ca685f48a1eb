using WmcEvrp.Batches;
using WmcEvrp.Distributed.Messages;
using WmcEvrp.Distributed.Workers;

namespace WmcEvrp.Distributed;

/// <summary>Feeds one core of a worker. It reserves the core before it takes a job, so none waits on a busy or dead worker.</summary>
internal sealed class Lane(IWorkerGrain worker, string address, Ledger ledger, CancellationToken stop)
{
    /// <summary>A poll can fail though the worker is well, as when the gateway between them is lost.</summary>
    private const int PollTries = 3;

    private static readonly TimeSpan Pause = TimeSpan.FromSeconds(1), ReleaseWait = TimeSpan.FromSeconds(3);

    /// <summary>Runs until the batch stops or the worker fails to answer. It never throws.</summary>
    public async Task RunAsync() => await FeedAsync().ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);

    private async Task FeedAsync()
    {
        while (await ledger.WaitForJobAsync(stop).ConfigureAwait(false))
        {
            var ticket = Guid.NewGuid();
            try
            {
                bool isReserved = await worker.Reserve(ticket).WaitAsync(stop).ConfigureAwait(false);
                ledger.NoteAnswer();
                if (isReserved && ledger.TryTake(out int index))
                {
                    ledger.Return(await SolveAsync(ticket, index).ConfigureAwait(false) with { Worker = address });
                }
            }
            finally
            {
                // Where this is lost, the lease runs out instead.
                await worker.Release(ticket).WaitAsync(ReleaseWait, CancellationToken.None)
                    .ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            }
        }
    }

    private async Task<BatchResult> SolveAsync(Guid ticket, int index)
    {
        try
        {
            BatchJob job = ledger.Jobs[index];
            await worker.Start(ticket, JobMessage.From(job)).WaitAsync(stop).ConfigureAwait(false);
            return (await WaitForResultAsync(ticket).ConfigureAwait(false)).ToResult(index, job.Instance);
        }
        catch (Exception fault) when (!stop.IsCancellationRequested)
        {
            string error = fault is InputException ? fault.Message : $"no result came back: {fault.Message}";
            return new BatchResult { Index = index, Error = error };
        }
    }

    private async Task<ResultMessage> WaitForResultAsync(Guid ticket)
    {
        for (int failures = 0; ;)
        {
            try
            {
                ResultMessage? result = await worker.Poll(ticket).WaitAsync(stop).ConfigureAwait(false);
                ledger.NoteAnswer();
                failures = 0;
                if (result is not null)
                {
                    return result;
                }
            }
            catch (Exception) when (++failures < PollTries)
            {
                await Task.Delay(Pause, stop).ConfigureAwait(false);
            }
        }
    }
}
