using System.Runtime.InteropServices;
using WmcEvrp.Compact;

namespace WmcEvrp.Charging;

/// <summary>The chargers' tours of one search, and the energy that they leave uncovered. A log of changes undoes them.</summary>
internal sealed class TourSet(RouteSet routes)
{
    private readonly ChargerSlots _tours = new(routes.Problem);
    private readonly List<TourChange> _log = [];
    private readonly double[] _shortfalls = new double[routes.Problem.RouteSlots];

    // For each route, what it costs to leave when it does and not at the best time.
    private readonly double[] _waitingCosts = new double[routes.Problem.RouteSlots];

    // For each route and leg, one more than the number of its charger, and 0 for none.
    private readonly int[]?[] _escorts = new int[routes.Problem.RouteSlots][];

    // The chargers that lose a job in the drop under way, and the long routes whose shortfall is out of date.
    private readonly IndexSet _dropped = new(routes.Problem.ChargerSlots);
    private readonly IndexSet _stale = new(routes.Problem.RouteSlots);

    public RouteSet Routes { get; } = routes;

    /// <summary>The most chargers that may be in use.</summary>
    public int Limit { get; set; }

    /// <summary>How many chargers cost nothing more to use.</summary>
    public int Prepaid { get; set; }

    /// <summary>The number of slots, some of which are idle.</summary>
    public int Count => _tours.Count;

    public int Used => _tours.Used;

    /// <summary>What the tours and the chosen departures cost, beyond <see cref="Costs.Charger"/> for each charger.</summary>
    public double Cost { get; private set; }

    public double Shortfall { get; private set; }

    public IndexSet ShortRoutes { get; } = new(routes.Problem.RouteSlots);

    /// <summary>The chargers whose tours were edited since the last <see cref="Keep"/>.</summary>
    public IndexSet Touched { get; } = new(routes.Problem.ChargerSlots);

    /// <summary>The routes whose departures were set since then.</summary>
    public IndexSet Retimed { get; } = new(routes.Problem.RouteSlots);

    /// <summary>Where a rule follows the escorts, the set to which each route is added when its own may have changed.</summary>
    public IndexSet? Refreshed { get; set; }

    /// <summary>A point to <see cref="Undo"/> to.</summary>
    public int Mark => _log.Count;

    public Tour this[int charger] => _tours[charger];

    /// <summary>A charger of the type with no work, or -1 where no more may be used.</summary>
    public int IdleCharger(Charger type) => Used >= Limit ? -1 : _tours.Idle(type);

    /// <summary>Whether a charger has work, or may be given some.</summary>
    public bool MayWork(Tour tour) => tour.Count > 0 || (Used < Limit && _tours.IsAvailable(tour.Type));

    /// <inheritdoc cref="ChargerSlots.RateOf"/>
    public double RateOf(int escort) => _tours.RateOf(escort);

    /// <inheritdoc cref="ChargerSlots.Rates"/>
    public double[] Rates => _tours.Rates;

    /// <summary>Takes up tours for newly loaded routes, less any job that breaks a rule.</summary>
    public void Load(IEnumerable<SavedTour> tours)
    {
        _tours.Clear();
        ShortRoutes.Clear();
        Array.Clear(_shortfalls);
        Array.ForEach(_escorts, legs => legs.AsSpan().Clear());
        Array.Clear(_waitingCosts);
        Cost = 0;
        Shortfall = 0;
        foreach ((Escort[] escorts, int type) in tours.Take(Limit))
        {
            int charger = _tours.Idle(Routes.Problem.Chargers[type]);
            if (charger < 0)
            {
                continue;
            }

            foreach (Escort escort in escorts)
            {
                Add(charger, this[charger].Count + 1, Job.Of(Routes, escort.Route, escort.Leg));
            }

            Repair(charger);
        }

        _stale.Clear();
        for (int route = 0; route < Routes.Count; route++)
        {
            Refresh(route);
            Depart(route, Routes[route].Departure);
        }

        Keep();
    }

    public double ShortfallOf(int route) => _shortfalls[route];

    public bool IsLong(int route) => Routes[route].Count >= TourParameters.LongRouteLegs;

