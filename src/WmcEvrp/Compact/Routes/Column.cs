using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace WmcEvrp.Compact;

/// <summary>One value for each node of each route. Node i of a route has the cell <see cref="RouteState.FirstCell"/> + i.</summary>
internal sealed class Column<T>(int cells)
    where T : struct
{
    private T[] _values = new T[cells];

    /// <summary>All cells. The array is replaced when a route outgrows it.</summary>
    public T[] Values => _values;

    /// <summary>The cells of a route's nodes, both depots included.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<T> Of(RouteState route) => _values.AsSpan(route.FirstCell, route.Count + 2);

    public void Resize(int cells) => Array.Resize(ref _values, cells);

    /// <summary>Copies <see cref="Lanes.Count"/> cells, which may overlap.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void CopyBlock(int from, int to)
    {
        ref T values = ref MemoryMarshal.GetArrayDataReference(_values);
        Vector<T> first = Vector.LoadUnsafe(ref values, (uint)from);
        if (Vector<T>.Count < Lanes.Count)
        {
            Vector.LoadUnsafe(ref values, (uint)from + (nuint)Vector<T>.Count).StoreUnsafe(ref values, (uint)to + (nuint)Vector<T>.Count);
        }

        first.StoreUnsafe(ref values, (uint)to);
    }
}
