using WmcEvrp.Compact;

namespace WmcEvrp.Search;

/// <summary>One solve: a first solution, then rounds until the budget ends. The threads meet after each stint, in a fixed order.</summary>
internal sealed class Campaign(Problem problem, Crew crew, Standings standings, Budget budget, SearchRandom random)
{
    private const int SliceIterationsPerSite = 15;

    private int Threads => crew.Workers.Length;

    public void Run(bool inRounds)
    {
        standings.Merge(crew.Workers[0].Run(FirstRoutes.For(problem, standings.Best, budget)));
        double costScale = problem.DistanceWeight * TypicalLeg(standings.Leader);
        var pacer = new Pacer(problem, budget, costScale);
        if (inRounds)
        {
            RunRounds(pacer, costScale);
            return;
        }

        for (Solution[] states = [.. Enumerable.Repeat(standings.Leader, Threads)]; !crew.HasEnded();)
        {
            Pace pace = pacer.Whole(crew.Done);
            StintResult[] results = crew.Run([.. states.Select(state => StintOf(state, Fleet.Open(problem), pace))]);
            Array.ForEach(results, standings.Merge);
            states = [.. results.Select(result => result.End)];
        }
    }

    private void RunRounds(Pacer pacer, double costScale)
    {
        var portfolio = new FleetPortfolio(problem, costScale, random);
        var listings = new ListingSchedule(problem, costScale);
        for (Worker first = crew.Workers[0]; !crew.HasEnded();)
        {
            long before = first.Iterations;
            if (first.CanGoOn && listings.Next(before, standings.CostToBeat) is { } band)
            {
                standings.Offer(first.List(band, standings.CostToBeat));
                listings.Record(band, first.Iterations - before, standings.CostToBeat);
            }
            else
            {
                RunRound(portfolio, pacer);
            }
        }
    }

    private void RunRound(FleetPortfolio portfolio, Pacer pacer)
    {
        long done = crew.Workers.Where(worker => worker.CanGoOn).Min(worker => worker.Iterations);
        bool isFinale = standings.Best is not null && portfolio.HasRivals && pacer.IsFinale(done);
        FleetTrial[] trials = portfolio.Choose(standings.Best, Threads, isFinale);
        int shares = RouteShares.Count(problem, StartOf(trials[0]), trials[0].Fleet, Threads);
        (TimeSpan began, long doneBefore) = (budget.Elapsed, crew.DoneInAll);
        Pace pace = isFinale ? pacer.Finale(done) : pacer.Next(trials[0].LongestRound, portfolio.HasRivals, done, shares);
        Stint[] stints = [.. trials.Select(trial => StintOf(isFinale ? standings.Leader : StartOf(trial), trial.Fleet, pace))];
        bool isBred = !isFinale && !portfolio.HasRivals && Population.Suits(problem, standings.Best, pace.Length * Threads);
        bool isShared = !isBred && shares > 1 && stints[0].Start.Routes.Length <= stints[0].Fleet.Vehicles;
        StintResult[] results = isBred ? [new Population(problem, crew, standings, budget, random).Breed(stints[0])]
            : isShared ? [RunShared(stints[0], shares)]
            : crew.Run(stints);
        long iterations = (crew.DoneInAll - doneBefore) / (isShared ? shares : Threads);
        pacer.Measure(iterations, budget.Elapsed - began);
        for (int index = 0; index < results.Length; index++)
        {
            trials[index].Record(results[index], iterations);
            standings.Merge(results[index]);
        }
    }

    private Stint StintOf(Solution start, Fleet fleet, Pace pace) =>
        new(start, fleet.For(start), pace) { CostToBeat = standings.CostToBeat };

    private Solution StartOf(FleetTrial trial) => standings.Best?.Cost <= trial.Promise ? standings.Best : trial.Lead ?? standings.Leader;

    private StintResult RunShared(Stint round, int shares)
    {
        int slices = (int)Math.Clamp(round.Pace.Length / (SliceIterationsPerSite * problem.Size), Math.Min(round.Pace.Length, 4), 2000);
        var result = new StintResult(round.Start, null, double.PositiveInfinity, double.PositiveInfinity);
        for (int slice = 0; slice < slices && !crew.HasEnded(); slice++)
        {
            Stint whole = StintOf(result.End, round.Fleet, round.Pace.Slice(slice, slices));
            standings.Merge(result = RouteShares.Join(crew.Run(RouteShares.Deal(problem, whole, shares, random))));
        }

        return result;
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
