using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using WmcEvrp.Compact;

namespace WmcEvrp.Search;

/// <summary>
/// Finds the leg of a route that a site lengthens least. Each leg gets a key, its detour in single precision with the leg's number in the
/// lowest bits, so one whole-number minimum gives both, and gives the same at every vector width.
/// </summary>
internal static class DetourScan
{
    public const int None = int.MaxValue;

    private static readonly Vector<int> LaneNumbers = new([.. Enumerable.Range(0, Vector<int>.Count)]);

    /// <summary>The bits of a key that hold the leg's number.</summary>
    public static int LegBits(RouteState route) => (int)(uint.MaxValue >> BitOperations.LeadingZeroCount((uint)route.Count | 1));

    /// <summary>Rounded distances can make a detour as low as -1, and a key must not be negative.</summary>
    public static float Offset(FlatMap? map) => map is null or { Rounding: Rounding.None } ? 0 : 1;

    /// <summary>The least key above <paramref name="floor"/>, from positions.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int LeastKey(FlatMap map, RouteState route, int site, int floor)
    {
        Vector<float> x = new(map.ScanX[site]), y = new(map.ScanY[site]), offset = new(Offset(map));
        Vector<int> least = new(None), legs = LaneNumbers, last = new(route.Count), legBits = new(LegBits(route)), floors = new(floor);
        ref float xs = ref MemoryMarshal.GetArrayDataReference(route.X), ys = ref MemoryMarshal.GetArrayDataReference(route.Y);
        ref float lengths = ref MemoryMarshal.GetArrayDataReference(route.Legs);
        Rounding rounding = map.Rounding;
        for (nuint leg = 0, end = (uint)route.Count; leg <= end; leg += (uint)Vector<int>.Count)
        {
            Vector<float> there = Distances(Vector.LoadUnsafe(ref xs, leg) - x, Vector.LoadUnsafe(ref ys, leg) - y, rounding);
            Vector<float> onward = Distances(Vector.LoadUnsafe(ref xs, leg + 1) - x, Vector.LoadUnsafe(ref ys, leg + 1) - y, rounding);
            Vector<int> detours = Vector.Max(Vector.AsVectorInt32(there + onward + (offset - Vector.LoadUnsafe(ref lengths, leg))), Vector<int>.Zero);
            Vector<int> keys = Vector.AndNot(detours, legBits) | legs;
            Vector<int> wanted = Vector.AndNot(Vector.GreaterThan(keys, floors), Vector.GreaterThan(legs, last));
            least = Vector.Min(least, Vector.ConditionalSelect(wanted, keys, new Vector<int>(None)));
            legs += new Vector<int>(Vector<int>.Count);
        }

        return Least(least);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<float> Distances(Vector<float> east, Vector<float> north, Rounding rounding)
    {
        Vector<float> distances = Vector.SquareRoot((east * east) + (north * north));
        return rounding == Rounding.Nearest ? Vector.Floor(distances + new Vector<float>(0.5f))
            : rounding == Rounding.Up ? Vector.Ceiling(distances) : distances;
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
