using WmcEvrp.Compact;
using static WmcEvrp.Search.RecombinationParameters;

namespace WmcEvrp.Search;

/// <summary>
/// Runs a round that is too long for one annealing run to make use of. Its first part anneals many plans, each of which gets other regions
/// right. The rest recombines their routes, while the population shrinks to its cheapest plans.
/// </summary>
internal sealed class Population(Problem problem, WorkerPool pool, Incumbent incumbent, Budget budget, SearchRandom random)
{
    private readonly int _threads = pool.Workers.Length;
    private List<Solution> _plans = [];

    /// <summary>Whether a population suits a round of so many iterations.</summary>
    public static bool Suits(Problem problem, Solution? best, double iterations)
    {
        double perSite = problem.Costs.HasSurcharges ? MinIterationsPerSiteAmongTypes : MinIterationsPerSite;
        perSite = problem.HasWindows ? Math.Min(perSite, MinIterationsPerPairWithWindows * problem.Size) : perSite;
        return best is { Routes.Length: > 1 } && problem.Size > MinSites && !problem.HasOptionalStops
            && !Array.Exists(problem.Vehicles, vehicle => vehicle.Type.Underway) && iterations >= perSite * problem.Size;
    }

    public TaskResult Recombine(SearchTask round)
    {
        Initialise(round with { Cooling = round.Cooling.Part(0, InitialShare) });
        int size = _plans.Count;
        List<Solution> newPlans = [.. _plans];
        Cooling cooling = round.Cooling.Part(InitialShare, 1);
        OffspringSearch[] searches = [.. pool.Workers.Select(SearchOf)];
        int slices = (int)Math.Ceiling((1 - InitialShare) * cooling.Length / GenerationIterations);
        for (int index = 0; index < slices && size > 0 && !pool.HasEnded(); index++)
        {
            SelectSurvivors((int)Math.Ceiling(size * Math.Pow(FinalSize / size, (double)index / slices)));
            SearchTask slice = round with { Cooling = cooling.Slice(index, slices), CostToBeat = incumbent.CostToBeat };
            Solution[][] parents = [.. Enumerable.Range(0, _threads).Select(ParentsOf)];
            List<Solution>[] children =
                pool.Run(_threads, (worker, thread) => searches[thread].Recombine(worker, slice, parents[thread], newPlans));
            newPlans = [.. children.SelectMany(own => own)];
            _plans = [.. parents.SelectMany(own => own)];
            incumbent.Offer(_plans.MinBy(plan => plan.Cost));
        }

        return new TaskResult(incumbent.Leader, incumbent.Best, incumbent.CostToBeat, 0);

        OffspringSearch SearchOf(Worker worker) =>
            new(problem, budget, cooling.CostScale, new(random.Next(int.MaxValue)), worker.Rules.Plugged);
    }

    private void Initialise(SearchTask initial)
    {
        // A longer round has both more plans and a longer annealing run for each.
        double size = Math.Min(MaxSize, Math.Sqrt(initial.Cooling.Length * _threads / problem.Size) / SizeDivisor);
        int turns = (int)Math.Max(1, Math.Round(size / _threads));
        double length = InitialShare * initial.Cooling.Length / turns;
        Solution[] starts = [.. Enumerable.Repeat(initial.Start, _threads)];
        for (int turn = 0; turn < turns && !pool.HasEnded(); turn++)
        {
            Cooling cooling = initial.Cooling.Slice(turn, turns) with { Length = length, ProgressFrom = 0, ProgressTo = 1 };
            SearchTask run = initial with { Cooling = cooling, CostToBeat = incumbent.CostToBeat };
            TaskResult[] results = pool.Run([.. starts.Select(start => run with { Start = start })]);
            Array.ForEach(results, incumbent.Merge);
            _plans.AddRange(results.Select(result => result.Best).OfType<Solution>());
            starts = [.. results.Select(result => result.End)];
        }
    }

    /// <summary>Keeps the cheapest plans, one of each cost, in a random order.</summary>
    private void SelectSurvivors(int count)
    {
        Solution[] kept = [.. _plans.OrderBy(plan => plan.Cost).DistinctBy(plan => plan.Cost).Take(count)];
        random.Shuffle(kept.AsSpan());
        _plans = [.. kept];
    }

    private Solution[] ParentsOf(int thread) => [.. _plans.Where((_, index) => index % _threads == thread % _plans.Count)];
}
