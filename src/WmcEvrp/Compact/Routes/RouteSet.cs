using System.Runtime.CompilerServices;

namespace WmcEvrp.Compact;

/// <summary>
/// The routes of one search, in numbered slots of which some are empty. It knows their stops and lengths, and no rule. The first change
/// to a route puts a copy in its slot and keeps the original, so a move is undone in time that follows its own size.
/// </summary>
internal sealed class RouteSet
{
    /// <summary>The route of a site that is removed, or that another thread is working on.</summary>
    public const int NoRoute = -1;

    private readonly Slot[] _slots;
    private readonly IndexSet _empty;
    private double _keptDistance;
    private int _keptUsed;

    public RouteSet(Problem problem)
    {
        Problem = problem;
        int slots = problem.Size + 1;
        _slots = new Slot[slots];
        _empty = new IndexSet(slots);
        Touched = new IndexSet(slots);
        Changed = new IndexSet(slots);
        Removed = new IndexSet(problem.Size);
        RouteOf = new int[problem.Size];
    }

    public Problem Problem { get; }

    public RouteColumns Columns { get; } = new();

    /// <summary>The number of slots.</summary>
    public int Count { get; private set; }

    /// <summary>The number of routes that have stops.</summary>
    public int Used { get; private set; }

    /// <summary>The length of all routes.</summary>
    public double Distance { get; private set; }

    /// <summary>No route has more stops than this.</summary>
    public int MostStops { get; private set; }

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

    /// <summary>An empty slot. There always is one.</summary>
    public int EmptyRoute => _empty.Count > 0 ? _empty.Members[^1] : AddSlot();

    public RouteState this[int route] => _slots[route].Current;

    public void Load(IReadOnlyList<int[]> routes)
    {
        Removed.Clear();
        Touched.Clear();
        Changed.Clear();
        _empty.Clear();
        Array.Fill(RouteOf, NoRoute);
        Count = 0;
        Used = 0;
        Distance = 0;
        MostStops = 0;
        foreach (int[] stops in routes)
        {
            int route = AddSlot();
            RouteState state = this[route];
            BeforeEdit(route, state);
            state.Assign(stops);
            Claim(route);
            AfterEdit(route, state);
        }

        Sites = [.. routes.SelectMany(stops => stops)];
        Focus = Sites;
        Keep();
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

    /// <summary>Replaces a route's stops. The caller finds another route for those that leave it.</summary>
    public RouteState Assign(int route, ReadOnlySpan<int> stops)
    {
        RouteState state = Open(route);
        state.Assign(stops);
        Claim(route);
        AfterEdit(route, state);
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
            if (!slot.Current.Stops.SequenceEqual(slot.Original.Stops))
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
            _slots[route].Swap();
            _empty.Set(route, this[route].Count == 0);
            Claim(route);
        }

        Distance = _keptDistance;
        Used = _keptUsed;
        Touched.Clear();
        Changed.Clear();
        Removed.Clear();
    }

    private int AddSlot()
    {
        ref Slot slot = ref _slots[Count];
        slot.Current ??= new RouteState(Problem, Columns);
        slot.Current.Assign([]);
        Array.Clear(slot.Current.Figures);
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
            slot.Original ??= new RouteState(Problem, Columns);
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
        if (state.Count == 0)
        {
            Used++;
            _empty.Remove(route);
        }
    }

    /// <summary>Puts an edited route back into the totals.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void AfterEdit(int route, RouteState state)
    {
        Distance += state.Distance;
        MostStops = Math.Max(MostStops, state.Count);
        if (state.Count == 0)
        {
            Used--;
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
