using WmcEvrp.Charging;
using WmcEvrp.Compact;

namespace WmcEvrp.Search;

/// <summary>
/// One thread's routes and tours, with the cost that the search gives them: the true cost plus a price on each broken rule.
/// </summary>
internal sealed class SearchState
{
    // How often a move that changed no route is used to improve the tours.
    private const double ReplanChance = 0.4;

    private readonly IChargingPlanner _planner;

    public SearchState(Problem problem, IChargingPlanner planner, SearchRandom random)
    {
        (Problem, _planner, Random) = (problem, planner, random);
        Routes = new RouteSet(problem);
        Tours = new TourSet(Routes);
        Charging = new ChargingEditor(Tours, random);
        Penalties = new Penalties(problem);
        Best = new BestState(Tours);
    }

    public Problem Problem { get; }

    public SearchRandom Random { get; }

    public RouteSet Routes { get; }

    public TourSet Tours { get; }

    public ChargingEditor Charging { get; }

    public Penalties Penalties { get; }

    public BestState Best { get; }

    public Fleet Fleet
    {
        get;
        set => (field, Tours.Limit, Tours.Prepaid) = (value, value.Chargers, value.PrepaidChargers);
    }

    /// <summary>The cost of the state last kept.</summary>
    public double Cost { get; private set; }

    /// <summary>Whether the planner is running, so that its faults are not blamed on an operator.</summary>
    public bool IsPlanning { get; private set; }

    public string PlannerName => _planner.GetType().Name;

    public bool IsFeasible => Routes.Totals.KeepsRules && Tours.ShortRoutes.Count == 0;

    public double TrueCost => Problem.Cost(Routes.Totals.Distance, Routes.Totals.Routes, Tours.Used, Tours.Distance);

    public double RoutingCost => CostBeforeLateness + (Penalties.Lateness.Price * Routes.Totals.Lateness);

    /// <summary>The part of the routing cost that follows each edit.</summary>
    public double CostBeforeLateness =>
        (Problem.DistanceWeight * Routes.Totals.Distance) + VehiclesCost(Routes.Totals.Routes) + OverloadCost(Routes.Totals.Overload);

    /// <summary>What chargers and shortfall cost, beyond the chargers that are paid for in any case.</summary>
    public double ChargingCost => (Problem.Charger.FixedCost * Math.Max(0, Tours.Used - Tours.Prepaid))
        + (Problem.Charger.DistanceCost * Tours.Distance)
        + (Penalties.Shortfall.Price * (Tours.Shortfall + (Penalties.ShortRoute * Tours.ShortRoutes.Count)));

    /// <summary>How far the state is from being a plan, at prices that do not adapt.</summary>
    public double Violation => (Penalties.Shortfall.Unit * Tours.Shortfall) + (Penalties.Overload.Unit * Routes.Totals.Overload)
        + (Penalties.Lateness.Unit * Routes.Totals.Lateness)
        + (Routes.Totals.MissingRoads == 0 ? 0 : Problem.DistanceWeight * Routes.Totals.Distance);

    /// <summary>Beyond a small share of a vehicle, overload is far dearer, or whole routes would collapse into the others.</summary>
    public double OverloadCost(double overload) =>
        Penalties.Overload.Price * (overload + (Penalties.Steep * Problem.Above(overload - Penalties.MildOverload)));

    public double VehiclesCost(int routes) => Problem.VehicleCost * Math.Max(0, routes - Fleet.PrepaidVehicles);

    /// <summary>Takes up a solution. Where it has too many routes or tours, the smallest are dissolved.</summary>
    public void Load(Solution solution, Fleet fleet, ReadOnlySpan<int> unrouted = default)
    {
        Fleet = fleet;
        Routes.Load(solution.Routes);
        Tours.Load(solution.Tours.Length > fleet.Chargers ? [.. solution.Tours.OrderByDescending(tour => tour.Length)] : solution.Tours);
        Best.Reset();
        Routes.AddRemoved(unrouted);
        if (solution.Routes.Length > fleet.Vehicles)
        {
            IEnumerable<int> smallestFirst = Enumerable.Range(0, Routes.Count).OrderBy(route => Routes[route].Count);
            foreach (int route in smallestFirst.Take(Routes.Count - fleet.Vehicles))
            {
                Routes.Remove(route, 0, Routes[route].Count);
            }
        }

        Reprice();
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
        for (Tour tour = Tours[charger]; tour.Count > 0; Tours.RemoveAt(charger, tour.Count))
        {
            Routes.Changed.Add(tour[tour.Count].Route);
        }

        KeepAtAnyCost();
    }

    /// <summary>Keeps the edits made at any cost, and plans the chargers for every route afresh.</summary>
    public void Replan()
    {
        Routes.Settle();
        for (int route = 0; route < Routes.Count; route++)
        {
            Routes.Changed.Add(route);
        }

        KeepAtAnyCost();
    }

    /// <summary>Plans the chargers for the edits made, and keeps the edits if they then cost at most the threshold.</summary>
    public Outcome Judge(double threshold)
    {
        Routes.Settle();
        bool isSame = Routes.Changed.Count == 0;
        double room = threshold - RoutingCost;

        // Charging can only add cost, so most moves fail before any is planned.
        if (room < 0 || (isSame && !(ChargingCost > 0 && Tours.Limit > 0 && Random.NextDouble() < ReplanChance)))
        {
            Routes.Undo();
            return Outcome.Rejected;
        }

        if (Problem.HasBattery)
        {
            PlanCharging(room / Penalties.Shortfall.Price);
            if (ChargingCost > room)
            {
                Undo();
                return Outcome.Rejected;
            }
        }

        double before = Cost;
        Keep();
        return Cost < before ? Outcome.Improved : Outcome.Accepted;
    }

    public void Undo()
    {
        Tours.Undo(0);
        Tours.Keep();
        Routes.Undo();
    }

    /// <summary>Brings <see cref="Cost"/> up to date after a change of prices.</summary>
    public void Reprice() => Cost = RoutingCost + ChargingCost;

    private void KeepAtAnyCost()
    {
        PlanCharging(double.PositiveInfinity);
        Keep();
    }

    private void Keep()
    {
        Best.NoteChanges();
        Routes.Keep();
        Tours.Keep();
        Reprice();
    }

    private void PlanCharging(double acceptableShortfall)
    {
        foreach (int route in Routes.Changed.Members)
        {
            Tours.Drop(route);
        }

        if (Tours.Limit > 0 && (Tours.ShortRoutes.Count > 0 || Routes.Changed.Count == 0))
        {
            Charging.AcceptableShortfall = acceptableShortfall;
            IsPlanning = true;
            _planner.Plan(Charging);
            IsPlanning = false;
        }
    }
}
