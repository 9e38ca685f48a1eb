using WmcEvrp.Compact;

namespace WmcEvrp.Search;

/// <summary>One solve: a first solution, then rounds until the budget ends. The threads meet after each stint, in a fixed order.</summary>
internal sealed class Campaign(Problem problem, Worker[] workers, Budget budget, Herald herald, SearchRandom random)
{
    private const int SliceIterationsPerSite = 15;

    private double _leastViolation = double.PositiveInfinity;

    /// <summary>The cheapest plan so far.</summary>
    public Solution? Best { get; private set; }

    /// <summary>While there is no plan, the state that came nearest to one.</summary>
    public Solution Closest { get; private set; } = new([], []);

    private long Done => workers.Max(worker => worker.Iterations);

    private double CostToBeat => Best?.Cost ?? double.PositiveInfinity;

    public void Run(Solution? start, bool inRounds)
    {
        Best = start;
        Construct(start);
        double costScale = problem.DistanceWeight * TypicalLeg(Best ?? Closest);
        var pacer = new Pacer(problem, budget, costScale);
        var portfolio = new FleetPortfolio(problem, costScale, random);
        var listings = new ListingSchedule(problem, costScale);
        Solution[] states = [.. workers.Select(_ => Best ?? Closest)];
        while (!HasEnded())
        {
            if (inRounds && workers[0].CanGoOn && listings.Next(workers[0].Iterations, CostToBeat) is { } listing)
            {
                long before = workers[0].Iterations;
                Merge(workers[0].Run(listing));
                listings.Record(listing, workers[0].Iterations - before, CostToBeat);
                continue;
            }

            if (inRounds)
            {
                RunRound(portfolio, pacer);
                continue;
            }

            Pace pace = pacer.Whole(Done);
            StintResult[] results =
                RunAll([.. states.Select(state => new Stint(state, Fleet.Open(problem), pace) { CostToBeat = CostToBeat })]);
            Array.ForEach(results, Merge);
            states = [.. results.Select(result => result.End)];
        }
    }

    private void Construct(Solution? start)
    {
        bool byInsertion = start is null && (problem.HasWindows || problem.Roads.HasMatrix);
        start ??= new Solution(byInsertion ? [] : Savings.Build(problem, budget), []);
        int[] unrouted = byInsertion ? [.. Enumerable.Range(1, problem.Size - 1).OrderByDescending(site => problem.RoundTrip[site])] : [];
        Merge(workers[0].Run(new Stint(start, Fleet.Open(problem), new Pace { TimeTo = 1, Length = 1 }), unrouted));
    }

    private bool HasEnded()
    {
        if (!budget.Poll() && !Array.Exists(workers, worker => worker.CanGoOn))
        {
            budget.End(Array.Exists(workers, worker => worker.Iterations >= budget.Iterations)
                ? StopReason.Iterations
                : StopReason.Stalled);
        }

        return budget.HasEnded;
    }

    private void RunRound(FleetPortfolio portfolio, Pacer pacer)
    {
        long done = workers.Where(worker => worker.CanGoOn).Min(worker => worker.Iterations);
        bool isFinale = Best is not null && portfolio.HasRivals && pacer.IsFinale(done);
        FleetTrial[] trials = portfolio.Choose(Best, workers.Length, isFinale);
        int shares = RouteShares.Count(problem, StartOf(trials[0]), trials[0].Fleet, workers.Length);
        (TimeSpan began, long doneBefore) = (budget.Elapsed, workers.Sum(worker => worker.Iterations));
        Pace pace = isFinale ? pacer.Finale(done) : pacer.Next(trials[0].LongestRound, portfolio.HasRivals, done, shares);
        Stint[] stints =
            [.. trials.Select(trial => new Stint(isFinale ? Best! : StartOf(trial), trial.Fleet, pace) { CostToBeat = CostToBeat })];
        bool isShared = shares > 1 && stints[0].Start.Routes.Length <= stints[0].Fleet.Vehicles;
        StintResult[] results = isShared ? [RunShared(stints[0], shares)] : RunAll(stints);
        long iterations = (workers.Sum(worker => worker.Iterations) - doneBefore) / (isShared ? shares : workers.Length);
        pacer.Measure(iterations, budget.Elapsed - began);
        for (int index = 0; index < results.Length; index++)
        {
            trials[index].Record(results[index], iterations);
            Merge(results[index]);
        }
    }

    private Solution StartOf(FleetTrial trial) => Best is not null && Best.Cost <= trial.Promise ? Best : trial.Lead ?? Best ?? Closest;

    private StintResult RunShared(Stint round, int shares)
    {
        int slices = (int)Math.Clamp(round.Pace.Length / (SliceIterationsPerSite * problem.Size), Math.Min(round.Pace.Length, 4), 2000);
        var result = new StintResult(round.Start, null, double.PositiveInfinity, double.PositiveInfinity);
        for (int slice = 0; slice < slices && !HasEnded(); slice++)
        {
            Stint whole = round with { Start = result.End, Pace = round.Pace.Slice(slice, slices), CostToBeat = CostToBeat };
            Stint[] stints = RouteShares.Deal(problem, whole, shares, random);

            // The threads take turns, so that each uses up its own iterations where there are more threads than shares.
            Merge(result = RouteShares.Join(RunAll(stints, [.. workers.OrderBy(worker => (!worker.CanGoOn, worker.Iterations))])));
        }

        return result;
    }

    private StintResult[] RunAll(Stint[] stints, Worker[]? crew = null)
    {
        crew ??= workers;
        Task<StintResult>[] others = [.. stints.Skip(1).Select((stint, index) => Task.Factory.StartNew(
            () => crew[index + 1].Run(stint), CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default))];
        StintResult first = crew[0].Run(stints[0]);
        return [first, .. others.Select(task => task.GetAwaiter().GetResult())];
    }

    private void Merge(StintResult result)
    {
        if (result.Violation <= _leastViolation)
        {
            (Closest, _leastViolation) = (result.End, result.Violation);
        }

        if (result.Best is { } plan && plan.Cost < CostToBeat * (1 - 1e-10))
        {
            Best = plan;
            herald.Announce(plan.Cost, plan.Routes.Length, plan.Tours.Length, Done);
            Array.ForEach(workers, worker => worker.LastNewBest = workers.Length > 1 ? worker.Iterations : worker.LastNewBest);
        }
    }

    /// <summary>The mean leg between two sites, which is what a small change to the routes is measured against.</summary>
    private double TypicalLeg(Solution solution)
    {
        (double sum, int count) = (problem.Roads.TypicalDistance, 1);
        foreach (int[] stops in solution.Routes)
        {
            for (int stop = 1; stop < stops.Length; stop++)
            {
                double distance = problem.Roads.Distance(stops[stop - 1], stops[stop]);
                (sum, count) = distance < problem.Roads.Far ? (sum + distance, count + 1) : (sum, count);
            }
        }

        return sum / count;
    }
}
