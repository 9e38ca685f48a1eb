using System.Runtime.InteropServices;
using WmcEvrp.Compact;

namespace WmcEvrp.Charging;

/// <summary>The chargers' tours of one search, and the energy that they leave uncovered. A log of changes undoes them.</summary>
internal sealed class TourSet(RouteSet routes)
{
    private readonly List<Tour> _tours = [];
    private readonly List<Change> _log = [];
    private readonly double[] _shortfalls = new double[routes.Problem.Size + 1];

    // For each route and leg, one more than the number of its charger, and 0 for none.
    private readonly int[]?[] _escorts = new int[routes.Problem.Size + 1][];
    private readonly IndexSet _idle = new(routes.Problem.MaxChargers + 1);

    // The chargers that lose a job in the drop under way, and the long routes whose shortfall is out of date.
    private readonly IndexSet _dropped = new(routes.Problem.MaxChargers + 1);
    private readonly IndexSet _stale = new(routes.Problem.Size + 1);

    public RouteSet Routes { get; } = routes;

    /// <summary>The most chargers that may be in use.</summary>
    public int Limit { get; set; }

    /// <summary>How many chargers cost nothing more to use.</summary>
    public int Prepaid { get; set; }

    /// <summary>The number of slots, some of which are idle.</summary>
    public int Count => _tours.Count;

    public int Used => _tours.Count - _idle.Count;

    public double Distance { get; private set; }

    public double Shortfall { get; private set; }

    public IndexSet ShortRoutes { get; } = new(routes.Problem.Size + 1);

    /// <summary>The chargers whose tours were edited since the last <see cref="Keep"/>.</summary>
    public IndexSet Touched { get; } = new(routes.Problem.MaxChargers + 1);

    /// <summary>A point to <see cref="Undo"/> to.</summary>
    public int Mark => _log.Count;

    /// <summary>A charger with no work, or -1 where the limit allows no more.</summary>
    public int IdleCharger => Used >= Limit ? -1 : _idle.Count > 0 ? _idle.Members[^1] : AddSlot();

    public Tour this[int charger] => _tours[charger];

    /// <summary>Takes up tours for newly loaded routes, less any job that breaks a rule.</summary>
    public void Load(IReadOnlyList<Escort[]> tours)
    {
        _tours.Clear();
        _idle.Clear();
        ShortRoutes.Clear();
        Array.Clear(_shortfalls);
        Array.ForEach(_escorts, legs => legs.AsSpan().Clear());
        Distance = 0;
        Shortfall = 0;
        foreach (Escort[] escorts in tours.Take(Limit))
        {
            int charger = AddSlot();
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

    /// <summary>Adds a job unchecked. <see cref="Refresh"/> must follow.</summary>
    public void Add(int charger, int place, in Job job)
    {
        Tour tour = _tours[charger];
        _log.Add(new Change(ChangeKind.Added, charger, place, job, tour.Energy, tour.Distance));
        EscortsOf(job.Route)[job.Leg] = charger + 1;
        tour.Insert(place, job);
        Account(charger, place, 1);
        _idle.Remove(charger);
    }

    /// <summary>Removes a job, which can leave the tour breaking a rule. <see cref="Refresh"/> must follow.</summary>
    public void RemoveAt(int charger, int place)
    {
        Tour tour = _tours[charger];
        _log.Add(new Change(ChangeKind.Removed, charger, place, tour[place], tour.Energy, tour.Distance));
        _escorts[tour[place].Route]![tour[place].Leg] = 0;
        Account(charger, place, -1);
        tour.RemoveAt(place);
        _idle.Set(charger, tour.Count == 0);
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
        Problem problem = Routes.Problem;
        RouteState state = Routes[route];
        double shortfall = problem.Deficit(state.Distance);
        if (shortfall > 0 && Used > 0)
        {
            int[] escorts = EscortsOf(route);
            NodeTimes[] legs = state.Timetable.Nodes;
            double spent = 0;
            shortfall = 0;
            for (int leg = 0; leg <= state.Count; leg++)
            {
                double gain = escorts[leg] == 0 ? 0 : problem.Charger.ChargeRate * legs[leg].Duration;
                spent = Problem.Above(spent + (problem.Consumption * legs[leg].Distance) - gain);
                double missing = Problem.Above(spent - problem.Battery);
                shortfall += missing;
                spent -= missing;
            }
        }

        if (shortfall != _shortfalls[route])
        {
            _log.Add(new Change(ChangeKind.Shortfall, 0, route, default, _shortfalls[route], 0));
            SetShortfall(route, shortfall);
        }
    }

    public void Keep()
    {
        _log.Clear();
        Touched.Clear();
    }

    public void Undo(int mark)
    {
        Span<Change> log = CollectionsMarshal.AsSpan(_log);
        for (int index = log.Length - 1; index >= mark; index--)
        {
            ref Change change = ref log[index];
            if (change.Kind == ChangeKind.Shortfall)
            {
                SetShortfall(change.Place, change.Energy);
                continue;
            }

            Tour tour = _tours[change.Charger];
            if (change.Kind == ChangeKind.Added)
            {
                tour.RemoveAt(change.Place);
            }
            else
            {
                tour.Insert(change.Place, change.Job);
            }

            _escorts[change.Job.Route]![change.Job.Leg] = change.Kind == ChangeKind.Added ? 0 : change.Charger + 1;
            Distance += change.Distance - tour.Distance;
            tour.Energy = change.Energy;
            tour.Distance = change.Distance;
            _idle.Set(change.Charger, tour.Count == 0);
        }

        CollectionsMarshal.SetCount(_log, mark);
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

    private void Account(int charger, int place, int sign)
    {
        Tour tour = _tours[charger];
        Distance -= tour.Distance;
        tour.Account(place, sign);
        Distance += tour.Distance;
        Touched.Add(charger);
    }

    private void SetShortfall(int route, double shortfall)
    {
        ShortRoutes.Set(route, shortfall > 0);
        Shortfall = ShortRoutes.Count == 0 ? 0 : Shortfall + shortfall - _shortfalls[route];
        _shortfalls[route] = shortfall;
    }

    private int AddSlot()
    {
        _idle.Add(_tours.Count);
        _tours.Add(new Tour(Routes.Problem));
        return _tours.Count - 1;
    }

    private enum ChangeKind
    {
        Added,
        Removed,

        /// <summary>The place is a route, and the energy its earlier shortfall.</summary>
        Shortfall,
    }

    private readonly struct Change(ChangeKind kind, int charger, int place, in Job job, double energy, double distance)
    {
        public readonly ChangeKind Kind = kind;
        public readonly int Charger = charger;
        public readonly int Place = place;
        public readonly Job Job = job;
        public readonly double Energy = energy;
        public readonly double Distance = distance;
    }
}
