using WmcEvrp.Compact;

namespace WmcEvrp.Search;

/// <summary>One solve: a first solution, then rounds until the budget ends. The threads meet after each task, in a fixed order.</summary>
internal sealed class RoundLoop(Problem problem, WorkerPool pool, Incumbent incumbent, Budget budget, SearchRandom random)
{
    /// <summary>What to begin with in place of first routes. It may break rules, and lack stops.</summary>
    public Solution? Draft { get; init; }

    private int Threads => pool.Workers.Length;

    public void Run(bool inRounds)
    {
        Solution start = incumbent.Best ?? Draft ?? pool.Workers[0].BuildFirstRoutes();
        int[] unrouted = Draft is null ? [] : [.. problem.Stops.Except(Draft.Routes.SelectMany(route => route.Stops))];
        var first = new SearchTask(start, Fleet.Open(problem), new Cooling { TimeTo = 1, Length = 1 }) { Unrouted = unrouted };
        incumbent.Merge(pool.Workers[0].Run(first));
        double costScale = TypicalLegCost(incumbent.Leader);
        if (Draft is not null)
        {
            Mend(costScale);
        }

        var planner = new RoundPlanner(problem, budget) { CostScale = costScale };
        if (inRounds)
        {
            RunRounds(planner, costScale);
        }
        else
        {
            RunOneCooling(planner);
        }

        if (incumbent.Best is null && problem.HasOptionalStops && budget.Failure is null)
        {
            incumbent.Offer(pool.Workers[0].WithoutBrokenRoutes(incumbent.Closest));
        }
    }

    private void RunOneCooling(RoundPlanner planner)
    {
        Solution[] states = [.. Enumerable.Repeat(incumbent.Leader, Threads)];
        while (!pool.HasEnded())
        {
            Cooling cooling = planner.Whole(pool.Done);
            TaskResult[] results = pool.Run([.. states.Select(state => TaskOf(state, Fleet.Open(problem), cooling))]);
            Array.ForEach(results, incumbent.Merge);
            states = [.. results.Select(result => result.End)];
        }
    }

    /// <summary>Short cool rounds make a plan of a draft, where a hot one would lose the escorts that still hold.</summary>
    private void Mend(double costScale)
    {
        long length = RoundParameters.MendingPerSite * problem.Size;
        var cooling = new Cooling
        {
            Length = length,
            Iterations = length,
            TimeTo = 1,
            ProgressFrom = RoundParameters.MendingProgress,
            ProgressTo = 1,
            CostScale = costScale,
        };
        for (int round = 0; incumbent.Best is null && round < RoundParameters.MendingRounds && !pool.HasEnded(); round++)
        {
            SearchTask task = TaskOf(incumbent.Leader, Fleet.Open(problem), cooling);
            Array.ForEach(pool.Run([.. Enumerable.Repeat(task, Threads)]), incumbent.Merge);
        }
    }

    private void RunRounds(RoundPlanner planner, double costScale)
    {
        Worker first = pool.Workers[0];
        var portfolio = new FleetPortfolio(problem, first.Rules, costScale, random);
        var enumerations = new EnumerationSchedule(problem, first.Rules, costScale);
        bool hasShed = false;
        while (!pool.HasEnded())
        {
            long before = first.Iterations;
            if (first.CanGoOn && enumerations.Next(before, incumbent.CostToBeat) is { } band)
            {
                incumbent.Offer(first.Enumerate(band, incumbent.CostToBeat));
                enumerations.Record(band, first.Iterations - before, incumbent.CostToBeat);
            }
            else if (!hasShed && before > 0 && incumbent.Best is { } best)
            {
                hasShed = true;
                Shed(best, portfolio, planner);
            }
            else
            {
                RunRound(portfolio, planner);
            }
        }
    }

    private void Shed(Solution best, FleetPortfolio portfolio, RoundPlanner planner)
    {
        double share = RouteShedding.ShareFor(problem, best);
        if (share > 0)
        {
            Cooling cooling = planner.Share(share, pool.Done);
            Solution[] plans = pool.Run(Threads, (worker, _) => worker.Shed(best, portfolio.FewestVehicles, cooling));
            Array.ForEach(plans, incumbent.Offer);
            Solution fewest = plans.MinBy(plan => (plan.Routes.Length, plan.Cost))!;
            portfolio.RecordShedding(fewest, isThorough: share == SheddingParameters.BudgetShare);
        }
    }

