namespace WmcEvrp.Exact.Proofs;

/// <summary>
/// What is known so far: the best plan, and a cost that no plan beats. It is true at every moment, so a method may stop anywhere.
/// </summary>
internal sealed class Proof(Instance instance, Action<Proof>? changed = null)
{
    /// <summary>A plan is optimal once no other can be cheaper by this share of its cost. It absorbs the rounding of sums.</summary>
    public const double Precision = 1e-9;

    private double _bound;
    private IReadOnlyList<Reason> _reasons = [Because("Every set of routes breaks a rule, whatever the chargers do.")];

    /// <summary>The best plan, which has passed the checker.</summary>
    public Plan? Best { get; private set; }

    /// <summary>Only plans that cost less than this are still of interest.</summary>
    public double Cutoff { get; private set; } = double.PositiveInfinity;

    /// <summary>No plan costs less. It is infinite once no plan can exist.</summary>
    public double LowerBound => IsComplete ? Best?.Cost ?? _bound : _bound;

    public bool IsComplete => _bound >= Cutoff;

    /// <summary>Keeps the plan if it is the cheapest so far, and returns whether it keeps every rule.</summary>
    public bool Offer(Plan plan)
    {
        plan = new Plan { Routes = plan.Routes, Chargers = plan.Chargers };
        if (PlanChecker.Check(instance, plan) is not { IsValid: true, Schedule: { } schedule })
        {
            return false;
        }

        if (schedule.Cost.Total < (Best?.Cost ?? double.PositiveInfinity))
        {
            Best = plan with { Cost = schedule.Cost.Total, Schedule = schedule };
            Cutoff = schedule.Cost.Total * (1 - Precision);
            changed?.Invoke(this);
        }

        return true;
    }

    /// <summary>Records that no plan costs less than the lesser of <paramref name="bound"/> and <see cref="Cutoff"/>.</summary>
    public void RaiseBound(double bound)
    {
        if (bound > _bound && !IsComplete)
        {
            _bound = bound;
            changed?.Invoke(this);
        }
    }

    /// <summary>Records that no plan exists, and why.</summary>
    public void RuleOut(IReadOnlyList<Reason> reasons)
    {
        _reasons = reasons;
        RaiseBound(double.PositiveInfinity);
    }

    public Plan ToPlan() => (Best, IsComplete) switch
    {
        ({ } best, _) => PlanChecker.Complete(instance, best) with
        {
            Status = IsComplete ? PlanStatus.Optimal : PlanStatus.Feasible,
            LowerBound = LowerBound,
        },
        (null, true) => new Plan { Status = PlanStatus.Infeasible, Reasons = _reasons },
        (null, false) => new Plan
        {
            Status = PlanStatus.Unknown,
            LowerBound = LowerBound,
            Reasons = [Because("No plan was found before the proof stopped, and none is ruled out.")],
        },
    };

    private static Reason Because(string message) => new() { Rule = Rule.None, Message = message };
}
