using System.Runtime.CompilerServices;

namespace WmcEvrp.Compact;

/// <summary>Distances and durations for the search: always finite, from a table where that is quicker than working them out.</summary>
internal sealed class Roads
{
    private const int LargestPlanarTable = 200;
    private const int LargestSphericalTable = 1000;
    private const int LargestCopiedTable = 2500;
    private const int LargestTriangleCheck = 150;

    private readonly Instance _instance;
    private readonly int _size;
    private readonly double[]? _distances;
    private readonly double[]? _durations;
    private readonly double _speed;
    private readonly double _noRoad = double.PositiveInfinity;

    public Roads(Instance instance)
    {
        _instance = instance;
        _size = instance.Sites.Count;
        _speed = instance.Travel.Speed;
        HasMatrix = instance.Travel.Distances is not null || instance.Travel.Durations is not null;
        FlatMap = !HasMatrix && instance.Sites[0].X is not null ? new FlatMap(instance) : null;
        TypicalDistance = MedianNearestDistance();
        if (HasMatrix)
        {
            // People type 2147483647 or 1e18 for "no road". Such a number would swamp every sum that it enters.
            _noRoad = Math.Max(1e9, 1e5 * TypicalDistance);
            (Far, FarTime) = FarValues();
        }

        if (_size <= (HasMatrix ? LargestCopiedTable : FlatMap is null ? LargestSphericalTable : LargestPlanarTable))
        {
            _durations = instance.Travel.Durations is null ? null : Table(Duration);
            _distances = Table(Distance);
        }
    }

    /// <summary>Whether roads may be missing, asymmetric or longer than a way round.</summary>
    public bool HasMatrix { get; }

    /// <summary>The positions, where distances are straight lines in a plane.</summary>
    public FlatMap? FlatMap { get; }

    /// <summary>The usual distance from a site to its nearest other place. It is above 0.</summary>
    public double TypicalDistance { get; }

    /// <summary>The distance that stands for a missing road: far more than any real one.</summary>
    public double Far { get; } = double.PositiveInfinity;

    private double FarTime { get; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Distance(int from, int to) =>
        _distances is { } table ? table[(from * _size) + to] : FlatMap is { } map ? map.Distance(from, to) : LookUpDistance(from, to);

    /// <summary>The duration of a drive whose distance is already known.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Duration(int from, int to, double distance) =>
        _durations is { } table ? table[(from * _size) + to] : HasMatrix && _distances is null ? Duration(from, to) : distance / _speed;

    /// <summary>The length of a route with these stops.</summary>
    public double LengthOf(int[] stops)
    {
        double length = Distance(0, stops[0]);
        for (int stop = 1; stop < stops.Length; stop++)
        {
            length += Distance(stops[stop - 1], stops[stop]);
        }

        return length + Distance(stops[^1], 0);
    }

    /// <summary>Whether no way round is shorter or quicker than the direct road. Where that takes too long to check, it is false.</summary>
    public bool KeepsTriangleInequality()
    {
        if (!HasMatrix && !_instance.Travel.CanRoundDown)
        {
            return true;
        }

        return _size <= LargestTriangleCheck && Holds(Table(Distance)) && Holds(Table(Duration));

        bool Holds(double[] table)
        {
            for (int pair = 0; pair < table.Length; pair++)
            {
                (int from, int to) = Math.DivRem(pair, _size);
                for (int by = 0; by < _size; by++)
                {
                    if (table[pair] > (table[(from * _size) + by] + table[(by * _size) + to]) * (1 + 1e-12))
                    {
                        return false;
                    }
                }
            }

            return true;
        }
    }

    /// <summary>Whether a rule that is linear in distance and duration holds for every road.</summary>
    public bool OnEveryRoad(Func<double, double, bool> rule) => _instance.Travel.Durations is null
        ? rule(1, 1 / _speed)
        : Enumerable.Range(0, _size * _size).All(pair => rule(Distance(pair / _size, pair % _size), Duration(pair / _size, pair % _size)));

    private double Duration(int from, int to) => _instance.Travel.Durations is null ? Distance(from, to) / _speed
        : IsRoad(from, to, out _) ? _instance.Duration(from, to) : FarTime;

    private double LookUpDistance(int from, int to) => IsRoad(from, to, out double distance) ? distance : Far;

    private bool IsRoad(int from, int to, out double distance) =>
        (distance = _instance.Distance(from, to)) < _noRoad && !(_instance.Travel.Durations?[from, to] >= 1e15);

    private double[] Table(Func<int, int, double> cell)
    {
        double[] table = new double[_size * _size];
        for (int from = 0; from < _size; from++)
        {
            for (int to = 0; to < _size; to++)
            {
                table[(from * _size) + to] = !HasMatrix && to < from ? table[(to * _size) + from] : cell(from, to);
            }
        }

        return table;
    }

    private (double Distance, double Duration) FarValues()
    {
        double longest = TypicalDistance, slowest = 1;
        for (int from = 0; from < _size; from++)
        {
            for (int to = 0; to < _size; to++)
            {
                if (IsRoad(from, to, out double distance))
                {
                    longest = Math.Max(longest, distance);
                    slowest = Math.Max(slowest, _instance.Travel.Durations?[from, to] ?? 0);
                }
            }
        }

        // A missing road must cost more than the extra vehicles that avoid it.
        VehicleType vehicle = _instance.Vehicle;
        double fixedCosts = vehicle.FixedCost + (_instance.Charger?.FixedCost ?? 0);
        return (100 * (longest + (vehicle.DistanceCost > 0 ? fixedCosts / vehicle.DistanceCost : 0)), 10 * slowest);
    }

    private double MedianNearestDistance()
    {
        var nearest = new List<double>();
        for (int from = 0; from < _size; from += 1 + (_size / 16))
        {
            double least = double.PositiveInfinity;
            for (int to = 0; to < _size; to++)
            {
                double distance = FlatMap?.Distance(from, to) ?? _instance.Distance(from, to);
                least = distance > 0 && distance < least ? distance : least;
            }

            if (double.IsFinite(least))
            {
                nearest.Add(least);
            }
        }

        nearest.Sort();
        return nearest.Count == 0 ? 1 : nearest[(nearest.Count - 1) / 2];
    }
}