    private void RunRound(FleetPortfolio portfolio, RoundPlanner planner)
    {
        long done = pool.Workers.Where(worker => worker.CanGoOn).Min(worker => worker.Iterations);
        if (problem.Costs.HasSurcharges)
        {
            // The first routes say little about the types of a good plan.
            planner.CostScale = TypicalLegCost(incumbent.Leader);
        }

        bool isFinal = incumbent.Best is not null && portfolio.HasAlternatives && planner.IsFinalRound(done);
        FleetTrial[] trials = isFinal
            ? [.. Enumerable.Repeat(portfolio.ChooseLast(incumbent.Best!), Threads)]
            : portfolio.Choose(incumbent.Best, Threads);
        bool resumes = isFinal || (portfolio.HasAlternatives && planner.IsWorthResuming(trials[0]));
        int parts = Decomposition.Count(problem, StartOf(trials[0]), trials[0].Fleet, Threads);
        Cooling cooling = isFinal ? planner.Resumed(double.PositiveInfinity, done)
            : resumes ? planner.Resumed(RoundParameters.ResumedShare * trials[0].LongestRound, done)
            : planner.Next(trials[0].LongestRound, portfolio.HasAlternatives, done, parts);
        double bonus = isFinal ? FleetParameters.LastRoundPlanBonus * planner.CostScale : 0;
        SearchTask[] tasks = [.. trials.Select(trial => TaskOf(StartOf(trial, bonus), trial.Fleet, cooling) with { Resumes = resumes })];
        bool hasOneFleet = !portfolio.HasAlternatives && !trials[0].Fleet.ReducesChargers;
        bool recombines = hasOneFleet && Population.Suits(problem, incumbent.Best, cooling.Length * Threads);
        bool decomposes = !recombines && parts > 1 && tasks[0].Start.Routes.Length <= tasks[0].Fleet.Vehicles;

        TimeSpan began = budget.Elapsed;
        long doneBefore = pool.DoneInAll;
        TaskResult[] results = recombines ? [new Population(problem, pool, incumbent, budget, random).Recombine(tasks[0])]
            : decomposes ? [RunDecomposed(tasks[0], parts)]
            : pool.Run(tasks);
        long iterations = (pool.DoneInAll - doneBefore) / (decomposes ? parts : Threads);
        planner.Measure(iterations, budget.Elapsed - began);
        for (int index = 0; index < results.Length; index++)
        {
            trials[index].Record(results[index], iterations);
            incumbent.Merge(results[index]);
        }
    }

    private SearchTask TaskOf(Solution start, Fleet fleet, Cooling cooling) =>
        new(start, fleet.For(start), cooling) { CostToBeat = incumbent.CostToBeat };

    private Solution StartOf(FleetTrial trial, double planBonus = 0) =>
        incumbent.Best?.Cost - planBonus <= trial.Estimate ? incumbent.Best! : trial.BestState ?? incumbent.Leader;

    private TaskResult RunDecomposed(SearchTask round, int parts)
    {
        int slices = Decomposition.Slices(problem, round.Cooling);
        var result = new TaskResult(round.Start, null, double.PositiveInfinity, double.PositiveInfinity);
        for (int slice = 0; slice < slices && !pool.HasEnded(); slice++)
        {
            SearchTask whole = TaskOf(result.End, round.Fleet, round.Cooling.Slice(slice, slices));
            result = Decomposition.Join(pool.Run(Decomposition.Split(problem, whole, parts, random, pool.Workers[0].Rules.Plugged)));
            incumbent.Merge(result);
        }

        return result;
    }

    /// <summary>The cost of the mean leg between two stops, which is what a small change to the routes is measured against.</summary>
    private double TypicalLegCost(Solution solution)
    {
        double sum = problem.Roads.TypicalDistance;
        double weights = problem.Costs.TypicalWeight;
        int count = 1;
        foreach ((int[] stops, int type) in solution.Routes)
        {
            for (int stop = 1; stop < stops.Length; stop++)
            {
                double distance = problem.Roads.Distance(stops[stop - 1], stops[stop]);
                if (distance < problem.Roads.Far)
                {
                    sum += distance;
                    weights += Math.Max(problem.Costs.DistanceWeight, problem.Costs.WeightOf(problem.Vehicles[type].Type));
                    count++;
                }
            }
        }

        return (problem.Vehicles.Length > 1 ? weights / count : problem.Costs.TypicalWeight) * (sum / count);
    }
}
