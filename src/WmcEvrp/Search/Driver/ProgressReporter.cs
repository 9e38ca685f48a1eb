using WmcEvrp.Compact;

namespace WmcEvrp.Search;

/// <summary>Tells the caller of each new best plan, one at a time, and ends the solve at its target cost.</summary>
internal sealed class ProgressReporter(SolveOptions options, Budget budget, Func<Solution, Plan> planOf)
{
    private readonly object _lock = new();
    private double _best = double.PositiveInfinity;

    public long NewBests { get; private set; }

    /// <summary>Whether a plan can be made only during its report, as where it takes parts that end with the solve.</summary>
    public bool MakesPlansAtOnce { get; init; }

    /// <summary>Reports a plan if it is the best yet. <paramref name="copy"/> is called only if the plan is asked for.</summary>
    public void Announce(double cost, int vehicles, int chargers, long iterations, Func<Solution> copy)
    {
        lock (_lock)
        {
            if (cost >= CostMargin.Below(_best))
            {
                return;
            }

            _best = cost;
            NewBests++;
            if (cost <= options.TargetCost * (1 + 1e-9))
            {
                budget.End(StopReason.TargetCost);
            }

            var news = new SolveProgress
            {
                Elapsed = budget.Elapsed,
                Iterations = iterations,
                Cost = cost,
                Vehicles = vehicles,
                Chargers = chargers,
            };
            if (options.Progress is { } listener)
            {
                Report(listener, news, copy);
            }
        }
    }

    private Func<Plan> MakerOf(Solution copy)
    {
        Plan? made = MakesPlansAtOnce ? planOf(copy) : null;
        return () => made ?? planOf(copy);
    }

    private void Report(IProgress<SolveProgress> listener, SolveProgress news, Func<Solution> copy)
    {
        var plan = new ReportedPlan(() => MakerOf(copy()));
        if (options.KeepProgressPlans)
        {
            plan.Keep();
        }

        try
        {
            listener.Report(news with { PlanSource = plan.Get });
        }
        catch (Exception error) when (error is not OutOfMemoryException)
        {
            budget.Fail(listener.GetType().Name, error);
        }
        finally
        {
            plan.Close();
        }
    }
}
