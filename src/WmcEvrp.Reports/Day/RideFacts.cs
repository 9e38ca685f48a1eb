namespace WmcEvrp.Reports.Day;

/// <summary>Whose limit a ride is under.</summary>
internal enum RideKind
{
    /// <summary>A stop's, from the route's departure.</summary>
    Delivery,

    /// <summary>A stop's, to the route's end.</summary>
    Pickup,

    Shipment,
}

/// <summary>What the reports and the tool's summary both tell of a ride.</summary>
internal static class RideFacts
{
    public static RideKind Kind(this Ride ride) =>
        ride.From is null ? RideKind.Delivery : ride.To is null ? RideKind.Pickup : RideKind.Shipment;

    public static string Noun(this RideKind kind) => kind switch
    {
        RideKind.Delivery => "delivery",
        RideKind.Pickup => "pickup",
        _ => "shipment",
    };

    /// <summary>How much of its limit it uses, from 0 to 1. A ride that passes only by the checker's tolerance uses all.</summary>
    public static double Share(this Ride ride) => ride.Duration >= ride.Limit ? 1 : Math.Max(0, ride.Duration / ride.Limit);

    public static int Percent(this Ride ride) => (int)Math.Round(100 * ride.Share());

    /// <summary>Such as "pickup rides 30 of 40 (75%)".</summary>
    public static string Text(this Ride ride, Func<double, string> number) =>
        $"{ride.Kind().Noun()} rides {number(ride.Duration)} of {number(ride.Limit)} ({ride.Percent()}%)";

    /// <summary>The rides that begin or end at each stop.</summary>
    public static ILookup<int, Ride> ByStop(IEnumerable<Ride> rides) => rides
        .SelectMany(ride => new[] { ride.From, ride.To }.OfType<int>(), (ride, stop) => (Ride: ride, Stop: stop))
        .ToLookup(end => end.Stop, end => end.Ride);
}
