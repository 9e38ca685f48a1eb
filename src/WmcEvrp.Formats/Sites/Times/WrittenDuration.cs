using System.Globalization;
using System.Text.RegularExpressions;

namespace WmcEvrp.Formats.Sites.Times;

/// <summary>Lengths of time that are written in several parts.</summary>
internal static partial class WrittenDuration
{
    private const int LongestText = 60;
    private const RegexOptions AnyCase = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.ExplicitCapture;

    /// <summary>The minutes of 1:30 or 1:30:00. Two parts are hours and minutes unless <paramref name="hasSeconds"/>.</summary>
    public static double? OfColons(string text, bool hasSeconds) =>
        text.Length <= LongestText && Colons().Match(text) is { Success: true } match
            ? Clock.Minutes(match.Groups["time"].Value) / (HasTwoParts(text) && (hasSeconds || match.Groups["minutes"].Success) ? 60 : 1)
            : null;

    /// <summary>Whether it is written as 1:30, which may be hours and minutes, or minutes and seconds.</summary>
    public static bool HasTwoParts(string text) => text.AsSpan().Count(':') == 1;

    /// <summary>The minutes of "1 h 30 min", "1h30", "2 min 30 s", "15'" or ISO 8601's "PT1H30M".</summary>
    public static double? OfUnits(string text)
    {
        if (text.Length > LongestText || Parts().Match(text) is not { Success: true } match)
        {
            return null;
        }

        double? total = 0;
        TimeUnit? unit = null;
        for (int part = 0; part < match.Groups["number"].Captures.Count; part++)
        {
            string word = match.Groups["unit"].Captures[part].Value.ToLowerInvariant();
            unit = word is "'" || (word is "" && unit == TimeUnit.Hours) ? TimeUnit.Minutes : TimeUnits.Find(word);
            double number = double.Parse(match.Groups["number"].Captures[part].ValueSpan, CultureInfo.InvariantCulture);
            total += unit is { } known ? TimeUnits.Minutes(number, known) : null;
        }

        return total;
    }

    [GeneratedRegex(@"^(?<time>[0-9]+:[0-9:.]+)\s*((?<minutes>mins?)|h|hrs?|std)?\.?$", AnyCase)]
    private static partial Regex Colons();

    [GeneratedRegex(@"^(PT)?((?<number>(?>[0-9]+))\s*(?<unit>(?>[a-z]+)|'|$)\.?,?\s*){1,3}$", AnyCase)]
    private static partial Regex Parts();
}
