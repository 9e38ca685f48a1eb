using WmcEvrp.Compact;

namespace WmcEvrp.Charging;

/// <summary>Uses a planner on its own, with no search.</summary>
public static class ChargingPlannerExtensions
{
    /// <summary>
    /// Plans chargers for routes from anywhere, and leaves the order of their stops and their departures as they are. Where the instance
    /// has stations, it places those too, and may then call the planner several times.
    /// </summary>
    /// <exception cref="InputException">The instance is not valid, or the routes break a rule that no charging can mend.</exception>
    public static ChargingResult PlanChargers(
        this IChargingPlanner planner, Instance instance, IReadOnlyList<VehicleRoute> routes, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(planner);
        ArgumentNullException.ThrowIfNull(routes);
        IEnumerable<Reason> violations = PlanChecker.Check(instance, new Plan { Routes = routes }).Violations;
        Reason[] faults = [.. violations.Where(fault => fault.Rule != Rule.VehicleBattery)];
        if (faults.Length > 0)
        {
            throw new InputException("routes", FaultLog.Summary(faults));
        }

        return new GivenRoutes(new Problem(instance), routes, planner, cancellationToken).Plan();
    }
}
