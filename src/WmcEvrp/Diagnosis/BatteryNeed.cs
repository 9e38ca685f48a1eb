namespace WmcEvrp.Diagnosis;

/// <summary>A battery with which a plan that runs flat would pass. The search did not try to make it small, so it is no minimum.</summary>
internal static class BatteryNeed
{
    /// <summary>How far a route's battery falls below its reserve.</summary>
    public static double Shortfall(Instance instance, VehicleRoute route, RouteSchedule day) =>
        instance.Vehicles[route.Type].Reserve - day.Visits.Min(visit => visit.Battery) ?? 0;

    /// <summary>The battery that the plan needs as it is, with one type of vehicle that starts full and keeps no reserve.</summary>
    public static double Of(Instance instance, Schedule day) => day.Routes.Max(route => Of(instance, route));

    /// <summary>
    /// A smaller battery that is enough once the hungriest routes give way to a trip of its own for each site; or <see langword="null"/>
    /// where that saves nothing or breaks a rule, or there are stations, which a direct trip would pass by.
    /// </summary>
    public static double? WithDirectTrips(Instance instance, Plan plan, Schedule day)
    {
        if (instance.Vehicle.Underway || instance.FindStations().Length > 0)
        {
            return null;
        }

        var depots = WorkingDay.Of(instance, instance.Vehicle);
        double[] needs = [.. day.Routes.Select(route => Of(instance, route))];
        double battery = plan.Routes.Zip(needs, (route, need) => Math.Min(need, route.Stops.Max(DirectTrip))).Max();
        if (battery >= needs.Max() || battery <= instance.Vehicle.Battery)
        {
            return null;
        }

        IEnumerable<int> alone = plan.Routes.Where((_, route) => IsSplit(route)).SelectMany(route => route.Stops);
        var split = new Plan
        {
            Routes =
            [
                .. plan.Routes.Select((kept, route) => IsSplit(route) ? new VehicleRoute { Stops = [] } : kept),
                .. alone.Select(site => new VehicleRoute { Stops = [site] }),
            ],
            Chargers =
                [.. plan.Chargers.Select(tour => tour with { Escorts = [.. tour.Escorts.Where(leg => !IsSplit(leg.Route))] })],
        };
        Instance larger = instance with { Vehicle = instance.Vehicle with { Battery = battery } };
        return PlanChecker.Judge(larger, split.WithoutIdle(instance)).IsValid ? battery : null;

        double DirectTrip(int site) =>
            instance.Vehicle.Consumption * (instance.Distance(depots.Start, site) + instance.Distance(site, depots.End ?? site));

        bool IsSplit(int route) => needs[route] > battery;
    }

    private static double Of(Instance instance, RouteSchedule route) =>
        route.Visits.Max(visit => instance.Vehicle.Battery - visit.Battery) ?? 0;
}
