namespace WmcEvrp;

/// <summary>Says why a plan leaves out each stop that it does, by trying the stop on a route of its own and on the plan's routes.</summary>
internal sealed class SkipReasons
{
    private readonly Instance _instance;
    private readonly FleetEquipment _fleet;
    private readonly NearbyPlaces _places;
    private readonly DrivenTrials? _driven;
    private readonly bool _hasSpareCharger;

    /// <summary>A new route for each usable type, and whether a vehicle is left to drive it.</summary>
    private readonly (TrialRoute Route, bool IsSpare)[] _newRoutes;

    private SkipReasons(Instance instance, Plan plan, int stopsLeftOut)
    {
        _instance = instance;
        _fleet = new FleetEquipment(instance);
        int[] stations = instance.FindStations();
        Dictionary<int, bool> canUseStations =
            _fleet.Usable.ToDictionary(type => type, type => stations.Any(station => _fleet[type].HasSkillsFor(instance.Sites[station])));
        double rate = instance.Chargers.Where(charger => charger.Available != 0).Max(charger => (double?)charger.ChargeRate) ?? 0;
        ILookup<int, VehicleRoute> routes = plan.Routes.ToLookup(route => route.Type);
        ILookup<int, ChargerTour> tours = plan.Chargers.ToLookup(tour => tour.Type);
        _newRoutes = [.. _fleet.Usable.Select(type => (Trial(null, type), !(routes[type].Count() >= instance.Vehicles[type].MostRoutes)))];
        _driven = DrivenTrials.AreNeededFor(instance) ? new DrivenTrials(instance, plan, _fleet, stopsLeftOut) : null;
        IEnumerable<TrialRoute> begun = plan.Routes.Select((route, index) => Trial(index, route.Type));
        _places = new NearbyPlaces(instance, begun, _driven?.Workload ?? stopsLeftOut);
        _hasSpareCharger = instance.Chargers.Where((charger, type) => !(tours[type].Count() >= charger.Available)).Any();

        TrialRoute Trial(int? index, int type) =>
            new(instance, plan, index, type, _fleet[type], rate) { CanUseStations = canUseStations.GetValueOrDefault(type) };
    }

    /// <summary>
    /// The stops that a plan leaves out, in order. It must have its schedule, and may break no rule but that of serving all.
    /// </summary>
    public static IReadOnlyList<SkippedStop> Of(Instance instance, Plan plan, UserRules? rules = null)
    {
        int[] leftOut = [.. plan.LeftOut(instance)];
        if (leftOut.Length == 0)
        {
            return Array.Empty<SkippedStop>();
        }

        // Both ends of a shipment have the one reason.
        var reasons = new SkipReasons(instance, plan, leftOut.Length);
        UserRuleTrials? trials = rules is null ? null : new UserRuleTrials(instance, plan, rules, leftOut.Length);

        // Only a solver's own rules can explain what they kept out, so without them such a reason stands.
        ILookup<int, SkippedStop> stated = plan.Skipped
            .Where(stop => rules is null && (stop.Rule == Rule.Custom || (stop.Rule == Rule.SkipCost && plan.RuleCosts.Count > 0)))
            .ToLookup(stop => stop.Site);
        return leftOut.Select(stop => Request.Of(instance, stop)).Distinct().SelectMany(request =>
        {
            SkippedStop first = stated[request.First].FirstOrDefault() ?? reasons.Explain(request);
            first = trials?.Explain(request, first, reasons.PlacesFor(request), reasons.SpareTypes()) ?? first;
            return request.Stops.Select(stop => first with { Site = stop });
        }).OrderBy(stop => stop.Site).ToArray();
    }

    private static TrialOutcome? Better(TrialOutcome? best, TrialOutcome other) => best is { } known && !other.Beats(known) ? known : other;

    private static SkippedStop Say(int stop, Rule rule, FormattableString message) =>
        new() { Site = stop, Rule = rule, Message = PlainText.Capitalised(FormattableString.Invariant(message)) };

    private IEnumerable<(int Route, int Position)> PlacesFor(Request request) =>
        _places.For(request.First).ToArray().Select(place => (place.Route.Index!.Value, place.Position));

    private IEnumerable<int> SpareTypes() => _newRoutes.Where(route => route.IsSpare).Select(route => route.Route.Type);

    private SkippedStop Explain(Request request)
    {
        int stop = request.First;
        if (_fleet.Misfit(stop) is { } misfit)
        {
            return new SkippedStop { Site = stop, Rule = misfit.Rule, Message = misfit.Message };
        }

        TrialOutcome? direct = null;
        TrialOutcome? spare = null;
        foreach ((TrialRoute route, bool isSpare) in _newRoutes)
        {
            TrialOutcome outcome = _driven?.TryAlone(request, route) ?? route.Try(stop, 0);
            direct = Better(direct, outcome);
            spare = isSpare && outcome.Hindrance == Hindrance.None ? Better(spare, outcome) : spare;
        }

        (TrialOutcome? best, bool hasTriedAll) = BestOnRoutes(request, spare);

        // A direct trip that fails is the plainest reason, unless a way round by other stops does better.
        bool fitsWithoutDoubt = best is { Hindrance: Hindrance.None, NeedsChargers: false };
        return direct!.Value.Hindrance != Hindrance.None && !fitsWithoutDoubt ? OutOfReach(request, direct.Value)
            : best is { Hindrance: Hindrance.None } fit ? TooDear(request, fit)
            : NoPlace(request, best?.Hindrance, hasTriedAll);
    }

