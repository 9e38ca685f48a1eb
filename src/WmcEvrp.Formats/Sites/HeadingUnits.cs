using WmcEvrp.Formats.Sites.Times;

namespace WmcEvrp.Formats.Sites;

/// <summary>The unit, sign or clock that a heading states, in brackets or as its last word: "service (h)", "demand_kg", "lon W".</summary>
internal sealed record HeadingUnits
{
    private static readonly string[] _south = ["s", "south", "sur", "sul", "sud", "sued"];
    private static readonly string[] _west = ["w", "west", "oeste", "ouest"];
    private static readonly string[] _northOrEast = ["n", "north", "e", "east"];

    public TimeUnit? Time { get; private init; }

    /// <summary>Whether it says mm:ss, so that 12:30 is twelve and a half minutes.</summary>
    public bool IsMinutesAndSeconds { get; private init; }

    /// <summary>"am" or "pm", where the heading gives just one of them.</summary>
    public string? HalfOfDay { get; private init; }

    /// <summary>The unit of load, unless it has a factor, as in "(1000 kg)".</summary>
    public LoadUnit? Load { get; private init; }

    public bool IsSouth { get; private init; }

    public bool IsWest { get; private init; }

    public bool IsRadians { get; private init; }

    public static HeadingUnits Of(string heading)
    {
        heading = heading.Replace('³', '3').Replace('º', ' ');
        int bracket = heading.AsSpan().IndexOfAny('(', '[');
        List<string> all = Header.Words(heading);
        List<string> words = bracket > 0 ? Header.Words(heading[bracket..]) : [.. all.Skip(1).TakeLast(1)];
        string pattern = string.Concat(bracket > 0 ? words : all.Skip(1));
        bool isClock = pattern.Contains("hmm", StringComparison.Ordinal) || pattern is "hms" or "hm" or "hmin" or "hminsec";
        bool isMinutesAndSeconds = !isClock && (pattern.EndsWith("mss", StringComparison.Ordinal) || pattern is "minsec"
            || heading.Contains("m:s", StringComparison.OrdinalIgnoreCase));
        bool hasOneSide = !all.Skip(1).Any(_northOrEast.Contains);
        return new HeadingUnits
        {
            Time = isClock ? TimeUnit.Clock : isMinutesAndSeconds ? TimeUnit.Minutes : TimeOf(words, bracket > 0),
            IsMinutesAndSeconds = isMinutesAndSeconds,
            HalfOfDay = all.Contains("am") == all.Contains("pm") ? null : words.Find(word => word is "am" or "pm"),
            Load = words.Exists(word => word.EndsWith("00", StringComparison.Ordinal))
                ? null
                : words.Select(LoadUnit.Find).FirstOrDefault(unit => unit is not null),
            IsSouth = hasOneSide && words.Exists(_south.Contains),
            IsWest = hasOneSide && words.Exists(_west.Contains),
            IsRadians = words.Exists(word => word is "rad" or "radian" or "radians"),
        };
    }

    /// <summary>"(24 h)" names a clock and "opening days" a calendar, and neither a unit.</summary>
    private static TimeUnit? TimeOf(List<string> words, bool isInBrackets) =>
        words is ["24" or "12", ..] || (!isInBrackets && words is ["m" or "d" or "day" or "days"])
            ? null
            : words.Select(TimeUnits.Find).FirstOrDefault(unit => unit is not null);
}
