namespace WmcEvrp.Benchmarks.Soak;

/// <summary>Holds a result to the solver's promises.</summary>
internal static class Judge
{
    /// <summary>The first broken promise, or null. <paramref name="announced"/> is the last cost that the progress was told.</summary>
    public static string? FaultOf(SoakCase task, SolveResult result, double? announced, bool wasCancelled)
    {
        Plan plan = result.Plan;
        if (result.StopReason == StopReason.Canceled && !wasCancelled)
        {
            return "it says that it was cancelled, but was not";
        }

        if (result.Iterations > task.Options.Iterations * task.Options.Threads)
        {
            return $"it made {result.Iterations} iterations, which is over the limit";
        }

        if (plan.Status == PlanStatus.Partial)
        {
            return FaultOfPartial(task, plan);
        }

        if (!plan.IsFeasible)
        {
            return task.Options.Start is not null ? "it lost the starting plan"
                : announced is not null ? $"it announced a plan of {announced}, but returned none"
                : plan.Status == PlanStatus.Infeasible && task.Known is not null ? $"a plan exists, but it says: {Join(plan.Reasons)}"
                : plan.Reasons.Count == 0 ? "it has neither a plan nor a reason"
                : null;
        }

        PlanCheck check = PlanChecker.Check(task.Instance, plan);
        return !check.IsValid ? Join(check.Violations)
            : plan.Cost is null || plan.Schedule is null ? "the plan has no cost or no schedule"
            : plan.Cost > task.Options.Start?.Cost ? $"it started from {task.Options.Start.Cost}, but returned {plan.Cost}"
            : plan.Cost > announced + (1e-6 * Math.Max(1, plan.Cost.Value)) ? $"it announced {announced}, but returned {plan.Cost}"
            : FaultOfSkipped(task.Instance, plan);
    }

    private static string? FaultOfPartial(SoakCase task, Plan plan)
    {
        PlanCheck check = PlanChecker.Judge(task.Instance, plan, allowsPartial: true);
        return !task.Options.ServeMost ? "it gives a partial plan unasked"
            : task.Options.Start is not null ? "it lost the starting plan"
            : !check.IsValid ? Join(check.Violations)
            : plan.Cost is null || plan.Schedule is null ? "the plan has no cost or no schedule"
            : !plan.LeftOut(task.Instance).Any(task.Instance.IsRequired) ? "it calls a plan partial that serves every required stop"
            : FaultOfSkipped(task.Instance, plan);
    }

    private static string? FaultOfSkipped(Instance instance, Plan plan) =>
        plan.Skipped.Where(stop => stop.Message.Length > 0).Select(stop => stop.Site).Order().SequenceEqual(plan.LeftOut(instance))
            ? null
            : "it does not give one reason for each stop that it leaves out";

    private static string Join(IEnumerable<Reason> reasons) => string.Join(' ', reasons.Take(3));
}
