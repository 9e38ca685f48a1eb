using WmcEvrp.Search;

namespace WmcEvrp;

/// <summary>The large neighbourhood search. A solver is safe to share between threads, and runs any number of solves at once.</summary>
public sealed class LnsSolver
{
    private static readonly Lazy<LnsSolver> DefaultSolver = new(() => new LnsSolverBuilder().Build());
    private static readonly Lazy<LnsSolver> ArticleSolver = new(() => new LnsSolverBuilder(Preset.Article).Build());

    private readonly SolverConfiguration _config;

    internal LnsSolver(SolverConfiguration config) => _config = config;

    /// <summary>The solver with the default preset.</summary>
    public static LnsSolver Default => DefaultSolver.Value;

    /// <summary>The solver with the published algorithm.</summary>
    public static LnsSolver Article => ArticleSolver.Value;

    /// <summary>The names of this solver's operators.</summary>
    public IReadOnlyList<string> OperatorNames => field ??= [.. _config.Operators.Select(entry => entry.Name)];

    /// <summary>Searches for the cheapest plan. Cancellation ends the search, and returns the best plan so far.</summary>
    /// <exception cref="InputException">The instance, an option or the starting plan is not valid.</exception>
    /// <exception cref="SearchException">A plugged-in part failed. The exception holds the best plan so far.</exception>
    public SolveResult Solve(Instance instance, SolveOptions? options = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(instance);
        options ??= new SolveOptions();
        return options.ServeMost ? new ServeMostRun(instance, options, Search).Run() : Search(instance, options);

        SolveResult Search(Instance searched, SolveOptions limits) =>
            new SolveRun(searched, limits, _config.StallLimit, _config.Clock, cancellationToken).Run(_config.CreateParts, _config.InRounds);
    }

    /// <summary>Runs <see cref="Solve"/> on a thread of its own. Cancellation completes the task with the best plan so far.</summary>
    public Task<SolveResult> SolveAsync(Instance instance, SolveOptions? options = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(instance);
        return Task.Factory.StartNew(
            () => Solve(instance, options, cancellationToken),
            CancellationToken.None,
            TaskCreationOptions.LongRunning,
            TaskScheduler.Default);
    }
}
