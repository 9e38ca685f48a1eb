using WmcEvrp.Search;

namespace WmcEvrp.Benchmarks.Search;

/// <summary>A solve on a thread of its own, which waits after each batch of iterations until it is asked for the next.</summary>
internal sealed class PausedSolve : IDisposable
{
    private readonly SemaphoreSlim _asked = new(0), _paused = new(0);
    private readonly Task<SolveResult> _solve;
    private volatile bool _isEnding;

    private PausedSolve(Instance instance, int batch)
    {
        LnsSolver solver = new LnsSolverBuilder().AddStopCondition(() => new Pause(this, batch)).Build();
        _solve = solver.SolveAsync(instance, new() { Iterations = 1_000_000_000 });
    }

    /// <summary>Returns once set-up is over.</summary>
    public static PausedSolve Start(Instance instance, int batch)
    {
        var solve = new PausedSolve(instance, batch);
        solve.AwaitPause();
        return solve;
    }

    public void RunBatch()
    {
        _asked.Release();
        AwaitPause();
    }

    public void Dispose()
    {
        _isEnding = true;
        _asked.Release();
        _solve.Wait();
        _asked.Dispose();
        _paused.Dispose();
    }

    private void AwaitPause()
    {
        while (!_paused.Wait(TimeSpan.FromSeconds(1)))
        {
            if (_solve.IsCompleted)
            {
                throw new InvalidOperationException($"The solve ended early: {_solve.Result.StopReason}.");
            }
        }
    }

    private sealed class Pause(PausedSolve owner, int batch) : IStopCondition
    {
        public bool ShouldStop(in SearchStatus status)
        {
            if (status.Iterations % batch == 0)
            {
                owner._paused.Release();
                owner._asked.Wait();
            }

            return owner._isEnding;
        }
    }
}
