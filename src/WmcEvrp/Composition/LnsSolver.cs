using WmcEvrp.Search;

namespace WmcEvrp;

/// <summary>The large neighbourhood search. A solver is safe to share between threads, and runs any number of solves at once.</summary>
public sealed class LnsSolver : ILnsSolver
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

    /// <inheritdoc/>
    public SolveResult Solve(Instance instance, SolveOptions? options = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(instance);
        options ??= _config.DefaultOptions(_config.Services) ?? throw SolverConfiguration.Fault("its default options are null");
        return SearchActivity.Trace(instance, options, () => options switch
        {
            { Reliability: not null } => new ReliableRun(instance, options, _config.Clock, Search).Run(),
            { ServeMost: true } => new ServeMostRun(instance, options, Search).Run(),
            _ => Search(instance, options),
        });

        SolveResult Search(Instance searched, SolveOptions limits)
        {
            using var scope = new PartScope(_config.Services);
            return new SolveRun(searched, limits, _config.StallLimit, _config.Clock, cancellationToken)
                .Run(() => _config.CreateParts(scope), _config.InRounds);
        }
    }

    /// <inheritdoc/>
    public Task<SolveResult> SolveAsync(Instance instance, SolveOptions? options = null, CancellationToken cancellationToken = default) =>
        Start(this, instance, options, cancellationToken);

    internal static Task<SolveResult> Start(ILnsSolver solver, Instance instance, SolveOptions? options, CancellationToken cancellation)
    {
        ArgumentNullException.ThrowIfNull(instance);
        return Task.Factory.StartNew(
            () => solver.Solve(instance, options, cancellation),
            CancellationToken.None,
            TaskCreationOptions.LongRunning,
            TaskScheduler.Default);
    }
}
