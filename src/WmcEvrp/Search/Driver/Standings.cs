using WmcEvrp.Compact;

namespace WmcEvrp.Search;

/// <summary>The best that a solve has found, as of the threads' last meeting.</summary>
internal sealed class Standings(Solution? start, Crew crew, Herald herald)
{
    private double _leastViolation = double.PositiveInfinity;

    /// <summary>The cheapest plan so far.</summary>
    public Solution? Best { get; private set; } = start;

    /// <summary>While there is no plan, the state that came nearest to one.</summary>
    public Solution Closest { get; private set; } = new([], []);

    public Solution Leader => Best ?? Closest;

    public double CostToBeat => Best?.Cost ?? double.PositiveInfinity;

    public void Merge(StintResult result)
    {
        if (result.Violation <= _leastViolation)
        {
            (Closest, _leastViolation) = (result.End, result.Violation);
        }

        Offer(result.Best);
    }

    public void Offer(Solution? plan)
    {
        if (plan?.Cost < Margin.Below(CostToBeat))
        {
            Best = plan;
            herald.Announce(plan.Cost, plan.Routes.Length, plan.Tours.Length, crew.Done);
            if (crew.Workers.Length > 1)
            {
                Array.ForEach(crew.Workers, worker => worker.LastNewBest = worker.Iterations);
            }
        }
    }
}
