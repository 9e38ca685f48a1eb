namespace WmcEvrp.Tests.Replanning;

/// <summary>Joins what vehicles have driven to their new routes, and judges that by the instance of the whole day.</summary>
internal sealed class WholeDay(Instance instance, Plan plan, double now, RestOfDay rest, ReplanResult result)
{
    private readonly List<VehicleType> _types = [.. instance.Vehicles.Select(type => type with { Available = null })];
    private readonly List<VehicleRoute> _routes = [];
    private readonly List<(Escort Leg, double Rate)> _escorts = [];

    public static int LegsDone(Plan plan, int route, double now)
    {
        RouteSchedule day = plan.Schedule!.Routes[route];
        return day.Visits.Select(visit => visit.Departure).Prepend(day.Departure).SkipLast(1).Count(departure => departure < now);
    }

    /// <summary>The rules that its vehicles break, and the goods that they hand over without having them.</summary>
    public List<string> Faults(bool interchangeable)
    {
        var faults = new List<string>();
        for (int old = 0; old < plan.Routes.Count; old++)
        {
            int route = result.OldRoutes.ToList().IndexOf(old);
            if (LegsDone(plan, old, now) > 0 || instance.Vehicles[plan.Routes[old].Type].Underway)
            {
                AddOut(old, route);
                faults.AddRange(Conjured(plan.Routes[old], _routes[^1], interchangeable));
            }
        }

        for (int route = 0; route < result.Plan.Routes.Count; route++)
        {
            if (rest.Instance.Vehicles[result.Plan.Routes[route].Type] is { Underway: false } type)
            {
                faults.AddRange(result.Plan.Schedule!.Routes[route].Departure < now ? ["A route leaves in the past."] : []);
                _types.Add(AtDaySites(type));
                Add(new VehicleRoute { Stops = [], Type = _types.Count - 1, Departure = result.Plan.Routes[route].Departure }, route);
            }
        }

        // Chargers have turned round on the way, which no tour of the whole day can say. So each escort gets one that is not judged.
        Instance whole = instance with
        {
            Vehicles = _types,
            Chargers = [.. _escorts.Select(escort => new ChargerType { ChargeRate = escort.Rate })],
        };
        ChargerTour[] tours = [.. _escorts.Select((escort, index) => new ChargerTour { Escorts = [escort.Leg], Type = index })];
        PlanCheck check = PlanChecker.Check(whole, new Plan { Routes = _routes, Chargers = tours });

        // A vehicle that is out may also lose all its stops to others, and have called only at a station.
        faults.AddRange(check.Violations.Select(fault => fault.Message).Where(
            text => !text.StartsWith("Charger", StringComparison.Ordinal) && !text.EndsWith("serves nothing.", StringComparison.Ordinal)));
        return faults;
    }

    private void AddOut(int old, int route)
    {
        int done = LegsDone(plan, old, now);
        Visit[] driven = [.. plan.Schedule!.Routes[old].Visits.Take(done)];
        foreach ((int leg, Visit visit) in driven.Index().Where(leg => leg.Item.Charger is not null))
        {
            _escorts.Add((new Escort(_routes.Count, leg), instance.Chargers[plan.Chargers[visit.Charger!.Value].Type].ChargeRate));
        }

        double[] charges = [.. driven.Select(visit => visit.Charge).OfType<double>()];
        Add(plan.Routes[old] with { Stops = [.. plan.Routes[old].Stops.Take(done)], Charges = charges }, route);
    }

    private void Add(VehicleRoute begun, int route)
    {
        List<int> stops = [.. begun.Stops];
        foreach (Visit visit in route < 0 ? [] : result.Plan.Schedule!.Routes[route].Visits)
        {
            if (rest.OldSites[visit.Site] is not { } site)
            {
                continue;
            }

            if (visit.Charger is { } tour)
            {
                _escorts.Add((new Escort(_routes.Count, stops.Count), rest.Instance.Chargers[result.Plan.Chargers[tour].Type].ChargeRate));
            }

            stops.AddRange(instance.IsStop(site) || instance.IsStation(site) ? [site] : []);
        }

        _routes.Add(begun with { Stops = stops, Charges = [.. begun.Charges, .. route < 0 ? [] : result.Plan.Routes[route].Charges] });
    }

    private VehicleType AtDaySites(VehicleType type) =>
        type with { Start = rest.OldSites[type.Start]!.Value, End = type.End is { } end ? rest.OldSites[end] : null };

    private IEnumerable<string> Conjured(VehicleRoute loaded, VehicleRoute driven, bool interchangeable)
    {
        IEnumerable<string> loads = instance.Sites.SelectMany(site => site.Demands.Keys).Append("").Distinct();
        return interchangeable
            ? loads.Where(load => Sum(driven.Stops, load) > Sum(loaded.Stops, load) + 1e-5).Select(load => $"Too little of '{load}'.")
            : loads.Where(load => Sum(driven.Stops.Except(loaded.Stops), load) > 0).Select(load => $"Another's '{load}' is delivered.");

        double Sum(IEnumerable<int> stops, string load) =>
            stops.Sum(stop => load == "" ? instance.Sites[stop].Demand : instance.Sites[stop].Demands.GetValueOrDefault(load));
    }
}
