using WmcEvrp.Compact;
using WmcEvrp.Diagnosis;

namespace WmcEvrp.Search;

/// <summary>The way from an instance to a result: check the input, search on the compact problem, and check the plan.</summary>
internal sealed class SolveRun
{
    private readonly Instance _instance;
    private readonly SolveOptions _options;
    private readonly Budget _budget;
    private readonly UserRules? _rules;
    private readonly Plan? _start;

    /// <summary>The rules are the checker's own copies.</summary>
    public SolveRun(
        Instance instance,
        SolveOptions options,
        Func<int, long> stallFor,
        TimeProvider clock,
        IRouteRule[] rules,
        CancellationToken cancellation)
    {
        long began = clock.GetTimestamp();
        instance.Validate();
        options.Validate();
        bool hasNoLimit = options is { TimeLimit: null, Iterations: null, StallIterations: null };
        _instance = instance;
        _options = hasNoLimit ? options with { StallIterations = stallFor(instance.Sites.Count) } : options;
        _budget = new Budget(_options, FinishSeconds(instance), clock, began, cancellation);
        _rules = UserRules.For(instance, rules);
        _start = options.Start is { } start ? Checked(start) : null;
    }

    public SolveResult Run(Func<SearchParts> createParts, bool inRounds)
    {
        if (_instance.Sites.Count == 1 && !_instance.Vehicles.Any(type => type.Underway))
        {
            return Finish(PlanChecker.Complete(_instance, new Plan { Status = PlanStatus.Optimal }), [], [], 0);
        }

        if (_start is null && Obstacles.Prove(_instance) is { Count: > 0 } reasons)
        {
            return Finish(new Plan { Status = PlanStatus.Infeasible, Reasons = reasons }, [], [], 0);
        }

        if (_start?.Cost <= _options.TargetCost)
        {
            _budget.End(StopReason.TargetCost);
        }

        var problem = new Problem(_instance, _options.RiskPolicy);
        var reporter = new ProgressReporter(_options, _budget, solution => PlanOf(solution.ToPlan(problem)))
        {
            MakesPlansAtOnce = _rules is not null,
        };
        var parts = new SearchParts[_options.Threads];
        var workers = new Worker[_options.Threads];
        for (int thread = 0; thread < workers.Length; thread++)
        {
            parts[thread] = createParts();
            workers[thread] = new Worker(problem, parts[thread], new SearchRandom(_options.Seed, thread + 1), _budget, reporter, inRounds);
        }

        var pool = new WorkerPool(workers, _budget);
        Solution? start = _start is null ? null : Solution.From(_start, problem) with { Cost = _start.Cost!.Value };
        var incumbent = new Incumbent(start, pool, reporter);
        Solution? draft = start is null && _options.Draft is { } routes ? Solution.From(routes, problem) : null;
        try
        {
            new RoundLoop(problem, pool, incumbent, _budget, new SearchRandom(_options.Seed)) { Draft = draft }.Run(inRounds);
        }
        catch (RuleFault fault)
        {
            _budget.Fail(fault.Name, fault);
        }

        SolveResult result = Finish(PlanOf(incumbent.Leader.ToPlan(problem)), workers, parts, reporter.NewBests);
        result = problem.RiskPolicy is null ? result : result with { EstimatedRisk = RiskEstimate.Of(incumbent.Leader, problem) };
        return _budget.Failure is var (part, error) ? throw SearchException.Of(part, result, error) : result;
    }

    private static double FinishSeconds(Instance instance)
    {
        int optional = instance.Sites.Count(site => site.SkipCost is not null)
            + instance.Shipments.Count(goods => goods.SkipCost is not null);
        return (RoundParameters.FinishSecondsPerSite * instance.Sites.Count) + (RoundParameters.FinishSecondsPerOptionalStop * optional);
    }

    // A stated cost may be out of date, and is no reason to refuse the routes.
    private Plan Checked(Plan start)
    {
        try
        {
            return PlanChecker.CompleteWith(_instance, new Plan { Routes = start.Routes, Chargers = start.Chargers }, _rules);
        }
        catch (InputException fault)
        {
            throw new InputException("starting plan", fault.Cause, fault);
        }
    }

    private Plan PlanOf(Plan plan)
    {
        // The checker may pass a state that the search would not, such as one that has to use a road of absurd length.
        PlanCheck check = PlanChecker.Judge(_instance, plan, rules: _rules);
        if (check is { IsValid: true, Schedule: { } schedule } && !(schedule.Cost.Total > _start?.Cost))
        {
            Plan whole = plan with { Cost = schedule.Cost.Total, Schedule = schedule, RuleCosts = check.RuleCosts };
            return whole with { Skipped = SkipReasons.Of(_instance, whole, _rules) };
        }

        return _start ?? new Plan { Status = PlanStatus.Unknown, Reasons = Obstacles.Explain(_instance, plan, _rules) };
    }

    private SolveResult Finish(Plan plan, Worker[] workers, SearchParts[] parts, long newBests)
    {
        var result = new SolveResult
        {
            Plan = plan,
            StopReason = _budget.Reason,
            Elapsed = _budget.Elapsed,
            Iterations = workers.Sum(worker => worker.Iterations),
            Operators = OperatorStatistics.Sum(parts.SelectMany(own => own.Operators).Select(slot =>
                new OperatorStatistics { Name = slot.Name, Calls = slot.Calls, Time = slot.Time, NewBests = slot.NewBests })),
        };
        SearchMetrics.Record(result, newBests);
        return result;
    }
}
