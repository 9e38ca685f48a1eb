using static System.FormattableString;

namespace WmcEvrp;

/// <summary>Judges a plan by the rules, on the instance's own numbers. It shares no arithmetic with the search.</summary>
public static class PlanChecker
{
    /// <summary>Names every rule that the plan breaks, and works out its schedule.</summary>
    /// <exception cref="InputException">The instance is not valid, or a part of the plan is <see langword="null"/>.</exception>
    public static PlanCheck Check(Instance instance, Plan plan)
    {
        ArgumentNullException.ThrowIfNull(instance);
        ArgumentNullException.ThrowIfNull(plan);
        instance.Validate();
        plan.RequireParts();
        return Judge(instance, plan);
    }

    /// <summary>Returns the plan with its cost and schedule filled in, once it has passed the check.</summary>
    /// <exception cref="InputException">The instance is not valid, or the plan breaks a rule.</exception>
    public static Plan Complete(Instance instance, Plan plan)
    {
        PlanCheck check = Check(instance, plan);
        return check is { IsValid: true, Schedule: { } schedule }
            ? plan with { Status = plan.IsFeasible ? plan.Status : PlanStatus.Feasible, Cost = schedule.Cost.Total, Schedule = schedule }
            : throw new InputException("plan", string.Join(' ', check.Violations.Take(10)));
    }

    /// <summary>The check itself, for an instance that has been validated.</summary>
    internal static PlanCheck Judge(Instance instance, Plan plan)
    {
        var faults = new List<Reason>();
        if (!PlanStructure.Check(instance, plan, faults))
        {
            return new PlanCheck { Violations = [.. faults] };
        }

        Schedule schedule = new PlanSimulation(instance, plan, faults).Run();
        double cost = schedule.Cost.Total;
        if (plan.Cost is { } stated && double.IsFinite(cost) && !(Math.Abs(stated - cost) <= Tolerance.Of(cost)))
        {
            faults.Add(
                new Reason { Rule = Rule.Cost, Message = Invariant($"The plan states a cost of {stated}, but it costs {cost:G12}.") });
        }

        return new PlanCheck { Violations = [.. faults], Schedule = schedule };
    }
}

/// <summary>The verdict on a plan.</summary>
public sealed record PlanCheck
{
    /// <summary>Whether the plan keeps every rule.</summary>
    public bool IsValid => Violations.Count == 0;

    /// <summary>Every broken rule.</summary>
    public required IReadOnlyList<Reason> Violations { get; init; }

    /// <summary>
    /// The plan's day and true cost. It is <see langword="null"/> where the plan names a site, leg or charger that does not exist.
    /// </summary>
    public Schedule? Schedule { get; init; }
}
