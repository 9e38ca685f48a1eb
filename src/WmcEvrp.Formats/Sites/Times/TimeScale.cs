namespace WmcEvrp.Formats.Sites.Times;

/// <summary>How a site list writes its windows, which the fleet's shifts follow.</summary>
internal sealed record TimeScale
{
    /// <summary>The unit of its plain numbers, where it has some.</summary>
    public TimeUnit? PlainUnit { get; init; }

    /// <summary>The spreadsheet's number for the first day, where plain numbers are its dates.</summary>
    public double FirstDay { get; init; }

    public bool HasClockTimes { get; init; }

    /// <summary>The day and the zone that its dates count from, where it has some.</summary>
    public WindowDates? Dates { get; init; }
}
