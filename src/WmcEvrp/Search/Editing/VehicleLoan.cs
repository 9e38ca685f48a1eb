using WmcEvrp.Compact;

namespace WmcEvrp.Search;

/// <summary>
/// Lets an operator open a route whenever the instance has a vehicle left, even in a round that tries a smaller fleet. Such a route has an
/// infinite price, so that no operator prefers it, and a move that ends beyond the round's fleet is not kept.
/// </summary>
internal sealed class VehicleLoan(SearchState state)
{
    private bool _hasLent;

    /// <summary>Whether an operator is running. The driver's own moves borrow nothing.</summary>
    public bool IsOffered { get; set; }

    public bool IsOverdrawn => _hasLent && state.Routes.Used > state.Fleet.Vehicles;

    /// <summary>An empty route beyond the round's fleet, or -1.</summary>
    public int EmptyRoute => Covers(state.Routes.Used + 1) ? state.Routes.EmptyRoute : RouteSet.NoRoute;

    /// <summary>A new move begins.</summary>
    public void Forget() => _hasLent = false;

    /// <summary>Whether an operator may have so many routes in use, which is more than the round's fleet.</summary>
    public bool Covers(int routes)
    {
        bool covers = IsOffered && routes <= state.Problem.MaxRoutes;
        _hasLent |= covers;
        return covers;
    }

    /// <summary>Names the route in a place that was refused only for the round's fleet, so that inserting there works.</summary>
    public Insertion Naming(int route, Insertion place) =>
        place.Route < 0 && !state.Routes[route].IsUsed && Covers(state.Routes.Used + 1) ? place with { Route = route } : place;
}
