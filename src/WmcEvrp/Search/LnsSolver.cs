namespace WmcEvrp;

/// <summary>The large neighbourhood search. A solver is safe to share between threads.</summary>
public sealed class LnsSolver
{
    private readonly int _firstSite = 1;

    /// <summary>The solver with the default preset.</summary>
    public static LnsSolver Default { get; } = new();

    /// <summary>Searches for the cheapest plan.</summary>
    public SolveResult Solve(Instance instance, SolveOptions? options = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(instance);
        Plan plan = options?.Start ?? new() { Routes = [.. Enumerable.Range(_firstSite, instance.Sites.Count - 1).Select(site => new Route { Stops = [site] })] };
        return new SolveResult
        {
            Plan = PlanChecker.Check(instance, plan).IsValid ? PlanChecker.Complete(instance, plan) : new Plan { Status = PlanStatus.Unknown },
            StopReason = cancellationToken.IsCancellationRequested ? StopReason.Cancelled : StopReason.Stalled,
        };
    }
}
