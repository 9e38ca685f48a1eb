namespace WmcEvrp;

/// <summary>Drives a plan leg by leg, writing down its schedule and each limit that it passes.</summary>
internal sealed class PlanSimulation(Instance instance, Plan plan, List<Reason> faults)
{
    private readonly double _opening = instance.Sites[0].Earliest;
    private readonly int?[][] _chargerOn = [.. plan.Routes.Select(route => new int?[route.Stops.Count + 1])];

    public Schedule Run()
    {
        for (int charger = 0; charger < plan.Chargers.Count; charger++)
        {
            foreach (Escort escort in plan.Chargers[charger].Escorts)
            {
                _chargerOn[escort.Route][escort.Leg] = charger;
            }
        }

        RouteSchedule[] routes = [.. plan.Routes.Select(DriveRoute)];
        ChargerSchedule[] chargers = [.. plan.Chargers.Select((tour, index) => DriveCharger(tour, index, routes))];
        var cost = new CostParts
        {
            VehicleDistance = instance.Vehicle.DistanceCost * routes.Sum(route => route.Distance),
            VehicleFixed = instance.Vehicle.FixedCost * routes.Length,
            ChargerFixed = (instance.Charger?.FixedCost ?? 0) * chargers.Length,
            ChargerDistance = (instance.Charger?.DistanceCost ?? 0) * chargers.Sum(charger => charger.Distance),
        };
        return new Schedule { Cost = cost, Routes = routes, Chargers = chargers };
    }

    private RouteSchedule DriveRoute(VehicleRoute route, int index)
    {
        VehicleType vehicle = instance.Vehicle;
        double load = route.Stops.Sum(stop => instance.Sites[stop].Demand);
        if (Tolerance.Exceeds(load, vehicle.Capacity))
        {
            Fault(Rule.Capacity, $"Route {index} carries {load:G9}, above the capacity of {vehicle.Capacity}.", [.. route.Stops]);
        }

        var visits = new Visit[route.Stops.Count + 1];
        double clock = _opening, used = 0, onBoard = load;
        for (int leg = 0, from = 0; leg < visits.Length; leg++)
        {
            int to = leg < route.Stops.Count ? route.Stops[leg] : 0;
            Site site = instance.Sites[to];
            (double distance, double duration) = Drive("Route", index, from, to);
            double gain = _chargerOn[index][leg] is null ? 0 : instance.Charger!.ChargeRate * duration;
            used = Math.Max(0, used + (vehicle.Consumption * distance) - gain);
            if (Tolerance.Exceeds(used, vehicle.Battery))
            {
                Fault(
                    Rule.VehicleBattery,
                    $"Route {index}, leg {leg}: the battery is at {vehicle.Battery - used:G9} on reaching {instance.Label(to)}.",
                    to);
            }

            double arrival = clock + duration, start = Math.Max(arrival, site.Earliest);
            if (IsLate(start, site.Latest))
            {
                Fault(
                    Rule.TimeWindow,
                    $"Route {index}, leg {leg}: it reaches {instance.Label(to)} at {start:G15}, after the latest time, {site.Latest}.",
                    to);
            }

            clock = to == 0 ? start : start + site.Service;
            onBoard = to == 0 ? 0 : Math.Max(0, onBoard - site.Demand);
            visits[leg] = new Visit
            {
                Site = to,
                Distance = distance,
                Arrival = arrival,
                Start = start,
                Departure = clock,
                Load = onBoard,
                Battery = vehicle.Battery - used,
                Charger = _chargerOn[index][leg],
            };
            from = to;
        }

        return new RouteSchedule { Distance = visits.Sum(visit => visit.Distance), Load = load, Visits = visits };
    }

    private ChargerSchedule DriveCharger(ChargerTour tour, int index, RouteSchedule[] routes)
    {
        ChargerType charger = instance.Charger!;
        var drives = new List<ChargerDrive>();
        int place = 0;
        double clock = _opening;
        foreach (Escort escort in tour.Escorts)
        {
            IReadOnlyList<Visit> visits = routes[escort.Route].Visits;
            Visit end = visits[escort.Leg];
            (int start, double departure) = escort.Leg == 0
                ? (0, _opening)
                : (visits[escort.Leg - 1].Site, visits[escort.Leg - 1].Departure);
            DriveAloneTo(start);
            if (IsLate(clock, departure))
            {
                Fault(
                    Rule.Rendezvous,
                    $"Charger {index} reaches {instance.Label(start)} at {clock:G15}, but route {escort.Route} leaves at {departure:G15}.",
                    start);
            }

            double duration = instance.Duration(start, end.Site);
            double energy = (double.IsFinite(duration) ? charger.ChargeRate * duration : 0) + (charger.EscortConsumption * end.Distance);
            drives.Add(new ChargerDrive
            {
                From = start,
                To = end.Site,
                Departure = departure,
                Arrival = end.Arrival,
                Distance = end.Distance,
                Energy = energy,
                Escort = escort,
            });
            (place, clock) = (end.Site, end.Arrival);
        }

        DriveAloneTo(0);
        if (IsLate(clock, instance.Sites[0].Latest))
        {
            double? closing = instance.Sites[0].Latest;
            Fault(Rule.TimeWindow, $"Charger {index} is home at {clock:G15}, after the depot's latest time, {closing}.", 0);
        }

        double spent = drives.Sum(drive => drive.Energy);
        if (Tolerance.Exceeds(spent, charger.Battery))
        {
            Fault(Rule.ChargerBattery, $"Charger {index} spends {spent:G9}, more than its battery of {charger.Battery}.");
        }

        return new ChargerSchedule { Distance = drives.Sum(drive => drive.Distance), Energy = spent, Drives = drives };

        void DriveAloneTo(int to)
        {
            if (to != place)
            {
                (double distance, double duration) = Drive("Charger", index, place, to);
                drives.Add(new ChargerDrive
                {
                    From = place,
                    To = to,
                    Departure = clock,
                    Arrival = clock + duration,
                    Distance = distance,
                    Energy = charger.Consumption * distance,
                });
                clock += duration;
            }
        }
    }

    /// <summary>A missing road is a fault, and then counts as no drive, so that it does not set off every later rule.</summary>
    private (double Distance, double Duration) Drive(string driver, int index, int from, int to)
    {
        double distance = instance.Distance(from, to);
        if (double.IsFinite(distance))
        {
            return (distance, instance.Duration(from, to));
        }

        Fault(Rule.Road, $"{driver} {index} drives from {instance.Label(from)} to {instance.Label(to)}, where there is no road.", from, to);
        return (0, 0);
    }

    private bool IsLate(double time, double? limit) => Tolerance.Exceeds(time - _opening, limit - _opening);

    private void Fault(Rule rule, FormattableString message, params int[] sites) =>
        faults.Add(new Reason { Rule = rule, Message = FormattableString.Invariant(message), Sites = sites });
}
