namespace WmcEvrp;

/// <summary>
/// Tries a request on a route by driving the whole route again, as the checker does. <see cref="TrialRoute"/> is far quicker, but knows
/// nothing of pickups, shipments and ride limits.
/// </summary>
internal sealed class DrivenTrials
{
    /// <summary>About how many stops the trials of all requests may drive to together, which takes a fraction of a second.</summary>
    private const int MostVisits = 200_000;

    /// <summary>Each request gets this many trials on the plan's routes, however many are left out.</summary>
    private const int FewestTrialsEach = 2;

    private readonly Instance _instance;
    private readonly Plan _plan;
    private readonly FleetEquipment _fleet;
    private readonly int _trialsEach;

    /// <summary>A tour of the type with the highest charge rate, if any is available. A trial lets it escort every leg.</summary>
    private readonly ChargerTour[] _strongest;

    public DrivenTrials(Instance instance, Plan plan, FleetEquipment fleet, int stopsLeftOut)
    {
        _instance = instance;
        _plan = plan;
        _fleet = fleet;
        Workload = (int)Math.Min(int.MaxValue, stopsLeftOut * (2L + plan.Routes.Select(route => route.Stops.Count).DefaultIfEmpty().Max()));
        _trialsEach = Math.Max(FewestTrialsEach, MostVisits / Workload);
        _strongest =
        [
            .. Enumerable.Range(0, instance.Chargers.Count).Where(type => instance.Chargers[type].Available != 0)
                .OrderByDescending(type => instance.Chargers[type].ChargeRate).Take(1)
                .Select(type => new ChargerTour { Type = type, Escorts = [] }),
        ];
    }

    /// <summary>The most stops that one trial for each stop left out drives to.</summary>
    public int Workload { get; }

    public static bool AreNeededFor(Instance instance) =>
        instance.Shipments.Count > 0 || instance.Sites.Any(site => site.Collects || site.MaxRide is not null);

    /// <summary>Tries the request alone, on a route that has not begun.</summary>
    public TrialOutcome TryAlone(Request request, TrialRoute route) => Try(request, new Way(route, 0, 0));

    /// <summary>Tries the ways with the least detour that begin at these places, and says whether there was time for all ways.</summary>
    public (TrialOutcome[] Outcomes, bool HasAll) TryAt(Request request, ReadOnlySpan<(TrialRoute Route, int Position)> places)
    {
        Site needs = request.Needs(_instance);
        var ways = new List<Way>();
        foreach ((TrialRoute route, int first) in places)
        {
            int lastPlace = !_fleet[route.Type].HasSkillsFor(needs) ? -1 : request.IsShipment ? route.Places - 1 : first;
            for (int last = first; last <= lastPlace; last++)
            {
                ways.Add(new Way(route, first, last));
            }
        }

        IEnumerable<Way> shortest = ways.OrderBy(way => Detour(request, way)).Take(_trialsEach);
        return ([.. shortest.Select(way => Try(request, way))], ways.Count <= _trialsEach);
    }

    private static Hindrance HindranceOf(Request request, Reason fault) => fault.Rule switch
    {
        Rule.Skills => Hindrance.Skills,
        Rule.Capacity => Hindrance.Load,
        Rule.Road => Hindrance.Road,
        Rule.TimeWindow when fault.Sites[0] == request.First || fault.Sites[0] == request.Last => Hindrance.Window,
        Rule.TimeWindow or Rule.Shift => Hindrance.LaterTimes,
        Rule.Ride => Hindrance.Ride,
        Rule.Duration => Hindrance.Duration,
        Rule.Distance => Hindrance.Distance,
        _ => Hindrance.Battery,
    };

    /// <summary>Whether the route's own charges fit the battery and make it last, with no escort.</summary>
    private static bool ChargesSuffice(VehicleType vehicle, RouteSchedule day)
    {
        double used = vehicle.InitialUse;
        foreach (Visit visit in day.Visits)
        {
            double onArrival = Math.Max(0, used + (vehicle.Consumption * visit.Distance));
            used = onArrival - (visit.Charge ?? 0);
            if (Tolerance.Exceeds(Math.Max(onArrival + vehicle.Reserve, vehicle.Battery - used ?? 0), vehicle.Battery))
            {
                return false;
            }
        }

        return true;
    }

    private double Detour(Request request, Way way) => way.First == way.Last
        ? Detour(way.Route, way.First, request.First, request.Last)
        : Detour(way.Route, way.First, request.First, request.First) + Detour(way.Route, way.Last, request.Last, request.Last);

    private double Detour(TrialRoute route, int place, int first, int last)
    {
        IReadOnlyList<int> stops = _plan.Routes[route.Index!.Value].Stops;
        int from = place == 0 ? route.Day.Start : stops[place - 1];
        double onward = (place < stops.Count ? stops[place] : route.Day.End) is { } to
            ? _instance.Distance(last, to) - _instance.Distance(from, to)
            : 0;
        return _instance.Distance(from, first) + _instance.Distance(first, last) + onward;
    }

