using System.Runtime.CompilerServices;
using WmcEvrp.Charging;
using WmcEvrp.Compact;

namespace WmcEvrp.Search;

/// <summary>
/// One thread's routes and tours, with the cost that the search gives them: the true cost plus a price on each broken rule. Routes are
/// edited through it, so that the rules follow.
/// </summary>
internal sealed class SearchState
{
    // How often a move that changed no route is used to improve the tours.
    private const double ReplanChance = 0.4;

    private readonly RouteRule[] _routeRules;
    private readonly PlannedRule[] _plannedRules;
    private Fleet _fleet;

    public SearchState(Problem problem, IChargingPlanner planner, SearchRandom random)
    {
        Problem = problem;
        Random = random;
        Routes = new RouteSet(problem);
        Tours = new TourSet(Routes);
        Planner = new ChargerPlanning(planner, new ChargingEditor(Tours, random));
        Best = new BestState(Tours);
        DistanceScan = DistanceScan.For(Routes);
        Rules = new RuleSet(this);
        _routeRules = Rules.OfRoutes;
        _plannedRules = Rules.Planned;
    }

    public Problem Problem { get; }

    public SearchRandom Random { get; }

    public RouteSet Routes { get; }

    public TourSet Tours { get; }

    public ChargerPlanning Planner { get; }

    public RuleSet Rules { get; }

    public DistanceScan? DistanceScan { get; }

    public BestState Best { get; }

    public Fleet Fleet
    {
        get => _fleet;
        set
        {
            _fleet = value;
            Tours.Limit = value.Chargers;
            Tours.Prepaid = value.PrepaidChargers;
        }
    }

    /// <summary>The cost of the state last kept.</summary>
    public double Cost { get; private set; }

    /// <summary>Whether the state last kept is a plan.</summary>
    public bool IsFeasible => RuleSet.CountBroken(Rules.All) == 0;

    public double TrueCost => Problem.Cost(Routes.Distance, Routes.Used, Tours.Used, Tours.Distance);

    /// <summary>The part of the cost that follows each edit.</summary>
    public double RoutingCost
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => (Problem.DistanceWeight * Routes.Distance) + VehiclesCost(Routes.Used) + Rules.RouteCost;
    }

    /// <summary>The part of the cost that follows planning, beyond the chargers that are paid for in any case.</summary>
    public double ChargingCost =>
        (Problem.Charger.FixedCost * Math.Max(0, Tours.Used - Tours.Prepaid)) + (Problem.Charger.DistanceCost * Tours.Distance)
            + Rules.PlannedCost;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double VehiclesCost(int routes) => Problem.VehicleCost * Math.Max(0, routes - _fleet.PrepaidVehicles);

    /// <summary>Takes up a solution. Where it has too many routes or tours, the smallest are dissolved.</summary>
    public void Load(Solution solution, Fleet fleet, ReadOnlySpan<int> unrouted = default)
    {
        Fleet = fleet;
        Routes.Load(solution.Routes);
        Array.ForEach(_routeRules, rule => rule.OnLoaded());
        Tours.Load(solution.Tours.Length > fleet.Chargers ? [.. solution.Tours.OrderByDescending(tour => tour.Length)] : solution.Tours);
        Best.Reset();
        Routes.AddRemoved(unrouted);
        if (solution.Routes.Length > fleet.Vehicles)
        {
            IEnumerable<int> smallestFirst = Enumerable.Range(0, Routes.Count).OrderBy(route => Routes[route].Count);
            foreach (int route in smallestFirst.Take(Routes.Count - fleet.Vehicles))
            {
                Remove(route, 0, Routes[route].Count);
            }
        }

        Reprice();
    }

    /// <inheritdoc cref="RouteState.Insert"/>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Insert(int site, int route, int position)
    {
        RouteState edited = Routes.Insert(site, route, position);
        foreach (RouteRule rule in _routeRules)
        {
            rule.OnInserted(edited, position, site);
        }
    }

    /// <summary>Takes a run of stops off a route.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Remove(int route, int position, int count)
    {
        RouteState edited = Routes.Remove(route, position, count);
        foreach (RouteRule rule in _routeRules)
        {
            rule.OnRemoved(edited, position, Routes.Removed.Members[^count..]);
        }
    }

    /// <inheritdoc cref="RouteSet.Assign"/>
    public void Assign(int route, ReadOnlySpan<int> stops)
    {
        RouteState edited = Routes.Assign(route, stops);
        foreach (RouteRule rule in _routeRules)
        {
            rule.OnAssigned(edited);
        }
    }

    /// <summary>Plans afresh each route that is short of energy, with the given chargers.</summary>
    public void CoverShortRoutes(Fleet fleet)
    {
        Fleet = fleet;
        foreach (int route in Tours.ShortRoutes.Members)
        {
            Routes.Changed.Add(route);
        }

        KeepAtAnyCost();
    }

    /// <summary>Takes all work from a charger, and plans the routes that it served afresh, with the given chargers.</summary>
    public void RemoveCharger(int charger, Fleet fleet)
    {
        Fleet = fleet;
        Tour tour = Tours[charger];
        while (tour.Count > 0)
        {
            Routes.Changed.Add(tour[tour.Count].Route);
            Tours.RemoveAt(charger, tour.Count);
        }

        KeepAtAnyCost();
    }

    /// <summary>Keeps the edits made at any cost, and plans the chargers for every route afresh.</summary>
    public void Replan()
    {
        Routes.FindChanges();
        for (int route = 0; route < Routes.Count; route++)
        {
            Routes.Changed.Add(route);
        }

        KeepAtAnyCost();
    }

    /// <summary>Plans the chargers for the edits made, and keeps the edits if they then cost at most the threshold.</summary>
    public Outcome Judge(double threshold)
    {
        // Charging can only add cost, so most moves fail before any is planned.
        if (RoutingCost > threshold)
        {
            return Reject();
        }

        Routes.FindChanges();
        if (Routes.Changed.Count == 0 && !(Tours.Limit > 0 && ChargingCost > 0 && Random.NextDouble() < ReplanChance))
        {
            return Reject();
        }

        if (_plannedRules.Length > 0)
        {
            double allowed = threshold - RoutingCost;
            Plan(allowed);
            if (ChargingCost > allowed)
            {
                return Reject();
            }
        }

        double before = Cost;
        Keep();
        return Cost < before ? Outcome.Improved : Outcome.Accepted;
    }

    public void Undo()
    {
        if (Tours.Mark > 0)
        {
            Tours.Undo(0);
        }

        Tours.Keep();
        Routes.Undo();
        foreach (RouteRule rule in _routeRules)
        {
            rule.Undo();
        }
    }

    /// <summary>Brings <see cref="Cost"/> up to date after a change of prices.</summary>
    public void Reprice() => Cost = RoutingCost + ChargingCost;

    private Outcome Reject()
    {
        Undo();
        return Outcome.Rejected;
    }

    private void KeepAtAnyCost()
    {
        Plan(double.PositiveInfinity);
        Keep();
    }

    private void Plan(double allowedCost)
    {
        foreach (PlannedRule rule in _plannedRules)
        {
            rule.Plan(allowedCost);
        }
    }

    private void Keep()
    {
        Best.NoteChanges();
        foreach (RouteRule rule in _routeRules)
        {
            rule.Keep();
        }

        Routes.Keep();
        Tours.Keep();
        Reprice();
    }
}
