using WmcEvrp.Replanning;

namespace WmcEvrp;

/// <summary>What is left of a day at some moment, as an ordinary instance, which is solved from the old plan.</summary>
/// <remarks>A leg or an escort that began before that moment is finished, with the service at its end.</remarks>
public sealed class RestOfDay
{
    private readonly Remainder _rest;
    private readonly bool _wasPartial;
    private readonly Plan? _start;

    private RestOfDay(Remainder rest, bool wasPartial)
    {
        _rest = rest;
        _wasPartial = wasPartial;
        Instance.Validate();
        PlanCheck check = PlanChecker.Judge(Instance, rest.OldPlan, allowsPartial: wasPartial);
        _start = check.IsValid ? rest.OldPlan : null;
        OldCost = check.IsValid ? check.Schedule!.Cost.Total : null;
        OldSites = [.. Enumerable.Range(0, rest.Sites.Count).Select(rest.Sites.OriginOf)];
    }

    /// <summary>The rest of the day. Each vehicle that is still out is a type that is under way, and the stops keep their names.</summary>
    public Instance Instance => _rest.Instance;

    /// <summary>
    /// For each of its sites, the index in the whole day's instance, behind whose sites the new stops are counted. It is
    /// <see langword="null"/> for a site that replanning adds, such as a vehicle's position.
    /// </summary>
    public IReadOnlyList<int?> OldSites { get; }

    /// <summary>
    /// What the old plan's rest costs without the cancelled stops, or <see langword="null"/> where it no longer keeps every rule. No
    /// result costs more, unless it serves more required stops.
    /// </summary>
    public double? OldCost { get; }

    /// <summary>The rest of a day that has gone as planned.</summary>
    /// <exception cref="InputException">The instance or the time is not valid, or the plan breaks a rule.</exception>
    public static RestOfDay At(Instance instance, Plan plan, double now) => At(instance, plan, now, new DayChanges());

    /// <summary>The rest of a day with changes. It alters none of its arguments.</summary>
    /// <exception cref="InputException">The instance, the time or a change is not valid, or the plan breaks a rule.</exception>
    public static RestOfDay At(Instance instance, Plan plan, double now, DayChanges changes)
    {
        ArgumentNullException.ThrowIfNull(instance);
        ArgumentNullException.ThrowIfNull(plan);
        ArgumentNullException.ThrowIfNull(changes);
        if (FieldFault.OfFigure(nameof(now), now) is { } fault)
        {
            throw new InputException(fault.Field, fault.Cause);
        }

        plan = DrivablePlan.Of(instance, plan);
        return new RestOfDay(new Remainder(new Situation(instance, plan, now, changes)), plan.Status == PlanStatus.Partial);
    }

    /// <summary>Searches from the old plan's rest with the default solver.</summary>
    /// <inheritdoc cref="SolveWith"/>
    public ReplanResult Solve(SolveOptions? options = null, CancellationToken cancellationToken = default) =>
        SolveWith(LnsSolver.Default, options, cancellationToken);

    /// <summary>Searches from the old plan's rest. Cancellation ends the search, and returns the best plan so far.</summary>
    /// <remarks>Where the old plan is partial, it serves as many required stops as it can.</remarks>
    /// <exception cref="InputException">An option is not valid, or <see cref="SolveOptions.Start"/> is set.</exception>
    /// <exception cref="SearchException">A plugged-in part failed. The exception holds the best plan so far.</exception>
    public ReplanResult SolveWith(ILnsSolver solver, SolveOptions? options = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(solver);
        options ??= new SolveOptions();
        if (options.Start is not null)
        {
            throw new InputException($"option {nameof(options.Start)}", "a replan starts from the old plan; leave it out");
        }

        if (options.Reliability is not null && _wasPartial)
        {
            throw new InputException($"option {nameof(options.Reliability)}", "it needs an old plan that serves every required stop");
        }

        options = options with { Start = _start, Draft = _rest.OldPlan, ServeMost = options.ServeMost || _wasPartial };
        return Compared(solver.Solve(Instance, options, cancellationToken));
    }

    /// <summary>Undoes the moves of a search that gain nothing, and lists what is left.</summary>
    internal ReplanResult Compared(SolveResult search)
    {
        if (!search.Plan.HasRoutes)
        {
            return new ReplanResult { Search = search };
        }

        Plan found = search.Plan.Schedule is null ? PlanChecker.Complete(Instance, search.Plan) : search.Plan;
        if (search.Reliability is not null)
        {
            // A move that saves no cost may be what makes the plan safe, and the verdict holds for this plan alone.
            return new DifferenceList(_rest, found).ToResult(search);
        }

        if (_start is not null && !Tolerance.Exceeds(OldCost!.Value, found.Cost) && Unserved(found) >= Unserved(_start))
        {
            found = PlanChecker.Complete(Instance, _start with { Status = _wasPartial ? PlanStatus.Partial : found.Status });
        }

        return new DifferenceList(_rest, new MoveReverter(_rest, found).Run()).ToResult(search);

        int Unserved(Plan plan) => plan.LeftOut(Instance).Count(Instance.IsRequired);
    }
}
