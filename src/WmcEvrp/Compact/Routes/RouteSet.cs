using System.Runtime.CompilerServices;

namespace WmcEvrp.Compact;

/// <summary>
/// The routes of one search, in numbered slots of which some are empty. It knows their stops and lengths, and no rule. The first change
/// to a route puts a copy in its slot and keeps the original, so a move is undone in time that follows its own size.
/// </summary>
internal sealed class RouteSet
{
    /// <summary>The route of a site that is removed or left out, or that another thread is working on.</summary>
    public const int NoRoute = -1;

    private readonly Slot[] _slots;
    private readonly IndexSet _empty;
    private readonly int[] _usedOfType;
    private double _keptDistance;
    private int _keptUsed;

    public RouteSet(Problem problem)
    {
        Problem = problem;
        int slots = problem.RouteSlots;
        _slots = new Slot[slots];
        _empty = new IndexSet(slots);
        Touched = new IndexSet(slots);
        Changed = new IndexSet(slots);
        Removed = new IndexSet(problem.Size);
        _usedOfType = new int[problem.Vehicles.Length];
        RouteOf = new int[problem.Size];
    }

    public Problem Problem { get; }

    public RouteColumns Columns { get; } = new();

    /// <summary>The number of slots.</summary>
    public int Count { get; private set; }

    /// <summary>The number of routes in use.</summary>
    public int Used { get; private set; }

    /// <summary>The length of all routes.</summary>
    public double Distance { get; private set; }

    /// <summary>No route has more stops than this.</summary>
    public int MostStops { get; private set; }

    /// <summary>A count that changes whenever a route may have.</summary>
    public long Edits { get; private set; }

    public int[] RouteOf { get; }

    /// <summary>The sites that this search works on.</summary>
    public int[] Sites { get; private set; } = [];

    /// <summary>The sites that moves should start from.</summary>
    public int[] Focus { get; set; } = [];

    /// <summary>The routes edited since the last <see cref="Keep"/>.</summary>
    public IndexSet Touched { get; }

    /// <summary>Those of <see cref="Touched"/> that differed from their originals at the last <see cref="FindChanges"/>.</summary>
    public IndexSet Changed { get; }

    public IndexSet Removed { get; }

    /// <summary>The routes of the vehicles that are already out.</summary>
    public int[] Underway { get; private set; } = [];

    /// <summary>An empty slot. There always is one.</summary>
    public int EmptyRoute => _empty.Count > 0 ? _empty.Members[^1] : AddSlot();

    /// <summary>Told of each new slot, so that the rules can set it up.</summary>
    public Action<RouteState>? SlotAdded { get; set; }

    /// <summary>Says whether a route may leave at a time other than the usual one, where a user's rule has a say.</summary>
    public Func<RouteState, double, bool>? DepartureCheck { get; set; }

    public RouteState this[int route] => _slots[route].Current;

    /// <summary>A touched route as it was when last kept.</summary>
    public RouteState OriginalOf(int route) => _slots[route].Original;

    /// <summary>Whether one more route could have this type.</summary>
    public bool IsAvailable(Vehicle vehicle) => _usedOfType[vehicle.Index] < vehicle.Available;

    public int UsedOf(Vehicle vehicle) => _usedOfType[vehicle.Index];

    /// <summary>Takes up routes in their order, and adds an empty one for each vehicle that is out and has none.</summary>
    public void Load(SavedRoute[] routes)
    {
        Removed.Clear();
        Touched.Clear();
        Changed.Clear();
        _empty.Clear();
        Array.Fill(RouteOf, NoRoute);
        Array.Clear(_usedOfType);
        Count = 0;
        Used = 0;
        Distance = 0;
        MostStops = 0;
        Array.ForEach(routes, Add);
        foreach (Vehicle vehicle in Problem.Vehicles)
        {
            if (vehicle.Type.Underway && IsAvailable(vehicle))
            {
                Add(new SavedRoute([], vehicle.Index));
            }
        }

        Underway = [.. Enumerable.Range(0, Count).Where(route => this[route].Vehicle.Type.Underway && this[route].IsUsed)];
        Sites = [.. routes.SelectMany(route => route.Stops)];
        Focus = Sites;
        Keep();
    }

    /// <summary>Makes sure that a slot exists.</summary>
    public void AddSlotsUpTo(int route)
    {
        while (Count <= route)
        {
            AddSlot();
        }
    }

