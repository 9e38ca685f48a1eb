using WmcEvrp.Compact;

namespace WmcEvrp.Charging;

/// <summary>
/// The chargers' tours of one search. This file adds and removes their jobs. The others keep each route's shortfall and departure, and the
/// log that undoes all three.
/// </summary>
internal sealed partial class TourSet(RouteSet routes)
{
    private readonly ChargerSlots _tours = new(routes.Problem);

    // For each route and leg, one more than the number of its charger, and 0 for none.
    private readonly int[]?[] _escorts = new int[routes.Problem.RouteSlots][];

    // The chargers that lose a job in the drop under way.
    private readonly IndexSet _dropped = new(routes.Problem.ChargerSlots);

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

    public Tour this[int charger] => _tours[charger];

    /// <summary>A charger of the type with no work, or -1 where no more may be used.</summary>
    public int IdleCharger(Charger type) => Used >= Limit ? -1 : _tours.Idle(type);

    /// <summary>Whether a charger has work, or may be given some.</summary>
    public bool MayWork(Tour tour) => tour.Count > 0 || (Used < Limit && _tours.IsAvailable(tour.Type));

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

    public bool HasEscorts(int route) => EscortsOf(route).AsSpan().ContainsAnyExcept(0);

    public bool IsEscorted(in Job job) => _escorts[job.Route] is { } legs && (uint)job.Leg < (uint)legs.Length && legs[job.Leg] != 0;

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
}
