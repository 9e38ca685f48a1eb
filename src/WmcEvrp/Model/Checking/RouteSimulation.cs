using System.Collections.ObjectModel;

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
        double load = route.Stops.Sum(stop => instance.Sites[stop].Demand);
        IReadOnlyDictionary<string, double> loads = NamedLoads(route);
        CheckEquipment(index, load, loads);

        double departure = Depart(index, day);
        double used = vehicle.Battery - vehicle.InitialCharge ?? 0;
        var visits = new Visit[route.Stops.Count + (vehicle.Returns ? 1 : 0)];
        var last = new Visit { Site = day.Start, Departure = departure, Load = load, Loads = loads };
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
                Load = isStop ? Math.Max(0, last.Load - site.Demand) : 0,
                Loads = isStop ? Unload(last.Loads, site) : Emptied(loads),
                Battery = vehicle.Battery - used,
                Charger = chargerOn[leg],
            };
            visits[leg] = last;
        }

        var schedule = new RouteSchedule
        {
            Distance = visits.Sum(visit => visit.Distance),
            Load = load,
            Loads = loads,
            Departure = departure,
            Duration = last.Departure - departure,
            Visits = visits,
        };
        CheckEnd(index, day, last);
        CheckLength(index, vehicle, schedule);
        return schedule;
    }

    private static IReadOnlyDictionary<string, double> Emptied(IReadOnlyDictionary<string, double> loads) =>
        loads.Count == 0 ? loads : loads.ToDictionary(load => load.Key, _ => 0.0);

    private static IReadOnlyDictionary<string, double> Unload(IReadOnlyDictionary<string, double> onBoard, Site site)
    {
        if (site.Demands.Count == 0)
        {
            return onBoard;
        }

        var left = new Dictionary<string, double>(onBoard);
        foreach ((string name, double amount) in site.Demands)
        {
            left[name] = Math.Max(0, left[name] - amount);
        }

        return left;
    }

    private IReadOnlyDictionary<string, double> NamedLoads(VehicleRoute route)
    {
        Dictionary<string, double>? loads = null;
        foreach (int stop in route.Stops.Where(stop => instance.Sites[stop].Demands.Count > 0))
        {
            loads ??= [];
            foreach ((string name, double amount) in instance.Sites[stop].Demands)
            {
                loads[name] = loads.GetValueOrDefault(name) + amount;
            }
        }

        return loads is null ? ReadOnlyDictionary<string, double>.Empty : loads;
    }

    private void CheckEquipment(int index, double load, IReadOnlyDictionary<string, double> loads)
    {
        VehicleRoute route = plan.Routes[index];
        VehicleType vehicle = _vehicles[route.Type];
        if (!_equipment.TryGetValue(route.Type, out Equipment? equipment))
        {
            equipment = new Equipment(vehicle);
            _equipment.Add(route.Type, equipment);
        }

        if (Tolerance.Exceeds(load, vehicle.Capacity))
        {
            log.Add(Rule.Capacity, $"Route {index} carries {load:G9}, above the capacity of {vehicle.Capacity}.", [.. route.Stops]);
        }

        foreach ((string name, double amount) in loads.Where(pair => Tolerance.Exceeds(pair.Value, equipment.Room(pair.Key))))
        {
            log.Add(
                Rule.Capacity,
                $"Route {index} carries {amount:G9} of {Equipment.Quote(name)}, above its room for {equipment.Room(name)}.",
                [.. route.Stops.Where(stop => instance.Sites[stop].Demands.ContainsKey(name))]);
        }

        foreach (int stop in route.Stops.Where(stop => !equipment.HasSkillsFor(instance.Sites[stop])))
        {
            string lacked = string.Join(", ", equipment.SkillsLackedFor(instance.Sites[stop]).Select(Equipment.Quote));
            log.Add(
                Rule.Skills, $"Route {index} serves {instance.Label(stop)}, but {instance.VehicleLabel(route.Type)} lacks {lacked}.", stop);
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
