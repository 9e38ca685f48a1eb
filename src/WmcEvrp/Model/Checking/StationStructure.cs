namespace WmcEvrp;

/// <summary>The rules of stations that take only counting: an amount for each call, and at most one refill before an escort.</summary>
internal sealed class StationStructure(Instance instance, Plan plan, List<Reason> faults)
{
    private readonly FaultLog _log = new(instance, faults);

    /// <summary>Adds each broken rule, and returns whether the plan can be driven. A missing charge then counts as 0.</summary>
    public bool Check()
    {
        for (int route = 0; route < plan.Routes.Count; route++)
        {
            int calls = plan.Routes[route].Stops.Count(IsStation);
            int charges = plan.Routes[route].Charges.Count;
            if (charges != calls)
            {
                _log.Add(Rule.Station, $"Route {route} needs one charge for each call at a station, which is {calls}, but has {charges}.");
            }
        }

        int known = faults.Count;
        for (int charger = 0; charger < plan.Chargers.Count; charger++)
        {
            CheckRefills(charger, plan.Chargers[charger]);
        }

        return faults.Count == known;
    }

    private bool IsStation(int site) => (uint)site < (uint)instance.Sites.Count && instance.IsStation(site);

    private void CheckRefills(int charger, ChargerTour tour)
    {
        int last = -1;
        foreach (Refill refill in tour.Refills)
        {
            if (!IsStation(refill.Site))
            {
                _log.Add(Rule.Station, $"Charger {charger} refills at site {refill.Site}, which is not a station.");
            }

            if ((uint)refill.Before >= (uint)tour.Escorts.Count)
            {
                _log.Add(Rule.Station, $"Charger {charger} refills before its escort {refill.Before}, which does not exist.");
            }
            else if (refill.Before <= last)
            {
                _log.Add(Rule.Station, $"Charger {charger} refills twice before its escort {refill.Before}, or lists that out of order.");
            }

            last = refill.Before;
        }
    }
}