    /// <summary>The better of <paramref name="best"/> and the request's best place on the plan's routes.</summary>
    private (TrialOutcome? Best, bool HasTriedAll) BestOnRoutes(Request request, TrialOutcome? best)
    {
        if (_driven?.TryAt(request, _places.For(request.First)) is var (outcomes, hasAll))
        {
            return (outcomes.Aggregate(best, Better), hasAll && _places.HasAll);
        }

        foreach ((TrialRoute route, int position) in _places.For(request.First))
        {
            best = Better(best, route.Try(request.First, position));
        }

        return (best, _places.HasAll);
    }

    /// <summary>Even a vehicle that drives straight there, and serves nothing else, breaks a rule.</summary>
    private SkippedStop OutOfReach(Request request, TrialOutcome trip)
    {
        int stop = request.First;
        string direct = $"A direct trip {(request.IsShipment ? "with" : "to")} {request.Label(_instance)}";
        string subject = _newRoutes.Length == 1 ? direct : $"{direct}, at best with {_instance.VehicleLabel(trip.Route.Type)},";
        return trip.Hindrance switch
        {
            Hindrance.Road => Say(stop, Rule.Road, $"{subject} has no road."),
            Hindrance.Window when request.IsShipment && _instance.Label(trip.LateAt!.Value) is var late =>
                Say(stop, Rule.TimeWindow, $"{subject} reaches {late} at {trip.Need:0.###}, after its latest time, {trip.Limit}."),
            Hindrance.Ride when trip.Driven is { } day =>
                Say(stop, Rule.Ride, $"{subject} has its goods {RouteRides.Account(day, RouteRides.Worst(day)!)}."),
            Hindrance.Window => Say(stop, Rule.TimeWindow, $"{subject} arrives at {trip.Need:0.###}, after its latest time, {trip.Limit}."),
            Hindrance.LaterTimes when trip.Route.Day.ClosesByShift =>
                Say(stop, Rule.Shift, $"{subject} ends at {trip.Need:0.###}, and the shift ends at {trip.Limit}."),
            Hindrance.LaterTimes =>
                Say(stop, Rule.TimeWindow, $"{subject} is back at {trip.Need:0.###}, and the day ends at {trip.Limit}."),
            Hindrance.Duration => Say(stop, Rule.Duration, $"{subject} takes {trip.Need:G7}, above the longest duration of {trip.Limit}."),
            Hindrance.Distance => Say(stop, Rule.Distance, $"{subject} drives {trip.Need:G7}, above the longest distance of {trip.Limit}."),
            _ => Say(stop, Rule.VehicleBattery, $"{subject} needs a battery of {trip.Need:G7} (it is {trip.Limit})."),
        };
    }

    /// <summary>A vehicle could take the stop, so what is left is the cost, or the charging.</summary>
    private SkippedStop TooDear(Request request, TrialOutcome fit)
    {
        int stop = request.First;
        double? skipCost = _instance.SkipCostOf(stop);
        string where = fit.Route.Index is { } route ? $"on route {route}" : "on a route of its own";
        string adds = FormattableString.Invariant($"Serving {request.Label(_instance)} would add {fit.Cost:G7} {where}");
        if (fit.Cost >= skipCost)
        {
            return Say(stop, Rule.SkipCost, $"{adds}, the cheapest place found, and its skip cost is {skipCost}.");
        }

        if (!fit.NeedsChargers)
        {
            string against = skipCost is null ? "" : FormattableString.Invariant($", less than its skip cost of {skipCost}");
            return Say(stop, Rule.None, $"{adds}{against}. No rule keeps it out, so a longer search may serve it.");
        }

        bool hasStations = fit.Route.CanUseStations;
        string charging = $"{adds}, but needs {(hasStations ? "other charging at stations or on the move" : "more of the chargers")}";
        return !_hasSpareCharger && !hasStations ? Say(stop, Rule.ChargersAvailable, $"{charging}, and all are in use.")
            : skipCost is null ? Say(stop, Rule.VehicleBattery, $"{charging}, and no way to charge it was found.")
            : Say(stop, Rule.SkipCost, $"{charging}, and no way was found within its skip cost of {skipCost}.");
    }

    /// <summary>A vehicle of its own would do, but none is left. The hindrance is that of the route that comes closest.</summary>
    private SkippedStop NoPlace(Request request, Hindrance? hindrance, bool hasTriedAll)
    {
        int stop = request.First;
        Site site = _instance.Sites[stop];
        string opening = $"No vehicle that could serve {request.Label(_instance)} is spare, and no {(hasTriedAll ? "" : "nearby ")}route";
        return hindrance switch
        {
            Hindrance.Load when site.Demands.Count == 0 && !site.Collects && !request.IsShipment =>
                Say(stop, Rule.Capacity, $"{opening} has room for its demand of {site.Demand}."),
            Hindrance.Load => Say(stop, Rule.Capacity, $"{opening} has room for its loads."),
            Hindrance.Window when request.IsShipment =>
                Say(stop, Rule.TimeWindow, $"{opening} with room can reach both its stops in time."),
            Hindrance.Ride => Say(stop, Rule.Ride, $"{opening} with room can serve it and keep every ride within its limit."),
            Hindrance.Window => Say(stop, Rule.TimeWindow, $"{opening} with room can reach it by its latest time, {site.LastStart}."),
            Hindrance.LaterTimes => Say(stop, Rule.TimeWindow, $"{opening} with room can serve it and keep its other times."),
            Hindrance.Duration => Say(stop, Rule.Duration, $"{opening} with room can serve it within its longest duration."),
            Hindrance.Distance => Say(stop, Rule.Distance, $"{opening} with room can serve it within its longest distance."),
            Hindrance.Battery => Say(stop, Rule.VehicleBattery, $"{opening} with room has the battery for it."),
            _ => Say(stop, Rule.VehiclesAvailable, $"{opening} can take it."),
        };
    }
}
