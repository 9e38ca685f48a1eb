using WmcEvrp.Compact;
using static WmcEvrp.Search.RecombinationParameters;

namespace WmcEvrp.Search;

/// <summary>
/// One thread's part in recombination. It crosses pooled routes into a plan, and repairs the offspring with a short search at a low
/// temperature.
/// </summary>
internal sealed class OffspringSearch
{
    private readonly Problem _problem;
    private readonly Budget _budget;
    private readonly SearchRandom _random;
    private readonly RoutePool _pool;
    private readonly RouteCrossover _crossover;

    public OffspringSearch(Problem problem, Budget budget, double costScale, SearchRandom random, PluggedRules? plugged)
    {
        double typicalLeg = costScale / problem.Costs.TypicalWeight;
        _problem = problem;
        _budget = budget;
        _random = random;
        _pool = new RoutePool(problem, typicalLeg, random) { Plugged = plugged };
        _crossover = new RouteCrossover(problem, _pool, typicalLeg, random);
    }

    /// <summary>Makes offspring for one slice of a round. A child that is cheaper than its parent takes its place in the array.</summary>
    /// <param name="worker">The thread.</param>
    /// <param name="slice">The fleet, the cooling and the cost to beat.</param>
    /// <param name="parents">This thread's plans.</param>
    /// <param name="newPlans">Plans whose routes the pool may lack.</param>
    /// <returns>The children whose routes are worth pooling.</returns>
    public List<Solution> Recombine(Worker worker, SearchTask slice, Solution[] parents, List<Solution> newPlans)
    {
        newPlans.ForEach(plan => _pool.Add(plan));
        _pool.Fit();
        List<Solution> children = [];
        long began = worker.Iterations;
        while (worker.CanGoOn && !_budget.Poll())
        {
            double now = _budget.TimeSpent(_budget.Elapsed);
            if (slice.Cooling.Done(worker.Iterations - began, now) >= 1)
            {
                break;
            }

            ref Solution parent = ref parents[_random.Next(parents.Length)];
            Solution? child = worker.Run(RepairTask(parent, slice, now)).Best;
            if (child is not null && child.Cost < parent.Cost + (PoolMargin * slice.Cooling.CostScale))
            {
                children.Add(child);
                parent = child.Cost < CostMargin.Below(parent.Cost) ? child : parent;
                slice = slice with { CostToBeat = Math.Min(slice.CostToBeat, child.Cost) };
            }
        }

        return children;
    }

    private SearchTask RepairTask(Solution parent, SearchTask slice, double now)
    {
        // Where the crossover finds nothing new, the parent itself is searched around a random site.
        Offspring offspring = _crossover.Find(parent)
            ?? new(parent.Routes, [], _problem.Neighbours.Of(_problem.Stops[_random.Next(_problem.Stops.Length)]))
            {
                Tours = parent.Tours,
            };
        int length = RepairIterations + (RepairIterationsPerSite * offspring.RepairSites.Length);
        return slice with
        {
            Start = new Solution(offspring.Routes, offspring.Tours),
            Unrouted = offspring.Unrouted,
            RepairSites = offspring.RepairSites,
            Cooling = slice.Cooling with
            {
                Length = length,
                Iterations = length,
                TimeFrom = now,
                TimeTo = 1,
                ProgressFrom = RepairProgress,
                ProgressTo = 1,
            },
        };
    }
}
