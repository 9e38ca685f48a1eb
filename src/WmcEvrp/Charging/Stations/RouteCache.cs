using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using WmcEvrp.Compact;

namespace WmcEvrp.Charging;

/// <summary>Figures that were worked out for a route. They hold for as long as it has the same type and nodes.</summary>
internal abstract class RouteCache
{
    private readonly List<int> _nodes = [];
    private Vehicle? _vehicle;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool HoldsFor(RouteState route) => route.Vehicle == _vehicle && route.Nodes.SequenceEqual(CollectionsMarshal.AsSpan(_nodes));

    /// <summary>Notes that the figures are now for this route.</summary>
    protected void Remember(RouteState route)
    {
        _vehicle = route.Vehicle;
        _nodes.Clear();
        _nodes.AddRange(route.Nodes);
    }
}