    /// <summary>For each leg, one more than the number of its charger, and 0 for none. It may be longer than the route.</summary>
    public int[] EscortsOf(int route)
    {
        ref int[]? legs = ref _escorts[route];
        if (legs is null || legs.Length <= Routes[route].Count)
        {
            Array.Resize(ref legs, Routes[route].Count + 4);
        }

        return legs;
    }

    public bool IsEscorted(in Job job) => _escorts[job.Route] is { } legs && (uint)job.Leg < (uint)legs.Length && legs[job.Leg] != 0;

    /// <summary>Sets when a route with no escorts leaves. The caller knows that it may.</summary>
    public void Depart(int route, double? departure)
    {
        RouteState state = Routes[route];
        Vehicle vehicle = state.Vehicle;
        double waitingCost = departure is { } time && vehicle.Type.TimeCost > 0 && state.IsUsed
            ? vehicle.Type.TimeCost * Departures.AddedDuration(time, Routes.Problem, vehicle, state.Stops)
            : 0;
        _log.Add(TourChange.OfDeparture(route, state.Departure, _waitingCosts[route]));
        SetDeparture(route, departure, waitingCost);
    }

    public double WaitingCostOf(int route) => _waitingCosts[route];

    /// <summary>Adds a job unchecked. <see cref="Refresh"/> must follow.</summary>
    public void Add(int charger, int place, in Job job)
    {
        Tour tour = _tours[charger];
        _log.Add(new TourChange(TourChangeKind.Added, charger, place, job, tour));
        EscortsOf(job.Route)[job.Leg] = charger + 1;
        Cost -= tour.Cost;
        tour.Insert(place, job);
        tour.Account(place, 1);
        AfterEdit(charger, tour);
    }

    /// <summary>Removes a job, which can leave the tour breaking a rule. <see cref="Refresh"/> must follow.</summary>
    public void RemoveAt(int charger, int place)
    {
        Tour tour = _tours[charger];
        _log.Add(new TourChange(TourChangeKind.Removed, charger, place, tour[place], tour));
        _escorts[tour[place].Route]![tour[place].Leg] = 0;
        Cost -= tour.Cost;
        tour.Account(place, -1);
        tour.RemoveAt(place);
        AfterEdit(charger, tour);
    }

    /// <summary>Removes the escorts on a run of a route's legs, as they were numbered when the escorts were added.</summary>
    public void Drop(int route, int firstLeg = 0, int lastLeg = int.MaxValue)
    {
        int[] legs = EscortsOf(route);
        lastLeg = Math.Min(lastLeg, legs.Length - 1);
        bool isLong = lastLeg - firstLeg > TourParameters.LongRouteLegs;
        for (int leg = firstLeg; leg <= lastLeg; leg++)
        {
            int charger = legs[leg] - 1;
            if (charger < 0)
            {
                continue;
            }

            _dropped.Add(charger);
            if (isLong)
            {
                RemoveAll(charger, route, leg, lastLeg);
            }
            else
            {
                RemoveAt(charger, _tours[charger].IndexOf(route, leg));
            }
        }

        // Driving straight past a dropped job can take longer or use more than doing it did.
        if (_dropped.Count > 0 && !Routes.Problem.MinimalMasksSuffice)
        {
            foreach (int charger in _dropped.Members)
            {
                Repair(charger);
            }

            RefreshDeferred();
        }

        _dropped.Clear();
        Refresh(route);
    }

    /// <summary>Refreshes a route that may change many more times. A long one waits for <see cref="RefreshDeferred"/>.</summary>
    public void RefreshOrDefer(int route)
    {
        if (IsLong(route))
        {
            _stale.Add(route);
        }
        else
        {
            Refresh(route);
        }
    }

    public void RefreshDeferred()
    {
        foreach (int route in _stale.Members)
        {
            Refresh(route);
        }

        _stale.Clear();
    }

