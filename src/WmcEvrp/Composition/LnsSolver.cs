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

    /// <summary>The names of the rules and costs that were added to this solver.</summary>
    public IReadOnlyList<string> RuleNames => field ??= [.. _config.Rules.Select(rule => rule.Name)];

    /// <inheritdoc/>
    public SolveResult Solve(Instance instance, SolveOptions? options = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(instance);
        options ??= _config.DefaultOptions(_config.Services) ?? throw SolverConfiguration.Fault("its default options are null");
        if (options.Draft is not null && RuleNames is [string rule, ..])
        {
            throw new InputException($"rule '{rule}'", "a replan renumbers sites and cuts routes short, so it cannot keep such a rule");
        }

        return SearchActivity.Trace(instance, options, Run);

        SolveResult Run()
        {
            try
            {
                return options switch
                {
                    { Reliability: not null } => new ReliableRun(instance, options, _config.Clock, Search) { Complete = Complete }.Run(),
                    { ServeMost: true } => new ServeMostRun(instance, options, Search) { HighRuleCost = HighRuleCost }.Run(),
                    _ => Search(instance, options),
                };
            }
            catch (RuleFault fault)
            {
                throw SearchException.Of(fault.Name, new SolveResult { Plan = new Plan() }, fault);
            }
        }

        Plan Complete(Plan plan) => WithRules(instance, rules => PlanChecker.CompleteWith(instance, plan, rules));

        double HighRuleCost() => WithRules(instance, rules => rules?.HighCost() ?? 0);

        SolveResult Search(Instance searched, SolveOptions limits)
        {
            using var scope = new PartScope(_config.Services);
            return new SolveRun(searched, limits, _config.StallLimit, _config.Clock, _config.CreateRules(scope), cancellationToken)
                .Run(() => _config.CreateParts(scope), _config.InRounds);
        }
    }

    /// <inheritdoc/>
    public Task<SolveResult> SolveAsync(Instance instance, SolveOptions? options = null, CancellationToken cancellationToken = default) =>
        Start(this, instance, options, cancellationToken);

    /// <summary>As <see cref="PlanChecker.Check"/>, with this solver's rules too. It measures their costs itself.</summary>
    /// <exception cref="InputException">The instance is not valid, a part of the plan is null, or a rule refuses the instance.</exception>
    /// <exception cref="InvalidOperationException">A rule failed. The message names it.</exception>
    public PlanCheck Check(Instance instance, Plan plan)
    {
        PlanChecker.RequireInput(instance, plan);
        try
        {
            return WithRules(instance, rules => PlanChecker.Judge(instance, plan, rules: rules));
        }
        catch (RuleFault fault) when (fault.Refusal is { } refusal)
        {
            throw refusal;
        }
    }

    internal static Task<SolveResult> Start(ILnsSolver solver, Instance instance, SolveOptions? options, CancellationToken cancellation)
    {
        ArgumentNullException.ThrowIfNull(instance);
        return Task.Factory.StartNew(
            () => solver.Solve(instance, options, cancellation),
            CancellationToken.None,
            TaskCreationOptions.LongRunning,
            TaskScheduler.Default);
    }

    private T WithRules<T>(Instance instance, Func<UserRules?, T> use)
    {
        using var scope = new PartScope(_config.Services);
        return use(UserRules.For(instance, _config.CreateRules(scope)));
    }
}
