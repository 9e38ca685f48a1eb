using System.Globalization;
using System.Text.RegularExpressions;

namespace WmcEvrp.Formats.Sites.Times;

/// <summary>A date under both orders of day and month, as a number of days. Each is null where that order gives no date.</summary>
internal readonly partial record struct WrittenDate(int? DayFirst, int? MonthFirst)
{
    private const int Century = 2000;

    private static readonly string[] _withMonthNames =
        ["d MMM yyyy", "d MMMM yyyy", "MMM d yyyy", "MMMM d yyyy", "d-MMM-yyyy", "d-MMM-yy"];

    /// <summary>Reads 2026-03-02, 02/03/2026, 2.3.26, 2 Mar 2026 or March 2, 2026. With full stops the day comes first.</summary>
    public static WrittenDate? Parse(string text)
    {
        if (InDigits().Match(text) is not { Success: true } match)
        {
            return text.Any(char.IsLetter)
                && DateOnly.TryParseExact(text.Replace(",", ""), _withMonthNames, CultureInfo.InvariantCulture, default, out DateOnly named)
                ? new WrittenDate(named.DayNumber, named.DayNumber)
                : null;
        }

        int first = Part("first"), second = Part("second"), third = Part("third");
        bool isYearFirst = match.Groups["first"].Length == 4;
        int year = third < 100 ? Century + third : third;
        int? dayFirst = isYearFirst ? DayNumber(first, second, third) : DayNumber(year, second, first);
        int? monthFirst = isYearFirst || text.Contains('.') ? dayFirst : DayNumber(year, first, second);
        return (dayFirst ?? monthFirst) is null ? null : new WrittenDate(dayFirst, monthFirst);

        int Part(string name) => int.Parse(match.Groups[name].ValueSpan, CultureInfo.InvariantCulture);
    }

    private static int? DayNumber(int year, int month, int day) =>
        year > 0 && month is >= 1 and <= 12 && day >= 1 && day <= DateTime.DaysInMonth(year, month)
            ? new DateOnly(year, month, day).DayNumber
            : null;

    [GeneratedRegex(@"^(?<first>[0-9]{4}|[0-9]{1,2})(?<mark>[-/.])(?<second>[0-9]{1,2})\k<mark>(?<third>[0-9]{4}|[0-9]{1,2})$")]
    private static partial Regex InDigits();
}
