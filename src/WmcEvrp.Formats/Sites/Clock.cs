using System.Globalization;
using System.Text.RegularExpressions;

namespace WmcEvrp.Formats.Sites;

/// <summary>Times as people write them, whatever the machine's locale.</summary>
internal static partial class Clock
{
    private const int LongestText = 40;
    private const RegexOptions AnyCase = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.ExplicitCapture;

    /// <summary>The minutes since midnight of 8:30, 08:30:00, 2:15 PM, 2 pm, 8h30 or 8:30 Uhr. Hours may pass 24.</summary>
    public static double? Minutes(string text)
    {
        if (text.Length > LongestText || Time().Match(text) is not { Success: true } time
            || !text.AsSpan().ContainsAnyExceptInRange('0', '9'))
        {
            return null;
        }

        double hours = Part("hours");
        if (time.Groups["half"] is { Success: true } half)
        {
            hours = hours is >= 1 and <= 12 ? (hours % 12) + (half.Value is "p" or "P" ? 12 : 0) : double.NaN;
        }

        return double.IsNaN(hours) ? null : (hours * 60) + Part("minutes") + (Part("seconds") / 60);

        double Part(string name) =>
            time.Groups[name] is { Success: true } part ? double.Parse(part.ValueSpan, CultureInfo.InvariantCulture) : 0;
    }

    [GeneratedRegex(@"^(?<hours>[0-9]{1,4})(\s?[:h]\s?(?<minutes>[0-5][0-9])(:(?<seconds>[0-5][0-9](\.[0-9]+)?))?)?"
        + @"\s*((?<half>[ap])\.?\s?m\.?|h|uhr)?$", AnyCase)]
    private static partial Regex Time();
}
