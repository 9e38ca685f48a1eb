using WmcEvrp.Batches;
using WmcEvrp.Distributed.Messages;
using WmcEvrp.Distributed.Workers;

namespace WmcEvrp.Distributed;

/// <summary>Feeds one core of a worker. It reserves the core before it takes a job, so none waits on a busy or dead worker.</summary>
internal sealed class CoreFeeder(IWorkerGrain worker, string address, JobTracker tracker, JobSender sender, CancellationToken stop)
{
    /// <summary>A poll can fail though the worker is well, as when the gateway between them is lost.</summary>
    private const int PollTries = 3;

    private static readonly TimeSpan Pause = TimeSpan.FromSeconds(1), ReleaseWait = TimeSpan.FromSeconds(3);

    /// <summary>Runs until the batch stops or the worker fails to answer. It never throws.</summary>
    public async Task RunAsync() => await FeedAsync().ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);

    private async Task FeedAsync()
    {
        while (await tracker.WaitForJobAsync(stop).ConfigureAwait(false))
        {
            var ticket = Guid.NewGuid();
            try
            {
                bool isReserved = await worker.Reserve(ticket).WaitAsync(stop).ConfigureAwait(false);
                tracker.NoteAnswer();
                if (isReserved && tracker.TryTake(out int index))
                {
                    await SolveAsync(ticket, index).ConfigureAwait(false);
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

    private async Task SolveAsync(Guid ticket, int index)
    {
        BatchJob job = tracker.Jobs[index];
        bool isSent = false;
        try
        {
            await KeepLeaseDuringAsync(sender.SendAsync(worker, ticket, job, stop), ticket).ConfigureAwait(false);
            isSent = true;
            ResultMessage result = await WaitForResultAsync(ticket).ConfigureAwait(false);
            tracker.Return(result.ToResult(index, job) with { Worker = address });
        }
        catch (InputException fault) when (!isSent)
        {
            // No worker could take this job, so another try is of no use.
            tracker.Finish(new BatchResult { Index = index, Error = fault.Message });
        }
        catch (Exception fault) when (!stop.IsCancellationRequested)
        {
            string error = fault is InputException ? fault.Message : $"no result came back: {fault.Message}";
            tracker.Return(new BatchResult { Index = index, Error = error, Worker = address });
        }
    }

    /// <summary>A large job can take longer to send than a lease lasts. Where the worker is lost, the sending fails by itself.</summary>
    private async Task KeepLeaseDuringAsync(Task sending, Guid ticket)
    {
        await sending.WaitAsync(Pause).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        while (!sending.IsCompleted)
        {
            Task poll = worker.Poll(ticket).WaitAsync(stop);
            await poll.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            if (poll.IsCompletedSuccessfully)
            {
                tracker.NoteAnswer();
            }

            await sending.WaitAsync(Pause).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        }

        await sending.ConfigureAwait(false);
    }

    private async Task<ResultMessage> WaitForResultAsync(Guid ticket)
    {
        for (int failures = 0; ;)
        {
            try
            {
                ResultMessage? result = await worker.Poll(ticket).WaitAsync(stop).ConfigureAwait(false);
                tracker.NoteAnswer();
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
