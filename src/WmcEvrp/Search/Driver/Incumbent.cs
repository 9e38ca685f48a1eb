using WmcEvrp.Compact;

namespace WmcEvrp.Search;

/// <summary>The best that a solve has found, as of the threads' last meeting.</summary>
internal sealed class Incumbent(Solution? start, WorkerPool pool, ProgressReporter reporter)
{
    private double _leastViolation = double.PositiveInfinity;

    /// <summary>The cheapest plan so far.</summary>
    public Solution? Best { get; private set; } = start;

    /// <summary>While there is no plan, the state that came nearest to one.</summary>
    public Solution Closest { get; private set; } = Solution.Empty;

    public Solution Leader => Best ?? Closest;

    public double CostToBeat => Best?.Cost ?? double.PositiveInfinity;

    public void Merge(TaskResult result)
    {
        if (result.Violation <= _leastViolation)
        {
            Closest = result.End;
            _leastViolation = result.Violation;
        }

        Offer(result.Best);
    }

    public void Offer(Solution? plan)
    {
        if (plan?.Cost < CostMargin.Below(CostToBeat))
        {
            Best = plan;
            reporter.Announce(plan.Cost, plan.Routes.Length, plan.Tours.Length, pool.Done, () => plan);
            if (pool.Workers.Length > 1)
            {
                Array.ForEach(pool.Workers, worker => worker.LastNewBest = worker.Iterations);
            }
        }
    }
}
