using WmcEvrp.Charging;
using WmcEvrp.Compact;
using static WmcEvrp.ReliabilityParameters;

namespace WmcEvrp;

/// <summary>
/// A solve for a plan that strands on few days. It finds a punctual plan, and then searches a few times with a budget of estimated risk.
/// Each result is simulated on new days, which says whether it is safe and corrects the next budget.
/// </summary>
internal sealed class ReliableRun(
    Instance instance, SolveOptions options, TimeProvider clock, Func<Instance, SolveOptions, SolveResult> solve)
{
    private readonly long _began = clock.GetTimestamp();
    private readonly double _allowed = 1 - options.Reliability!.Value;
    private readonly List<SolveResult> _stages = [];
    private readonly List<Candidate> _candidates = [];
    private double _shareLeft = 1;
    private double _leastReported = double.PositiveInfinity;

    /// <summary>Gives a starting plan its cost, which the solver's own rules may add to.</summary>
    public required Func<Plan, Plan> Complete { get; init; }

    private TimeSpan Elapsed => clock.GetElapsedTime(_began);

    private int Threads => options.Threads;

    private Candidate? CheapestSafe => _candidates.Where(IsSafe).MinBy(candidate => candidate.Plan.Cost);

    private double Aim => (CheapestSafe is null ? FirstAimShare : AimShare) * _allowed;

    private bool IsOver => _stages[^1].StopReason is StopReason.Canceled or StopReason.Condition or StopReason.Settled
        || CheapestSafe?.Plan.Cost <= options.TargetCost;

    public SolveResult Run()
    {
        instance.Validate();
        options.Validate();
        try
        {
            Search();
        }
        catch (SearchException fault)
        {
            Take(fault.Result);
            throw new SearchException(fault.Part, Result(), fault.InnerException!);
        }

        return Result();
    }

    private void Search()
    {
        if (_allowed == 1 || options.Spread == 0 || instance.Vehicles.All(type => type.Battery is null))
        {
            Take(solve(instance, Limits(1) with { Start = options.Start, Progress = options.Progress, TargetCost = options.TargetCost }));
            return;
        }

        Plan punctual = Take(solve(instance, Limits(PunctualShare) with { Start = options.Start }))?.Plan ?? new Plan();
        if (options.Start is { } start)
        {
            Try(Complete(new Plan { Routes = start.Routes, Chargers = start.Chargers }));
        }

        double parts = 1 + (PartsPerRisk * (punctual.Routes.Count + punctual.Chargers.Sum(tour => tour.Escorts.Count)));
        var policy = new RiskPolicy(options.Spread, StrandingRisk.DeviationsFor(AimShare * _allowed / parts), Aim);
        Plan? draft = CheapestSafe?.Plan;
        for (int stage = 0; stage < StageShares.Length && !IsOver; stage++)
        {
            SolveOptions limits = Limits(stage + 1 == StageShares.Length ? _shareLeft : StageShares[stage]);
            IProgress<SolveProgress>? progress = options.Progress is null ? null : new StageProgress(this, options.Progress);
            SolveResult result =
                solve(instance, limits with { RiskPolicy = policy, Draft = draft, Progress = progress, TargetCost = options.TargetCost });
            Candidate? found = Take(result);
            draft = found?.Plan ?? draft;
            policy = Corrected(policy, result.EstimatedRisk, found);
        }
    }

    /// <summary>The options for the next search, with a share of all the limits.</summary>
    private SolveOptions Limits(double share)
    {
        double part = Math.Min(1, share / _shareLeft);
        _shareLeft -= share;

        // Time is kept for a simulation of each search to come, and for a last one.
        int simulations = Math.Max(2, StageShares.Length + 2 - _stages.Count);
        double? left = (options.TimeLimit - Elapsed)?.TotalSeconds - (simulations * Days() * SecondsPerDay());
        return options with
        {
            Reliability = null,
            Start = null,
            Progress = null,
            TargetCost = null,
            Seed = options.Seed + _stages.Count,
            TimeLimit = left is { } seconds ? TimeSpan.FromSeconds(Math.Clamp(part * seconds, 0, int.MaxValue)) : null,
            Iterations = share == 1 ? options.Iterations : (long?)(options.Iterations * share),
        };
    }

    private RiskPolicy Corrected(RiskPolicy policy, double estimate, Candidate? found)
    {
        if (found is null || double.IsInfinity(estimate))
        {
            return new RiskPolicy(policy.Spread, Math.Max(0, policy.Deviations - DeviationStep), policy.Budget);
        }

        // A few strandings more on each side keep a very safe plan, of which little is known, from moving the budget.
        double prior = FewestStrandings / found.Days.Days;
        double budget = Aim * (estimate + prior) / (found.Share + prior);
        double lacking = StrandingRisk.DeviationsFor(policy.Budget) - StrandingRisk.DeviationsFor(found.Share);
        double deviations = policy.Deviations + (estimate > policy.Budget ? DeviationStep + Math.Max(0, lacking) : 0);
        return new RiskPolicy(policy.Spread, deviations, Math.Clamp(budget, policy.Budget / LargestCut, HighestBudget * _allowed));
    }

    private Candidate? Take(SolveResult stage)
    {
        _stages.Add(stage);
        return stage.Plan.IsFeasible ? Try(stage.Plan) : null;
    }

    /// <summary>Simulates a plan, until it is clear that it is far from safe.</summary>
    private Candidate Try(Plan plan)
    {
        var days = new VariedDays(instance, plan, options.Spread, SeedOf(_candidates.Count + 1));
        _candidates.Add(new Candidate(plan, days.Play(Days(), mostStranded: (int)(LargestCut * Strandings))));
        return _candidates[^1];
    }

    private int SeedOf(int simulation) => unchecked((options.Seed * 64) + simulation);

    private double SecondsPerDay() => SecondsPerLeg * instance.Sites.Count;

    /// <summary>An iteration limit keeps the days from following the clock, so that the solve is repeatable.</summary>
    private int Days()
    {
        double affordable = options is { Iterations: null, TimeLimit: { } limit }
            ? SimulationShare * limit.TotalSeconds / SecondsPerDay()
            : double.PositiveInfinity;
        return (int)Math.Ceiling(Math.Clamp(affordable, FewestStrandings / _allowed, Strandings / _allowed));
    }

    private bool IsSafe(Candidate candidate) => candidate.Share <= _allowed;

    /// <summary>Choosing among plans favours lucky ones, so the chosen one must pass on new days too.</summary>
    private SolveResult Result()
    {
        SolveResult last = _stages[^1];
        SolveResult whole = last with
        {
            Elapsed = Elapsed,
            Iterations = _stages.Sum(stage => stage.Iterations),
            Operators = OperatorStatistics.Sum(_stages.SelectMany(stage => stage.Operators)),
        };
        (Plan Plan, StressResult Stress)? chosen = null;
        var stressOptions = new StressOptions { Spread = options.Spread, Days = Days(), Seed = SeedOf(0) };
        Candidate[] safe = [.. _candidates.Where(IsSafe).OrderBy(candidate => candidate.Plan.Cost)];
        foreach (Candidate candidate in safe.Length > 0 ? safe : _candidates.OrderBy(candidate => candidate.Share).Take(1))
        {
            StressResult stress = StressTest.Run(instance, candidate.Plan, stressOptions);
            chosen = stress.StrandedShare >= chosen?.Stress.StrandedShare ? chosen : (candidate.Plan, stress);
            if (stress.StrandedShare <= _allowed)
            {
                break;
            }
        }

        return chosen is not var (plan, result) ? whole : whole with
        {
            Plan = plan,
            Elapsed = Elapsed,
            Reliability = new ReliabilityResult
            {
                IsReached = result.StrandedShare <= _allowed,
                Stress = result,
                PunctualCost = _candidates.Min(candidate => candidate.Plan.Cost!.Value),
            },
        };
    }

    private sealed record Candidate(Plan Plan, VariedDays Days)
    {
        public double Share => (double)Days.StrandedDays / Days.Days;
    }

    /// <summary>Passes on the reports that beat those of the earlier searches, with the whole solve's time and iterations.</summary>
    private sealed class StageProgress(ReliableRun run, IProgress<SolveProgress> listener) : IProgress<SolveProgress>
    {
        public void Report(SolveProgress value)
        {
            if (value.Cost < run._leastReported)
            {
                run._leastReported = value.Cost;
                long earlier = run._stages.Sum(stage => stage.Iterations) / run.Threads;
                listener.Report(value with { Elapsed = run.Elapsed, Iterations = earlier + value.Iterations });
            }
        }
    }
}