    /// <summary>A route keeps its departure if it can. Else it leaves at its opening, or later where that saves waiting.</summary>
    private TrialOutcome Try(Request request, Way way)
    {
        TrialRoute route = way.Route;
        List<int> stops = route.Index is { } index ? [.. _plan.Routes[index].Stops] : [];
        stops.Insert(way.Last, request.Last);
        if (request.IsShipment)
        {
            stops.Insert(way.First, request.First);
        }

        double kept = route.Index is null ? route.Day.Opens : _plan.Schedule!.Routes[route.Index.Value].Departure;
        TrialOutcome best = Drive(request, route, stops, kept);
        if (route.Day.LastDeparture == route.Day.Opens || (route.Index is not null && best.Hindrance == Hindrance.None))
        {
            return best;
        }

        TrialOutcome early = kept == route.Day.Opens ? best : Drive(request, route, stops, route.Day.Opens);
        best = early.Beats(best) ? early : best;
        double delay = UsefulDelay(route.Day, early.Driven!);
        return delay > 0 && Drive(request, route, stops, route.Day.Opens + delay) is var late && late.Beats(best) ? late : best;
    }

    /// <summary>How much of its waiting a route can do before it leaves, and still serve each stop in the same window.</summary>
    private double UsefulDelay(WorkingDay shift, RouteSchedule day)
    {
        double waited = 0;
        double delay = shift.LastDeparture - day.Departure;
        foreach (Visit visit in day.Visits.Where(visit => _instance.IsStop(visit.Site) || _instance.IsStation(visit.Site)))
        {
            Site site = _instance.Sites[visit.Site];
            double? closes = site.Windows.LastOrDefault(window => window.Opens <= visit.Start).Closes;
            waited += visit.Start - visit.Arrival;
            delay = Math.Min(delay, waited + (site.Windows.Count > 0 ? closes : site.Latest) - visit.Start ?? delay);
        }

        return Math.Min(delay, waited);
    }

    private TrialOutcome Drive(Request request, TrialRoute route, List<int> stops, double departure)
    {
        var faults = new List<Reason>();
        VehicleRoute kept = route.Index is { } index ? _plan.Routes[index] : new() { Type = route.Type, Stops = [] };
        var plan = new Plan { Routes = [kept with { Stops = stops, Departure = departure }], Chargers = _strongest };
        int?[] chargerOn = new int?[stops.Count + 1];
        Array.Fill(chargerOn, _strongest.Length > 0 ? 0 : null);
        RouteSchedule day = new RouteSimulation(_instance, plan, new FaultLog(_instance, faults)).Drive(0, chargerOn);

        // Other charges might mend these, so they only show in the outcome's need for charging.
        faults.RemoveAll(fault => route.CanUseStations && fault.Rule is Rule.Station or Rule.VehicleBattery);
        TrialOutcome outcome = faults.MinBy(fault => HindranceOf(request, fault)) is { } first
            ? Hindered(route, day, HindranceOf(request, first), first.Sites[0])
            : Priced(route, day);
        return outcome with { Driven = day };
    }

    private TrialOutcome Priced(TrialRoute route, RouteSchedule day)
    {
        VehicleType vehicle = _instance.Vehicles[route.Type];
        RouteSchedule? before = route.Index is { } index ? _plan.Schedule!.Routes[index] : null;
        bool hasEscorts = before?.Visits.Any(visit => visit.Charger is not null) is true;
        return new TrialOutcome(route, Hindrance.None)
        {
            Cost = (before is null ? vehicle.FixedCost : 0) + (vehicle.DistanceCost * (day.Distance - (before?.Distance ?? 0)))
                + (vehicle.TimeCost * (day.Duration - (before?.Duration ?? 0))),
            NeedsChargers = hasEscorts || !ChargesSuffice(vehicle, day),
        };
    }

    /// <summary><paramref name="site"/> is the first that the fault names.</summary>
    private TrialOutcome Hindered(TrialRoute route, RouteSchedule day, Hindrance hindrance, int site)
    {
        VehicleType vehicle = _instance.Vehicles[route.Type];
        (double? need, double? limit) = hindrance switch
        {
            Hindrance.Window => (day.Visits.First(visit => visit.Site == site).Arrival, _instance.Sites[site].LastStart),
            Hindrance.LaterTimes => (day.Departure + day.Duration, route.Day.Closes),
            Hindrance.Ride when RouteRides.Worst(day) is { } ride => (ride.Duration, ride.Limit),
            Hindrance.Duration => (day.Duration, vehicle.MaxDuration),
            Hindrance.Distance => (day.Distance, vehicle.MaxDistance),
            Hindrance.Battery => (vehicle.Battery + vehicle.Reserve - day.Visits.Min(visit => visit.Battery), vehicle.Battery),
            _ => default((double?, double?)),
        };
        return new TrialOutcome(route, hindrance)
        {
            Need = need ?? 0,
            Limit = limit ?? 0,
            LateAt = hindrance == Hindrance.Window ? site : null,
        };
    }

    /// <summary>The places of a route at which a request's first and last stop would go.</summary>
    private readonly record struct Way(TrialRoute Route, int First, int Last);
}
