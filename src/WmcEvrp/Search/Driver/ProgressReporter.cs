namespace WmcEvrp.Search;

/// <summary>Tells the caller of each new best plan, one at a time, and ends the solve at its target cost.</summary>
internal sealed class ProgressReporter(SolveOptions options, Budget budget)
{
    private readonly object _lock = new();
    private double _best = double.PositiveInfinity;

    public long NewBests { get; private set; }

    public void Announce(double cost, int vehicles, int chargers, long iterations)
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

            Report(new() { Elapsed = budget.Elapsed, Iterations = iterations, Cost = cost, Vehicles = vehicles, Chargers = chargers });
        }
    }

    private void Report(SolveProgress progress)
    {
        try
        {
            options.Progress?.Report(progress);
        }
        catch (Exception error) when (error is not OutOfMemoryException)
        {
            budget.Fail(options.Progress!.GetType().Name, error);
        }
    }
}
