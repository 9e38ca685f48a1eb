using WmcEvrp.Compact;

namespace WmcEvrp.Search;

/// <summary>
/// Keeps both ends of each shipment together, so that operators can treat it as one stop. One end stands for it among the removed sites,
/// and the other is on no list until that one is inserted.
/// </summary>
internal sealed class ShipmentEditing(SearchState state)
{
    private readonly RouteSet _routes = state.Routes;
    private readonly Shipments _shipments = state.Problem.Shipments;

    // For each pickup, the last check that has passed it.
    private readonly long[] _seenIn = new long[state.Problem.Size];
    private long _check;

    /// <summary>Whether runs of stops were moved since the last check that found every shipment whole.</summary>
    public bool MaySplit { get; set; }

    /// <summary>Takes the other end of each removed site off its route, and off the list.</summary>
    public void RemovePartners()
    {
        IndexSet removed = _routes.Removed;
        for (int index = 0; index < removed.Count; index++)
        {
            int partner = _shipments.Partners[removed.Members[index]];
            if (partner == 0)
            {
                continue;
            }

            if (_routes.RouteOf[partner] is >= 0 and int route)
            {
                state.Remove(route, _routes[route].Stops.IndexOf(partner), 1);
            }

            removed.Remove(partner);
        }
    }

    /// <summary>Inserts a shipment into two legs of a route as it stands.</summary>
    public void Insert(int site, int route, int pickupLeg, int deliveryLeg)
    {
        (int pickup, int delivery) = _shipments.Of(site);
        if (!_routes[route].IsUsed && state.Vehicles is { } vehicles)
        {
            state.ChangeType(route, vehicles.ForNewRoute([pickup, delivery]));
        }

        state.InsertKeepingType(pickup, route, pickupLeg);
        state.InsertKeepingType(delivery, route, deliveryLeg + 1);
    }

    /// <summary>A stop whose shipment is on two routes or out of order, or 0 where all are whole.</summary>
    public int FindSplit()
    {
        foreach (int route in MaySplit ? _routes.Touched.Members : [])
        {
            _check++;
            foreach (int site in _routes[route].Stops)
            {
                int partner = _shipments.Partners[site];
                _seenIn[site] = _check;
                if (partner != 0 && (_routes.RouteOf[partner] != route || (_shipments.IsDelivery(site) && _seenIn[partner] != _check)))
                {
                    return site;
                }
            }
        }

        MaySplit = false;
        return 0;
    }

    /// <summary>Whether a route with these runs of stops, one after another, would hold each of its shipments whole.</summary>
    public bool AreWhole(ReadOnlySpan<int> first, ReadOnlySpan<int> second, ReadOnlySpan<int> third)
    {
        int onBoard = 0;
        _check++;
        return Pass(first, ref onBoard) && Pass(second, ref onBoard) && Pass(third, ref onBoard) && onBoard == 0;
    }

    private bool Pass(ReadOnlySpan<int> stops, ref int onBoard)
    {
        foreach (int site in stops)
        {
            _seenIn[site] = _check;
            onBoard += _shipments.IsPickup(site) ? 1 : _shipments.IsDelivery(site) ? -1 : 0;
            if (_shipments.IsDelivery(site) && _seenIn[_shipments.Partners[site]] != _check)
            {
                return false;
            }
        }

        return true;
    }
}
