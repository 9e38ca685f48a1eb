namespace WmcEvrp.Replanning;

/// <summary>What is left of a day as an instance, and what is left of its plan in that instance's terms.</summary>
internal sealed class Remainder
{
    private readonly RestGoods _goods;

    /// <summary>The call at the end of each leg of the old plan that is still to come.</summary>
    private readonly Dictionary<Escort, EditablePlan.Call> _calls = [];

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
        OldTours = [.. Chargers.TourParts.Select(TourOf)];
        var editable = new EditablePlan();
        editable.Routes.AddRange(OldRoutes.OfType<EditablePlan.Route>());
        editable.Tours.AddRange(OldTours);
        OldPlan = editable.ToPlan(Instance);
    }

    public Situation Situation { get; }

    public RestSites Sites { get; }

    public RestVehicles Vehicles { get; }

    public RestChargers Chargers { get; }

    public Instance Instance { get; }

    /// <summary>The rest of each old route without its cancelled stops, or <see langword="null"/> where it has none.</summary>
    public EditablePlan.Route?[] OldRoutes { get; }

    /// <summary>The escorts of each of <see cref="RestChargers.TourParts"/>.</summary>
    public EditablePlan.Tour[] OldTours { get; }

    /// <summary>The old plan's rest. After changes it may lack stops, or break rules.</summary>
    public Plan OldPlan { get; }

    /// <inheritdoc cref="RestGoods.DummyPickups"/>
    public bool IsDummyPickup(int stop) => _goods.DummyPickups.Exists(dummy => dummy.Stop == stop);

    private EditablePlan.Route? RouteOf(VehicleProgress vehicle)
    {
        if (Vehicles.TypeOf[vehicle.Route] is not { } type)
        {
            return null;
        }

        bool leavesLater = vehicle.Departure > WorkingDay.Of(Instance, Vehicles.Types[type]).Opens;
        var route = new EditablePlan.Route(type, leavesLater ? vehicle.Departure : null, [.. DummyPickupsOf(vehicle)]);
        for (int leg = vehicle.LegsDone; leg < vehicle.Day.Visits.Count; leg++)
        {
            Visit visit = vehicle.Day.Visits[leg];
            if (Situation.IsCancelled[visit.Site])
            {
                continue;
            }

            bool isHome = vehicle.Type.Returns && leg == vehicle.Day.Visits.Count - 1;
            EditablePlan.Call call = isHome ? route.EndOf(route.Calls.Count) : new(Sites.IndexOf(visit.Site), visit.Charge);
            _calls[new Escort(vehicle.Route, leg)] = call;
            route.Calls.AddRange(isHome ? [] : [call]);
        }

        return route;
    }

    private IEnumerable<EditablePlan.Call> DummyPickupsOf(VehicleProgress vehicle) =>
        _goods.DummyPickups.Where(dummy => dummy.Vehicle == vehicle).Select(dummy => new EditablePlan.Call(dummy.Stop, null));

    private EditablePlan.Tour TourOf(TourPart part)
    {
        var tour = new EditablePlan.Tour(part.Type, []);
        Refill? refill = null;
        foreach (ChargerDrive drive in part.Drives)
        {
            refill = drive.Refill is { } stay ? new Refill { Before = 0, Site = Sites.IndexOf(drive.To), Amount = stay.Amount } : refill;
            if (drive.Escort is not { } escort || !_calls.TryGetValue(escort, out EditablePlan.Call? end))
            {
                continue;
            }

            // The legs to a route's dummy pickups have no length. Riding along on them keeps a margin waived.
            bool isNextLeg = escort.Leg == Situation.Vehicles[escort.Route].LegsDone;
            IEnumerable<EditablePlan.Call> before = isNextLeg ? OldRoutes[escort.Route]!.Calls.TakeWhile(call => call != end) : [];
            foreach (EditablePlan.Call call in before.Append(end))
            {
                tour.Jobs.Add(new EditablePlan.Job(call, refill));
                refill = null;
            }
        }

        return tour;
    }
}
