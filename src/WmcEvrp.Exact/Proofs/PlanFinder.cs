using WmcEvrp.Exact.Enumeration;

namespace WmcEvrp.Exact.Proofs;

/// <summary>Lets the search supply a proof with plans: once at the start, and then for a share of the time that the proof takes.</summary>
internal sealed class PlanFinder(LnsSolver? search, Instance instance, Proof proof, Deadline deadline)
{
    private const int FirstIterationsPerSite = 300;
    private const double ShareOfTime = 0.15;

    private TimeSpan _spent;
    private int _runs;

    /// <summary>Searches for a third of the time at most. Where no proof is in reach, a plan comes first, and may take the rest.</summary>
    public void FindFirst()
    {
        Run(new SolveOptions { Iterations = FirstIterationsPerSite * instance.Sites.Count, TimeLimit = deadline.Left / 3 });
        if (proof.Best is null && deadline.Limit is not null && instance.Sites.Count - 1 > SiteSets.MostSites)
        {
            Run(new SolveOptions { TimeLimit = deadline.Left, TargetCost = double.MaxValue });
        }
    }

    /// <summary>Searches again once the search is owed as much time as it has had, so that the runs grow longer.</summary>
    public void CatchUp()
    {
        TimeSpan owed = (deadline.Elapsed * ShareOfTime) - _spent;
        if (owed > _spent && owed > TimeSpan.FromSeconds(0.1))
        {
            Run(new SolveOptions { TimeLimit = owed > deadline.Left ? deadline.Left : owed });
        }
    }

    /// <summary>For when the bound can rise no further: searches until the time is up, or with no limit until the search stalls.</summary>
    public void UseTheRest() => Run(new SolveOptions { TimeLimit = deadline.Left });

    private void Run(SolveOptions limits)
    {
        // Even with no time left, a first search builds a plan.
        bool isFirstChance = _runs == 0 && proof.Best is null && !deadline.CallerToken.IsCancellationRequested;
        if (search is null || proof.IsComplete || (deadline.IsOver && !isFirstChance))
        {
            return;
        }

        TimeSpan before = deadline.Elapsed;
        TimeSpan? timeLimit = limits.TimeLimit < TimeSpan.Zero ? TimeSpan.Zero : limits.TimeLimit;
        Plan plan = search.Solve(instance, limits with { Seed = ++_runs, TimeLimit = timeLimit }, deadline.CallerToken).Plan;
        _spent += deadline.Elapsed - before;
        if (plan.IsFeasible)
        {
            proof.Offer(plan);
        }
        else if (plan.Status == PlanStatus.Infeasible && proof.Best is null)
        {
            proof.RuleOut(plan.Reasons);
        }
    }
}
