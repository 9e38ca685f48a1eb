using System.Runtime.CompilerServices;

namespace WmcEvrp.Compact;

/// <summary>Distances and durations for the search: always finite, and from a table where that is quicker than working them out.</summary>
internal sealed partial class Roads
{
    private readonly Instance _instance;
    private readonly double[]? _distances;
    private readonly double[]? _durations;
    private readonly int[] _ranks;
    private readonly int _tableSize;
    private readonly PlanePositions? _plainPlane;
    private readonly double _speed;
    private readonly double _noRoad = double.PositiveInfinity;
    private readonly double _farDuration;

    public Roads(Instance instance)
    {
        _instance = instance;
        _speed = instance.Travel.Speed;
        Size = instance.Sites.Count;
        HasDurations = instance.Travel.Durations is not null;
        HasMatrix = HasDurations || instance.Travel.Distances is not null;
        if (instance.Travel.Distances is null)
        {
            Plane = instance.Sites[0].X is null ? null : new PlanePositions(instance);
            Globe = Plane is null ? new GlobePositions(instance) : null;
        }

        HasOpenEnd = instance.Vehicles.Any(type => !type.Returns);
        _plainPlane = HasMatrix || HasOpenEnd ? null : Plane;
        _tableSize = HasOpenEnd ? Size + 1 : Size;
        Stops = [.. Enumerable.Range(0, Size).Where(instance.IsStop)];
        int[] order = Compact.SpatialOrder.Of(instance);
        SpatialOrder = Array.FindAll(order, instance.IsStop);
        _ranks = new int[Size + 1];
        _ranks[OpenEnd] = Size;
        for (int index = 0; index < order.Length; index++)
        {
            _ranks[order[index]] = index + 1;
        }

        TypicalDistance = MedianNearestDistance();
        if (HasMatrix)
        {
            // A number typed for "no road" would swamp every sum that it enters.
            _noRoad = Math.Max(RoadParameters.NoRoadDistance, RoadParameters.NoRoadFactor * TypicalDistance);
            (double longest, double slowest, HasMissingRoads) = Extremes();

            // A missing road must cost more than the extra vehicles that avoid it.
            double fixedCosts = instance.Vehicle.FixedCost + (instance.Charger?.FixedCost ?? 0);
            double fixedCostsAsDistance = instance.Vehicle.DistanceCost > 0 ? fixedCosts / instance.Vehicle.DistanceCost : 0;
            Far = RoadParameters.MissingRoadLengths * (longest + fixedCostsAsDistance);
            _farDuration = RoadParameters.MissingRoadDurations * slowest;
        }

        if (Size <= (HasMatrix ? RoadParameters.LargestCopiedMatrix : RoadParameters.LargestPositionTable))
        {
            _durations = HasDurations ? Table(LookUpDuration) : null;
            _distances = Table(LookUpDistance);
        }
    }

    /// <summary>The number of sites, depots included.</summary>
    public int Size { get; }

    /// <summary>The sites that routes serve: all but the depots and stations.</summary>
    public int[] Stops { get; }

    /// <summary>The last node of a route that does not return. It is no site, and drives to it have no length or duration.</summary>
    public int OpenEnd => Size;

    public bool HasOpenEnd { get; }

    /// <summary>Whether roads may be missing, asymmetric or longer than a way round.</summary>
    public bool HasMatrix { get; }

    /// <summary>Whether durations have a matrix of their own, and do not follow from the distances.</summary>
    public bool HasDurations { get; }

    public bool HasMissingRoads { get; }

    /// <summary>The positions, where distances are straight lines in a plane.</summary>
    public PlanePositions? Plane { get; }

    /// <summary>The positions, where distances are great circles.</summary>
    public GlobePositions? Globe { get; }

    /// <inheritdoc cref="Compact.SpatialOrder"/>
    public int[] SpatialOrder { get; }

    /// <summary>Each site's place in that order, after the depot. Tables follow it, so that near sites share a cache line.</summary>
    public ReadOnlySpan<int> Ranks => _ranks.AsSpan(0, Size);

    /// <summary>The usual distance from a site to its nearest other place. It is above 0.</summary>
    public double TypicalDistance { get; }

    /// <summary>The distance that stands for a missing road: far more than any real one.</summary>
    public double Far { get; } = double.PositiveInfinity;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Distance(int from, int to) =>
        _distances is { } table ? table[Cell(from, to)]
        : _plainPlane is { } plane ? plane.Distance(from, to)
        : LookUpDistance(from, to);

    /// <summary>The duration of a drive whose distance is already known.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Duration(int from, int to, double distance) =>
        !HasDurations ? (_speed == 1 ? distance : distance / _speed)
        : _durations is { } table ? table[Cell(from, to)]
        : LookUpDuration(from, to);

    public double Duration(int from, int to) => Duration(from, to, Distance(from, to));

    /// <summary>The length of a route with these stops.</summary>
    public double LengthOf(Vehicle vehicle, ReadOnlySpan<int> stops) => LengthOf(vehicle.Start, stops, vehicle.End);

    /// <summary>The length of a route from site 0 and back.</summary>
    public double LengthOf(int[] stops) => LengthOf(0, stops, 0);

    /// <summary>The length of the way from one site to another through the given stops.</summary>
    public double LengthOf(int from, ReadOnlySpan<int> stops, int to)
    {
        double length = 0;
        foreach (int stop in stops)
        {
            length += Distance(from, stop);
            from = stop;
        }

        return length + Distance(from, to);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Cell(int from, int to) => (_ranks[from] * _tableSize) + _ranks[to];

    private double GivenDistance(int from, int to) =>
        Plane?.Distance(from, to) ?? Globe?.Distance(from, to) ?? _instance.Travel.Distances![from, to];

    private bool IsRoad(int from, int to, double distance) =>
        distance < _noRoad && (!HasDurations || _instance.Travel.Durations![from, to] < RoadParameters.NoRoadDuration);

    private double LookUpDistance(int from, int to)
    {
        if (to == OpenEnd)
        {
            return 0;
        }

        double distance = GivenDistance(from, to);
        return !HasMissingRoads || IsRoad(from, to, distance) ? distance : Far;
    }

    private double LookUpDuration(int from, int to) =>
        to == OpenEnd ? 0
        : !HasMissingRoads || IsRoad(from, to, GivenDistance(from, to)) ? _instance.Travel.Durations![from, to]
        : _farDuration;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double[] Table(Func<int, int, double> cell)
    {
        double[] table = new double[_tableSize * _tableSize];
        for (int from = 0; from < Size; from++)
        {
            for (int to = 0; to < Size; to++)
            {
                table[Cell(from, to)] = cell(from, to);
            }
        }

        return table;
    }
}
