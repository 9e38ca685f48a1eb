using System.Runtime.Intrinsics;

namespace WmcEvrp.Charging;

/// <summary>Lanes of a 128-bit vector.</summary>
internal readonly struct VectorOps128 : IVectorOps<Vector128<int>>
{
    public static int Count => Vector128<int>.Count;

    public static Vector128<int> Indexes => Vector128.Create(0, 1, 2, 3);

    public static Vector128<int> Repeat(int value) => Vector128.Create(value);

    public static Vector128<int> Load(ref int source, int index) => Vector128.LoadUnsafe(ref source, (uint)index);

    public static void Store(Vector128<int> value, ref int target, int index) => value.StoreUnsafe(ref target, (uint)index);

    public static Vector128<int> Add(Vector128<int> left, Vector128<int> right) => left + right;

    public static Vector128<int> Min(Vector128<int> left, Vector128<int> right) => Vector128.Min(left, right);

    public static Vector128<int> Max(Vector128<int> left, Vector128<int> right) => Vector128.Max(left, right);

    public static Vector128<int> And(Vector128<int> left, Vector128<int> right) => left & right;

    public static Vector128<int> Or(Vector128<int> left, Vector128<int> right) => left | right;

    public static Vector128<int> Greater(Vector128<int> left, Vector128<int> right) => Vector128.GreaterThan(left, right);

    public static ulong Bits(Vector128<int> comparison) => comparison.ExtractMostSignificantBits();
}
