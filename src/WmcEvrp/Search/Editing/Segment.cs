namespace WmcEvrp.Search;

/// <summary>A run of one route's stops. With no stops it is the gap before the stop at <see cref="Start"/>.</summary>
public readonly record struct Segment
{
    /// <summary>Names a run of stops.</summary>
    public Segment(int route, int start, int count)
    {
        Route = route;
        Start = start;
        Count = count;
    }

    /// <summary>The route.</summary>
    public int Route { get; }

    /// <summary>The index of the first stop.</summary>
    public int Start { get; }

    /// <summary>The number of stops.</summary>
    public int Count { get; }

    internal int End => Start + Count;
}

/// <summary>What a change would do, before chargers are planned for it.</summary>
public readonly record struct CostChange
{
    /// <summary>
    /// The change in <see cref="RouteEditor.RoutingCost"/>; infinite where it needs more vehicles than may be used, or splits a shipment.
    /// </summary>
    public double Routing { get; init; }

    /// <summary>The change in the energy that the routes use beyond their batteries.</summary>
    public double Deficit { get; init; }
}
