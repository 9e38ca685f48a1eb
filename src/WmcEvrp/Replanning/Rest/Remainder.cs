namespace WmcEvrp.Replanning;

/// <summary>What is left of a day as an instance, and what is left of its plan in that instance's terms.</summary>
internal sealed class Remainder
{
    private readonly RestGoods _goods;

    /// <summary>The call at the end of each leg of the old plan that is still to come.</summary>
    private readonly Dictionary<Escort, Draft.Call> _calls = [];

    public Remainder(Situation situation)
    {
        Situation = situation;
        Sites = new RestSites(situation);
        _goods = new RestGoods(situation, Sites);
        Vehicles = new RestVehicles(situation, Sites, _goods);
        Chargers = new RestChargers(situation, Sites, Vehicles);
        Instance day = situation.Day;
        string since = FormattableString.Invariant($"from {situation.Now}");
        Instance = new Instance
        {
            Name = day.Name is { Length: > 0 } name ? $"{name}, {since}" : $"the day {since}",
            Description = day.Description,
            Sites = Sites.ToArray(),
            Shipments = [.. _goods.Shipments],
            Travel = Sites.Roads(),
            Vehicles = [.. Vehicles.Types],
            Chargers = [.. Chargers.Types],
        };
        OldRoutes = Array.ConvertAll(situation.Vehicles, RouteOf);
        OldTours = [.. Chargers.Stints.Select(TourOf)];
        var draft = new Draft();
        draft.Routes.AddRange(OldRoutes.OfType<Draft.Route>());
        draft.Tours.AddRange(OldTours);
        OldPlan = draft.ToPlan(Instance);
    }

    public Situation Situation { get; }

    public RestSites Sites { get; }

    public RestVehicles Vehicles { get; }

    public RestChargers Chargers { get; }

    public Instance Instance { get; }

    /// <summary>The rest of each old route without its cancelled stops, or <see langword="null"/> where it has none.</summary>
    public Draft.Route?[] OldRoutes { get; }

    /// <summary>The escorts of each of <see cref="RestChargers.Stints"/>.</summary>
    public Draft.Tour[] OldTours { get; }

    /// <summary>The old plan's rest. After changes it may lack stops, or break rules.</summary>
    public Plan OldPlan { get; }

    /// <inheritdoc cref="RestGoods.Formalities"/>
    public bool IsFormality(int stop) => _goods.Formalities.Exists(formality => formality.Stop == stop);

    private Draft.Route? RouteOf(VehicleProgress vehicle)
    {
        if (Vehicles.TypeOf[vehicle.Route] is not { } type)
        {
            return null;
        }

        bool leavesLater = vehicle.Departure > WorkingDay.Of(Instance, Vehicles.Types[type]).Opens;
        var route = new Draft.Route(type, leavesLater ? vehicle.Departure : null, [.. FormalitiesOf(vehicle)]);
        for (int leg = vehicle.LegsDone; leg < vehicle.Day.Visits.Count; leg++)
        {
            Visit visit = vehicle.Day.Visits[leg];
            if (Situation.IsCancelled[visit.Site])
            {
                continue;
            }

            bool isHome = vehicle.Type.Returns && leg == vehicle.Day.Visits.Count - 1;
            Draft.Call call = isHome ? route.EndOf(route.Calls.Count) : new(Sites.IndexOf(visit.Site), visit.Charge);
            _calls[new Escort(vehicle.Route, leg)] = call;
            route.Calls.AddRange(isHome ? [] : [call]);
        }

        return route;
    }

    private IEnumerable<Draft.Call> FormalitiesOf(VehicleProgress vehicle) =>
        _goods.Formalities.Where(formality => formality.Vehicle == vehicle).Select(formality => new Draft.Call(formality.Stop, null));

    private Draft.Tour TourOf(Stint stint)
    {
        var tour = new Draft.Tour(stint.Type, []);
        Refill? refill = null;
        foreach (ChargerDrive drive in stint.Drives)
        {
            refill = drive.Refill is { } stay ? new Refill { Before = 0, Site = Sites.IndexOf(drive.To), Amount = stay.Amount } : refill;
            if (drive.Escort is not { } escort || !_calls.TryGetValue(escort, out Draft.Call? end))
            {
                continue;
            }

            // The legs to a route's formalities have no length. Riding along on them keeps a margin waived.
            bool isNextLeg = escort.Leg == Situation.Vehicles[escort.Route].LegsDone;
            IEnumerable<Draft.Call> before = isNextLeg ? OldRoutes[escort.Route]!.Calls.TakeWhile(call => call != end) : [];
            foreach (Draft.Call call in before.Append(end))
            {
                tour.Jobs.Add(new Draft.Job(call, refill));
                refill = null;
            }
        }

        return tour;
    }
}
