namespace WmcEvrp;

/// <summary>A route of a checked plan, or one not yet begun, that says in constant time what one more stop would do to it.</summary>
/// <remarks>Loads, distances and windows are exact. The duration and the battery assume that the rest of the plan stays as it is.</remarks>
internal sealed class TrialRoute
{
    private static readonly RouteSchedule NotBegun = new() { Visits = [] };

    private readonly Instance _instance;
    private readonly VehicleType _vehicle;
    private readonly Equipment _equipment;
    private readonly RouteSchedule _schedule;
    private readonly double _bestChargeRate;
    private readonly Place[] _places;

    /// <summary>With no <paramref name="index"/> into the plan's routes, it is a new route of the type.</summary>
    public TrialRoute(Instance instance, Plan plan, int? index, int type, Equipment equipment, double bestChargeRate)
    {
        _instance = instance;
        _vehicle = instance.Vehicles[type];
        _equipment = equipment;
        _schedule = index is null ? NotBegun : plan.Schedule!.Routes[index.Value];
        _bestChargeRate = bestChargeRate;
        Index = index;
        Type = type;
        Day = WorkingDay.Of(instance, _vehicle);
        _places = new Place[1 + (index is null ? 0 : plan.Routes[index.Value].Stops.Count)];
        LookForward();
        LookBack();
    }

    public int? Index { get; }

    public int Type { get; }

    public WorkingDay Day { get; }

    /// <summary>Whether there is a station that the vehicle has the skills for. No trial rules out that it makes a battery last.</summary>
    public bool CanUseStations { get; init; }

    /// <summary>How many places there are for one more stop: before each stop, and after the last.</summary>
    public int Places => _places.Length;

    /// <summary>A site beside a place, which is a stop where the route has one.</summary>
    public int SiteAt(int place) => place + 1 < _places.Length ? _places[place + 1].From : _places[place].From;

    public TrialOutcome Try(int stop, int position)
    {
        Site site = _instance.Sites[stop];
        if (!_equipment.HasSkillsFor(site))
        {
            return new TrialOutcome(this, Hindrance.Skills);
        }

        if (!_equipment.HasRoomFor(site, _schedule.Load, _schedule.Loads))
        {
            return new TrialOutcome(this, Hindrance.Load);
        }

        int from = _places[position].From;
        int? to = position + 1 < _places.Length ? _places[position + 1].From : Day.End;
        Hop there = Measure(from, stop);
        Hop onward = to is { } next ? Measure(stop, next) : default;
        return double.IsFinite(there.Distance + onward.Distance)
            ? TryTimes(site, position, there, onward)
            : new TrialOutcome(this, Hindrance.Road);
    }

    private Hop Measure(int from, int to)
    {
        double distance = _instance.Distance(from, to);
        return new Hop(distance, _instance.Travel.Durations is null ? distance / _instance.Travel.Speed : _instance.Duration(from, to));
    }

    private TrialOutcome TryTimes(Site site, int position, Hop there, Hop onward)
    {
        Place place = _places[position];
        double arrival = place.EarliestLeave + there.Duration;
        if (_instance.ServiceStart(site, arrival) is not { } start)
        {
            return Hindered(Hindrance.Window, arrival, site.LastStart);
        }

        double nextArrival = start + site.Service + onward.Duration;
        if (_instance.IsLate(nextArrival, place.LatestArrival))
        {
            return Hindered(Hindrance.LaterTimes, nextArrival, place.LatestArrival);
        }

        // A new route leaves so as not to wait. Another keeps its departure if it can, and else leaves as early as it may.
        double leave = Index is null ? Math.Clamp(start - there.Duration, Day.Opens, Day.LastDeparture) : place.Leave;
        double? planned = _instance.ServiceStart(site, leave + there.Duration) + site.Service + onward.Duration;
        bool keepsDeparture = planned is { } time && !_instance.IsLate(time, place.LatestArrival);
        double span = keepsDeparture ? planned!.Value - leave : nextArrival - place.EarliestLeave;
        double longer = Math.Max(0, span - place.Leg.Duration - place.WaitAfter);
        if (Tolerance.Exceeds(_schedule.Duration + longer, _vehicle.MaxDuration))
        {
            return Hindered(Hindrance.Duration, _schedule.Duration + longer, _vehicle.MaxDuration);
        }

        double detour = there.Distance + onward.Distance - place.Leg.Distance;
        if (Tolerance.Exceeds(_schedule.Distance + detour, _vehicle.MaxDistance))
        {
            return Hindered(Hindrance.Distance, _schedule.Distance + detour, _vehicle.MaxDistance);
        }

        double need = place.MostUsedAfter + (_vehicle.Consumption * detour) + _vehicle.Reserve;
        bool runsFlat = Tolerance.Exceeds(need, _vehicle.Battery);
        double needWithEscorts = Index is null ? NeedWithEscorts(place.MostUsedAfter, there, onward) : _bestChargeRate > 0 ? 0 : need;
        if (runsFlat && !CanUseStations && Tolerance.Exceeds(needWithEscorts, _vehicle.Battery))
        {
            return Hindered(Hindrance.Battery, needWithEscorts, _vehicle.Battery);
        }

        // A detour that is a short cut leaves less room for the charges after it.
        bool overfills = Tolerance.Exceeds(place.FullestAfter - (_vehicle.Consumption * detour) ?? 0, _vehicle.Battery);
        return new TrialOutcome(this, Hindrance.None)
        {
            Cost = (Index is null ? _vehicle.FixedCost : 0) + (_vehicle.DistanceCost * detour) + (_vehicle.TimeCost * longer),
            NeedsChargers = runsFlat || overfills || (keepsDeparture ? place.HasEscortAfter : _places[0].HasEscortAfter),
        };
    }

