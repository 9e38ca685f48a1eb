namespace WmcEvrp.Charging;

/// <summary>
/// Whole-number arithmetic on a row of lanes, so that one body of code serves every vector width. Implementations are structs, which
/// makes the JIT compile that body once for each. A comparison sets a lane to -1 where it holds and to 0 elsewhere.
/// </summary>
internal interface IVectorOps<T>
    where T : struct
{
    static abstract int Count { get; }

    /// <summary>Each lane's own index.</summary>
    static abstract T Indexes { get; }

    static abstract T Repeat(int value);

    static abstract T Load(ref int source, int index);

    static abstract void Store(T value, ref int target, int index);

    static abstract T Add(T left, T right);

    static abstract T Min(T left, T right);

    static abstract T Max(T left, T right);

    static abstract T And(T left, T right);

    static abstract T Or(T left, T right);

    static abstract T Greater(T left, T right);

    /// <summary>One bit for each lane of a comparison, with the first lane lowest.</summary>
    static abstract ulong Bits(T comparison);
}
