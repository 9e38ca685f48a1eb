namespace WmcEvrp;

/// <summary>What a service needs of an <see cref="LnsSolver"/>. A fake for tests has only <see cref="Solve"/> to implement.</summary>
public interface ILnsSolver
{
    /// <summary>Searches for the cheapest plan. Cancellation ends the search, and returns the best plan so far.</summary>
    /// <exception cref="InputException">The instance, an option or the starting plan is not valid.</exception>
    /// <exception cref="SearchException">A plugged-in part failed. The exception holds the best plan so far.</exception>
    SolveResult Solve(Instance instance, SolveOptions? options = null, CancellationToken cancellationToken = default);

    /// <summary>Runs <see cref="Solve"/> on a thread of its own. Cancellation completes the task with the best plan so far.</summary>
    Task<SolveResult> SolveAsync(Instance instance, SolveOptions? options = null, CancellationToken cancellationToken = default) =>
        LnsSolver.Start(this, instance, options, cancellationToken);
}
