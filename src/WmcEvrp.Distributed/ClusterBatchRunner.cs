using System.Runtime.CompilerServices;
using WmcEvrp.Batches;

namespace WmcEvrp.Distributed;

/// <summary>
/// Runs a batch on a cluster's workers. A job that fails, or whose worker is lost, runs again, and is reported as failed after three tries.
/// </summary>
/// <param name="cluster">A connected Orleans client, or a silo's grain factory.</param>
public sealed class ClusterBatchRunner(IGrainFactory cluster) : IBatchRunner
{
    private readonly IGrainFactory _cluster = cluster ?? throw new ArgumentNullException(nameof(cluster));

    /// <summary>How long a batch waits while no worker answers. The default is 2 minutes.</summary>
    public TimeSpan WorkerTimeout
    {
        get;
        init => field = value > TimeSpan.Zero ? value : throw new ArgumentOutOfRangeException(nameof(value), value, "It must be above 0.");
    } = TimeSpan.FromMinutes(2);

    /// <summary>Told of the cluster's silos each time that a batch looks them up.</summary>
    internal Action<SiloAddress[]>? SilosSeen { get; init; }

    /// <inheritdoc/>
    /// <exception cref="IOException">No worker answered for as long as <see cref="WorkerTimeout"/>.</exception>
    public IAsyncEnumerable<BatchResult> RunAsync(IReadOnlyList<BatchJob> jobs, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(jobs);
        return jobs.Any(job => job?.Instance is null)
            ? throw new ArgumentException("A job or its instance is null.", nameof(jobs))
            : RunAllAsync([.. jobs], cancellationToken);
    }

    private async IAsyncEnumerable<BatchResult> RunAllAsync(BatchJob[] jobs, [EnumeratorCancellation] CancellationToken cancellationToken)
    {
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(cancellationToken);
        var tracker = new JobTracker(jobs);
        var dispatcher = new Dispatcher(_cluster, tracker, WorkerTimeout, SilosSeen);
        Task dispatch = Task.Run(() => dispatcher.RunAsync(stop.Token), CancellationToken.None);
        try
        {
            for (int count = 0; count < jobs.Length; count++)
            {
                yield return await tracker.NextResultAsync(cancellationToken).ConfigureAwait(false);
            }
        }
        finally
        {
            await stop.CancelAsync().ConfigureAwait(false);
            await dispatch.ConfigureAwait(false);
        }
    }
}
