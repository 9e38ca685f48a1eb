namespace WmcEvrp;

/// <summary>The rules that take only counting: who is visited, what is escorted, and the fleet's size.</summary>
internal static class PlanStructure
{
    /// <summary>Adds each broken rule, and returns whether everything that the plan names exists, so that it can be driven.</summary>
    public static bool Check(Instance instance, Plan plan, List<Reason> faults)
    {
        bool canDrive = CheckVisits(instance, plan, faults) & CheckEscorts(plan, faults);
        if (plan.Routes.Count > instance.Vehicle.Available)
        {
            faults.Add(
                Fault(Rule.VehiclesAvailable, $"The plan uses {plan.Routes.Count} vehicles, with {instance.Vehicle.Available} available."));
        }

        int? chargers = instance.Charger is { } charger ? charger.Available : 0;
        if (plan.Chargers.Count > chargers)
        {
            faults.Add(Fault(Rule.ChargersAvailable, $"The plan uses {plan.Chargers.Count} chargers, with {chargers} available."));
        }

        return canDrive && (instance.Charger is not null || plan.Chargers.Count == 0);
    }

    private static bool CheckVisits(Instance instance, Plan plan, List<Reason> faults)
    {
        bool allExist = true;
        int[] visits = new int[instance.Sites.Count];
        for (int route = 0; route < plan.Routes.Count; route++)
        {
            if (plan.Routes[route].Stops.Count == 0)
            {
                faults.Add(Fault(Rule.Visits, $"Route {route} is empty."));
            }

            foreach (int stop in plan.Routes[route].Stops)
            {
                if (stop >= 1 && stop < visits.Length)
                {
                    visits[stop]++;
                    continue;
                }

                allExist = false;
                faults.Add(Fault(Rule.Visits, $"Route {route} stops at {stop}, but stops run from 1 to {visits.Length - 1}."));
            }
        }

        for (int site = 1; site < visits.Length; site++)
        {
            if (visits[site] != 1)
            {
                string message = visits[site] == 0
                    ? $"No route visits {instance.Label(site)}."
                    : $"The plan visits {instance.Label(site)} {visits[site]} times.";
                faults.Add(Fault(Rule.Visits, message) with { Sites = [site] });
            }
        }

        return allExist;
    }

    private static bool CheckEscorts(Plan plan, List<Reason> faults)
    {
        bool allExist = true;
        var escorted = new HashSet<Escort>();
        for (int charger = 0; charger < plan.Chargers.Count; charger++)
        {
            if (plan.Chargers[charger].Escorts.Count == 0)
            {
                faults.Add(Fault(Rule.Escorts, $"Charger {charger} has no escorts."));
            }

            foreach (Escort escort in plan.Chargers[charger].Escorts)
            {
                if ((uint)escort.Route >= (uint)plan.Routes.Count || (uint)escort.Leg > (uint)plan.Routes[escort.Route].Stops.Count)
                {
                    allExist = false;
                    faults.Add(
                        Fault(Rule.Escorts, $"Charger {charger} escorts route {escort.Route}, leg {escort.Leg}, which does not exist."));
                }
                else if (!escorted.Add(escort))
                {
                    faults.Add(Fault(Rule.Escorts, $"Route {escort.Route}, leg {escort.Leg} has more than one escort."));
                }
            }
        }

        return allExist;
    }

    private static Reason Fault(Rule rule, string message) => new() { Rule = rule, Message = message };
}
