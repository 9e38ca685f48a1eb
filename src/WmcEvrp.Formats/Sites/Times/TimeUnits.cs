namespace WmcEvrp.Formats.Sites.Times;

/// <summary>The spellings and sizes of the units of time.</summary>
internal static class TimeUnits
{
    public const double Hour = 60;
    public const double Noon = 12 * Hour;
    public const double Day = 24 * Hour;

    /// <summary>The unit that a word in lower case names, if any.</summary>
    public static TimeUnit? Find(string word) => word switch
    {
        "h" or "hr" or "hrs" or "hs" or "hour" or "hours" or "hora" or "horas" or "heure" or "heures" or "stunde" or "stunden" or "std" =>
            TimeUnit.Hours,
        "m" or "mn" or "min" or "mins" or "minute" or "minutes" or "minuto" or "minutos" or "minuten" => TimeUnit.Minutes,
        "s" or "sec" or "secs" or "second" or "seconds" or "seg" or "segundos" or "secondes" or "sek" or "sekunden" => TimeUnit.Seconds,
        "ms" or "msec" or "millis" or "milliseconds" => TimeUnit.Milliseconds,
        "d" or "day" or "days" => TimeUnit.Days,
        _ => null,
    };

    /// <summary>Turns a number into minutes. Null where it is not a clock's digits, as with 875 or 8.75.</summary>
    public static double? Minutes(double number, TimeUnit unit) => unit switch
    {
        TimeUnit.Hours => Tidy(number * Hour),
        TimeUnit.Seconds => number / 60,
        TimeUnit.Milliseconds => number / 60_000,
        TimeUnit.Days => Math.Round(number * Day * 60) / 60,
        TimeUnit.Clock => ClockDigits(double.IsInteger(number) ? number : Tidy(number * 100)),
        _ => number,
    };

    /// <summary>The unit as the summary names it.</summary>
    public static string Name(TimeUnit unit) => unit switch
    {
        TimeUnit.Minutes => "minutes",
        TimeUnit.Clock => "clock times (0830 and 8.30 are 8:30)",
        _ => $"{unit.ToString().ToLowerInvariant()}, turned into minutes",
    };

    /// <summary>Drops the error of binary fractions, so that 1.1 hours are exactly 66 minutes.</summary>
    public static double Tidy(double number) => Math.Round(number, 9);

    private static double? ClockDigits(double digits) =>
        double.IsInteger(digits) && digits % 100 < Hour ? (Math.Floor(digits / 100) * Hour) + (digits % 100) : null;
}
