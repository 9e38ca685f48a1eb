using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace WmcEvrp.Compact;

/// <summary>
/// One route as columns over its nodes: the depot, the stops, and the depot again. Leg e runs from node e to node e + 1. Each column has
/// a vector of spare room at its end, so that whole vectors can be read and moved.
/// </summary>
internal sealed class RouteState
{
    private const int Spare = 2 + 16 + 1;

    private readonly Problem _problem;
    private readonly Timetable _timetable = new();
    private bool _isTimed;

    public RouteState(Problem problem)
    {
        _problem = problem;
        Reserve(0);
    }

    /// <summary>The number of stops.</summary>
    public int Count { get; private set; }

    public int[] Nodes { get; private set; } = [];

    /// <summary>The nodes' positions and the legs' lengths, for the vector scan.</summary>
    public float[] X { get; private set; } = [];

    public float[] Y { get; private set; } = [];

    public float[] Legs { get; private set; } = [];

    public double Load { get; private set; }

    public double Distance { get; private set; }

    public ReadOnlySpan<int> Stops => Nodes.AsSpan(1, Count);

    /// <summary>The times along the route, worked out when first asked for after a change.</summary>
    public Timetable Timetable
    {
        get
        {
            if (!_isTimed)
            {
                _timetable.Fill(_problem, Nodes.AsSpan(0, Count + 2));
                _isTimed = true;
            }

            return _timetable;
        }
    }

    public void CopyFrom(RouteState source)
    {
        Reserve(source.Count);
        (Count, Load, Distance, _isTimed) = (source.Count, source.Load, source.Distance, false);
        for (int node = 0; node < Count + 2; node += Vector<int>.Count)
        {
            Move(source, node, node);
        }
    }

    public void Assign(ReadOnlySpan<int> stops)
    {
        Reserve(stops.Length);
        (Count, Load, Distance, _isTimed) = (stops.Length, 0, 0, false);
        for (int leg = 0; leg <= stops.Length; leg++)
        {
            int site = leg < stops.Length ? stops[leg] : 0;
            Put(leg + 1, site);
            Distance += Measure(leg);
            Load += _problem.Demand[site];
        }
    }

    /// <summary>Makes the site stop number <paramref name="position"/>, which splits the leg of that number.</summary>
    public void Insert(int position, int site)
    {
        Reserve(Count + 1);
        Distance -= _problem.Roads.Distance(Nodes[position], Nodes[position + 1]);
        for (int node = position + 1 + ((Count - position) & -Vector<int>.Count); node > position; node -= Vector<int>.Count)
        {
            Move(this, node, node + 1);
        }

        Put(position + 1, site);
        Distance += Measure(position) + Measure(position + 1);
        (Count, Load, _isTimed) = (Count + 1, Load + _problem.Demand[site], false);
    }

    public void Remove(int position, int count)
    {
        (int[] nodes, Roads roads, double[] demand) = (Nodes, _problem.Roads, _problem.Demand);
        double distance = roads.Distance(nodes[position], nodes[position + 1]), load = 0;
        for (int node = position + 1; node <= position + count; node++)
        {
            distance += roads.Distance(nodes[node], nodes[node + 1]);
            load += demand[nodes[node]];
        }

        (Count, _isTimed) = (Count - count, false);
        for (int node = position + 1; node < Count + 2; node += Vector<int>.Count)
        {
            Move(this, node + count, node);
        }

        distance -= Measure(position);
        (Distance, Load) = Count == 0 ? (0, 0) : (Distance - distance, Load - load);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Move<T>(T[] source, int from, T[] target, int to) =>
        Vector.LoadUnsafe(ref MemoryMarshal.GetArrayDataReference(source), (uint)from)
            .StoreUnsafe(ref MemoryMarshal.GetArrayDataReference(target), (uint)to);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Move(RouteState source, int from, int to)
    {
        Move(source.Nodes, from, Nodes, to);
        Move(source.X, from, X, to);
        Move(source.Y, from, Y, to);
        Move(source.Legs, from, Legs, to);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Put(int node, int site)
    {
        Nodes[node] = site;
        if (_problem.Roads.FlatMap is { } map)
        {
            (X[node], Y[node]) = (map.ScanX[site], map.ScanY[site]);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double Measure(int leg)
    {
        double distance = _problem.Roads.Distance(Nodes[leg], Nodes[leg + 1]);
        Legs[leg] = (float)distance;
        return distance;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Reserve(int stops)
    {
        if (Nodes.Length < stops + Spare)
        {
            Grow((2 * stops) + Spare + 5);
        }
    }

    private void Grow(int length)
    {
        (Nodes, X, Y, Legs) = (Grown(Nodes), Grown(X), Grown(Y), Grown(Legs));

        T[] Grown<T>(T[] column)
        {
            Array.Resize(ref column, length);
            return column;
        }
    }
}
