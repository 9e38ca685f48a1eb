using System.Runtime.Intrinsics;

namespace WmcEvrp.Charging;

/// <summary>Lanes of a 512-bit vector.</summary>
internal readonly struct VectorOps512 : IVectorOps<Vector512<int>>
{
    public static int Count => Vector512<int>.Count;

    public static Vector512<int> Indexes => Vector512.Create(0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15);

    public static Vector512<int> Repeat(int value) => Vector512.Create(value);

    public static Vector512<int> Load(ref int source, int index) => Vector512.LoadUnsafe(ref source, (uint)index);

    public static void Store(Vector512<int> value, ref int target, int index) => value.StoreUnsafe(ref target, (uint)index);

    public static Vector512<int> Add(Vector512<int> left, Vector512<int> right) => left + right;

    public static Vector512<int> Min(Vector512<int> left, Vector512<int> right) => Vector512.Min(left, right);

    public static Vector512<int> Max(Vector512<int> left, Vector512<int> right) => Vector512.Max(left, right);

    public static Vector512<int> And(Vector512<int> left, Vector512<int> right) => left & right;

    public static Vector512<int> Or(Vector512<int> left, Vector512<int> right) => left | right;

    public static Vector512<int> Greater(Vector512<int> left, Vector512<int> right) => Vector512.GreaterThan(left, right);

    public static ulong Bits(Vector512<int> comparison) => comparison.ExtractMostSignificantBits();
}
