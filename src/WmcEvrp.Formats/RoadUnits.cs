namespace WmcEvrp.Formats;

/// <summary>The unit in which a road matrix gives its distances. They are turned into km.</summary>
public enum DistanceUnit
{
    /// <summary>Keeps the numbers as written.</summary>
    Kilometres,

    /// <summary>A thousand to the km.</summary>
    Metres,

    /// <summary>Statute miles, of 1.609344 km.</summary>
    Miles,
}

/// <summary>The unit in which a road matrix gives its driving times. They are turned into minutes.</summary>
public enum DurationUnit
{
    /// <summary>Keeps the numbers as written.</summary>
    Minutes,

    /// <summary>Also reads 12:30 as minutes and seconds, where every other unit reads hours and minutes.</summary>
    Seconds,

    /// <summary>As in 1.5 for 90 minutes.</summary>
    Hours,

    /// <summary>A thousand to the second.</summary>
    Milliseconds,

    /// <summary>What a spreadsheet's time cells hold once they lose their format.</summary>
    Days,
}
