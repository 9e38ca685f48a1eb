using WmcEvrp.Compact;

namespace WmcEvrp.Search;

/// <summary>
/// One thread's search. What it does in a task depends on its seed and its tasks alone, never on another thread's timing.
/// </summary>
internal sealed partial class Worker
{
    private readonly Budget _budget;
    private readonly ProgressReporter _reporter;
    private readonly SearchParts _parts;
    private readonly UserRule[] _userRules;
    private readonly IStopCondition[] _conditions;
    private readonly Func<bool> _saveIfBest;
    private readonly Func<Solution> _copyBest;
    private readonly bool _softensRules;
    private readonly double _packingCost;
    private SearchState _state;
    private Iteration _iteration;
    private SearchStatus _status;
    private double _costToBeat;
    private double? _costElsewhere;

    public Worker(Problem problem, SearchParts parts, SearchRandom random, Budget budget, ProgressReporter reporter, bool softensRules)
    {
        _budget = budget;
        _reporter = reporter;
        _parts = parts;
        _conditions = parts.StopConditions;
        _softensRules = softensRules;
        _packingCost = Heat.PackingCost(problem);
        _saveIfBest = SaveIfBest;
        _userRules = Array.ConvertAll(parts.Rules, rule => new UserRule(rule, problem.Instance));
        _state = new SearchState(problem, parts.Planner, random, rules: _userRules);
        _state.Planner.Editor.StopCheck = budget.Poll;
        _iteration = new Iteration(_state, parts, isBiased: softensRules);
        _copyBest = () => _state.Best.Saved()!;
    }

    public long Iterations { get; private set; }

    /// <summary>The count of <see cref="Iterations"/> at the last new best plan.</summary>
    public long LastNewBest { get; set; }

    public bool CanGoOn => Iterations < _budget.Iterations && Iterations - LastNewBest < _budget.Stall;

    public RuleSet Rules => _state.Rules;

    public Solution BuildFirstRoutes()
    {
        Rules.Harden();
        _state.Fleet = Fleet.Open(_state.Problem);
        _iteration.Begin(double.PositiveInfinity, guesses: false);
        return new FirstRoutes(_state, _budget).Build();
    }

    /// <summary>Puts the unrouted sites on routes, plans the chargers, and searches for as long as the task says.</summary>
    public TaskResult Run(SearchTask task)
    {
        _costToBeat = task.CostToBeat;
        _costElsewhere = task.CostElsewhere;
        _iteration.ActivePart = null;
        try
        {
            Begin(task);
            var estimate = new FleetEstimate(_state);
            Search(task, estimate);
            Solution end = _state.Best.Current();
            double violation = Rules.Violation;
            CallInChargers();
            return new TaskResult(end, _state.Best.Saved(), estimate.Cost, violation) { Estimated = estimate.State };
        }
        catch (Exception error) when (IsFromAPart(error))
        {
            Blame(error);
            return new TaskResult(task.Start, _state.Best.Saved(), double.PositiveInfinity, double.PositiveInfinity);
        }
    }

    private bool IsFromAPart(Exception error) =>
        error is not OutOfMemoryException && (error is RuleFault || _state.Planner.IsRunning || _iteration.ActivePart is not null);

    private void Blame(Exception error)
    {
        object part = _state.Planner.IsRunning ? _state.Planner.Planner : _iteration.ActivePart ?? this;
        _budget.Fail((part as OperatorSlot)?.Name ?? part.GetType().Name, error);
    }

    private void Begin(SearchTask task)
    {
        // An offspring's vehicles are full, so hard rules would give each of its unrouted sites a new route.
        bool keepsRules = task.RepairSites is null;
        if (keepsRules)
        {
            Rules.Harden();
        }

        _state.Load(task.Start, task.Fleet, task.Unrouted);
        _state.Routes.Focus = task.RepairSites ?? _state.Routes.Sites;
        _iteration.Begin(double.PositiveInfinity, guesses: false);
        Reinsertion.Complete(_state, _iteration.Editor, _budget, keepsRules);
        if (_state.Routes.Touched.Count > 0)
        {
            _state.Judge(double.PositiveInfinity);
        }

        _state.CoverShortRoutes(task.Fleet);
        if (_softensRules)
        {
            Rules.Soften();
        }

        _state.Reprice();
        SaveIfBest();
    }

