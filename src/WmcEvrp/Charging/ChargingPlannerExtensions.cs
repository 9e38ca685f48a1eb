using WmcEvrp.Compact;

namespace WmcEvrp.Charging;

/// <summary>Uses a planner on its own, with no search.</summary>
public static class ChargingPlannerExtensions
{
    private const int MaxFaultsNamed = 10;

    /// <summary>Plans chargers for routes from anywhere, and leaves the routes as they are.</summary>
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
        int[][] stops = Solution.From(plan).Routes;
        state.Load([]);
        Array.ForEach(stops, route => state.Assign(state.EmptyRoute, route));
        state.FindChanges();
        var tours = new TourSet(state) { Limit = state.Problem.MaxChargers };
        tours.Load([]);
        var editor = new ChargingEditor(tours, new SearchRandom(1)) { StopCheck = () => cancellationToken.IsCancellationRequested };
        editor.IsProved = tours.Shortfall == 0 || tours.Limit == 0;
        if (!editor.IsProved)
        {
            planner.Plan(editor);
        }

        plan = Solution.FromSlots(stops, Enumerable.Range(0, tours.Count).Select(charger => tours[charger].ToEscorts())).ToPlan();
        PlanCheck check = PlanChecker.Judge(instance, plan);
        return new ChargingResult
        {
            Plan = check is { IsValid: true, Schedule: { } schedule }
                ? plan with { Cost = schedule.Cost.Total, Schedule = schedule }
                : new Plan { Status = PlanStatus.Unknown, Reasons = check.Violations },
            Shortfall = check.IsValid ? 0 : tours.Shortfall,
            IsProved = editor.IsProved,
        };
    }
}
