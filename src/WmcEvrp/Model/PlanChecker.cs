using static System.FormattableString;

namespace WmcEvrp;

/// <summary>Judges a plan by the rules, on the instance's own numbers. It shares no arithmetic with the search.</summary>
/// <remarks>It knows no rule that was added to a solver, and takes <see cref="Plan.RuleCosts"/> as stated.</remarks>
public static class PlanChecker
{
    /// <summary>Names every rule that the plan breaks, and works out its schedule.</summary>
    /// <exception cref="InputException">The instance is not valid, or a part of the plan is <see langword="null"/>.</exception>
    public static PlanCheck Check(Instance instance, Plan plan)
    {
        RequireInput(instance, plan);
        return Judge(instance, plan);
    }

    /// <summary>Returns the plan with its cost, its schedule and the stops that it leaves out, once it has passed the check.</summary>
    /// <remarks>
    /// A plan with the status <see cref="PlanStatus.Partial"/> may leave out required stops, and must keep every other rule.
    /// </remarks>
    /// <exception cref="InputException">The instance is not valid, or the plan breaks a rule.</exception>
    public static Plan Complete(Instance instance, Plan plan) => CompleteWith(instance, plan, rules: null);

    /// <summary>The same under a solver's own rules, if it has any.</summary>
    internal static Plan CompleteWith(Instance instance, Plan plan, UserRules? rules)
    {
        RequireInput(instance, plan);
        PlanCheck check = Judge(instance, plan, allowsPartial: plan.Status == PlanStatus.Partial, rules);
        if (check is not { IsValid: true, Schedule: { } schedule })
        {
            throw new InputException("plan", FaultLog.Summary(check.Violations));
        }

        PlanStatus status = plan.IsFeasible ? plan.Status
            : plan.LeftOut(instance).Any(instance.IsRequired) ? PlanStatus.Partial
            : PlanStatus.Feasible;
        Plan complete = plan with { Status = status, Cost = schedule.Cost.Total, Schedule = schedule, RuleCosts = check.RuleCosts };
        return complete with { Skipped = SkipReasons.Of(instance, complete, rules) };
    }

    /// <summary>The check itself, for an instance that has been validated.</summary>
    internal static PlanCheck Judge(Instance instance, Plan plan, bool allowsPartial = false, UserRules? rules = null)
    {
        var faults = new List<Reason>();
        if (!new PlanStructure(instance, plan, faults) { AllowsPartial = allowsPartial }.Check())
        {
            return new PlanCheck { Violations = [.. faults] };
        }

        Schedule schedule = new PlanSimulation(instance, plan, faults).Run();
        IReadOnlyDictionary<string, double> ruleCosts = rules?.Judge(plan, schedule, faults) ?? plan.RuleCosts;
        schedule = ruleCosts.Count == 0 ? schedule : schedule with { Cost = schedule.Cost with { Rules = ruleCosts.Values.Sum() } };
        double cost = schedule.Cost.Total;
        if (plan.Cost is { } stated && double.IsFinite(cost) && !(Math.Abs(stated - cost) <= Tolerance.Of(cost)))
        {
            faults.Add(
                new Reason { Rule = Rule.Cost, Message = Invariant($"The plan states a cost of {stated}, but it costs {cost:G12}.") });
        }

        return new PlanCheck { Violations = [.. faults], Schedule = schedule, RuleCosts = ruleCosts };
    }

    internal static void RequireInput(Instance instance, Plan plan)
    {
        ArgumentNullException.ThrowIfNull(instance);
        ArgumentNullException.ThrowIfNull(plan);
        instance.Validate();
        plan.RequireParts();
    }
}
