namespace WmcEvrp.Diagnosis;

/// <summary>What proves that one type of vehicle cannot serve a site. Reasons are given in this order.</summary>
internal enum ObstacleKind
{
    Skills,
    Load,
    NoRoad,
    Late,
    LateHome,
    LateForShift,
    TooSlow,
    TooFar,
    OutOfRange,
    BeyondSupply,
}

/// <summary>A proof about one site. Of one kind, a higher figure is worse. The sentence is put together only if it is shown.</summary>
internal sealed record Obstacle(ObstacleKind Kind, int Site, double Figure, Func<FormattableString> Message)
{
    public Rule Rule => Kind switch
    {
        ObstacleKind.Skills => Rule.Skills,
        ObstacleKind.Load => Rule.Capacity,
        ObstacleKind.NoRoad => Rule.Road,
        ObstacleKind.Late or ObstacleKind.LateHome => Rule.TimeWindow,
        ObstacleKind.LateForShift => Rule.Shift,
        ObstacleKind.TooSlow => Rule.Duration,
        ObstacleKind.TooFar => Rule.Distance,
        ObstacleKind.OutOfRange => Rule.VehicleBattery,
        _ => Rule.ChargersAvailable,
    };
}
