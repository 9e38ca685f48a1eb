namespace WmcEvrp.Formats.Sites.Times;

/// <summary>Decides which times of day belong to the next day. All times are minutes since the first midnight.</summary>
internal static class Midnight
{
    /// <summary>A longer night is likelier a day whose ends are swapped, as in 14:00-9:00.</summary>
    private const double LongestNight = 15 * TimeUnits.Hour;

    /// <summary>From here on, a time cannot be a twelve-hour clock's.</summary>
    private const double Afternoon = 13 * TimeUnits.Hour;

    /// <summary>A day that starts in the morning may end in the small hours, as in 08:00-02:00.</summary>
    private const double SmallHours = 4 * TimeUnits.Hour;

    /// <summary>Whether a window's end is on the day after its start, as in 23:00-01:00 and 18:00-00:00, but not 9:00-5:00.</summary>
    /// <param name="start">The start.</param>
    /// <param name="end">The end.</param>
    /// <param name="isEndExact">Whether the end has AM or a leading zero, so that it cannot mean the afternoon.</param>
    public static bool EndsNextDay(double start, double end, bool isEndExact) =>
        start < TimeUnits.Day && (end == 0
            || (end < start && start >= Afternoon && end + TimeUnits.Day - start <= LongestNight)
            || (end < start && isEndExact && end <= SmallHours));

    /// <summary>Whether a site's window comes before the depot opens, and falls within its shift on the next day.</summary>
    public static bool IsAfterMidnight(double? start, double? end, double opening, double? closing)
    {
        bool isNightShift = opening >= TimeUnits.Noon;
        double lastMinute = closing ?? (isNightShift ? opening + LongestNight : 0);
        return end is null
            ? isNightShift && start is > 0 && start < opening && start + TimeUnits.Day < lastMinute
            : end <= opening && (start ?? 0) + TimeUnits.Day < lastMinute;
    }

    /// <summary>Whether a window is 0:00-24:00 or 0:00-23:59, which does not end with the day where the shift goes on.</summary>
    public static bool IsAllDay(double? start, double? end) => start == 0 && end is >= TimeUnits.Day - 1 and <= TimeUnits.Day;
}
