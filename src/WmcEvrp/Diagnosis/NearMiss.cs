using static WmcEvrp.Diagnosis.Wording;

namespace WmcEvrp.Diagnosis;

/// <summary>Turns the faults of the search's closest plan into the figures that would let that plan pass. They prove nothing.</summary>
internal static class NearMiss
{
    private const string Closest = "The closest plan found";
    private const int MostQuoted = 5;

    public static List<Reason> Explain(Instance instance, Plan closest, UserRules? rules = null)
    {
        // The search's own cost may hold penalties, and its spare vehicles and chargers are no fault.
        Plan plan = closest.WithoutIdle(instance);
        PlanCheck check = PlanChecker.Judge(instance, plan, rules: rules);
        var reasons = new List<Reason>();
        foreach (IGrouping<Rule, Reason> faults in check.Violations.GroupBy(fault => fault.Rule))
        {
            int[] sites = [.. faults.SelectMany(fault => fault.Sites).Distinct()];
            if (check.Schedule is { } day && Advice(instance, plan, day, faults.Key, sites) is { } advice)
            {
                reasons.Add(Say(faults.Key, advice, sites));
                continue;
            }

            reasons.AddRange(faults.Take(MostQuoted).Select(fault => fault with { Message = $"{Closest} breaks a rule. {fault.Message}" }));
            if (faults.Count() - MostQuoted is > 0 and int more)
            {
                int[] rest = [.. faults.Skip(MostQuoted).SelectMany(fault => fault.Sites).Distinct()];
                reasons.Add(Say(faults.Key, $"It has {more} more like that.", rest));
            }
        }

        return reasons;
    }

    /// <summary>Where one figure does not sum the faults up, there is no advice, and they are quoted.</summary>
    private static FormattableString? Advice(Instance instance, Plan plan, Schedule day, Rule rule, int[] sites)
    {
        VehicleType vehicle = instance.Vehicle;
        bool hasOneVehicleType = instance.Vehicles.Count == 1;
        string orVehicle = MoreVehicles(instance, plan);
        switch (rule)
        {
            case Rule.Visits when sites.Length > 0 && !plan.Routes.SelectMany(route => route.Stops).Intersect(sites).Any():
                return $"{Closest} has no place for {List(instance, sites)}.{orVehicle}";
            case Rule.Capacity when hasOneVehicleType && day.Routes.All(route => route.Loads.Count == 0):
                string load = Needed(day.Routes.Max(route => route.Visits.Select(visit => visit.Load).Append(route.Load).Max()));
                return $"{Closest} needs a capacity of {load} (it is {vehicle.Capacity}) for {List(instance, sites)}.{orVehicle}";
            case Rule.VehicleBattery when !hasOneVehicleType || vehicle.InitialCharge is not null || vehicle.Reserve > 0:
                (VehicleRoute worst, RouteSchedule worstDay) =
                    plan.Routes.Zip(day.Routes).MaxBy(route => BatteryNeed.Shortfall(instance, route.First, route.Second));
                string shortfall = Needed(BatteryNeed.Shortfall(instance, worst, worstDay));
                string lack = $"{instance.VehicleLabel(worst.Type)} needs {shortfall} more energy";
                return $"{Closest} runs low before {List(instance, sites)}. At worst, {lack}, or {MoreCharge(instance, plan)}.{orVehicle}";
            case Rule.VehicleBattery:
                double? direct = BatteryNeed.WithDirectTrips(instance, plan, day);
                string flat = $"{Closest} runs flat before {List(instance, sites)}";
                string subject = direct is null ? "It" : "With its longest routes split into direct trips, it";
                string need = $"{subject} needs a battery of {Needed(direct ?? BatteryNeed.Of(instance, day))}";
                return $"{flat}. {need} (it is {vehicle.Battery}), or {MoreCharge(instance, plan)}. Other routes may need less.{orVehicle}";
            case Rule.Ride:
                return $"{Closest} has {WorstRide(instance, plan, day)}{orVehicle}";
            case Rule.ChargerBattery when instance.Chargers.Count == 1 && plan.Chargers.All(tour => tour.Refills.Count == 0):
                string spent = Needed(day.Chargers.Max(charger => charger.Energy));
                return $"{Closest} needs a charger battery of {spent} (it is {instance.Charger!.Battery}).";
            case Rule.VehiclesAvailable when hasOneVehicleType && !vehicle.Underway:
                return $"{Closest} needs {plan.Routes.Count} vehicles, with {vehicle.Available} available.";
            case Rule.ChargersAvailable when instance.Chargers.Count == 1:
                return $"{Closest} needs {plan.Chargers.Count} chargers, with {instance.Charger!.Available} available.";
            default:
                return null;
        }
    }

    /// <summary>The ride that passes its limit by the most, with its figures and what could shorten it.</summary>
    private static string WorstRide(Instance instance, Plan plan, Schedule day)
    {
        (VehicleRoute route, RouteSchedule routeDay) = plan.Routes.Zip(day.Routes)
            .MaxBy(each => RouteRides.Worst(each.Second) is { } worst ? worst.Duration - worst.Limit : 0);
        Ride ride = RouteRides.Worst(routeDay)!;
        var shift = WorkingDay.Of(instance, instance.Vehicles[route.Type]);
        double direct = instance.Duration(ride.From ?? shift.Start, ride.To ?? shift.End ?? ride.From!.Value);
        int others = day.Routes.SelectMany(each => each.Rides).Count(each => Tolerance.Exceeds(each.Duration, each.Limit)) - 1;
        bool cannotLeaveLater = routeDay.Departure >= shift.LastDeparture && RouteRides.Waiting(routeDay, ride) > 0;
        return $"{RouteRides.Label(instance, ride)} {RouteRides.Account(routeDay, ride)}."
            + (double.IsFinite(direct) ? $" The direct drive takes {Needed(direct)}." : "")
            + (cannotLeaveLater ? " A later latestDeparture may save the waiting." : "")
            + (others == 0 ? "" : others == 1 ? " One more ride is too long." : $" {others} more rides are too long.");
    }

    private static string MoreVehicles(Instance instance, Plan plan)
    {
        ILookup<int, VehicleRoute> routes = plan.Routes.ToLookup(route => route.Type);
        int[] usedUp = [.. routes.Where(type => type.Count() >= instance.Vehicles[type.Key].Available).Select(type => type.Key)
            .Where(type => !instance.Vehicles[type].Underway)];
        return usedUp.Length == 0 ? ""
            : instance.Vehicles.Count == 1 ? $" More vehicles than the {instance.Vehicle.Available} available may also help."
            : $" More of {string.Join(" or ", usedUp.Take(MostQuoted).Select(instance.VehicleLabel))} may also help.";
    }

    private static string MoreCharge(Instance instance, Plan plan) =>
        (instance.FindStations().Length > 0 ? "more or faster stations, or " : "") + MoreEscorts(instance, plan);

    private static string MoreEscorts(Instance instance, Plan plan)
    {
        long? available = instance.Chargers.Any(charger => charger.Available is null)
            ? null
            : instance.Chargers.Sum(charger => (long)charger.Available!.Value);
        return available == 0 ? "a charger"
            : plan.Chargers.Count >= available ? $"more chargers than the {available} available"
            : instance.Chargers.All(charger => charger.Battery is null) ? "a higher charge rate"
            : "chargers with a higher charge rate or a larger battery";
    }
}
