namespace WmcEvrp.Formats;

/// <summary>What a plain number means in a site list's column of times. All become minutes.</summary>
public enum TimeUnit
{
    /// <summary>Keeps the numbers as written.</summary>
    Minutes,

    /// <summary>As in 8.5 for 8:30.</summary>
    Hours,

    /// <summary>Also reads a service time of 12:30 as minutes and seconds.</summary>
    Seconds,

    /// <summary>A thousand to the second.</summary>
    Milliseconds,

    /// <summary>What a spreadsheet's time cells hold once they lose their format.</summary>
    Days,

    /// <summary>Hours and minutes with no colon, as in 830 or 8.30 for 8:30.</summary>
    Clock,
}
