using System.Threading.Channels;
using Orleans.Concurrency;
using WmcEvrp.Batches;
using WmcEvrp.Distributed.Messages;
using WmcEvrp.Distributed.Workers;

namespace WmcEvrp.Distributed;

/// <summary>Sends a batch's jobs to workers. An instance of any size goes in pieces that each fit one of Orleans' messages.</summary>
internal sealed class JobSender
{
    /// <summary>Far below Orleans' largest message of 100 MB, and quick enough on a slow link not to hold up the polls behind it.</summary>
    public const int PieceBytes = 4 << 20;

    /// <summary>An instance with a matrix of this many rows takes tens of megabytes while it is sent.</summary>
    private const int LargeMatrix = 1000;

    /// <summary>Holds one item while a large job is sent, so that the caller's memory does not grow with the cluster's cores.</summary>
    private readonly Channel<bool> _largeJob = Channel.CreateBounded<bool>(1);

    /// <exception cref="InputException">The instance is not valid, or is too large for a file.</exception>
    public async Task SendAsync(IWorkerGrain worker, Guid ticket, BatchJob job, CancellationToken stop)
    {
        bool isLarge = (job.Instance.Travel?.Distances ?? job.Instance.Travel?.Durations)?.Size >= LargeMatrix;
        if (isLarge)
        {
            await _largeJob.Writer.WriteAsync(true, stop).ConfigureAwait(false);
        }

        try
        {
            JobMessage message = await Task.Run(() => JobMessage.From(job), stop).WaitAsync(stop).ConfigureAwait(false);
            ReadOnlyMemory<byte> rest = message.Instance;
            while (rest.Length > PieceBytes)
            {
                await worker.Append(ticket, rest[..PieceBytes].ToArray().AsImmutable()).WaitAsync(stop).ConfigureAwait(false);
                rest = rest[PieceBytes..];
            }

            await worker.Start(ticket, message with { Instance = rest.ToArray() }).WaitAsync(stop).ConfigureAwait(false);
        }
        finally
        {
            if (isLarge)
            {
                _largeJob.Reader.TryRead(out _);
            }
        }
    }
}
