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
            : null;
    }

    private static string Join(IEnumerable<Reason> reasons) => string.Join(' ', reasons.Take(3));
}