    /// <summary>Works out the route's shortfall: the energy that it would need on top, each time that its battery runs out.</summary>
    public void Refresh(int route)
    {
        RouteState state = Routes[route];
        double shortfall = state.Deficit;
        Refreshed?.Add(route);
        if (state.Itinerary is { } itinerary)
        {
            shortfall = Used > 0 ? ShortfallOf(route, itinerary) : shortfall;
        }
        else if (Routes.Problem.PadsLegs ? state.Legs > 0 : shortfall > 0 && Used > 0)
        {
            int[] escorts = EscortsOf(route);
            NodeTimes[] legs = state.Timetable.Nodes;
            double battery = state.Vehicle.Battery;
            double spent = 0;
            shortfall = 0;
            for (int leg = 0; leg <= state.Count; leg++)
            {
                spent = Problem.Above(spent + legs[leg].Use - (RateOf(escorts[leg]) * legs[leg].Duration));
                double missing = Problem.Above(spent - battery);
                shortfall += missing;
                spent -= missing;
            }
        }

        if (shortfall != _shortfalls[route])
        {
            _log.Add(TourChange.OfShortfall(route, _shortfalls[route]));
            SetShortfall(route, shortfall);
        }
    }

    public void Keep()
    {
        _log.Clear();
        Touched.Clear();
        Retimed.Clear();
    }

    public void Undo(int mark)
    {
        Span<TourChange> log = CollectionsMarshal.AsSpan(_log);
        for (int index = log.Length - 1; index >= mark; index--)
        {
            ref TourChange change = ref log[index];
            if (change.Kind == TourChangeKind.Shortfall)
            {
                SetShortfall(change.Job.Route, change.Energy);
            }
            else if (change.Kind == TourChangeKind.Departure)
            {
                SetDeparture(change.Job.Route, change.Departure, change.Energy);
            }
            else
            {
                UndoJob(change);
            }
        }

        CollectionsMarshal.SetCount(_log, mark);
    }

    private double ShortfallOf(int route, Itinerary itinerary)
    {
        RouteState state = Routes[route];
        int[] escorts = EscortsOf(route);
        NodeTimes[] legs = state.Timetable.Nodes;
        double spent = state.Vehicle.InitialUse;
        double shortfall = itinerary.Excess;
        for (int leg = 0; leg <= state.Count; leg++)
        {
            shortfall += itinerary.Drive(ref spent, leg, legs[leg].Distance, RateOf(escorts[leg]) * legs[leg].Duration);
        }

        return shortfall;
    }

    private void UndoJob(in TourChange change)
    {
        Tour tour = _tours[change.Charger];
        Cost -= tour.Cost;
        if (change.Kind == TourChangeKind.Added)
        {
            tour.RemoveAt(change.Place);
        }
        else
        {
            tour.Insert(change.Place, change.Job);
        }

        _escorts[change.Job.Route]![change.Job.Leg] = change.Kind == TourChangeKind.Added ? 0 : change.Charger + 1;
        tour.Energy = change.Energy;
        tour.Distance = change.Distance;
        AfterEdit(change.Charger, tour);
    }

    /// <summary>Removes a charger's jobs on a run of a route's legs. It goes backwards, so that the fewest jobs have to move.</summary>
    private void RemoveAll(int charger, int route, int firstLeg, int lastLeg)
    {
        Tour tour = _tours[charger];
        for (int place = tour.Count; place > 0; place--)
        {
            if (tour[place].Route == route && tour[place].Leg >= firstLeg && tour[place].Leg <= lastLeg)
            {
                RemoveAt(charger, place);
            }
        }
    }

    /// <summary>Gives up jobs until the tour keeps every rule. <see cref="RefreshDeferred"/> must follow.</summary>
    private void Repair(int charger)
    {
        Tour tour = _tours[charger];
        for (int place = tour.FindFault(); place > 0; place = tour.FindFault(place))
        {
            int route = tour[place].Route;
            RemoveAt(charger, place);
            RefreshOrDefer(route);
        }
    }

    private void AfterEdit(int charger, Tour tour)
    {
        tour.PlanRefills();
        Cost += tour.Cost;
        Touched.Add(charger);
        if (tour.Count <= 1)
        {
            _tours.Update(charger);
        }
    }

    private void SetDeparture(int route, double? departure, double waitingCost)
    {
        Routes[route].Departure = departure;
        Cost += waitingCost - _waitingCosts[route];
        _waitingCosts[route] = waitingCost;
        Retimed.Add(route);
    }

    private void SetShortfall(int route, double shortfall)
    {
        ShortRoutes.Set(route, shortfall > 0);
        Shortfall = ShortRoutes.Count == 0 ? 0 : Shortfall + shortfall - _shortfalls[route];
        _shortfalls[route] = shortfall;
    }
}
