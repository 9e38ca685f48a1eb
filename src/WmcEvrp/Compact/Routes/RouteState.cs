using System.Numerics;
using System.Runtime.CompilerServices;

namespace WmcEvrp.Compact;

/// <summary>
/// One route. Its nodes are its vehicle's start, the stops, and its vehicle's end. Leg e runs from node e to node e + 1. A route that is
/// not in use has no length.
/// </summary>
internal sealed class RouteState
{
    private readonly Problem _problem;
    private readonly Roads _roads;
    private readonly RouteColumns _columns;
    private Timetable? _timetable;
    private bool _isTimed;
    private bool _isUnderway;
    private double? _departure;
    private int _mostStops = -1;

    public RouteState(Problem problem, RouteColumns columns, int slot)
    {
        Slot = slot;
        _problem = problem;
        _roads = problem.Roads;
        _columns = columns;
        Vehicle = problem.Vehicles[0];
        Figures = new double[columns.FigureCount + Vector<double>.Count];
    }

    /// <summary>Its number in the <see cref="RouteSet"/>.</summary>
    public int Slot { get; }

    /// <summary>The number of stops.</summary>
    public int Count { get; private set; }

    public Vehicle Vehicle { get; private set; }

    /// <summary>Whether a vehicle drives it: it has stops, or the vehicle is already out.</summary>
    public bool IsUsed => Count > 0 || _isUnderway;

    /// <summary>The number of legs that are driven. That leaves out the one to an open end.</summary>
    public int Legs => !IsUsed ? 0 : Vehicle.Type.Returns ? Count + 1 : Count;

    /// <summary>The least energy that escorts must hand to it.</summary>
    public double Deficit => Itinerary is { } itinerary ? itinerary.Shortfall : Count > 0 || Legs > 0 ? Vehicle.Deficit(Distance) : 0;

    /// <summary>Its calls at stations, where there are any among its stops. They set the departure, and new stops clear them.</summary>
    public Itinerary? Itinerary { get; set; }

    /// <summary>When it leaves, where the charging side has chosen that. Otherwise it is <see cref="Departures.Usual"/>.</summary>
    public double? Departure
    {
        get => _departure;
        set
        {
            _isTimed &= value == _departure;
            _departure = value;
        }
    }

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

    /// <summary>Its length with a run of its stops replaced by others.</summary>
    public double DistanceAfter(int start, int count, ReadOnlySpan<int> replacement)
    {
        double added = _roads.LengthOf(Nodes[start], replacement, Nodes[start + count + 1]);
        foreach (double length in Lengths.Slice(start, count + 1))
        {
            added -= length;
        }

        return Distance + added;
    }

    /// <summary>The length of a route that has stops, between another type's depots.</summary>
    public double DistanceAs(Vehicle vehicle) => vehicle.Start == Vehicle.Start && vehicle.End == Vehicle.End
        ? Distance
        : Distance - Lengths[0] - Lengths[^1] + _roads.Distance(vehicle.Start, Stops[0]) + _roads.Distance(Stops[^1], vehicle.End);

    public void CopyFrom(RouteState source)
    {
        Reserve(source.Count);
        _columns.Copy(source.FirstCell, FirstCell, source.Count + 2);
        for (int figure = 0; figure < _columns.FigureCount; figure += Vector<double>.Count)
        {
            Lanes.Store(Lanes.Load(source.Figures, figure), Figures, figure);
        }

        Distance = source.Distance;
        Vehicle = source.Vehicle;
        _isUnderway = source._isUnderway;
        _departure = source._departure;
        SetCount(source.Count);
    }

    /// <summary>Leaves it with no stops and no vehicle that is out.</summary>
    public void Clear()
    {
        _isUnderway = false;
        _departure = null;
        Assign([]);
        Array.Clear(Figures);
    }

    public void Assign(Vehicle vehicle, ReadOnlySpan<int> stops)
    {
        Vehicle = vehicle;
        _isUnderway = vehicle.Type.Underway;
        Assign(stops);
    }

    public SavedRoute? Save() =>
        IsUsed ? SavedRoute.Of(Stops, Itinerary is null ? [] : Itinerary.Calls, Vehicle.Index, Itinerary?.Departure ?? _departure) : null;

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
        Distance += change;
        SetCount(Count - count);
        if (Count == 0)
        {
            MeasureEmpty();
        }
    }

    private void Assign(ReadOnlySpan<int> stops)
    {
        Itinerary = null;
        Reserve(stops.Length);
        _columns.Put(FirstCell, Vehicle.Start);
        double distance = 0;
        for (int leg = 0; leg <= stops.Length; leg++)
        {
            _columns.Put(FirstCell + leg + 1, leg < stops.Length ? stops[leg] : Vehicle.End);
            distance += Measure(FirstCell + leg);
        }

        Distance = distance;
        SetCount(stops.Length);
        if (Count == 0)
        {
            MeasureEmpty();
        }
    }

    private void MeasureEmpty()
    {
        Distance = _isUnderway ? Measure(FirstCell) : 0;
        _columns.Lengths.Values[FirstCell] = Distance;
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
        _timetable.Fill(_problem, this);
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
