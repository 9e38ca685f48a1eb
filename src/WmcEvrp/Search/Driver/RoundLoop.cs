using WmcEvrp.Compact;

namespace WmcEvrp.Search;

/// <summary>One solve: a first solution, then rounds until the budget ends. The threads meet after each task, in a fixed order.</summary>
internal sealed class RoundLoop(Problem problem, WorkerPool pool, Incumbent incumbent, Budget budget, SearchRandom random)
{
    private const int SliceIterationsPerSite = 15;

    private int Threads => pool.Workers.Length;

    public void Run(bool inRounds)
    {
        incumbent.Merge(pool.Workers[0].Run(FirstRoutes.For(problem, incumbent.Best, budget)));
        double costScale = problem.DistanceWeight * TypicalLeg(incumbent.Leader);
        var planner = new RoundPlanner(problem, budget, costScale);
        if (inRounds)
        {
            RunRounds(planner, costScale);
            return;
        }

        for (Solution[] states = [.. Enumerable.Repeat(incumbent.Leader, Threads)]; !pool.HasEnded();)
        {
            Cooling cooling = planner.Whole(pool.Done);
            TaskResult[] results = pool.Run([.. states.Select(state => TaskOf(state, Fleet.Open(problem), cooling))]);
            Array.ForEach(results, incumbent.Merge);
            states = [.. results.Select(result => result.End)];
        }
    }

    private void RunRounds(RoundPlanner planner, double costScale)
    {
        var portfolio = new FleetPortfolio(problem, costScale, random);
        var enumerations = new EnumerationSchedule(problem, costScale);
        for (Worker first = pool.Workers[0]; !pool.HasEnded();)
        {
            long before = first.Iterations;
            if (first.CanGoOn && enumerations.Next(before, incumbent.CostToBeat) is { } band)
            {
                incumbent.Offer(first.List(band, incumbent.CostToBeat));
                enumerations.Record(band, first.Iterations - before, incumbent.CostToBeat);
            }
            else
            {
                RunRound(portfolio, planner);
            }
        }
    }

    private void RunRound(FleetPortfolio portfolio, RoundPlanner planner)
    {
        long done = pool.Workers.Where(worker => worker.CanGoOn).Min(worker => worker.Iterations);
        bool isFinalRound = incumbent.Best is not null && portfolio.HasAlternatives && planner.IsFinalRound(done);
        FleetTrial[] trials = portfolio.Choose(incumbent.Best, Threads, isFinalRound);
        int shares = Decomposition.Count(problem, StartOf(trials[0]), trials[0].Fleet, Threads);
        (TimeSpan began, long doneBefore) = (budget.Elapsed, pool.DoneInAll);
        Cooling cooling = isFinalRound ? planner.FinalRound(done) : planner.Next(trials[0].LongestRound, portfolio.HasAlternatives, done, shares);
        SearchTask[] tasks = [.. trials.Select(trial => TaskOf(isFinalRound ? incumbent.Leader : StartOf(trial), trial.Fleet, cooling))];
        bool recombines = !isFinalRound && !portfolio.HasAlternatives && Population.Suits(problem, incumbent.Best, cooling.Length * Threads);
        bool isShared = !recombines && shares > 1 && tasks[0].Start.Routes.Length <= tasks[0].Fleet.Vehicles;
        TaskResult[] results = recombines ? [new Population(problem, pool, incumbent, budget, random).Recombine(tasks[0])]
            : isShared ? [RunShared(tasks[0], shares)]
            : pool.Run(tasks);
        long iterations = (pool.DoneInAll - doneBefore) / (isShared ? shares : Threads);
        planner.Measure(iterations, budget.Elapsed - began);
        for (int index = 0; index < results.Length; index++)
        {
            trials[index].Record(results[index], iterations);
            incumbent.Merge(results[index]);
        }
    }

    private SearchTask TaskOf(Solution start, Fleet fleet, Cooling cooling) =>
        new(start, fleet.For(start), cooling) { CostToBeat = incumbent.CostToBeat };

    private Solution StartOf(FleetTrial trial) => incumbent.Best?.Cost <= trial.Estimate ? incumbent.Best : trial.Lead ?? incumbent.Leader;

    private TaskResult RunShared(SearchTask round, int shares)
    {
        int slices = (int)Math.Clamp(round.Cooling.Length / (SliceIterationsPerSite * problem.Size), Math.Min(round.Cooling.Length, 4), 2000);
        var result = new TaskResult(round.Start, null, double.PositiveInfinity, double.PositiveInfinity);
        for (int slice = 0; slice < slices && !pool.HasEnded(); slice++)
        {
            SearchTask whole = TaskOf(result.End, round.Fleet, round.Cooling.Slice(slice, slices));
            incumbent.Merge(result = Decomposition.Join(pool.Run(Decomposition.Deal(problem, whole, shares, random))));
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
