using WmcEvrp.Compact;

namespace WmcEvrp.Charging;

/// <summary>Uses a planner on its own, with no search.</summary>
public static class ChargingPlannerExtensions
{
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
        Reason[] faults = [.. PlanChecker.Check(instance, plan).Violations.Where(fault => fault.Rule != Rule.VehicleBattery).Take(10)];
        if (faults.Length > 0)
        {
            throw new InputException("routes", string.Join(' ', faults.AsEnumerable()));
        }

        var state = new RouteSet(new Problem(instance));
        int[][] stops = Solution.From(plan).Routes;
        state.Load([]);
        Array.ForEach(stops, route => state.Assign(state.EmptyRoute, route));
        state.Settle();
        var tours = new TourSet(state) { Limit = state.Problem.MaxChargers };
        tours.Load([]);
        var editor = new ChargingEditor(tours, new SearchRandom(1)) { StopCheck = () => cancellationToken.IsCancellationRequested };
        editor.IsProved = tours.Shortfall == 0 || tours.Limit == 0;
        if (!editor.IsProved)
        {
            planner.Plan(editor);
        }

        plan = Solution.FromSlots(stops, Enumerable.Range(0, tours.Count).Select(charger => tours[charger].ToEscorts())).ToPlan();
        PlanCheck check = PlanChecker.Check(instance, plan);
        return new ChargingResult
        {
            Plan = check.IsValid
                ? PlanChecker.Complete(instance, plan) : new Plan { Status = PlanStatus.Unknown, Reasons = check.Violations },
            Shortfall = check.IsValid ? 0 : tours.Shortfall,
            IsProved = editor.IsProved,
        };
    }
}

/// <summary>What a planner made of given routes.</summary>
public sealed record ChargingResult
{
    /// <summary>The checked plan; or, with the status unknown since other routes might work, where the batteries run out.</summary>
    public required Plan Plan { get; init; }

    /// <summary>The energy that stays uncovered.</summary>
    public double Shortfall { get; init; }

    /// <summary>
    /// Whether it is proved that, for these routes, no tours are cheaper; or, where there is a shortfall, that none avoid it.
    /// </summary>
    public bool IsProved { get; init; }
}
