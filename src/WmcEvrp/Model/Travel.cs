namespace WmcEvrp;

/// <summary>Where distances and durations come from: matrices, or the sites' positions.</summary>
public sealed record Travel
{
    /// <summary>Road distances, or <see langword="null"/> to take them from the positions.</summary>
    public TravelMatrix? Distances { get; init; }

    /// <summary>Driving times, or <see langword="null"/> for distance over <see cref="Speed"/>.</summary>
    public TravelMatrix? Durations { get; init; }

    /// <summary>What a distance from positions is multiplied by, before rounding. The default is 1.</summary>
    public double Detour { get; init; } = 1;

    /// <summary>How a distance from positions is rounded.</summary>
    public Rounding Rounding { get; init; }

    /// <summary>Distance per unit of time, where <see cref="Durations"/> is not given. The default is 1.</summary>
    public double Speed { get; init; } = 1;

    internal double Round(double distance) => Rounding switch
    {
        Rounding.Nearest => Math.Floor(distance + 0.5),
        Rounding.Up => Math.Ceiling(distance),
        _ => distance,
    };
}

/// <summary>How a distance from positions becomes a whole number.</summary>
public enum Rounding
{
    /// <summary>It keeps its fraction.</summary>
    None,

    /// <summary>To the nearest whole number; a half goes up.</summary>
    Nearest,

    /// <summary>To the next whole number.</summary>
    Up,
}
