namespace WmcEvrp;

/// <summary>Times the rides that have a limit on one route.</summary>
internal static class RouteRides
{
    /// <summary>The rides in the order in which they end. A shipment that is split, or out of order, has none.</summary>
    public static IReadOnlyList<Ride> Of(Instance instance, double departure, IReadOnlyList<Visit> visits)
    {
        List<Ride>? rides = null;
        List<Ride>? toTheEnd = null;
        Dictionary<int, double>? collected = null;
        foreach (Visit visit in visits)
        {
            Site site = instance.Sites[visit.Site];
            if (site.DeliveryRideLimit is { } fresh)
            {
                (rides ??= []).Add(new Ride { To = visit.Site, Duration = visit.Start - departure, Limit = fresh });
            }

            if (site.PickupRideLimit is { } keeps)
            {
                (toTheEnd ??= []).Add(new Ride { From = visit.Site, Duration = visits[^1].Departure - visit.Departure, Limit = keeps });
            }

            if (instance.ShipmentAt(visit.Site) is not { MaxRide: { } limit } shipment)
            {
                continue;
            }

            collected ??= [];
            if (visit.Site == shipment.Pickup)
            {
                collected[visit.Site] = visit.Departure;
            }
            else if (collected.Remove(shipment.Pickup, out double since))
            {
                (rides ??= []).Add(new Ride { From = shipment.Pickup, To = visit.Site, Duration = visit.Start - since, Limit = limit });
            }
        }

        return rides is null && toTheEnd is null ? Array.Empty<Ride>() : [.. rides ?? [], .. toTheEnd ?? []];
    }

    /// <summary>A ride's goods as messages name them.</summary>
    public static string Label(Instance instance, Ride ride) => ride switch
    {
        { From: { } from, To: { } to } => instance.ShipmentLabel(from, to),
        { From: { } from } => $"the pickup from {instance.Label(from)}",
        _ => $"the delivery to {instance.Label(ride.To!.Value)}",
    };
}
