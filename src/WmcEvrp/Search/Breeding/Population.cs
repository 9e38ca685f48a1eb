using WmcEvrp.Compact;

namespace WmcEvrp.Search;

/// <summary>
/// A round that is too long for one cooling to make use of. Its first part cools many plans, each of which gets other regions right. The
/// rest grafts their routes into each other, while the dearest plans die out.
/// </summary>
internal sealed class Population(Problem problem, Crew crew, Standings standings, Budget budget, SearchRandom random)
{
    private const int LeastSites = 30;
    private const int MostFounders = 64;
    private const double LeastIterationsPerSite = 6000;
    private const double FoundingShare = 0.55;
    private const double Survivors = 3;
    private const double SliceIterations = 40_000;

    private readonly int _threads = crew.Workers.Length;
    private List<Solution> _plans = [];

    /// <summary>Whether to breed in a round of so many iterations in all. Chargers tie routes together, and rule it out.</summary>
    public static bool Suits(Problem problem, Solution? best, double iterations) =>
        best is { Tours.Length: 0, Routes.Length: > 1 } && problem.Size > LeastSites && iterations >= LeastIterationsPerSite * problem.Size;

    public StintResult Breed(Stint round)
    {
        Found(round with { Pace = round.Pace.Part(0, FoundingShare) });
        (int founders, List<Solution> news, Pace pace) = (_plans.Count, [.. _plans], round.Pace.Part(FoundingShare, 1));
        Breeder[] breeders = [.. crew.Workers.Select(_ => new Breeder(problem, budget, pace.CostScale, new(random.Next(int.MaxValue))))];
        int slices = (int)Math.Ceiling((1 - FoundingShare) * pace.Length / SliceIterations);
        for (int index = 0; index < slices && founders > 0 && !crew.HasEnded(); index++)
        {
            Cull((int)Math.Ceiling(founders * Math.Pow(Survivors / founders, (double)index / slices)));
            Stint slice = round with { Pace = pace.Slice(index, slices), CostToBeat = standings.CostToBeat };
            Solution[][] parents = [.. Enumerable.Range(0, _threads).Select(ParentsOf)];
            List<Solution>[] finds = crew.Run(_threads, (worker, thread) => breeders[thread].Breed(worker, slice, parents[thread], news));
            news = [.. finds.SelectMany(children => children)];
            _plans = [.. parents.SelectMany(own => own)];
            standings.Offer(_plans.MinBy(plan => plan.Cost));
        }

        return new StintResult(standings.Leader, standings.Best, standings.CostToBeat, 0);
    }

    private void Found(Stint founding)
    {
        // A longer round has both more founders and longer coolings.
        double founders = Math.Min(MostFounders, Math.Sqrt(founding.Pace.Length * _threads / problem.Size) / 14);
        int turns = (int)Math.Max(1, Math.Round(founders / _threads));
        double length = FoundingShare * founding.Pace.Length / turns;
        Solution[] starts = [.. Enumerable.Repeat(founding.Start, _threads)];
        for (int turn = 0; turn < turns && !crew.HasEnded(); turn++)
        {
            Pace pace = founding.Pace.Slice(turn, turns) with { Length = length, ProgressFrom = 0, ProgressTo = 1 };
            Stint cooling = founding with { Pace = pace, CostToBeat = standings.CostToBeat };
            StintResult[] results = crew.Run([.. starts.Select(start => cooling with { Start = start })]);
            Array.ForEach(results, standings.Merge);
            _plans.AddRange(results.Select(result => result.Best).OfType<Solution>());
            starts = [.. results.Select(result => result.End)];
        }
    }

    /// <summary>Keeps the cheapest plans, one of each cost, in a random order.</summary>
    private void Cull(int count)
    {
        Solution[] kept = [.. _plans.OrderBy(plan => plan.Cost).DistinctBy(plan => plan.Cost).Take(count)];
        random.Shuffle(kept.AsSpan());
        _plans = [.. kept];
    }

    private Solution[] ParentsOf(int thread) => [.. _plans.Where((_, index) => index % _threads == thread % _plans.Count)];
}
