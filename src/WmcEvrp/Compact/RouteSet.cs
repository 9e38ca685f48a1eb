using System.Runtime.CompilerServices;

namespace WmcEvrp.Compact;

/// <summary>
/// The routes of one search, in numbered slots of which some are empty. The first change to a route puts a copy in its slot and keeps the
/// original, so a move is undone in time that follows its own size.
/// </summary>
internal sealed class RouteSet
{
    /// <summary>The route of a site that is removed, or that another thread is working on.</summary>
    public const int NoRoute = -1;

    private readonly RouteState[] _routes;
    private readonly RouteState[] _originals;
    private readonly IndexSet _empty;
    private RouteTotals _totals;
    private RouteTotals _keptTotals;

    public RouteSet(Problem problem)
    {
        Problem = problem;
        int slots = problem.Size + 1;
        (_routes, _originals) = (new RouteState[slots], new RouteState[slots]);
        (_empty, Touched, Changed, Removed) = (new IndexSet(slots), new IndexSet(slots), new IndexSet(slots), new IndexSet(problem.Size));
        RouteOf = new int[problem.Size];
        Broken = new IndexSet(slots);
        Room = new float[slots];
    }

    public Problem Problem { get; }

    /// <summary>The number of slots.</summary>
    public int Count { get; private set; }

    public int[] RouteOf { get; }

    /// <summary>Each route's free capacity, for the vector scan; minus infinity where it is empty.</summary>
    public float[] Room { get; }

    /// <summary>The sites that this search works on.</summary>
    public int[] Sites { get; private set; } = [];

    /// <summary>The sites that moves should start from.</summary>
    public int[] Focus { get; set; } = [];

    /// <summary>The routes edited since the last <see cref="Keep"/>.</summary>
    public IndexSet Touched { get; }

    /// <summary>Those of <see cref="Touched"/> that differed from their originals at the last <see cref="Settle"/>.</summary>
    public IndexSet Changed { get; }

    public IndexSet Removed { get; }

    /// <summary>The routes that were overloaded or late at the last <see cref="Keep"/>.</summary>
    public IndexSet Broken { get; }

    /// <summary>Distance, overload and routes follow each edit. The rest follows <see cref="Settle"/>.</summary>
    public ref readonly RouteTotals Totals => ref _totals;

    public RouteState this[int route] => _routes[route];

    /// <summary>An empty slot. There always is one.</summary>
    public int EmptyRoute => _empty.Count > 0 ? _empty.Members[^1] : AddSlot();

    public void Load(IReadOnlyList<int[]> routes)
    {
        Removed.Clear();
        Touched.Clear();
        Broken.Clear();
        _empty.Clear();
        Array.Fill(RouteOf, NoRoute);
        (Count, _totals, _keptTotals) = (0, default, default);
        foreach (int[] stops in routes)
        {
            Assign(AddSlot(), stops);
        }

        Focus = Sites = [.. routes.SelectMany(stops => stops)];
        Settle();
        Keep();
    }

    /// <summary>Adds sites that are on no route yet.</summary>
    public void AddRemoved(ReadOnlySpan<int> sites)
    {
        Focus = Sites = [.. Sites, .. sites];
        foreach (int site in sites)
        {
            Removed.Add(site);
        }
    }

    public void Insert(int site, int route, int position)
    {
        RouteState state = Open(route);
        state.Insert(position, site);
        RouteOf[site] = route;
        Removed.Remove(site);
        Close(route, state);
    }

    public void Remove(int route, int position, int count)
    {
        RouteState state = Open(route);
        foreach (int site in state.Stops.Slice(position, count))
        {
            RouteOf[site] = NoRoute;
            Removed.Add(site);
        }

        state.Remove(position, count);
        Close(route, state);
    }

    /// <summary>Replaces a route's stops. The caller finds another route for those that leave it.</summary>
    public void Assign(int route, ReadOnlySpan<int> stops)
    {
        RouteState state = Open(route);
        state.Assign(stops);
        Claim(route);
        Close(route, state);
    }

    /// <summary>Brings <see cref="Changed"/> and all of <see cref="Totals"/> up to date.</summary>
    public void Settle()
    {
        Changed.Clear();
        _totals = _keptTotals;
        foreach (int route in Touched.Members)
        {
            if (!_routes[route].Stops.SequenceEqual(_originals[route].Stops))
            {
                Changed.Add(route);
                _totals.Count(Problem, _originals[route], -1);
                _totals.Count(Problem, _routes[route], 1);
            }
        }

        _totals.DropRoundingErrors();
    }

    /// <summary>Makes the settled routes the ones that <see cref="Undo"/> returns to.</summary>
    public void Keep()
    {
        foreach (int route in Touched.Members)
        {
            if (!Changed.Contains(route))
            {
                (_routes[route], _originals[route]) = (_originals[route], _routes[route]);
            }

            RouteState state = _routes[route];
            Broken.Set(route, state.Load > Problem.Capacity || (Problem.HasWindows && state.Count > 0 && state.Timetable.Lateness > 0));
        }

        _keptTotals = _totals;
        Touched.Clear();
        Changed.Clear();
    }

    public void Undo()
    {
        foreach (int route in Touched.Members)
        {
            (_routes[route], _originals[route]) = (_originals[route], _routes[route]);
            _empty.Set(route, _routes[route].Count == 0);
            Claim(route);
            NoteRoom(route);
        }

        _totals = _keptTotals;
        Touched.Clear();
        Changed.Clear();
        Removed.Clear();
    }

    private int AddSlot()
    {
        (_routes[Count] ??= new RouteState(Problem)).Assign([]);
        _originals[Count] ??= new RouteState(Problem);
        _empty.Add(Count);
        NoteRoom(Count);
        return Count++;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void NoteRoom(int route) =>
        Room[route] = _routes[route].Count == 0 ? float.NegativeInfinity : (float)Problem.Above(Problem.Capacity - _routes[route].Load);

    private void Claim(int route)
    {
        int[] routeOf = RouteOf;
        foreach (int site in _routes[route].Stops)
        {
            routeOf[site] = route;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private RouteState Open(int route)
    {
        RouteState state = _routes[route];
        if (Touched.Add(route))
        {
            RouteState copy = _originals[route];
            copy.CopyFrom(state);
            (_originals[route], _routes[route], state) = (state, copy, copy);
        }

        _totals.Distance -= state.Distance;
        _totals.Overload -= Problem.Overload(state.Load);
        if (state.Count == 0)
        {
            _totals.Routes++;
            _empty.Remove(route);
        }

        return state;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Close(int route, RouteState state)
    {
        NoteRoom(route);
        _totals.Distance += state.Distance;
        _totals.Overload += Problem.Overload(state.Load);
        if (state.Count == 0)
        {
            _totals.Routes--;
            _empty.Add(route);
        }
    }
}
