namespace WmcEvrp;

/// <summary>Drives one charger's tour beside routes that are already timed, and logs each limit that it passes.</summary>
internal sealed class TourSimulation(Instance instance, Plan plan, int index, FaultLog log)
{
    private readonly ChargerType _charger = instance.Chargers[plan.Chargers[index].Type];
    private readonly List<ChargerDrive> _drives = [];
    private int _place;
    private double _clock;

    public ChargerSchedule Drive(RouteSchedule[] routes)
    {
        var day = WorkingDay.Of(instance, _charger);
        _place = day.Start;
        _clock = day.Opens;
        foreach (Escort escort in plan.Chargers[index].Escorts)
        {
            DriveEscort(escort, routes[escort.Route]);
        }

        DriveAloneTo(day.End!.Value);
        if (instance.IsLate(_clock, day.Closes))
        {
            string limit = day.ClosesByShift ? "the end of its shift" : "the depot's latest time";
            Rule rule = day.ClosesByShift ? Rule.Shift : Rule.TimeWindow;
            log.Add(rule, $"Charger {index} is home at {_clock:G15}, after {limit}, {day.Closes}.", _place);
        }

        double spent = _drives.Sum(drive => drive.Energy);
        if (Tolerance.Exceeds(spent, _charger.Battery))
        {
            log.Add(Rule.ChargerBattery, $"Charger {index} spends {spent:G9}, more than its battery of {_charger.Battery}.");
        }

        return new ChargerSchedule { Distance = _drives.Sum(drive => drive.Distance), Energy = spent, Drives = _drives };
    }

    private void DriveEscort(Escort escort, RouteSchedule route)
    {
        Visit end = route.Visits[escort.Leg];
        int start = escort.Leg == 0 ? instance.Vehicles[plan.Routes[escort.Route].Type].Start : route.Visits[escort.Leg - 1].Site;
        double departure = escort.Leg == 0 ? route.Departure : route.Visits[escort.Leg - 1].Departure;
        bool isThere = _drives.Count == 0 ? _place == start : _drives[^1].Escort == escort with { Leg = escort.Leg - 1 };
        double margin = isThere ? 0 : _charger.Margin;
        DriveAloneTo(start);
        if (instance.IsLate(_clock + margin, departure))
        {
            string leaves = FormattableString.Invariant($"route {escort.Route} leaves at {departure:G15}")
                + (margin > 0 ? FormattableString.Invariant($", and the margin is {margin}") : "");
            log.Add(Rule.Rendezvous, $"Charger {index} reaches {instance.Label(start)} at {_clock:G15}, but {leaves}.", start);
        }

        double duration = instance.Duration(start, end.Site);
        _drives.Add(new ChargerDrive
        {
            From = start,
            To = end.Site,
            Departure = departure,
            Arrival = end.Arrival,
            Distance = end.Distance,
            Energy = (double.IsFinite(duration) ? _charger.ChargeRate * duration : 0) + (_charger.EscortConsumption * end.Distance),
            Escort = escort,
        });
        _place = end.Site;
        _clock = end.Arrival;
    }

    private void DriveAloneTo(int to)
    {
        if (to == _place)
        {
            return;
        }

        (double distance, double duration) = log.Drive("Charger", index, _place, to);
        _drives.Add(new ChargerDrive
        {
            From = _place,
            To = to,
            Departure = _clock,
            Arrival = _clock + duration,
            Distance = distance,
            Energy = _charger.Consumption * distance,
        });
        _place = to;
        _clock += duration;
    }
}
