using WmcEvrp.Compact;

namespace WmcEvrp.Search;

/// <summary>
/// One thread's search. What it does in a task depends on its seed and its tasks alone, never on another thread's timing.
/// </summary>
internal sealed class Worker
{
    private const int PollEvery = 8;

    private readonly Budget _budget;
    private readonly ProgressReporter _reporter;
    private readonly SearchState _state;
    private readonly Iteration _iteration;
    private readonly IStopCondition[] _conditions;
    private readonly Func<bool> _saveIfBest;
    private readonly bool _softensRules;
    private SearchStatus _status;
    private double _costToBeat;
    private double? _costElsewhere;

    public Worker(Problem problem, SearchParts parts, SearchRandom random, Budget budget, ProgressReporter reporter, bool softensRules)
    {
        (_budget, _reporter, _conditions, _softensRules, _saveIfBest) = (budget, reporter, parts.StopConditions, softensRules, SaveIfBest);
        _state = new SearchState(problem, parts.Planner, random);
        _state.Charging.StopCheck = budget.Poll;
        _iteration = new Iteration(_state, parts);
    }

    public long Iterations { get; private set; }

    /// <summary>The count of <see cref="Iterations"/> at the last new best plan.</summary>
    public long LastNewBest { get; set; }

    public bool CanGoOn => Iterations < _budget.Iterations && Iterations - LastNewBest < _budget.Stall;

    /// <summary>Puts the unrouted sites on routes, plans the chargers, and searches for as long as the task says.</summary>
    public TaskResult Run(SearchTask task)
    {
        (_costToBeat, _costElsewhere, _iteration.ActivePart) = (task.CostToBeat, task.CostElsewhere, null);
        try
        {
            Begin(task);
            double estimate = Search(task.Cooling);
            (Solution end, double violation) = (_state.Best.Current(), _state.Violation);
            CallInChargers();
            return new TaskResult(end, _state.Best.Best(), estimate, violation);
        }
        catch (Exception error) when (IsFromAPart(error))
        {
            Blame(error);
            return new TaskResult(task.Start, _state.Best.Best(), double.PositiveInfinity, double.PositiveInfinity);
        }
    }

    /// <summary>Lists the sets of routes in a band of costs, and returns the best plan among them if it beats the given cost.</summary>
    public Solution? List(CostBand band, double costToBeat)
    {
        (_costToBeat, _costElsewhere, _iteration.ActivePart) = (costToBeat, null, null);
        (long end, Solution? best) = (Iterations + band.Iterations, null);
        try
        {
            new RouteEnumeration(_state, band, () => Iterations < end && CanGoOn && !ShouldStop() && ++Iterations > 0, () =>
            {
                best = SaveIfBest() ? _state.Best.Best() : best;
                return _costToBeat;
            }).Run();
        }
        catch (Exception error) when (IsFromAPart(error))
        {
            Blame(error);
        }

        return best;
    }

    private bool IsFromAPart(Exception error) =>
        error is not OutOfMemoryException && (_state.IsPlanning || _iteration.ActivePart is not null);

    private void Blame(Exception error)
    {
        object part = _iteration.ActivePart ?? this;
        _budget.Fail(_state.IsPlanning ? _state.PlannerName : (part as OperatorSlot)?.Name ?? part.GetType().Name, error);
    }

    private void Begin(SearchTask task)
    {
        // An offspring's vehicles are full, so hard rules would give each of its unrouted sites a new route.
        bool keepsRules = task.RepairSites is null;
        Penalties adapted = _state.Penalties.Copy();
        if (keepsRules)
        {
            _state.Penalties.Harden();
        }

        _state.Load(task.Start, task.Fleet, task.Unrouted);
        _state.Routes.Focus = task.RepairSites ?? _state.Routes.Sites;
        _iteration.Editor.Begin(double.PositiveInfinity, task.Fleet.Chargers == 0 ? _state.Penalties.Shortfall.Price : 0);
        FirstRoutes.Complete(_iteration.Editor, _budget, keepsRules);
        if (_state.Routes.Touched.Count > 0)
        {
            _state.Judge(double.PositiveInfinity);
        }

        _state.CoverShortRoutes(task.Fleet);
        if (_softensRules)
        {
            _state.Penalties.Restore(adapted);
        }

        _state.Reprice();
        SaveIfBest();
    }

    private double Search(in Cooling cooling)
    {
        var penalties = new PenaltyManager(_state, cooling);
        ChargerReduction? reduction = _state.Fleet.ReducesChargers ? new(_state) : null;
        double estimate = double.PositiveInfinity;
        _status = new SearchStatus { Round = _status.Round + 1, CostScale = penalties.CostScale, Elapsed = _budget.Elapsed };
        for (long done = 0; CanGoOn && !_budget.HasEnded;)
        {
            double share = cooling.Done(done, _budget.TimeSpent(_status.Elapsed));
            estimate = share >= 0.5 ? Math.Min(estimate, penalties.Estimate()) : estimate;
            if (share >= 1 || done >= cooling.Iterations)
            {
                break;
            }

            _status = _status with { Progress = double.Lerp(cooling.ProgressFrom, cooling.ProgressTo, share) };
            if (reduction is not null)
            {
                reduction.Step(share);
                SaveIfBest();
            }

            if (_softensRules)
            {
                penalties.Adapt(_status.Progress, isUrgent: double.IsInfinity(_costToBeat) && share > 0.8);
            }

            for (long end = Math.Min(done + penalties.Period, cooling.Iterations); done < end && CanGoOn && !ShouldStop(); done++)
            {
                Step();
            }
        }

        _iteration.ActivePart = null;
        return Math.Min(estimate, penalties.Estimate());
    }

    private bool ShouldStop()
    {
        TimeSpan elapsed = _status.Elapsed;
        if (Iterations % PollEvery == 0 || !_softensRules)
        {
            _budget.Poll(elapsed = _budget.Elapsed);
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
        double cost = _state.TrueCost, whole = cost + (_costElsewhere ?? 0);
        if (!_state.IsFeasible || cost >= CostMargin.Below(_state.Best.Cost))
        {
            return false;
        }

        _state.Best.Save(cost);
        if (whole >= CostMargin.Below(_costToBeat))
        {
            return false;
        }

        (_costToBeat, LastNewBest) = (whole, Iterations);
        if (_costElsewhere is null)
        {
            _reporter.Announce(cost, _state.Routes.Totals.Routes, _state.Tours.Used, Iterations);
        }

        return true;
    }

    /// <summary>Turns a state that lacks only energy into a plan, where more chargers are to be had.</summary>
    private void CallInChargers()
    {
        Fleet open = Fleet.Open(_state.Problem);
        bool lacksOnlyEnergy = !_state.IsFeasible && _state.Routes.Totals.KeepsRules;
        if (lacksOnlyEnergy && _costElsewhere is null && _state.Fleet.Chargers < open.Chargers && _state.TrueCost < _costToBeat)
        {
            _state.CoverShortRoutes(open);
            SaveIfBest();
        }
    }
}
