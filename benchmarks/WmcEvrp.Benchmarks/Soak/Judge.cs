namespace WmcEvrp.Benchmarks.Soak;

/// <summary>Holds a result to the solver's promises.</summary>
internal static class Judge
{
    private const double Tolerance = 1e-6;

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

        // A safe plan may cost more than the starting plan, or than one that was announced on an estimate.
        double? cost = task.Options.Reliability is null ? plan.Cost : null;
        PlanCheck check = task.Preset.Solver.Check(task.Instance, plan);
        return !check.IsValid ? Join(check.Violations)
            : plan.Cost is null || plan.Schedule is null ? "the plan has no cost or no schedule"
            : cost > task.Options.Start?.Cost ? $"it started from {task.Options.Start.Cost}, but returned {plan.Cost}"
            : cost > announced + (Tolerance * Math.Max(1, plan.Cost.Value)) ? $"it announced {announced}, but returned {plan.Cost}"
            : FaultOfSkipped(task.Instance, plan) ?? FaultOfRules(task, plan, check.Schedule!) ?? FaultOfReliability(task, result);
    }

    private static string? FaultOfPartial(SoakCase task, Plan plan)
    {
        PlanCheck check = PlanChecker.Judge(task.Instance, plan, allowsPartial: true);
        return !task.Options.ServeMost ? "it gives a partial plan unasked"
            : task.Options.Start is not null ? "it lost the starting plan"
            : !check.IsValid ? Join(check.Violations)
            : plan.Cost is null || plan.Schedule is null ? "the plan has no cost or no schedule"
            : !plan.LeftOut(task.Instance).Any(task.Instance.IsRequired) ? "it calls a plan partial that serves every required stop"
            : FaultOfSkipped(task.Instance, plan) ?? FaultOfRules(task, plan, check.Schedule!);
    }

    /// <summary>A cost must be stated as it measures, and a rule must measure nothing.</summary>
    private static string? FaultOfRules(SoakCase task, Plan plan, Schedule day) => (
        from planted in task.Rules
        let rule = planted.Create()
        let measures = PlantedRule.RoutesOf(task.Instance, day).Select(planted.Measure).DefaultIfEmpty()
        let measure = rule.IsCost ? measures.Sum() : measures.Max()
        let stated = rule.IsCost ? plan.RuleCosts.GetValueOrDefault(rule.Name) : 0
        where Math.Abs(measure - stated) > Tolerance * Math.Max(1, stated)
        select $"the rule '{rule.Name}' measures {measure}, and not {stated}").FirstOrDefault();

    private static string? FaultOfReliability(SoakCase task, SolveResult result)
    {
        if (task.Options.Reliability is not { } asked)
        {
            return null;
        }

        return result.Reliability is not { Stress: var stress } verdict ? "it does not say how reliable the plan is"
            : verdict.IsReached != (stress.StrandedShare <= 1 - asked) ? $"its verdict does not fit a share of {stress.StrandedShare}"
            : StressTest.Run(task.Instance, result.Plan, stress.Options).StrandedDays != stress.StrandedDays ? "its days are another plan's"
            : verdict.PunctualCost > result.Plan.Cost ? $"it gives {verdict.PunctualCost} as the least cost, but has {result.Plan.Cost}"
            : null;
    }

    private static string? FaultOfSkipped(Instance instance, Plan plan) =>
        plan.Skipped.Where(stop => stop.Message.Length > 0).Select(stop => stop.Site).Order().SequenceEqual(plan.LeftOut(instance))
            ? null
            : "it does not give one reason for each stop that it leaves out";

    private static string Join(IEnumerable<Reason> reasons) => string.Join(' ', reasons.Take(3));
}
