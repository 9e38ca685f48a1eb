using WmcEvrp.Compact;

namespace WmcEvrp.Charging;

/// <summary>Uses a planner on its own, with no search.</summary>
public static class ChargingPlannerExtensions
{
    private const int MaxFaultsNamed = 10;

    /// <summary>Plans chargers for routes from anywhere, and leaves the routes and their departures as they are.</summary>
    /// <exception cref="InputException">The instance is not valid, or the routes break a rule that no charger can mend.</exception>
    public static ChargingResult PlanChargers(
        this IChargingPlanner planner,
        Instance instance,
        IReadOnlyList<VehicleRoute> routes,
        CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(planner);
        ArgumentNullException.ThrowIfNull(routes);
        var plan = new Plan { Routes = routes };
        IEnumerable<Reason> violations = PlanChecker.Check(instance, plan).Violations;
        Reason[] faults = [.. violations.Where(fault => fault.Rule != Rule.VehicleBattery).Take(MaxFaultsNamed)];
        if (faults.Length > 0)
        {
            throw new InputException("routes", string.Join(' ', faults.AsEnumerable()));
        }

        var state = new RouteSet(new Problem(instance));
        SavedRoute[] saved = Solution.From(plan, state.Problem).Routes;
        state.Load(saved);
        for (int route = 0; route < saved.Length; route++)
        {
            state.Changed.Add(route);
        }

        var tours = new TourSet(state) { Limit = state.Problem.MaxChargers };
        tours.Load([]);
        var editor = new ChargingEditor(tours, new SearchRandom(1))
        {
            StopCheck = () => cancellationToken.IsCancellationRequested,
            MayRetime = false,
        };
        editor.IsProved = tours.Shortfall == 0 || tours.Limit == 0;
        if (!editor.IsProved)
        {
            planner.Plan(editor);
        }

        Solution planned = Solution.FromSlots(saved, Enumerable.Range(0, tours.Count).Select(charger => tours[charger].Save()));
        plan = planned.ToPlan(state.Problem) with { Routes = [.. routes] };
        PlanCheck check = PlanChecker.Judge(instance, plan);
        return new ChargingResult
        {
            Plan = check.IsValid
                ? PlanChecker.Complete(instance, plan)
                : new Plan { Status = PlanStatus.Unknown, Reasons = check.Violations },
            Shortfall = check.IsValid ? 0 : tours.Shortfall,
            IsProved = editor.IsProved,
        };
    }
}
