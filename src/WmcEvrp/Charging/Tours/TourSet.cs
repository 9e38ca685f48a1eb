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

        for (int route = 0; route < Routes.Count; route++)
        {
            Refresh(route);
        }

        Keep();
    }

    public double ShortfallOf(int route) => _shortfalls[route];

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

    /// <summary>Removes a job. <see cref="Repair"/> and <see cref="Refresh"/> must follow.</summary>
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
        int mark = Mark;
        int[] legs = EscortsOf(route);
        for (int leg = firstLeg; leg < legs.Length && leg <= lastLeg; leg++)
        {
            int charger = legs[leg] - 1;
            if (charger >= 0)
            {
                Tour tour = _tours[charger];
                int place = 1;
                while (tour[place].Route != route || tour[place].Leg != leg)
                {
                    place++;
                }

                RemoveAt(charger, place);
            }
        }

        // Driving straight past a dropped job can take longer or use more than doing it did.
        int end = Mark;
        for (int change = mark; change < end && !Routes.Problem.MinimalMasksSuffice; change++)
        {
            Repair(_log[change].Charger);
        }

        Refresh(route);
    }

    /// <summary>Gives up jobs until the tour keeps every rule.</summary>
    public void Repair(int charger)
    {
        for (int place = _tours[charger].FindFault(); place > 0; place = _tours[charger].FindFault())
        {
            int route = _tours[charger][place].Route;
            RemoveAt(charger, place);
            Refresh(route);
        }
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
