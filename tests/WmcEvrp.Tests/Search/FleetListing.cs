using WmcEvrp.Charging;

namespace WmcEvrp.Tests.Search;

/// <summary>
/// Lists every set of routes of a tiny instance, with each type and a few departures, and lets the checker judge them. Chargers come from
/// the exact planner.
/// </summary>
internal static class FleetListing
{
    private static readonly double?[] Departures = [null, 100];

    public static double? LeastCost(Instance instance)
    {
        int[] stops = [.. Enumerable.Range(0, instance.Sites.Count).Where(instance.IsStop)];
        VehicleRoute[] underway = [.. Enumerable.Range(0, instance.Vehicles.Count).Where(type => instance.Vehicles[type].Underway)
            .Select(type => new VehicleRoute { Stops = [], Type = type })];
        double? least = null;
        foreach (VehicleRoute[] routes in Serving(instance, underway, stops))
        {
            PlanCheck check = PlanChecker.Check(instance, new Plan { Routes = routes });
            if (check.Violations.All(violation => violation.Rule == Rule.VehicleBattery) && !(check.Schedule!.Cost.Total >= least))
            {
                double? cost = new ExactChargingPlanner().PlanChargers(instance, routes).Plan.Cost;
                least = cost is null || cost > least ? least : cost;
            }
        }

        return least;
    }

    private static IEnumerable<VehicleRoute[]> Serving(Instance instance, VehicleRoute[] routes, int[] stops) =>
        stops.Length == 0 ? [routes] : With(instance, routes, stops[0]).SelectMany(more => Serving(instance, more, stops[1..]));

    private static IEnumerable<VehicleRoute[]> With(Instance instance, VehicleRoute[] routes, int stop)
    {
        if (instance.Sites[stop].SkipCost is not null || instance.Shipments.Any(goods => stop == goods.Pickup || stop == goods.Delivery))
        {
            yield return routes;
        }

        for (int index = 0; index < routes.Length; index++)
        {
            int[] own = [.. routes[index].Stops];
            for (int position = 0; position <= own.Length; position++)
            {
                VehicleRoute longer = routes[index] with { Stops = [.. own[..position], stop, .. own[position..]] };
                yield return [.. routes[..index], longer, .. routes[(index + 1)..]];
            }
        }

        foreach (int type in Enumerable.Range(0, instance.Vehicles.Count).Where(type => !instance.Vehicles[type].Underway))
        {
            foreach (double? departure in instance.Vehicles[type].LatestDeparture is null ? [null] : Departures)
            {
                yield return [.. routes, new VehicleRoute { Stops = [stop], Type = type, Departure = departure }];
            }
        }
    }
}
