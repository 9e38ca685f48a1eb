namespace WmcEvrp;

/// <summary>Drives one charger's tour beside routes that are already timed, and logs each limit that it passes.</summary>
internal sealed class TourSimulation(Instance instance, Plan plan, int index, FaultLog log)
{
    private readonly ChargerType _charger = instance.Chargers[plan.Chargers[index].Type];
    private readonly List<ChargerDrive> _drives = [];
    private int _place;
    private double _clock;

    /// <summary>The energy spent so far, and that taken at stations.</summary>
    private double _spent, _refilled;

    public ChargerSchedule Drive(RouteSchedule[] routes)
    {
        var day = WorkingDay.Of(instance, _charger);
        _place = day.Start;
        _clock = day.Opens;
        ChargerTour tour = plan.Chargers[index];
        int refills = 0;
        for (int job = 0; job < tour.Escorts.Count; job++)
        {
            if (refills < tour.Refills.Count && tour.Refills[refills].Before == job)
            {
                DriveToRefill(tour.Refills[refills++]);
            }

            DriveEscort(tour.Escorts[job], routes[tour.Escorts[job].Route]);
        }

        DriveAloneTo(day.End!.Value);
        if (instance.IsLate(_clock, day.Closes))
        {
            string limit = day.ClosesByShift ? "the end of its shift" : "the depot's latest time";
            Rule rule = day.ClosesByShift ? Rule.Shift : Rule.TimeWindow;
            log.Add(rule, $"Charger {index} is home at {_clock:G15}, after {limit}, {day.Closes}.", _place);
        }

        CheckBattery();
        return new ChargerSchedule { Distance = _drives.Sum(drive => drive.Distance), Energy = _spent, Drives = _drives };
    }

    /// <summary>The battery only falls between two refills, so it is checked before each and at the end.</summary>
    private void CheckBattery()
    {
        if (!Tolerance.Exceeds(_spent - _refilled, _charger.Battery))
        {
            return;
        }

        if (plan.Chargers[index].Refills.Count == 0)
        {
            log.Add(Rule.ChargerBattery, $"Charger {index} spends {_spent:G9}, more than its battery of {_charger.Battery}.");
        }
        else
        {
            double? level = _charger.Battery - _spent + _refilled;
            log.Add(Rule.ChargerBattery, $"Charger {index}: the battery is at {level:G9} on reaching {instance.Label(_place)}.", _place);
        }
    }

    private void DriveToRefill(Refill refill)
    {
        DriveAlone(refill.Site);
        CheckBattery();
        Site station = instance.Sites[_place];
        double? start = instance.ServiceStart(station, _clock);
        if (start is null)
        {
            log.Add(
                Rule.TimeWindow,
                $"Charger {index} reaches {instance.Label(_place)} at {_clock:G15}, after the latest time, {station.LastStart}.",
                _place);
        }

        double amount = StationCall.Take(instance, log, $"Charger {index}", _place, refill.Amount, _charger.Battery, _spent - _refilled);
        var stay = new RefillStay { Start = start ?? _clock, End = StationCall.End(station, start ?? _clock, amount), Amount = amount };
        _drives[^1] = _drives[^1] with { Refill = stay };
        _refilled += amount;
        _clock = stay.End;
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
        Add(new ChargerDrive
        {
            From = start,
            To = end.Site,
            Departure = departure,
            Arrival = end.Arrival,
            Distance = end.Distance,
            Energy = (double.IsFinite(duration) ? _charger.ChargeRate * duration : 0) + (_charger.EscortConsumption * end.Distance),
            Escort = escort,
        });
    }

    private void DriveAloneTo(int to)
    {
        if (to != _place)
        {
            DriveAlone(to);
        }
    }

    private void DriveAlone(int to)
    {
        (double distance, double duration) = log.Drive("Charger", index, _place, to);
        Add(new ChargerDrive
        {
            From = _place,
            To = to,
            Departure = _clock,
            Arrival = _clock + duration,
            Distance = distance,
            Energy = _charger.Consumption * distance,
        });
    }

    private void Add(ChargerDrive drive)
    {
        _drives.Add(drive);
        _place = drive.To;
        _clock = drive.Arrival;
        _spent += drive.Energy;
    }
}
