namespace WmcEvrp;

/// <summary>The answer to an instance: routes and chargers' tours, or the reasons why there are none.</summary>
public sealed record Plan
{
    /// <summary>What is known about the plan.</summary>
    public PlanStatus Status { get; init; } = PlanStatus.Feasible;

    /// <summary>Whether there are routes to drive: the status is optimal or feasible.</summary>
    public bool IsFeasible => Status is PlanStatus.Optimal or PlanStatus.Feasible;

    /// <summary>The total cost, or <see langword="null"/> where there is no plan or it has not been worked out.</summary>
    public double? Cost { get; init; }

    /// <summary>A cost that no plan can beat, where one is known.</summary>
    public double? LowerBound { get; init; }

    /// <summary>One route for each vehicle used.</summary>
    public IReadOnlyList<VehicleRoute> Routes { get; init; } = [];

    /// <summary>One tour for each charger used.</summary>
    public IReadOnlyList<ChargerTour> Chargers { get; init; } = [];

    /// <summary>The stops that no route serves, each with the reason.</summary>
    public IReadOnlyList<SkippedStop> Skipped { get; init; } = [];

    /// <summary>Why there is no plan. Empty where there is one.</summary>
    public IReadOnlyList<Reason> Reasons { get; init; } = [];

    /// <summary>
    /// The times, loads and battery levels. Every feasible plan from a solver has them; <see cref="PlanChecker"/> works them out for any
    /// other.
    /// </summary>
    public Schedule? Schedule { get; init; }

    /// <summary>Whether the status is one that comes with routes and a cost.</summary>
    internal bool HasRoutes => IsFeasible || Status == PlanStatus.Partial;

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

    /// <summary>Refuses a plan with a null in it, as a caller's deserializer may leave one.</summary>
    internal void RequireParts()
    {
        string? missing = Routes?.Any(route => route?.Stops is null) is not false ? "a route, or its stops,"
            : Routes.Any(route => route.Charges is null) ? "a route's list of charges"
            : Chargers?.Any(tour => tour?.Escorts is null) is not false ? "a charger, or its escorts,"
            : Chargers.Any(tour => tour.Refills?.Contains(null) is not false) ? "a refill, or a charger's list of them,"
            : Reasons?.Contains(null) is not false ? "a reason"
            : Skipped?.Any(stop => stop?.Message is null) is not false ? "a skipped stop, or its message,"
            : null;
        if (missing is not null)
        {
            throw new InputException("plan", $"{missing} is null");
        }
    }
}

/// <summary>What is known about a plan.</summary>
public enum PlanStatus
{
    /// <summary>No plan was found, and none is ruled out.</summary>
    Unknown,

    /// <summary>The plan keeps every rule.</summary>
    Feasible,

    /// <summary>The plan is proved to be the cheapest.</summary>
    Optimal,

    /// <summary>It is proved that no plan exists.</summary>
    Infeasible,

    /// <summary>The routes keep every rule, but leave out required stops. Only <see cref="SolveOptions.ServeMost"/> gives it.</summary>
    Partial,
}

/// <summary>One vehicle's trip.</summary>
public sealed record VehicleRoute
{
    /// <summary>Indexes into <see cref="Instance.Sites"/>, in driving order, with the stations and without the depots.</summary>
    public required IReadOnlyList<int> Stops { get; init; }

    /// <summary>The energy taken at each station among <see cref="Stops"/>, in order.</summary>
    public IReadOnlyList<double> Charges { get; init; } = [];

    /// <summary>An index into <see cref="Instance.Vehicles"/>.</summary>
    public int Type { get; init; }

    /// <summary>When it leaves, or <see langword="null"/> for its type's opening.</summary>
    public double? Departure { get; init; }
}

/// <summary>A stop that a plan leaves out.</summary>
public sealed record SkippedStop
{
    /// <summary>An index into <see cref="Instance.Sites"/>.</summary>
    public required int Site { get; init; }

    /// <summary>The rule that keeps it out; <see cref="Rule.SkipCost"/> where serving it would cost more.</summary>
    public Rule Rule { get; init; }

    /// <summary>A sentence for people, with the figures.</summary>
    public required string Message { get; init; }
}

/// <summary>One charger's work.</summary>
public sealed record ChargerTour
{
    /// <summary>The legs that it escorts, in order.</summary>
    public required IReadOnlyList<Escort> Escorts { get; init; }

    /// <summary>Its calls at stations, in order. There is at most one on the way to each escort.</summary>
    public IReadOnlyList<Refill> Refills { get; init; } = [];

    /// <summary>An index into <see cref="Instance.Chargers"/>.</summary>
    public int Type { get; init; }
}

/// <summary>A charger's call at a station, on its way to an escort.</summary>
public sealed record Refill
{
    /// <summary>The escort that follows, as an index into <see cref="ChargerTour.Escorts"/>.</summary>
    public required int Before { get; init; }

    /// <summary>The station, as an index into <see cref="Instance.Sites"/>.</summary>
    public required int Site { get; init; }

    /// <summary>The energy taken.</summary>
    public required double Amount { get; init; }
}

/// <summary>One charger charging on one leg.</summary>
public readonly record struct Escort
{
    /// <summary>Names a leg of a route.</summary>
    public Escort(int route, int leg)
    {
        Route = route;
        Leg = leg;
    }

    /// <summary>The route's index.</summary>
    public int Route { get; init; }

    /// <summary>The leg's index: leg 0 leaves the depot, and on a route that returns the last one ends at a depot.</summary>
    public int Leg { get; init; }
}
