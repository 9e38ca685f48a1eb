namespace WmcEvrp;

/// <summary>Drives a plan's routes, and logs each limit that a vehicle passes.</summary>
internal sealed class RouteSimulation(Instance instance, Plan plan, FaultLog log)
{
    private readonly IReadOnlyList<VehicleType> _vehicles = instance.Vehicles;
    private readonly IReadOnlyList<ChargerType> _chargers = instance.Chargers;
    private readonly Dictionary<int, Equipment> _equipment = [];

    /// <summary><paramref name="chargerOn"/> has the tour that escorts each leg, if any does.</summary>
    public RouteSchedule Drive(int index, int?[] chargerOn)
    {
        VehicleRoute route = plan.Routes[index];
        VehicleType vehicle = _vehicles[route.Type];
        var day = WorkingDay.Of(instance, vehicle);
        OnBoard[] onBoard = Cargo.Along(instance, route.Stops);
        CheckEquipment(index, onBoard);

        double departure = Depart(index, day);
        double used = vehicle.InitialUse;
        var visits = new Visit[route.Stops.Count + (vehicle.Returns ? 1 : 0)];
        var last = new Visit { Site = day.Start, Departure = departure };
        int calls = 0;
        for (int leg = 0; leg < visits.Length; leg++)
        {
            bool isStop = leg < route.Stops.Count;
            int to = isStop ? route.Stops[leg] : day.End!.Value;
            Site site = instance.Sites[to];
            (double distance, double duration) = log.Drive("Route", index, last.Site, to);
            double gain = chargerOn[leg] is { } tour ? _chargers[plan.Chargers[tour].Type].ChargeRate * duration : 0;
            used = Math.Max(0, used + (vehicle.Consumption * distance) - gain);
            CheckBattery(index, leg, to, vehicle, used);

            double arrival = last.Departure + duration;
            double start = isStop ? StartService(index, leg, to, arrival) : arrival;
            last = new Visit
            {
                Site = to,
                Distance = distance,
                Arrival = arrival,
                Start = start,
                Departure = isStop ? start + site.Service : start,
                Load = onBoard[leg + 1].Load,
                Loads = onBoard[leg + 1].Loads,
                Battery = vehicle.Battery - used,
                Charger = chargerOn[leg],
            };
            if (instance.IsStation(to))
            {
                double asked = route.Charges.ElementAtOrDefault(calls++);
                double charge = StationCall.Take(instance, log, $"Route {index}, leg {leg}: it", to, asked, vehicle.Battery, used);
                last = last with { Charge = charge, Departure = StationCall.End(site, start, charge) };
                used -= charge;
            }

            visits[leg] = last;
        }

        var schedule = new RouteSchedule
        {
            Distance = visits.Sum(visit => visit.Distance),
            Load = onBoard[0].Load,
            Loads = onBoard[0].Loads,
            Departure = departure,
            Duration = last.Departure - departure,
            Rides = RouteRides.Of(instance, departure, visits),
            Visits = visits,
        };
        CheckEnd(index, day, last);
        CheckLength(index, vehicle, schedule);
        CheckRides(index, schedule);
        return schedule;
    }

    private void CheckEquipment(int index, OnBoard[] loads)
    {
        VehicleRoute route = plan.Routes[index];
        if (!_equipment.TryGetValue(route.Type, out Equipment? equipment))
        {
            equipment = new Equipment(_vehicles[route.Type]);
            _equipment.Add(route.Type, equipment);
        }

        CheckLoads(index, equipment, loads);
        foreach (int stop in route.Stops.Where(stop => !equipment.HasSkillsFor(instance.Sites[stop])).Distinct())
        {
            string lacked = string.Join(", ", equipment.SkillsLackedFor(instance.Sites[stop]).Select(Equipment.Quote));
            string call = $"{(instance.IsStation(stop) ? "calls at" : "serves")} {instance.Label(stop)}";
            log.Add(Rule.Skills, $"Route {index} {call}, but {instance.VehicleLabel(route.Type)} lacks {lacked}.", stop);
        }
    }

