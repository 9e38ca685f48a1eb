using System.Numerics;
using System.Runtime.CompilerServices;

namespace WmcEvrp.Compact;

/// <summary>One route. Its nodes are the depot, the stops, and the depot again. Leg e runs from node e to node e + 1.</summary>
internal sealed class RouteState
{
    private readonly Problem _problem;
    private readonly Roads _roads;
    private readonly RouteColumns _columns;
    private Timetable? _timetable;
    private bool _isTimed;
    private int _mostStops = -1;

    public RouteState(Problem problem, RouteColumns columns)
    {
        _problem = problem;
        _roads = problem.Roads;
        _columns = columns;
        Figures = new double[columns.FigureCount + Vector<double>.Count];
    }

    /// <summary>The number of stops.</summary>
    public int Count { get; private set; }

    /// <summary>The cell of node 0 in each <see cref="Column{T}"/>.</summary>
    public int FirstCell { get; private set; }

    public double Distance { get; private set; }

    /// <summary>The numbers that rules keep for the whole route.</summary>
    public double[] Figures { get; }

    public ReadOnlySpan<int> Nodes => _columns.Nodes.Of(this);

    public ReadOnlySpan<int> Stops
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => _columns.Nodes.Values.AsSpan(FirstCell + 1, Count);
    }

    /// <summary>The length of each leg.</summary>
    public ReadOnlySpan<double> Lengths => _columns.Lengths.Values.AsSpan(FirstCell, Count + 1);

    /// <summary>The times along the route, worked out when first asked for after a change.</summary>
    public Timetable Timetable => _isTimed ? _timetable! : Retime();

    public void CopyFrom(RouteState source)
    {
        Reserve(source.Count);
        _columns.Copy(source.FirstCell, FirstCell, source.Count + 2);
        for (int figure = 0; figure < _columns.FigureCount; figure += Vector<double>.Count)
        {
            Lanes.Store(Lanes.Load(source.Figures, figure), Figures, figure);
        }

        Distance = source.Distance;
        SetCount(source.Count);
    }

    public void Assign(ReadOnlySpan<int> stops)
    {
        Reserve(stops.Length);
        _columns.Put(FirstCell, 0);
        double distance = 0;
        for (int leg = 0; leg <= stops.Length; leg++)
        {
            _columns.Put(FirstCell + leg + 1, leg < stops.Length ? stops[leg] : 0);
            distance += Measure(FirstCell + leg);
        }

        Distance = distance;
        SetCount(stops.Length);
    }

    /// <summary>Makes the site stop number <paramref name="position"/>, which splits the leg of that number.</summary>
    public void Insert(int position, int site)
    {
        Reserve(Count + 1);
        int cell = FirstCell + position;
        double replaced = _columns.Lengths.Values[cell];
        _columns.MakeRoom(cell + 1, Count + 1 - position);
        _columns.Put(cell + 1, site);
        Distance += Measure(cell) + Measure(cell + 1) - replaced;
        SetCount(Count + 1);
    }

    public void Remove(int position, int count)
    {
        int cell = FirstCell + position;
        double replaced = 0;
        foreach (double length in _columns.Lengths.Values.AsSpan(cell, count + 1))
        {
            replaced += length;
        }

        _columns.Copy(cell + 1 + count, cell + 1, Count + 1 - position - count);
        double change = Measure(cell) - replaced;
        Distance = count == Count ? 0 : Distance + change;
        SetCount(Count - count);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void SetCount(int stops)
    {
        Count = stops;
        _isTimed = false;
        Lanes.Store(new Vector<float>(float.NegativeInfinity), _columns.ScanLengths.Values, FirstCell + stops + 1);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double Measure(int cell)
    {
        int[] nodes = _columns.Nodes.Values;
        double length = _roads.Distance(nodes[cell], nodes[cell + 1]);
        _columns.Lengths.Values[cell] = length;
        _columns.ScanLengths.Values[cell] = (float)length;
        return length;
    }

    private Timetable Retime()
    {
        _timetable ??= new Timetable();
        _timetable.Fill(_problem, Nodes, Lengths);
        _isTimed = true;
        return _timetable;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Reserve(int stops)
    {
        if (stops > _mostStops)
        {
            Grow(stops);
        }
    }

    // The cells hold both depots and a spare vector, so that whole vectors can be read and moved.
    private void Grow(int stops)
    {
        int nodesToKeep = _mostStops < 0 ? 0 : Count + 2;
        _mostStops = stops + (stops / 2) + Lanes.Count;
        int firstCell = _columns.Allocate(_mostStops + 2 + Lanes.Count);
        _columns.Copy(FirstCell, firstCell, nodesToKeep);
        FirstCell = firstCell;
    }
}
