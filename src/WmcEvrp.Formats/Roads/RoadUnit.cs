namespace WmcEvrp.Formats.Roads;

/// <summary>A unit of distance or time, and its worth in km or minutes.</summary>
internal sealed class RoadUnit
{
    public static readonly RoadUnit Kilometres = new("km", "km", 1, 1);
    public static readonly RoadUnit Metres = new("metres", "m", 1, 1000);
    public static readonly RoadUnit Miles = new("miles", "mi", 1.609344, 1);
    public static readonly RoadUnit Feet = new("feet", null, 0.3048, 1000);
    public static readonly RoadUnit Minutes = new("minutes", "min", 1, 1);
    public static readonly RoadUnit Seconds = new("seconds", "s", 1, 60);
    public static readonly RoadUnit Hours = new("hours", "h", 60, 1);
    public static readonly RoadUnit Milliseconds = new("milliseconds", "ms", 1, 60_000);
    public static readonly RoadUnit Days = new("days", "days", 1440, 1);

    /// <summary>A time of two parts such as 12:30, counted in its last part. That is minutes unless the table is in seconds.</summary>
    public static readonly RoadUnit Clock = new("h:mm", null, 1, 1);

    // A fraction, since 5100 / 1000 is the double nearest to 5.1, and 5100 * 0.001 is not.
    private readonly double _numerator;
    private readonly double _denominator;

    private RoadUnit(string name, string? optionValue, double numerator, double denominator)
    {
        Name = name;
        OptionValue = optionValue;
        _numerator = numerator;
        _denominator = denominator;
    }

    public string Name { get; }

    /// <summary>How the tool's unit options spell it, if they take it.</summary>
    public string? OptionValue { get; }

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

    public double Convert(double value) => value * _numerator / _denominator;
}
