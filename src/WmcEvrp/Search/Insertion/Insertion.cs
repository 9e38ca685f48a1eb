namespace WmcEvrp.Search;

/// <summary>A place for a removed site, and what it adds to the search's cost. Where there is no place, the cost is infinite.</summary>
public readonly record struct Insertion
{
    /// <summary>No place.</summary>
    public static Insertion None => new() { Route = -1, Cost = double.PositiveInfinity };

    /// <summary>The route, or <see cref="RouteEditor.LeftOut"/>.</summary>
    public int Route { get; init; }

    /// <summary>The index that the site would have among the route's stops.</summary>
    public int Position { get; init; }

    /// <summary>The added distance and fixed cost, with the price of any rule that the route would break by more.</summary>
    public double Cost { get; init; }

    /// <summary>
    /// Whether the route would break a rule by more, such as its capacity or a window. Lack of energy does not count.
    /// </summary>
    public bool BreaksRules { get; init; }
}
