using System.Globalization;
using System.Text.RegularExpressions;
using WmcEvrp.Formats.Tables;

namespace WmcEvrp.Formats.Sites.Times;

/// <summary>One end of a window as its cell writes it: a time of day, perhaps with a date, or a number, perhaps with a unit.</summary>
internal readonly partial record struct WrittenTime
{
    private const int LongestText = 60;
    private const RegexOptions AnyCase = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.ExplicitCapture;

    private static readonly HashSet<string> _blanks = new(
        ["-", "--", "\u2013", "\u2014", "n/a", "n.a.", "na", "none", "null", "n/d", "k.a.", "no limit"],
        StringComparer.OrdinalIgnoreCase);

    /// <summary>Minutes since midnight, where it is a time of day.</summary>
    public double? Clock { get; init; }

    /// <summary>Whether AM or PM is written, or a word such as noon.</summary>
    public bool HasHalf { get; init; }

    /// <summary>Whether the hour has a leading zero, as in 02:00 and 0830, or a number format gives it one.</summary>
    public bool IsPadded { get; init; }

    public WrittenDate? Date { get; init; }

    /// <summary>Minutes ahead of UTC, where a dated time says so.</summary>
    public int? Offset { get; init; }

    /// <summary>The number, where it is not a time of day.</summary>
    public Numeral? Number { get; init; }

    /// <summary>The number's own unit.</summary>
    public TimeUnit? Unit { get; init; }

    /// <summary>Whether the cell is empty or says so, as N/A does.</summary>
    public static bool IsBlank(Cell cell) => cell.IsEmpty || (cell.Number is null && _blanks.Contains(cell.Text));

    public static WrittenTime? Parse(Cell cell)
    {
        if (cell.Number is not null)
        {
            return OfNumberCell(cell);
        }

        // Spreadsheets guard a leading zero with an apostrophe, or as ="0830".
        string text = cell.Text is ['=', '"', .. var guarded, '"'] ? guarded : cell.Text.TrimStart('\'');
        if (Numeral.Parse(text) is { } plain)
        {
            bool isPadded = text is ['0', _, _, _] && !text.AsSpan().ContainsAnyExceptInRange('0', '9');
            return new WrittenTime { Number = plain, IsPadded = isPadded };
        }

        return text.Length is 0 or > LongestText ? null : OfClock(text) ?? OfDated(text) ?? OfAmount(cell);
    }

    /// <summary>The same reading of a twelve-hour clock in the morning or the afternoon.</summary>
    public WrittenTime InHalf(bool isAfternoon) =>
        this with { Clock = (Clock % TimeUnits.Noon) + (isAfternoon ? TimeUnits.Noon : 0), HasHalf = true };

    /// <summary>Text in a number format that is no unit of time changes nothing.</summary>
    private static WrittenTime? OfNumberCell(Cell cell) => Amount.Parse(cell) switch
    {
        null => null,
        { Numeral: var numeral } when cell.Format is { IsClockDigits: true } or { IsPadded: true, Label: "" or "h" or "hrs" or "Uhr" } =>
            new WrittenTime { Number = numeral, IsPadded = true },
        { Unit: "am" or "pm" or "uhr" } amount => OfClock(string.Create(
            CultureInfo.InvariantCulture, $"{amount.Numeral.Value:0.00} {amount.Unit}")),
        { } amount => new WrittenTime { Number = amount.Numeral, Unit = TimeUnits.Find(amount.Unit) },
    };

    private static WrittenTime? OfAmount(Cell cell) =>
        Amount.Parse(cell) is { } amount && TimeUnits.Find(amount.Unit) is { } unit
            ? new WrittenTime { Number = amount.Numeral, Unit = unit }
            : null;

    private static WrittenTime? OfClock(string text)
    {
        if (text.ToLowerInvariant() is "noon" or "12 noon" or "midday" or "midnight")
        {
            return new WrittenTime { Clock = text.EndsWith("t", StringComparison.OrdinalIgnoreCase) ? 0 : TimeUnits.Noon, HasHalf = true };
        }

        // A word after the digits shows that 0830 and 8.30 are clock times.
        Match worded = Worded().Match(text);
        string usual = worded.Success
            ? $"{worded.Groups["hours"]}:{worded.Groups["minutes"].Value.PadLeft(2, '0')} {worded.Groups["half"]}"
            : text;
        return Sites.Clock.Minutes(usual) is { } minutes
            ? new WrittenTime { Clock = minutes, HasHalf = usual.AsSpan().ContainsAny('m', 'M'), IsPadded = text[0] == '0' }
            : null;
    }

    private static WrittenTime? OfDated(string text)
    {
        if (Dated().Match(text) is not { Success: true } match || WrittenDate.Parse(match.Groups["date"].Value) is not { } date
            || OfClock(match.Groups["time"].Value) is not { } time)
        {
            return null;
        }

        int size = (Part("hours") * 60) + Part("minutes");
        int? offset = !match.Groups["zone"].Success ? null : match.Groups["zone"].Value.Contains('-') ? -size : size;
        return time with { Date = date, Offset = offset };

        int Part(string name) => match.Groups[name] is { Success: true } part ? int.Parse(part.ValueSpan, CultureInfo.InvariantCulture) : 0;
    }

    [GeneratedRegex(@"^(?<hours>[0-9]{1,2})([:.]?(?<minutes>[0-5][0-9]))?\s*((?<half>[ap]\.?\s?m\.?)|h|hs|hrs?|hours|uhr)$", AnyCase)]
    private static partial Regex Worded();

    [GeneratedRegex(@"^(?<date>.{6,20}?)(T|,?\s+)(?<time>[0-9]{1,2}([:.h][0-9:.]+)?(\s*([ap]\.?m\.?|h|uhr))?)"
        + @"\s*(?<zone>Z|UTC|GMT|(UTC|GMT)?[-+](?<hours>[01][0-9])(:?(?<minutes>[0-5][0-9]))?)?$", AnyCase)]
    private static partial Regex Dated();
}
