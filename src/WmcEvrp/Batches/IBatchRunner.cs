namespace WmcEvrp.Batches;

/// <summary>Runs many independent solves, each on one thread: on this machine, or on a cluster.</summary>
public interface IBatchRunner
{
    /// <summary>
    /// Gives exactly one result for each job, in the order in which they finish. A job that fails does not stop the others. Cancelling, or
    /// leaving the enumeration, stops the running solves, and a solve that was cut short gives no result.
    /// </summary>
    /// <exception cref="OperationCanceledException">The batch was cancelled.</exception>
    IAsyncEnumerable<BatchResult> RunAsync(IReadOnlyList<BatchJob> jobs, CancellationToken cancellationToken = default);
}