    /// <summary>Runs the task's iterations.</summary>
    private void Search(SearchTask task, FleetEstimate estimate)
    {
        Cooling cooling = task.Cooling;
        Heat heat = _softensRules ? Heat.Of(_state.Problem, _packingCost, task) : Heat.None;
        var penalties = new PenaltyManager(_state, cooling);
        ChargerReduction? reduction = _state.Fleet.ReducesChargers ? new(_state) : null;
        double costScale = DrawCostScale(cooling);
        _status = new SearchStatus { Round = _status.Round + 1, CostScale = costScale, Elapsed = _budget.Elapsed };
        for (long done = 0; CanGoOn && !_budget.HasEnded;)
        {
            double share = cooling.Done(done, _budget.TimeSpent(_status.Elapsed));
            if (share >= 1 || done >= cooling.Iterations)
            {
                break;
            }

            if (task.Resumes || share >= RoundParameters.EstimateFrom)
            {
                estimate.Update();
            }

            double progress = double.Lerp(cooling.ProgressFrom, cooling.ProgressTo, share);
            _status = _status with { Progress = progress, CostScale = costScale * heat.At(progress) };
            if (reduction is not null)
            {
                reduction.Step(share);
                SaveIfBest();
            }

            if (_softensRules)
            {
                penalties.Adapt(_status.Progress, isUrgent: double.IsInfinity(_costToBeat) && share > RoundParameters.UrgentFrom);
            }

            for (long end = Math.Min(done + penalties.Period, cooling.Iterations); done < end && CanGoOn && !ShouldStop(); done++)
            {
                Step();
            }
        }

        _iteration.ActivePart = null;
        estimate.Update();
    }

    // The fewer the sites, the more rounds there are to try different temperatures.
    private double DrawCostScale(in Cooling cooling) =>
        cooling.CostScale * Math.Pow(Math.Max(1, RoundParameters.RandomHeatSites / _state.Problem.Size), _state.Random.NextDouble());

    private bool ShouldStop()
    {
        TimeSpan elapsed = _status.Elapsed;
        if (Iterations % RoundParameters.IterationsPerPoll == 0 || !_softensRules)
        {
            elapsed = _budget.Elapsed;
            _budget.Poll(elapsed);
        }

        _status = _status with { Iterations = Iterations, Elapsed = elapsed, CurrentCost = _state.Cost, BestCost = _costToBeat };
        foreach (IStopCondition condition in _conditions)
        {
            _iteration.ActivePart = condition;
            if (condition.ShouldStop(_status))
            {
                _budget.End(StopReason.Condition);
            }
        }

        return _budget.HasEnded;
    }

    private void Step()
    {
        Iterations++;
        Outcome outcome = _iteration.Step(_status);
        outcome = outcome != Outcome.Rejected && SaveIfBest() ? Outcome.NewBest : outcome;
        _iteration.Learn(outcome);
        if (outcome == Outcome.NewBest)
        {
            _iteration.Improve(_saveIfBest);
        }
    }

    private bool SaveIfBest()
    {
        double cost = _state.TrueCost;
        if (cost >= CostMargin.Below(_state.Best.Cost) || !_state.IsFeasible)
        {
            return false;
        }

        _state.Best.Save(cost);
        double whole = cost + (_costElsewhere ?? 0);
        if (whole >= CostMargin.Below(_costToBeat))
        {
            return false;
        }

        _costToBeat = whole;
        LastNewBest = Iterations;
        if (_costElsewhere is null)
        {
            _reporter.Announce(cost, _state.Routes.Used, _state.Tours.Used, Iterations, _copyBest);
        }

        return true;
    }

    /// <summary>Turns a state that lacks only escorts into a plan, where more chargers are to be had.</summary>
    private void CallInChargers()
    {
        Fleet open = Fleet.Open(_state.Problem);
        bool lacksOnlyEscorts = !_state.IsFeasible && RuleSet.CountBroken(Rules.OfRoutes) == 0;
        if (lacksOnlyEscorts && _costElsewhere is null && _state.Fleet.Chargers < open.Chargers && _state.TrueCost < _costToBeat)
        {
            _state.CoverShortRoutes(open);
            SaveIfBest();
        }
    }
}
