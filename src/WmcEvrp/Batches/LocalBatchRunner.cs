using System.Runtime.CompilerServices;

namespace WmcEvrp.Batches;

/// <summary>Runs a batch in this process, on threads of its own.</summary>
public sealed class LocalBatchRunner : IBatchRunner
{
    private readonly Func<string?, LnsSolver> _solverNamed;

    /// <summary>Runs jobs that name no solver, with <see cref="LnsSolver.Default"/>.</summary>
    public LocalBatchRunner()
        : this(name => name is null ? LnsSolver.Default : throw new InputException("solver", $"none is named '{name}'"))
    {
    }

    /// <summary>Runs each job with the solver that a function gives for its <see cref="BatchJob.SolverName"/>, on any thread.</summary>
    public LocalBatchRunner(Func<string?, LnsSolver> solverNamed) =>
        _solverNamed = solverNamed ?? throw new ArgumentNullException(nameof(solverNamed));

    /// <summary>How many jobs of a batch run at once. The default is one for each core.</summary>
    public int Threads
    {
        get;
        init => field = value >= 1 ? value : throw new ArgumentOutOfRangeException(nameof(value), value, "It must be at least 1.");
    } = Environment.ProcessorCount;

    /// <inheritdoc/>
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
        var running = new List<Task<BatchResult>>();
        int next = 0;
        try
        {
            while (StartMore())
            {
                Task<BatchResult> finished = await Task.WhenAny(running).ConfigureAwait(false);
                cancellationToken.ThrowIfCancellationRequested();
                running.Remove(finished);

                // The core must not idle while the caller saves the result.
                StartMore();
                yield return await finished.ConfigureAwait(false);
            }
        }
        finally
        {
            await stop.CancelAsync().ConfigureAwait(false);
            await Task.WhenAll(running).ConfigureAwait(false);
        }

        bool StartMore()
        {
            for (; next < jobs.Length && running.Count < Threads; next++)
            {
                running.Add(RunAsync(jobs[next], next, stop.Token));
            }

            return running.Count > 0;
        }
    }

    /// <summary>Runs one job on a thread of its own. Whatever it throws becomes its error.</summary>
    private async Task<BatchResult> RunAsync(BatchJob job, int index, CancellationToken cancellationToken)
    {
        try
        {
            LnsSolver solver = _solverNamed(job.SolverName);
            SolveResult result = await solver.SolveAsync(job.Instance, job.Options, cancellationToken).ConfigureAwait(false);
            return new BatchResult { Index = index, Result = result };
        }
        catch (Exception fault)
        {
            return new BatchResult { Index = index, Error = fault.Message };
        }
    }
}
