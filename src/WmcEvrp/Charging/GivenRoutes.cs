using WmcEvrp.Compact;

namespace WmcEvrp.Charging;

/// <summary>Plans the charging of routes that come from outside the search.</summary>
internal sealed class GivenRoutes(
    Problem problem, IReadOnlyList<VehicleRoute> routes, IChargingPlanner planner, CancellationToken cancellation)
{
    // The shares of the drives that may have a free escort, in the attempts that mix stations and escorts.
    private static readonly double[] EscortShares = [0.25, 0.5];

    private readonly SavedRoute[] _given = [.. routes.Select(route => SavedRoute.From(route, problem))];

    /// <summary>With stations, it takes the best of the routes as they are, with no stations, with few escorts, and with some.</summary>
    public ChargingResult Plan()
    {
        ChargingResult best = Attempt(_given);
        if (problem.Stations is null)
        {
            return best;
        }

        var placement = new StationPlacement(problem, new StationShortlist(problem), isExact: true);
        SavedRoute[] alone = Placed(placement, EscortOffer.None);
        best = Better(best, Attempt(alone));
        if (problem.MaxChargers > 0)
        {
            double lastResort = StationParameters.LastResortPrice * problem.Costs.TypicalWeight;
            best = Better(best, Attempt(Array.ConvertAll(_given, route => route with { Calls = [] }), alone));
            best = Better(best, Attempt(Placed(placement, new EscortOffer(problem.HighestChargeRate, lastResort)), alone));
            foreach (double share in EscortShares)
            {
                best = Better(best, Attempt(Placed(placement, new EscortOffer(problem.HighestChargeRate, 0, share)), alone));
            }
        }

        return best with { IsProved = IsPlacementExact() && !placement.HasDroppedLabels && !cancellation.IsCancellationRequested };
    }

    private static ChargingResult Better(ChargingResult one, ChargingResult other) => Rank(other).CompareTo(Rank(one)) < 0 ? other : one;

    private static (double Shortfall, double Cost) Rank(ChargingResult result) =>
        (result.Shortfall, result.Plan.Cost ?? double.PositiveInfinity);

    /// <summary>Whether labels alone settle the routes: there are no chargers or rides, and time does not compete with money.</summary>
    private bool IsPlacementExact()
    {
        bool hasClock = problem.HasWindows || Array.Exists(problem.Vehicles, vehicle => vehicle.CountsDuration);
        bool hasOnePrice = !problem.Stations!.PricesDiffer;
        bool paysForAll = Array.TrueForAll(problem.Vehicles, vehicle => vehicle.Type is { TimeCost: 0, DistanceCost: > 0 });
        return problem is { MaxChargers: 0, Rides: null } && paysForAll && (hasOnePrice || !hasClock) && TriangleInequality.Holds(problem);
    }

    private SavedRoute[] Placed(StationPlacement placement, EscortOffer escorts) => Array.ConvertAll(_given, route =>
    {
        Vehicle vehicle = problem.Vehicles[route.Type];
        return cancellation.IsCancellationRequested
            ? route
            : route with { Calls = placement.Place(vehicle, route.Stops, escorts, route.Departure ?? vehicle.Opens).ToArray() };
    });

    /// <summary>Has the planner cover the routes. Those that it leaves short get one more try with the fallback's stations.</summary>
    private ChargingResult Attempt(SavedRoute[] saved, SavedRoute[]? fallback = null)
    {
        TourSet tours = Load(saved);
        var editor = new ChargingEditor(tours, new SearchRandom(1))
        {
            StopCheck = () => cancellation.IsCancellationRequested,
            MayRetime = false,
            IsProved = tours.Shortfall == 0 || tours.Limit == 0,
        };
        if (!editor.IsProved)
        {
            editor.Run(planner);
        }

        ChargingResult result = ResultOf(saved, editor);
        return fallback is null || tours.Shortfall == 0
            ? result
            : Better(result, Attempt([.. saved.Select((route, index) => tours.ShortfallOf(index) > 0 ? fallback[index] : route)]));
    }

    private TourSet Load(SavedRoute[] saved)
    {
        var state = new RouteSet(problem);
        state.Load(saved);
        if (problem.Stations is not null)
        {
            var driven = new DrivenRoutes(state);
            driven.Load(saved);
            state = driven.Routes;
        }

        for (int route = 0; route < saved.Length; route++)
        {
            state.Changed.Add(route);
        }

        var tours = new TourSet(state) { Limit = problem.MaxChargers };
        tours.Load([]);
        return tours;
    }

    private ChargingResult ResultOf(SavedRoute[] saved, ChargingEditor editor)
    {
        TourSet tours = editor.Tours;
        Plan plan = Solution.FromSlots(saved, Enumerable.Range(0, tours.Count).Select(charger => tours[charger].Save())).ToPlan(problem);
        IEnumerable<VehicleRoute> placed = routes.Zip(plan.Routes, (given, own) => own with { Departure = given.Departure });
        plan = plan with { Routes = [.. problem.Stations is null ? routes : placed] };
        PlanCheck check = PlanChecker.Judge(problem.Instance, plan);
        return new ChargingResult
        {
            Plan = check.IsValid
                ? PlanChecker.Complete(problem.Instance, plan)
                : new Plan { Status = PlanStatus.Unknown, Reasons = check.Violations },
            Shortfall = check.IsValid ? 0 : tours.Shortfall,
            IsProved = editor.IsProved,
        };
    }
}
