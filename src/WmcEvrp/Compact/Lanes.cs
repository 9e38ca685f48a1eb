using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace WmcEvrp.Compact;

/// <summary>
/// Vector steps that give the same bits at every width and on every processor. Loads and stores are unchecked, so each array that they
/// use ends in a spare vector.
/// </summary>
internal static class Lanes
{
    /// <summary>The number of single-precision values in a vector.</summary>
    public static int Count => Vector<float>.Count;

    /// <summary>Each lane's own index.</summary>
    public static Vector<int> Indexes => new([0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<T> Load<T>(T[] source, int index) =>
        Vector.LoadUnsafe(ref MemoryMarshal.GetArrayDataReference(source), (uint)index);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Store<T>(Vector<T> values, T[] target, int index) =>
        values.StoreUnsafe(ref MemoryMarshal.GetArrayDataReference(target), (uint)index);

    /// <summary>The greater of each pair, of which at most one is negative. Such numbers are ordered like their bits.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<float> Max(Vector<float> left, Vector<float> right) =>
        Vector.AsVectorSingle(Vector.Max(Vector.AsVectorInt32(left), Vector.AsVectorInt32(right)));

    /// <summary>Each value or 0, whichever is more.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<float> Above(Vector<float> values) => Max(values, Vector<float>.Zero);

    /// <summary>The lesser of each pair. Where both are negative, it is one of the two.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<float> Min(Vector<float> left, Vector<float> right) =>
        Vector.AsVectorSingle(Vector.Min(Vector.AsVectorInt32(left), Vector.AsVectorInt32(right)));

    /// <summary>A value in single precision, with a huge one for infinity so that differences stay numbers.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static float Finite(double value) => (float)Max(Min(value, 1e30), -1e30);

#if NET9_0_OR_GREATER
    /// <summary>The greater of two numbers, with no branch to mispredict.</summary>
    public static double Max(double left, double right) => double.MaxNative(left, right);

    /// <summary>The lesser of two numbers, with no branch to mispredict.</summary>
    public static double Min(double left, double right) => double.MinNative(left, right);

    /// <inheritdoc cref="Max(double, double)"/>
    public static float Max(float left, float right) => float.MaxNative(left, right);

    /// <inheritdoc cref="Min(double, double)"/>
    public static float Min(float left, float right) => float.MinNative(left, right);
#else
    public static double Max(double left, double right) => left > right ? left : right;

    public static double Min(double left, double right) => left < right ? left : right;

    public static float Max(float left, float right) => left > right ? left : right;

    public static float Min(float left, float right) => left < right ? left : right;
#endif

    /// <summary>The first place of the least value, among whole vectors of values that are not negative; -1 for no values.</summary>
    public static int IndexOfLeast(ReadOnlySpan<float> values)
    {
        ReadOnlySpan<int> bits = MemoryMarshal.Cast<float, int>(values);
        Vector<int> least = new(int.MaxValue);
        foreach (Vector<int> block in MemoryMarshal.Cast<int, Vector<int>>(bits))
        {
            least = Vector.Min(least, block);
        }

        return bits.IndexOf(Least(least));
    }

    /// <summary>The least of all lanes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Least(Vector<int> values)
    {
        Vector256<int> eight = Count == 16 ? Vector256.Min(values.AsVector512().GetLower(), values.AsVector512().GetUpper())
            : Count == 8 ? values.AsVector256()
            : default;
        Vector128<int> four = Count == 4 ? values.AsVector128() : Vector128.Min(eight.GetLower(), eight.GetUpper());
        Vector128<int> two = Vector128.Min(four, Vector128.Shuffle(four, Vector128.Create(2, 3, 0, 1)));
        return Vector128.Min(two, Vector128.Shuffle(two, Vector128.Create(1, 0, 3, 2))).ToScalar();
    }
}
