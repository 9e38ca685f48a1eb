using System.Text.Json.Serialization;
using WmcEvrp.Json;

namespace WmcEvrp;

/// <summary>The answer to an instance: routes and chargers' tours, or the reasons why there are none.</summary>
/// <remarks>
/// A copy by <c>with</c> that has other routes or tours drops the original's verdict, costs, schedule and skipped stops, except those that
/// the same expression sets. <see cref="PlanChecker.Complete"/> works them out again.
/// </remarks>
[JsonConverter(typeof(ModelJsonConverter))]
public sealed record Plan
{
    private readonly IReadOnlyList<VehicleRoute> _routes = [];
    private readonly IReadOnlyList<ChargerTour> _chargers = [];
    private PlanStatus _status;
    private double? _cost;
    private IReadOnlyList<SkippedStop> _skipped = [];
    private Schedule? _schedule;
    private IReadOnlyDictionary<string, double> _ruleCosts = Schedule.NoLoads;
    private IgnoredByEquality<PlanHistory> _history;

    /// <summary>A plan with no routes, about which nothing is known.</summary>
    public Plan()
    {
    }

    private Plan(Plan original)
    {
        _status = original._status;
        _cost = original._cost;
        _skipped = original._skipped;
        _schedule = original._schedule;
        _ruleCosts = original._ruleCosts;
        _routes = original._routes;
        _chargers = original._chargers;
        _history = new(original._history.Value | PlanHistory.Copied);
        LowerBound = original.LowerBound;
        Reasons = original.Reasons;
    }

    /// <summary>
    /// What is known about the plan. Unless it is set, a new plan that is given routes claims to be <see cref="PlanStatus.Feasible"/>, and
    /// any other is <see cref="PlanStatus.Unknown"/>.
    /// </summary>
    public PlanStatus Status
    {
        get => _status;
        init
        {
            _status = value;
            Note(PlanHistory.Judged, ends: PlanHistory.CopiedStatus | PlanHistory.Edited);
        }
    }

    /// <summary>Whether there are routes to drive: the status is optimal or feasible.</summary>
    public bool IsFeasible => Status is PlanStatus.Optimal or PlanStatus.Feasible;

    /// <summary>The total cost, or <see langword="null"/> where there is no plan or it has not been worked out.</summary>
    public double? Cost
    {
        get => _cost;
        init
        {
            _cost = value;
            Note(PlanHistory.None, ends: PlanHistory.CopiedCost);
        }
    }

    /// <summary>
    /// What each cost that was added to the solver comes to, by its name. These are part of <see cref="Cost"/>.
    /// <see cref="PlanChecker"/> does not know those rules, and takes the figures as stated.
    /// </summary>
    public IReadOnlyDictionary<string, double> RuleCosts
    {
        get => _ruleCosts;
        init
        {
            _ruleCosts = value is { Count: > 0 } ? value : Schedule.NoLoads;
            Note(PlanHistory.None, ends: PlanHistory.CopiedRuleCosts);
        }
    }

    /// <summary>A cost that no plan can beat, where one is known.</summary>
    public double? LowerBound { get; init; }

    /// <summary>One route for each vehicle used.</summary>
    public IReadOnlyList<VehicleRoute> Routes
    {
        get => _routes;
        init => _routes = Replacing(_routes, value);
    }

    /// <summary>One tour for each charger used.</summary>
    public IReadOnlyList<ChargerTour> Chargers
    {
        get => _chargers;
        init => _chargers = Replacing(_chargers, value);
    }

    /// <summary>The stops that no route serves, each with the reason.</summary>
    public IReadOnlyList<SkippedStop> Skipped
    {
        get => _skipped;
        init
        {
            _skipped = value;
            Note(PlanHistory.None, ends: PlanHistory.CopiedSkipped);
        }
    }

    /// <summary>Why there is no plan. Empty where there is one.</summary>
    public IReadOnlyList<Reason> Reasons { get; init; } = [];

    /// <summary>
    /// The times, loads and battery levels. Every feasible plan from a solver has them; <see cref="PlanChecker"/> works them out for any
    /// other.
    /// </summary>
    public Schedule? Schedule
    {
        get => _schedule;
        init
        {
            _schedule = value;
            Note(PlanHistory.None, ends: PlanHistory.CopiedSchedule);
        }
    }

    /// <inheritdoc cref="PlanHistory.Edited"/>
    internal bool IsEdited => Has(PlanHistory.Edited);

    /// <summary>Whether the plan is one with routes, rather than with the reasons why there are none.</summary>
    internal bool HasRoutes => IsFeasible || IsEdited || Status == PlanStatus.Partial;

    /// <summary>Whether nothing says if the routes, of which there may be none, keep the rules.</summary>
    internal bool IsUnjudged => !Has(PlanHistory.Judged) && !IsFeasible;

    /// <summary>The stops that no route serves, in order. Every stop of the plan must be a site.</summary>
    internal IEnumerable<int> LeftOut(Instance instance)
    {
        bool[] isServed = new bool[instance.Sites.Count];
        foreach (int stop in Routes.SelectMany(route => route.Stops))
        {
            isServed[stop] = true;
        }

        return Enumerable.Range(0, isServed.Length).Where(site => !isServed[site] && instance.IsStop(site));
    }

    /// <summary>Whether any of the given facts holds.</summary>
    private bool Has(PlanHistory facts) => (_history.Value & facts) != 0;

    private void Note(PlanHistory fact, PlanHistory ends) => _history = new((_history.Value | fact) & ~ends);

    private IReadOnlyList<T> Replacing<T>(IReadOnlyList<T> old, IReadOnlyList<T> list)
    {
        _status = Has(PlanHistory.Judged | PlanHistory.Edited) ? _status : PlanStatus.Feasible;
        if (Has(PlanHistory.Copied) && (old is null || list is null || !old.SequenceEqual(list)))
        {
            DropCopied();
        }

        return list!;
    }

    private void DropCopied()
    {
        // The other statuses speak of the instance, or allow stops to be left out.
        if (Has(PlanHistory.CopiedStatus) && Has(PlanHistory.Judged) && IsFeasible)
        {
            _status = PlanStatus.Unknown;
            Note(PlanHistory.Edited, ends: PlanHistory.Judged);
        }

        _cost = Has(PlanHistory.CopiedCost) ? null : _cost;
        _ruleCosts = Has(PlanHistory.CopiedRuleCosts) ? Schedule.NoLoads : _ruleCosts;
        _skipped = Has(PlanHistory.CopiedSkipped) ? [] : _skipped;
        _schedule = Has(PlanHistory.CopiedSchedule) ? null : _schedule;
    }
}
