namespace WmcEvrp;

/// <summary>The check of a plan that is to be driven, whatever it costs.</summary>
internal static class DrivablePlan
{
    /// <summary>The plan with its schedule. A stated cost may be out of date, and a partial plan may leave out required stops.</summary>
    /// <exception cref="InputException">The instance is not valid, or the plan breaks a rule.</exception>
    public static Plan Of(Instance instance, Plan plan)
    {
        instance.Validate();
        plan.RequireParts();
        if (!plan.HasRoutes && plan.Routes.Count == 0)
        {
            throw new InputException("plan", $"it holds no routes; its status is {plan.Status.ToString().ToLowerInvariant()}");
        }

        PlanStatus status = plan.Status == PlanStatus.Partial ? PlanStatus.Partial : PlanStatus.Feasible;
        PlanCheck check = PlanChecker.Judge(instance, plan with { Cost = null }, allowsPartial: status == PlanStatus.Partial);
        return check is { IsValid: true, Schedule: { } schedule }
            ? plan with { Status = status, Cost = schedule.Cost.Total, LowerBound = null, Schedule = schedule }
            : throw new InputException("plan", $"the plan must keep every rule. {FaultLog.Summary(check.Violations)}");
    }
}
