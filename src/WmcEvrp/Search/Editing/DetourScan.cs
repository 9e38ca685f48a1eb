using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using WmcEvrp.Compact;

namespace WmcEvrp.Search;

/// <summary>
/// Finds a site's cheapest leg on several routes in one pass, with no branch on what it finds. Each leg gets a key: its cost in single
/// precision, with its route and number in the lowest bits. So one whole-number minimum gives all three, the same at every vector width.
/// </summary>
internal sealed class DetourScan(RouteSet routes, FlatMap map)
{
    public const int MostRoutes = 256;

    private const int None = int.MaxValue;

    private readonly (int Route, float Entry)[] _candidates = new (int, float)[MostRoutes + 1];

    // Rounded distances can make a detour as low as -1, and a key must not be negative.
    private readonly float _offset = map.Rounding == Rounding.None ? 0 : 1;
    private readonly int[] _laneNumbers = [.. Enumerable.Range(0, Vector<int>.Count)];

    /// <summary>What each unit of overload costs, in distance.</summary>
    public float OverloadPrice { get; set; }

    /// <summary>The overload that may still be added before its price turns steep.</summary>
    public float MildOverloadLeft { get; set; }

    /// <summary>What each unit of distance beyond the battery's range costs on top, in distance.</summary>
    public float RangePrice { get; set; }

    /// <summary>
    /// The cheapest place, with its cost in distance, on those of the routes where overload alone costs at most the reach.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Insertion Best(int site, ReadOnlySpan<int> among, float reach, int passOver)
    {
        ((int Route, float Entry)[] candidates, float[] room) = (_candidates, routes.Room);
        (float demand, float price, int count, int longest) = ((float)routes.Problem.Demand[site], OverloadPrice, 0, 1);
        float mild = MildOverloadLeft < float.MaxValue ? MildOverloadLeft : float.MaxValue;
        foreach (int route in among)
        {
            float lack = demand - room[route], entry = price * (NotBelowZero(lack) + (Penalties.Steep * NotBelowZero(lack - mild)));
            candidates[count] = (route, entry);
            count += entry <= reach ? 1 : 0;
            longest |= routes[route].Count;
        }

        int legBits = 32 - BitOperations.LeadingZeroCount((uint)longest);
        int placeMask = (int)(uint.MaxValue >> BitOperations.LeadingZeroCount((uint)(among.Length << legBits) | 1));
        int key = LeastKey(site, count, legBits, placeMask, -1);
        if (key == None)
        {
            return Insertion.None;
        }

        for (int next; passOver > 0 && (next = LeastKey(site, count, legBits, placeMask, key)) != None; passOver--)
        {
            key = next;
        }

        (int chosen, float paid) = candidates[(key & placeMask) >> legBits];
        float cost = BitConverter.Int32BitsToSingle(key & ~placeMask) - _offset;
        return new Insertion { Route = chosen, Position = key & ((1 << legBits) - 1), Cost = cost, BreaksRules = paid > 0 };
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static float NotBelowZero(float value)
    {
        int bits = BitConverter.SingleToInt32Bits(value);
        return BitConverter.Int32BitsToSingle(bits & ~(bits >> 31));
    }

    /// <summary>The least key above <paramref name="floor"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int LeastKey(int site, int count, int legBits, int placeMask, int floor)
    {
        Vector<float> x = new(map.ScanX[site]), y = new(map.ScanY[site]);
        Vector<int> least = new(None), lanes = new(_laneNumbers), costMask = new(~placeMask), floors = new(floor);
        (Rounding rounding, float rangePrice) = (map.Rounding, RangePrice);
        for (int index = 0; index < count; index++)
        {
            RouteState route = routes[_candidates[index].Route];
            Vector<float> entry = new(_candidates[index].Entry + _offset);
            Vector<float> range = new(rangePrice > 0 ? (float)Problem.Above(routes.Problem.Range - route.Distance) : 0);
            Vector<int> places = lanes + new Vector<int>(index << legBits), last = new((index << legBits) + route.Count);
            ref float xs = ref MemoryMarshal.GetArrayDataReference(route.X), ys = ref MemoryMarshal.GetArrayDataReference(route.Y);
            ref float lengths = ref MemoryMarshal.GetArrayDataReference(route.Legs);
            for (nuint leg = 0, end = (uint)route.Count; leg <= end; leg += (uint)Vector<int>.Count)
            {
                Vector<float> there = Distances(Vector.LoadUnsafe(ref xs, leg) - x, Vector.LoadUnsafe(ref ys, leg) - y, rounding);
                Vector<float> onward = Distances(Vector.LoadUnsafe(ref xs, leg + 1) - x, Vector.LoadUnsafe(ref ys, leg + 1) - y, rounding);
                Vector<float> costs = there - Vector.LoadUnsafe(ref lengths, leg) + onward;
                if (rangePrice > 0)
                {
                    costs += rangePrice * Vector.AsVectorSingle(NotBelowZero(costs - range));
                }

                Vector<int> keys = (NotBelowZero(costs + entry) & costMask) | places;
                Vector<int> wanted = Vector.AndNot(Vector.GreaterThan(keys, floors), Vector.GreaterThan(places, last));
                least = Vector.Min(least, Vector.ConditionalSelect(wanted, keys, new Vector<int>(None)));
                places += new Vector<int>(Vector<int>.Count);
            }
        }

        return Least(least);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<int> NotBelowZero(Vector<float> values) => Vector.Max(Vector.AsVectorInt32(values), Vector<int>.Zero);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<float> Distances(Vector<float> east, Vector<float> north, Rounding rounding)
    {
        Vector<float> distances = Vector.SquareRoot((east * east) + (north * north));
        return rounding == Rounding.Nearest ? Vector.Floor(distances + new Vector<float>(0.5f))
            : rounding == Rounding.Up ? Vector.Ceiling(distances)
            : rounding == Rounding.Dimacs ? Vector.Floor(distances * 10f) / 10f : distances;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Least(Vector<int> keys)
    {
        Vector256<int> eight = Vector<int>.Count == 16 ? Vector256.Min(keys.AsVector512().GetLower(), keys.AsVector512().GetUpper())
            : Vector<int>.Count == 8 ? keys.AsVector256() : default;
        Vector128<int> four = Vector<int>.Count == 4 ? keys.AsVector128() : Vector128.Min(eight.GetLower(), eight.GetUpper());
        four = Vector128.Min(four, Vector128.Shuffle(four, Vector128.Create(2, 3, 0, 1)));
        return Vector128.Min(four, Vector128.Shuffle(four, Vector128.Create(1, 0, 3, 2))).ToScalar();
    }
}
