using static System.FormattableString;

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

    /// <summary>The ride that passes its limit by the most, if any does.</summary>
    public static Ride? Worst(RouteSchedule day) =>
        day.Rides.Where(ride => Tolerance.Exceeds(ride.Duration, ride.Limit)).MaxBy(ride => ride.Duration - ride.Limit);

    /// <summary>How much of a ride is spent waiting for windows to open.</summary>
    public static double Waiting(RouteSchedule day, Ride ride) => Calls(day, ride).Sum(visit => visit.Start - visit.Arrival);

    /// <summary>A ride that is too long, and where its time goes, as the end of a sentence.</summary>
    public static string Account(RouteSchedule day, Ride ride)
    {
        double waiting = Waiting(day, ride);
        ILookup<bool, double> stays = Calls(day, ride).Where(visit => visit.Site != ride.To)
            .ToLookup(visit => visit.Charge is not null, visit => visit.Departure - visit.Start);
        double service = stays[false].Sum();
        double charging = stays[true].Sum();
        double driving = ride.Duration - waiting - service - charging;
        (double Time, string Use)[] parts =
            [(driving, "driving"), (waiting, "waiting"), (service, "serving other stops"), (charging, "charging")];
        IEnumerable<string> spent = parts.Where(part => part.Time > Tolerance.Share * ride.Duration)
            .Select(part => Invariant($"{part.Time:G7} {part.Use}"));
        return Invariant($"on board for {ride.Duration:G7} ({string.Join(", ", spent)}), above its limit of {ride.Limit}");
    }

    /// <summary>A ride's goods as messages name them.</summary>
    public static string Label(Instance instance, Ride ride) => ride switch
    {
        { From: { } from, To: { } to } => instance.ShipmentLabel(from, to),
        { From: { } from } => $"the pickup from {instance.Label(from)}",
        _ => $"the delivery to {instance.Label(ride.To!.Value)}",
    };

    /// <summary>The visits to which the goods are driven.</summary>
    private static IEnumerable<Visit> Calls(RouteSchedule day, Ride ride)
    {
        IEnumerable<Visit> onward = ride.From is null ? day.Visits : day.Visits.SkipWhile(visit => visit.Site != ride.From).Skip(1);
        return onward.Take(onward.TakeWhile(visit => visit.Site != ride.To).Count() + 1);
    }
}
