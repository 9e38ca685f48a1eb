namespace WmcEvrp.Formats.Roads;

/// <summary>A unit of distance or time, worth <c>Numerator / Denominator</c> km or minutes.</summary>
/// <remarks>A fraction, since 5100 / 1000 is the double nearest to 5.1, and 5100 * 0.001 is not.</remarks>
internal sealed record RoadUnit(string Name, double Numerator, double Denominator)
{
    public static readonly RoadUnit Kilometres = new("km", 1, 1);
    public static readonly RoadUnit Metres = new("metres", 1, 1000);
    public static readonly RoadUnit Miles = new("miles", 1.609344, 1);
    public static readonly RoadUnit Minutes = new("minutes", 1, 1);
    public static readonly RoadUnit Seconds = new("seconds", 1, 60);
    public static readonly RoadUnit Hours = new("hours", 60, 1);
    public static readonly RoadUnit Milliseconds = new("milliseconds", 1, 60_000);
    public static readonly RoadUnit Days = new("days", 1440, 1);

    public static RoadUnit? Of(DistanceUnit? unit) => unit switch
    {
        null => null,
        DistanceUnit.Kilometres => Kilometres,
        DistanceUnit.Metres => Metres,
        DistanceUnit.Miles => Miles,
        _ => throw new InputException("--distance-unit", $"{unit} is not a unit"),
    };

    public static RoadUnit? Of(DurationUnit? unit) => unit switch
    {
        null => null,
        DurationUnit.Minutes => Minutes,
        DurationUnit.Seconds => Seconds,
        DurationUnit.Hours => Hours,
        DurationUnit.Milliseconds => Milliseconds,
        DurationUnit.Days => Days,
        _ => throw new InputException("--duration-unit", $"{unit} is not a unit"),
    };

    public double Convert(double value) => value * Numerator / Denominator;
}
