using System.Globalization;
using WmcEvrp.Formats.Tables;

namespace WmcEvrp.Formats.Roads.Sheets;

/// <summary>Reads a cell that states its own unit: 5.1 km, 0:12, 1:05:30, 1 h 5 min, 1h05, PT1H5M or 0 days 01:05:00.</summary>
internal static class Quantity
{
    private const int LongestText = 48;

    /// <summary>The number and its unit. A sum of several terms comes in km or minutes.</summary>
    public static (Numeral Number, RoadUnit Unit)? Parse(ReadOnlySpan<char> text, Measure measure)
    {
        bool isTime = measure == Measure.Durations;
        text = isTime && text.StartsWith("PT") ? text[2..] : text;
        if (text.Length > LongestText || text is not [>= '0' and <= '9', ..])
        {
            return null;
        }

        double sum = 0;
        RoadUnit? previous = null;
        while (!text.IsEmpty)
        {
            ReadOnlySpan<char> digits = Take(ref text, letters: false);
            ReadOnlySpan<char> word = Take(ref text, letters: true);
            text = text.TrimStart(".,").TrimStart();
            (Numeral Number, RoadUnit Unit)? term = word.IsEmpty && previous == RoadUnit.Hours ? Term(digits, RoadUnit.Minutes)
                : isTime && digits.Contains(':') ? Clock(digits, word.IsEmpty ? null : word.ToString())
                : Term(digits, UnitWords.OfWord(word.ToString(), measure));
            if (term is not var (number, unit) || (previous is null && text.IsEmpty))
            {
                return term;
            }

            // Terms run from the largest unit down, and the mark of one among several could not be settled later.
            if (number.IsAmbiguous || (previous is not null && unit.Convert(1) >= previous.Convert(1)))
            {
                return null;
            }

            sum += unit.Convert(number.Value);
            previous = unit;
        }

        return (new Numeral(sum), measure.BaseUnit);
    }

    private static (Numeral, RoadUnit)? Term(ReadOnlySpan<char> digits, RoadUnit? unit) =>
        unit is not null && Numeral.Parse(digits) is { Value: >= 0 } number ? (number, unit) : null;

    /// <summary>Hours may pass 24. A word after the time names its first part, as in "1:30 h" and "12:30 min".</summary>
    private static (Numeral, RoadUnit)? Clock(ReadOnlySpan<char> text, string? word)
    {
        Span<Range> parts = stackalloc Range[4];
        int count = text.Split(parts, ':');
        double total = 0;
        for (int index = 0; index < count; index++)
        {
            ReadOnlySpan<char> part = text[parts[index]];
            NumberStyles style = index == count - 1 ? NumberStyles.AllowDecimalPoint : NumberStyles.None;
            if (!double.TryParse(part, style, CultureInfo.InvariantCulture, out double value)
                || (index > 0 && (value >= 60 || part.Length < 2)))
            {
                return null;
            }

            total = (total * 60) + value;
        }

        RoadUnit? first = word is null ? null : UnitWords.OfWord(word, Measure.Durations);
        RoadUnit? last = count switch
        {
            2 when word is null => RoadUnit.Clock,
            2 when first == RoadUnit.Hours => RoadUnit.Minutes,
            2 when first == RoadUnit.Minutes => RoadUnit.Seconds,
            3 when word is null || first == RoadUnit.Hours => RoadUnit.Seconds,
            _ => null,
        };
        return last is null ? null : (new Numeral(total), last);
    }

    /// <summary>Takes the letters at the start of the text, or all that comes before the first letter.</summary>
    private static ReadOnlySpan<char> Take(scoped ref ReadOnlySpan<char> text, bool letters)
    {
        int length = 0;
        while (length < text.Length && char.IsLetter(text[length]) == letters)
        {
            length++;
        }

        ReadOnlySpan<char> taken = text[..length];
        text = text[length..];
        return taken.Trim();
    }
}
