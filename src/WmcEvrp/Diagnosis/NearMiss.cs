using static WmcEvrp.Diagnosis.Wording;

namespace WmcEvrp.Diagnosis;

/// <summary>Turns the faults of the search's closest plan into the figures that would let that plan pass. They prove nothing.</summary>
internal static class NearMiss
{
    private const string Closest = "The closest plan found";
    private const int MostQuoted = 5;

    public static List<Reason> Explain(Instance instance, Plan closest)
    {
        // The search's own cost may hold penalties, and its spare vehicles and chargers are no fault.
        Plan plan = closest.WithoutIdle();
        PlanCheck check = PlanChecker.Judge(instance, plan);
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

    private static FormattableString? Advice(Instance instance, Plan plan, Schedule day, Rule rule, int[] sites)
    {
        VehicleType vehicle = instance.Vehicle;
        string orVehicle = plan.Routes.Count >= vehicle.Available
            ? $" More vehicles than the {vehicle.Available} available may also help."
            : "";
        switch (rule)
        {
            case Rule.Visits when sites.Length > 0 && !plan.Routes.SelectMany(route => route.Stops).Intersect(sites).Any():
                return $"{Closest} has no place for {List(instance, sites)}.{orVehicle}";
            case Rule.Capacity:
                string load = Needed(day.Routes.Max(route => route.Load));
                return $"{Closest} needs a capacity of {load} (it is {vehicle.Capacity}) for {List(instance, sites)}.{orVehicle}";
            case Rule.VehicleBattery:
                double? direct = BatteryNeed.WithDirectTrips(instance, plan, day);
                string flat = $"{Closest} runs flat before {List(instance, sites)}";
                string subject = direct is null ? "It" : "With its longest routes split into direct trips, it";
                string need = $"{subject} needs a battery of {Needed(direct ?? BatteryNeed.Of(instance, day))}";
                return $"{flat}. {need} (it is {vehicle.Battery}), or {MoreCharge(instance, plan)}. Other routes may need less.{orVehicle}";
            case Rule.ChargerBattery:
                string spent = Needed(day.Chargers.Max(charger => charger.Energy));
                return $"{Closest} needs a charger battery of {spent} (it is {instance.Charger!.Battery}).";
            case Rule.VehiclesAvailable:
                return $"{Closest} needs {plan.Routes.Count} vehicles, with {vehicle.Available} available.";
            case Rule.ChargersAvailable:
                return $"{Closest} needs {plan.Chargers.Count} chargers, with {instance.Charger!.Available} available.";
            default:
                return null;
        }
    }

    private static string MoreCharge(Instance instance, Plan plan) => instance.Charger switch
    {
        null or { Available: 0 } => "a charger",
        { Available: { } available } when plan.Chargers.Count >= available => $"more chargers than the {available} available",
        { Battery: null } => "a higher charge rate",
        _ => "chargers with a higher charge rate or a larger battery",
    };
}
