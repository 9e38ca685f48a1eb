using System.Text.RegularExpressions;
using WmcEvrp.Formats.Tables;

namespace WmcEvrp.Formats.Sites.Times;

/// <summary>A window as it is written. An end is null where there is no limit.</summary>
internal readonly partial record struct WrittenWindow(WrittenTime? Start, WrittenTime? End)
{
    private const int LongestText = 100;

    /// <summary>Few sites open before this time, so an earlier hour is likelier in the afternoon.</summary>
    private const double EarliestMorning = 6 * TimeUnits.Hour;

    private const RegexOptions AnyCase = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.ExplicitCapture;

    private static readonly HashSet<string> _allDay = new(
        ["all day", "any", "anytime", "any time", "always", "flexible", "24/7", "open 24 hours", "ganztags", "ganztägig", "todo el día"],
        StringComparer.OrdinalIgnoreCase);

    /// <summary>Whether an end with no AM or PM could be in either half of the day, and one was chosen.</summary>
    public bool IsHalfGuessed { get; init; }

    /// <summary>Joins the ends from two columns. The end's PM says less there: 1:00 to 3 PM is short, but 8:00 to 9 PM long.</summary>
    public static WrittenWindow OfColumns(WrittenTime? start, WrittenTime? end)
    {
        if (start is not { IsPadded: false, Date: null } first || !IsOnTwelveHourClock(first) || end is not { HasHalf: true } last
            || first.Clock + TimeUnits.Noon >= last.Clock)
        {
            return new WrittenWindow(start, end);
        }

        return new WrittenWindow(first.InHalf(isAfternoon: first.Clock < EarliestMorning), end) { IsHalfGuessed = true };
    }

    public static bool IsAllDay(string text) => _allDay.Contains(text);

    /// <summary>Reads a window in one cell: "8:00-12:00", "1-3 PM", "from 8:00 to 12:00", "before 12:00" or "all day".</summary>
    public static WrittenWindow? Parse(Cell cell)
    {
        string text = cell.Text.Trim('[', ']', '(', ')');
        if (WrittenTime.IsBlank(cell) || IsAllDay(text) || WholeDay().IsMatch(text))
        {
            return new WrittenWindow(null, null);
        }

        if (text.Length > LongestText)
        {
            return null;
        }

        if (Until().Match(text) is { Success: true } until && WrittenTime.Parse(new Cell(text[until.Length..])) is { } deadline)
        {
            return new WrittenWindow(null, deadline);
        }

        Match from = From().Match(text);
        text = text[from.Length..];
        return Split(text) ?? (from.Success && WrittenTime.Parse(new Cell(text)) is { } start ? new WrittenWindow(start, null) : null);
    }

    /// <summary>Dates hold dashes too, so each is tried until both sides are times.</summary>
    private static WrittenWindow? Split(string text)
    {
        foreach (ValueMatch dash in Dash().EnumerateMatches(text))
        {
            var left = new Cell(text[..dash.Index]);
            var right = new Cell(text[(dash.Index + dash.Length)..]);
            WrittenTime? start = WrittenTime.Parse(left), end = WrittenTime.Parse(right);
            if ((start is not null || WrittenTime.IsBlank(left)) && (end is not null || WrittenTime.IsBlank(right)))
            {
                return start is { } first && end is { } last ? Share(first, last) : new WrittenWindow(start, end);
            }
        }

        return null;
    }

    /// <summary>What only one end of a range states holds for both: the clock, the unit, or AM and PM.</summary>
    private static WrittenWindow Share(WrittenTime start, WrittenTime end)
    {
        start = end.Clock is not null ? AsClock(start) : start with { Unit = start.Unit ?? (start.Clock is null ? end.Unit : null) };
        end = start.Clock is not null ? AsClock(end) : end;
        if (end.HasHalf && IsOnTwelveHourClock(start) && (start.Date == end.Date || end.Date is null))
        {
            return new WrittenWindow(Nearest(start, candidate => end.Clock - candidate), end) { IsHalfGuessed = true };
        }

        return start.HasHalf && IsOnTwelveHourClock(end) && end is { IsPadded: false, Date: null }
            ? new WrittenWindow(start, Nearest(end, candidate => candidate - start.Clock)) { IsHalfGuessed = true }
            : new WrittenWindow(start, end);
    }

    /// <summary>The morning or the afternoon, whichever gives the shorter window that is not empty.</summary>
    private static WrittenTime Nearest(WrittenTime time, Func<double, double?> length) =>
        new[] { time.InHalf(isAfternoon: false), time.InHalf(isAfternoon: true) }
            .MinBy(candidate => length(candidate.Clock!.Value) is var minutes && minutes > 0 ? minutes : minutes + TimeUnits.Day);

    private static bool IsOnTwelveHourClock(WrittenTime time) =>
        time is { HasHalf: false, Clock: >= TimeUnits.Hour and < TimeUnits.Noon + TimeUnits.Hour };

    /// <summary>Beside a clock time, 8 is 8:00, and 8.30 and 0830 are 8:30.</summary>
    private static WrittenTime AsClock(WrittenTime time) =>
        time is { Unit: null, Number.Value: >= 0 and var number } && (number <= 24 || time.IsPadded)
        && PlainTimes.ClockOf(number, time.IsPadded) is { } minutes
            ? new WrittenTime { Clock = minutes, IsPadded = time.IsPadded }
            : time;

    [GeneratedRegex(@"[-\u2010-\u2015\u2212~/]|\.\.|,\s|\s(to|till|until|and|bis|a|à|às|hasta|até|y|et|und)\s", AnyCase)]
    private static partial Regex Dash();

    [GeneratedRegex(@"^((from|after|between|not before|von|ab|nach|de|das|desde|entre|après|dès)\s+|>=?|\u2265)", AnyCase)]
    private static partial Regex From();

    [GeneratedRegex(@"^((before|by|until|till|bis|vor|hasta|antes de|até|avant)\s+|<=?|\u2264)", AnyCase)]
    private static partial Regex Until();

    [GeneratedRegex(@"^24\s?(h|hrs?|hours|horas)$", AnyCase)]
    private static partial Regex WholeDay();
}