    /// <summary>Each load that does not fit is one fault, told where it is largest.</summary>
    private void CheckLoads(int index, Equipment equipment, OnBoard[] loads)
    {
        int[] stops = [.. plan.Routes[index].Stops.Where(instance.IsStop)];
        OnBoard fullest = loads.MaxBy(state => state.Load);
        if (Tolerance.Exceeds(fullest.Load, equipment.Capacity))
        {
            string limit = FormattableString.Invariant($"the capacity of {equipment.Capacity}");
            log.Add(Rule.Capacity, $"Route {index} carries {fullest.Load:G9}{Where(fullest)}, above {limit}.", stops);
        }

        foreach (string name in loads[0].Loads.Keys)
        {
            OnBoard most = loads.MaxBy(state => state.Loads[name]);
            double room = equipment.Room(name);
            if (Tolerance.Exceeds(most.Loads[name], room))
            {
                log.Add(
                    Rule.Capacity,
                    $"Route {index} carries {most.Loads[name]:G9} of {Equipment.Quote(name)}{Where(most)}, above its room for {room}.",
                    [.. stops.Where(stop => Handles(stop, name))]);
            }
        }

        string Where(OnBoard state) => state.After is { } stop ? $" after {instance.Label(stop)}" : "";
    }

    private bool Handles(int stop, string load) => instance.Sites[stop].Demands.ContainsKey(load)
        || instance.Sites[stop].Pickups.ContainsKey(load) || instance.ShipmentAt(stop)?.Amounts.ContainsKey(load) is true;

    private void CheckRides(int index, RouteSchedule schedule)
    {
        foreach (Ride ride in schedule.Rides.Where(ride => Tolerance.Exceeds(ride.Duration, ride.Limit)))
        {
            log.Add(
                Rule.Ride,
                $"Route {index} has {RouteRides.Label(instance, ride)} on board for {ride.Duration:G9}, above its limit of {ride.Limit}.",
                [.. new[] { ride.From, ride.To }.OfType<int>()]);
        }
    }

    private double Depart(int index, WorkingDay day)
    {
        double departure = plan.Routes[index].Departure ?? day.Opens;
        if (!double.IsFinite(departure) || instance.IsLate(day.Opens, departure) || instance.IsLate(departure, day.LastDeparture))
        {
            string allowed = day.LastDeparture > day.Opens
                ? FormattableString.Invariant($"from {day.Opens} to {day.LastDeparture}")
                : FormattableString.Invariant($"at {day.Opens}");
            log.Add(Rule.Shift, $"Route {index} leaves at {departure:G15}, but may only leave {allowed}.", day.Start);
        }

        return double.IsFinite(departure) ? departure : day.Opens;
    }

    private void CheckBattery(int index, int leg, int to, VehicleType vehicle, double used)
    {
        if (Tolerance.Exceeds(used + vehicle.Reserve, vehicle.Battery))
        {
            string reserve = vehicle.Reserve > 0 ? FormattableString.Invariant($", below the reserve of {vehicle.Reserve}") : "";
            log.Add(
                Rule.VehicleBattery,
                $"Route {index}, leg {leg}: the battery is at {vehicle.Battery - used:G9} on reaching {instance.Label(to)}{reserve}.",
                to);
        }
    }

    /// <summary>A vehicle that has missed every window starts at once.</summary>
    private double StartService(int index, int leg, int stop, double arrival)
    {
        if (instance.ServiceStart(instance.Sites[stop], arrival) is { } start)
        {
            return start;
        }

        ReportLate(index, leg, stop, arrival, instance.Sites[stop].LastStart);
        return arrival;
    }

    private void CheckEnd(int index, WorkingDay day, Visit last)
    {
        if (!instance.IsLate(last.Departure, day.Closes))
        {
            return;
        }

        if (day.ClosesByShift)
        {
            log.Add(Rule.Shift, $"Route {index} ends at {last.Departure:G15}, after its shift does, at {day.Closes}.", last.Site);
        }
        else
        {
            ReportLate(index, plan.Routes[index].Stops.Count, last.Site, last.Departure, day.Closes);
        }
    }

    private void CheckLength(int index, VehicleType vehicle, RouteSchedule schedule)
    {
        if (Tolerance.Exceeds(schedule.Duration, vehicle.MaxDuration))
        {
            log.Add(
                Rule.Duration,
                $"Route {index} takes {schedule.Duration:G9}, above the longest duration of {vehicle.MaxDuration}.",
                [.. plan.Routes[index].Stops]);
        }

        if (Tolerance.Exceeds(schedule.Distance, vehicle.MaxDistance))
        {
            log.Add(
                Rule.Distance,
                $"Route {index} drives {schedule.Distance:G9}, above the longest distance of {vehicle.MaxDistance}.",
                [.. plan.Routes[index].Stops]);
        }
    }

    private void ReportLate(int index, int leg, int site, double arrival, double? latest) => log.Add(
        Rule.TimeWindow,
        $"Route {index}, leg {leg}: it reaches {instance.Label(site)} at {arrival:G15}, after the latest time, {latest}.",
        site);
}
