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

    public SearchState(Problem problem, IChargingPlanner planner, SearchRandom random, bool shedsRoutes = false, UserRule[]? rules = null)
    {
        Problem = problem;
        Random = random;
        Routes = new RouteSet(problem);
        Driven = problem.Stations is null ? null : new DrivenRoutes(Routes);
        Tours = new TourSet(Driven?.Routes ?? Routes);
        Planner = new ChargerPlanning(planner, new ChargingEditor(Tours, random));
        Best = new BestState(Tours);
        DistanceScan = DistanceScan.For(Routes);
        bool readsTimes = problem.HasWindows || problem.Rides is not null
            || Array.Exists(problem.Vehicles, vehicle => vehicle.CountsDuration);
        DurationScan = readsTimes && problem.DurationRows is { } rows ? new MatrixScan(rows, Routes) : null;
        Rules = new RuleSet(this, rules ?? []);
        Routes.DepartureCheck = Rules.Plugged is { } plugged ? plugged.AllowDeparture : null;
        Tours.Routes.DepartureCheck = Routes.DepartureCheck;
        Vehicles = problem.Vehicles.Length > 1 ? new VehicleChoice(this) : null;
        Shipments = problem.Shipments.Any ? new ShipmentEditing(this) : null;
        Optional = problem.HasOptionalStops || shedsRoutes ? new OptionalStops(Routes, shedsRoutes) : null;
        _routeRules = Rules.OfRoutes;
        _plannedRules = Rules.Planned;
        Routes.SlotAdded = Follow;
    }

    public Problem Problem { get; }

    public SearchRandom Random { get; }

    public RouteSet Routes { get; }

    /// <summary>The routes with their stations, where there are any. <see cref="Tours"/> then escort these.</summary>
    public DrivenRoutes? Driven { get; }

    public TourSet Tours { get; }

    public ChargerPlanning Planner { get; }

    public RuleSet Rules { get; }

    public DistanceScan? DistanceScan { get; }

    /// <summary>The scan of durations, where a rule needs them and they do not follow from the distances.</summary>
    public MatrixScan? DurationScan { get; }

    /// <summary>The choice of types, where there are several.</summary>
    public VehicleChoice? Vehicles { get; }

    /// <summary>The stops left out, where any may be.</summary>
    public OptionalStops? Optional { get; }

    /// <summary>What keeps the ends of shipments together, where there are any.</summary>
    public ShipmentEditing? Shipments { get; }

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

    public double TrueCost =>
        Problem.Costs.Of(Routes.Distance, Routes.Used, Tours.Used) + Rules.TrueCost + SkipCost + Tours.Cost + (Driven?.Cost ?? 0);

    /// <summary>The part of the cost that follows each edit.</summary>
    public double RoutingCost
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => (Problem.Costs.DistanceWeight * Routes.Distance) + VehiclesCost(Routes.Used) + Rules.RouteCost + SkipCost;
    }

    /// <summary>The part of the cost that follows planning, beyond the chargers that are paid for in any case.</summary>
    public double ChargingCost =>
        (Problem.Costs.Charger * Math.Max(0, Tours.Used - Tours.Prepaid)) + Tours.Cost + Rules.PlannedCost;

    private double SkipCost => Optional?.Cost ?? 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double VehiclesCost(int routes) => Problem.Costs.Vehicle * Math.Max(0, routes - _fleet.PrepaidVehicles);

    /// <summary>Takes up a solution. Where it has too many routes or tours, the smallest are dissolved.</summary>
    public void Load(Solution solution, Fleet fleet, ReadOnlySpan<int> unrouted = default)
    {
        Fleet = fleet;
        Routes.Load(solution.Routes);
        Driven?.Load(solution.Routes);
        Array.ForEach(_routeRules, rule => rule.OnLoaded());
        SavedTour[] tours = solution.Tours;
        Tours.Load(tours.Length > fleet.Chargers ? tours.OrderByDescending(tour => tour.Escorts.Length) : tours);
        Array.ForEach(_plannedRules, rule => rule.OnLoaded());
        Best.Reset();
        Routes.AddRemoved(unrouted);
        Optional?.OnLoaded();
        if (Routes.Used > fleet.Vehicles || Array.Exists(Problem.Vehicles, IsOverused))
        {
            foreach (int route in Enumerable.Range(0, Routes.Count).OrderBy(route => Routes[route].Count).ToArray())
            {
                Vehicle vehicle = Routes[route].Vehicle;
                if (IsOverused(vehicle) || (Routes.Used > fleet.Vehicles && !vehicle.Type.Underway))
                {
                    Remove(route, 0, Routes[route].Count);
                }
            }
        }

        Shipments?.RemovePartners();
        Reprice();
    }

    /// <summary>Inserts a site, and gives its route the type that suits that.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Insert(int site, int route, int position)
    {
        if (Vehicles?.For(site, Routes[route]) is { } vehicle && vehicle != Routes[route].Vehicle)
        {
            ChangeType(route, vehicle);
        }

        InsertKeepingType(site, route, position);
    }

    /// <inheritdoc cref="RouteState.Insert"/>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void InsertKeepingType(int site, int route, int position)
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

    /// <inheritdoc cref="RouteSet.Assign(int, Vehicle, ReadOnlySpan{int})"/>
    public void Assign(int route, Vehicle vehicle, ReadOnlySpan<int> stops) => Follow(Routes.Assign(route, vehicle, stops));

    /// <summary>Gives a route another type, whether or not one is left.</summary>
    public void ChangeType(int route, Vehicle vehicle) => Assign(route, vehicle, Routes[route].Stops);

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
        if (RoutingCost > threshold || Shipments?.FindSplit() > 0)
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
            if (!TryPlan(allowed) || ChargingCost > allowed)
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
        Driven?.Undo();
        Optional?.Undo();
        foreach (RouteRule rule in _routeRules)
        {
            rule.Undo();
        }

        foreach (PlannedRule rule in _plannedRules)
        {
            rule.Undo();
        }

        Routes.Undo();
    }

    /// <summary>Brings <see cref="Cost"/> up to date after a change of prices.</summary>
    public void Reprice() => Cost = RoutingCost + ChargingCost;

    private bool IsOverused(Vehicle vehicle) => Routes.UsedOf(vehicle) > vehicle.Available;

    private void Follow(RouteState assigned)
    {
        foreach (RouteRule rule in _routeRules)
        {
            rule.OnAssigned(assigned);
        }
    }

    private Outcome Reject()
    {
        Undo();
        return Outcome.Rejected;
    }

    private void KeepAtAnyCost()
    {
        TryPlan(double.PositiveInfinity);
        Keep();
    }

    private bool TryPlan(double allowedCost)
    {
        bool isPlanned = true;
        foreach (PlannedRule rule in _plannedRules)
        {
            isPlanned = isPlanned && rule.TryPlan(allowedCost);
        }

        return isPlanned;
    }

    private void Keep()
    {
        Best.NoteChanges();
        foreach (RouteRule rule in _routeRules)
        {
            rule.Keep();
        }

        foreach (PlannedRule rule in _plannedRules)
        {
            rule.Keep();
        }

        Optional?.Keep();
        Routes.Keep();
        Driven?.Keep();
        Tours.Keep();
        Reprice();
    }
}