    /// <summary>Adds sites that are on no route yet.</summary>
    public void AddRemoved(ReadOnlySpan<int> sites)
    {
        Sites = [.. Sites, .. sites];
        Focus = Sites;
        foreach (int site in sites)
        {
            Removed.Add(site);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public RouteState Insert(int site, int route, int position)
    {
        RouteState state = Open(route);
        state.Insert(position, site);
        RouteOf[site] = route;
        Removed.Remove(site);
        AfterEdit(route, state);
        return state;
    }

    /// <summary>Takes stops off a route, and adds them to the end of <see cref="Removed"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public RouteState Remove(int route, int position, int count)
    {
        RouteState state = Open(route);
        foreach (int site in state.Stops.Slice(position, count))
        {
            RouteOf[site] = NoRoute;
            Removed.Add(site);
        }

        state.Remove(position, count);
        AfterEdit(route, state);
        return state;
    }

    /// <summary>Replaces a route's type and stops. The caller finds another route for the stops that leave it.</summary>
    public RouteState Assign(int route, Vehicle vehicle, ReadOnlySpan<int> stops)
    {
        RouteState state = Open(route);
        Assign(route, state, vehicle, stops);
        return state;
    }

    /// <summary>Brings <see cref="Changed"/> up to date, and rids <see cref="Distance"/> of the edits' rounding errors.</summary>
    public void FindChanges()
    {
        Changed.Clear();
        Distance = _keptDistance;
        foreach (int route in Touched.Members)
        {
            ref Slot slot = ref _slots[route];
            if (!slot.Current.Stops.SequenceEqual(slot.Original.Stops) || slot.Current.Vehicle != slot.Original.Vehicle)
            {
                Changed.Add(route);
                Distance += slot.Current.Distance - slot.Original.Distance;
            }
        }
    }

    /// <summary>Makes the routes the ones that <see cref="Undo"/> returns to. It follows <see cref="FindChanges"/>.</summary>
    public void Keep()
    {
        foreach (int route in Touched.Members)
        {
            // The original's timetable is still good.
            if (!Changed.Contains(route))
            {
                _slots[route].Original.Departure = this[route].Departure;
                _slots[route].Swap();
            }
        }

        _keptDistance = Distance;
        _keptUsed = Used;
        Touched.Clear();
        Changed.Clear();
    }

    public void Undo()
    {
        foreach (int route in Touched.Members)
        {
            CountType(this[route], -1);
            _slots[route].Swap();
            CountType(this[route], 1);
            _empty.Set(route, !this[route].IsUsed);
            Claim(route);
        }

        Distance = _keptDistance;
        Used = _keptUsed;
        Edits++;
        Touched.Clear();
        Changed.Clear();
        Removed.Clear();
    }

    private void Add(SavedRoute saved)
    {
        int route = AddSlot();
        RouteState state = this[route];
        BeforeEdit(route, state);
        Assign(route, state, Problem.Vehicles[saved.Type], saved.Stops);

        // Only the charging side keeps a departure up to date.
        bool keeps = Problem.HasBattery && saved.Departure is { } departure && DepartureCheck?.Invoke(state, departure) is not false;
        state.Departure = keeps ? saved.Departure : null;
    }

    private void Assign(int route, RouteState state, Vehicle vehicle, ReadOnlySpan<int> stops)
    {
        _usedOfType[state.Vehicle.Index]--;
        _usedOfType[vehicle.Index]++;
        state.Assign(vehicle, stops);
        Claim(route);
        AfterEdit(route, state);
    }

    private void CountType(RouteState state, int change) => _usedOfType[state.Vehicle.Index] += state.IsUsed ? change : 0;

    private int AddSlot()
    {
        ref Slot slot = ref _slots[Count];
        slot.Current ??= new RouteState(Problem, Columns, Count);
        slot.Current.Clear();
        SlotAdded?.Invoke(slot.Current);
        _empty.Add(Count);
        return Count++;
    }

    private void Claim(int route)
    {
        int[] routeOf = RouteOf;
        foreach (int site in this[route].Stops)
        {
            routeOf[site] = route;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private RouteState Open(int route)
    {
        ref Slot slot = ref _slots[route];
        if (Touched.Add(route))
        {
            slot.Original ??= new RouteState(Problem, Columns, route);
            slot.Original.CopyFrom(slot.Current);
            slot.Swap();
        }

        BeforeEdit(route, slot.Current);
        return slot.Current;
    }

    /// <summary>Takes a route out of the totals, before an edit.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void BeforeEdit(int route, RouteState state)
    {
        Distance -= state.Distance;
        if (!state.IsUsed)
        {
            Used++;
            _usedOfType[state.Vehicle.Index]++;
            _empty.Remove(route);
        }
    }

    /// <summary>Puts an edited route back into the totals.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void AfterEdit(int route, RouteState state)
    {
        Edits++;
        Distance += state.Distance;
        MostStops = Math.Max(MostStops, state.Count);
        if (!state.IsUsed)
        {
            Used--;
            _usedOfType[state.Vehicle.Index]--;
            _empty.Add(route);
        }
    }

    private struct Slot
    {
        public RouteState Current;
        public RouteState Original;

        public void Swap() => (Current, Original) = (Original, Current);
    }
}