    /// <summary>The battery that a direct trip needs, with the strongest charger on both of its legs.</summary>
    private double NeedWithEscorts(double used, Hop there, Hop onward)
    {
        double atStop = Math.Max(0, used + (_vehicle.Consumption * there.Distance) - (_bestChargeRate * there.Duration));
        return _vehicle.Reserve + atStop + Math.Max(0, (_vehicle.Consumption * onward.Distance) - (_bestChargeRate * onward.Duration));
    }

    private TrialOutcome Hindered(Hindrance hindrance, double need, double? limit) =>
        new(this, hindrance) { Need = need, Limit = limit!.Value };

    private void LookForward()
    {
        _places[0] = new Place { From = Day.Start, Leave = _schedule.Departure, EarliestLeave = Day.Opens };
        for (int leg = 0; leg < _schedule.Visits.Count; leg++)
        {
            Visit visit = _schedule.Visits[leg];
            _places[leg].Leg = new Hop(visit.Distance, _instance.Duration(_places[leg].From, visit.Site));
            if (leg + 1 < _places.Length)
            {
                Site site = _instance.Sites[visit.Site];
                double start = _instance.ServiceStart(site, _places[leg].EarliestLeave + _places[leg].Leg.Duration) ?? visit.Start;
                _places[leg + 1] = new Place { From = visit.Site, Leave = visit.Departure, EarliestLeave = start + Stay(visit) };
            }
        }
    }

    private void LookBack()
    {
        Visit? last = _schedule.Visits.Count > 0 ? _schedule.Visits[^1] : null;
        _places[^1].LatestArrival = Day.Closes ?? double.PositiveInfinity;
        _places[^1].MostUsedAfter = _vehicle.Battery - (last is null ? _vehicle.InitialCharge : last.Battery + (last.Charge ?? 0)) ?? 0;
        _places[^1].HasEscortAfter = _vehicle.Returns && last?.Charger is not null;
        for (int leg = _places.Length - 2; leg >= 0; leg--)
        {
            Visit visit = _schedule.Visits[leg];
            Site site = _instance.Sites[visit.Site];
            Place next = _places[leg + 1];
            _places[leg].LatestArrival = LastStartBy(site, next.LatestArrival - next.Leg.Duration - Stay(visit));
            _places[leg].WaitAfter = next.WaitAfter + (visit.Start - visit.Arrival);
            _places[leg].MostUsedAfter = Math.Max(next.MostUsedAfter, _vehicle.Battery - visit.Battery ?? 0);
            _places[leg].FullestAfter =
                visit.Battery + visit.Charge is { } level ? Math.Max(level, next.FullestAfter ?? 0) : next.FullestAfter;
            _places[leg].HasEscortAfter = next.HasEscortAfter || visit.Charger is not null;
        }
    }

    private double Stay(Visit visit) => _instance.Sites[visit.Site].Service + (visit.Charge / _instance.Sites[visit.Site].ChargeRate ?? 0);

    private double LastStartBy(Site site, double limit)
    {
        int window = site.Windows.Count - 1;
        while (window > 0 && _instance.IsLate(site.Windows[window].Opens, limit))
        {
            window--;
        }

        return Math.Min(limit, window < 0 ? site.Latest ?? limit : site.Windows[window].Closes);
    }

    private readonly record struct Hop(double Distance, double Duration);

    /// <summary>
    /// A leg that one more stop would split, or the end of a route that does not return. "After" counts from the leg's end.
    /// </summary>
    private struct Place
    {
        public int From;
        public Hop Leg;
        public double Leave;
        public double EarliestLeave;
        public double LatestArrival;
        public double WaitAfter;
        public double MostUsedAfter;
        public double? FullestAfter;
        public bool HasEscortAfter;
    }
}
