using System.Runtime.CompilerServices;

namespace WmcEvrp.Charging;

/// <summary>One lane, for hardware without vector instructions.</summary>
internal readonly struct ScalarOps : IVectorOps<int>
{
    public static int Count => 1;

    public static int Indexes => 0;

    public static int Repeat(int value) => value;

    public static int Load(ref int source, int index) => Unsafe.Add(ref source, index);

    public static void Store(int value, ref int target, int index) => Unsafe.Add(ref target, index) = value;

    public static int Add(int left, int right) => left + right;

    public static int Min(int left, int right) => Math.Min(left, right);

    public static int Max(int left, int right) => Math.Max(left, right);

    public static int And(int left, int right) => left & right;

    public static int Or(int left, int right) => left | right;

    public static int Greater(int left, int right) => -(left > right ? 1 : 0);

    public static ulong Bits(int comparison) => (uint)comparison >> 31;
}
