namespace WmcEvrp.Diagnosis;

/// <summary>What proves that one type of vehicle cannot serve a site. Reasons are given in this order.</summary>
internal enum ObstacleKind
{
    Skills,
    Load,
    NoRoad,
    Late,
    LateAfterPickup,
    LateHome,
    LateForShift,
    TooSlow,
    TooFar,
    RideTooLong,
    OutOfRange,
    BeyondSupply,
}

/// <summary>A proof about one site. Of one kind, a higher figure is worse. The sentence is put together only if it is shown.</summary>
internal sealed record Obstacle(ObstacleKind Kind, int Site, double Figure, Func<FormattableString> Message)
{
    /// <summary>The other end, where the proof is about the shipment that is delivered at the site.</summary>
    public int? Pickup { get; init; }

    public int[] Sites => Pickup is { } pickup ? [pickup, Site] : [Site];

    public Rule Rule => Kind switch
    {
        ObstacleKind.Skills => Rule.Skills,
        ObstacleKind.Load => Rule.Capacity,
        ObstacleKind.NoRoad => Rule.Road,
        ObstacleKind.Late or ObstacleKind.LateAfterPickup or ObstacleKind.LateHome => Rule.TimeWindow,
        ObstacleKind.LateForShift => Rule.Shift,
        ObstacleKind.TooSlow => Rule.Duration,
        ObstacleKind.TooFar => Rule.Distance,
        ObstacleKind.RideTooLong => Rule.Ride,
        ObstacleKind.OutOfRange => Rule.VehicleBattery,
        _ => Rule.ChargersAvailable,
    };
}
