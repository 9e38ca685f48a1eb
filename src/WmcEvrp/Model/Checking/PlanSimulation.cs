namespace WmcEvrp;

/// <summary>Drives a plan leg by leg, writing down its schedule and each limit that it passes.</summary>
internal sealed class PlanSimulation(Instance instance, Plan plan, List<Reason> faults)
{
    public Schedule Run()
    {
        int?[][] chargerOn = [.. plan.Routes.Select(route => new int?[route.Stops.Count + 1])];
        for (int charger = 0; charger < plan.Chargers.Count; charger++)
        {
            foreach (Escort escort in plan.Chargers[charger].Escorts)
            {
                chargerOn[escort.Route][escort.Leg] = charger;
            }
        }

        var log = new FaultLog(instance, faults);
        var vehicles = new RouteSimulation(instance, plan, log);
        RouteSchedule[] routes = [.. chargerOn.Select((escorts, route) => vehicles.Drive(route, escorts))];
        ChargerSchedule[] chargers = [.. plan.Chargers.Select((_, tour) => new TourSimulation(instance, plan, tour, log).Drive(routes))];
        return new Schedule { Cost = Price(routes, chargers), Routes = routes, Chargers = chargers };
    }

    private CostParts Price(RouteSchedule[] routes, ChargerSchedule[] chargers)
    {
        IReadOnlyList<VehicleType> vehicleTypes = instance.Vehicles;
        IReadOnlyList<ChargerType> chargerTypes = instance.Chargers;
        ILookup<int, RouteSchedule> driven = plan.Routes.Zip(routes).ToLookup(route => route.First.Type, route => route.Second);
        ILookup<int, ChargerSchedule> toured = plan.Chargers.Zip(chargers).ToLookup(tour => tour.First.Type, tour => tour.Second);
        return new CostParts
        {
            VehicleDistance = driven.Sum(type => vehicleTypes[type.Key].DistanceCost * type.Sum(route => route.Distance)),
            VehicleFixed = driven.Sum(type => vehicleTypes[type.Key].FixedCost * type.Count()),
            ChargerFixed = toured.Sum(type => chargerTypes[type.Key].FixedCost * type.Count()),
            ChargerDistance = toured.Sum(type => chargerTypes[type.Key].DistanceCost * type.Sum(tour => tour.Distance)),
            VehicleTime = driven.Sum(
                type => vehicleTypes[type.Key].TimeCost is > 0 and var wage ? wage * type.Sum(day => day.Duration) : 0),
            Skipped = plan.LeftOut(instance)
                .Where(stop => instance.ShipmentAt(stop)?.Delivery != stop)
                .Sum(stop => instance.SkipCostOf(stop) ?? 0),
            Energy = routes.Sum(route => route.Visits.Sum(visit => Bill(visit.Site, visit.Charge)))
                + chargers.Sum(tour => tour.Drives.Sum(drive => Bill(drive.To, drive.Refill?.Amount))),
        };
    }

    private double Bill(int site, double? amount) => amount is { } taken ? taken * instance.Sites[site].EnergyCost : 0;
}
