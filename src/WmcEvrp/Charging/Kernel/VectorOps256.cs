using System.Runtime.Intrinsics;

namespace WmcEvrp.Charging;

/// <summary>Lanes of a 256-bit vector.</summary>
internal readonly struct VectorOps256 : IVectorOps<Vector256<int>>
{
    public static int Count => Vector256<int>.Count;

    public static Vector256<int> Indexes => Vector256.Create(0, 1, 2, 3, 4, 5, 6, 7);

    public static Vector256<int> Repeat(int value) => Vector256.Create(value);

    public static Vector256<int> Load(ref int source, int index) => Vector256.LoadUnsafe(ref source, (uint)index);

    public static void Store(Vector256<int> value, ref int target, int index) => value.StoreUnsafe(ref target, (uint)index);

    public static Vector256<int> Add(Vector256<int> left, Vector256<int> right) => left + right;

    public static Vector256<int> Min(Vector256<int> left, Vector256<int> right) => Vector256.Min(left, right);

    public static Vector256<int> Max(Vector256<int> left, Vector256<int> right) => Vector256.Max(left, right);

    public static Vector256<int> And(Vector256<int> left, Vector256<int> right) => left & right;

    public static Vector256<int> Or(Vector256<int> left, Vector256<int> right) => left | right;

    public static Vector256<int> Greater(Vector256<int> left, Vector256<int> right) => Vector256.GreaterThan(left, right);

    public static ulong Bits(Vector256<int> comparison) => comparison.ExtractMostSignificantBits();
}
