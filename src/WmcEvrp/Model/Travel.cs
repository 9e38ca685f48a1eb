using System.Runtime.CompilerServices;
using System.Text.Json.Serialization;
using WmcEvrp.Json;

namespace WmcEvrp;

/// <summary>Where distances and durations come from: matrices, or the sites' positions.</summary>
[JsonConverter(typeof(ModelJsonConverter))]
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

    /// <summary>Whether rounding can take a distance below the straight line, so that a way round may beat the direct leg.</summary>
    internal bool CanRoundDown => Rounding is Rounding.Nearest or Rounding.Dimacs;

    internal double Round(double distance) => Round(distance, Rounding);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static double Round(double distance, Rounding rounding) =>
        rounding == Rounding.Nearest ? Math.Floor(distance + 0.5)
        : rounding == Rounding.None ? distance
        : rounding == Rounding.Up ? Math.Ceiling(distance)
        : Math.Floor(10 * distance) / 10;
}

/// <summary>How a distance from positions is rounded.</summary>
public enum Rounding
{
    /// <summary>It keeps its fraction.</summary>
    None,

    /// <summary>To the nearest whole number; a half goes up.</summary>
    Nearest,

    /// <summary>To the next whole number.</summary>
    Up,

    /// <summary>Down to one decimal, as in the DIMACS challenge and the published solutions of time-window benchmarks.</summary>
    Dimacs,
}
