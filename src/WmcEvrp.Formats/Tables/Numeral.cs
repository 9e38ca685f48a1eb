using System.Globalization;

namespace WmcEvrp.Formats.Tables;

/// <summary>A number as people write it, with either decimal mark and any grouping of thousands.</summary>
/// <param name="Value">The value. Where it is ambiguous, the value if its mark is the decimal one.</param>
/// <param name="Mark">The decimal mark that the writing shows, if any.</param>
/// <param name="IsAmbiguous">Whether the mark may as well group thousands, as in 1.234.</param>
internal readonly record struct Numeral(double Value, DecimalMark? Mark = null, bool IsAmbiguous = false)
{
    private const int LongestText = 64;
    private const string GroupSigns = " \u00A0\u202F\u2009'\u2019";

    /// <summary>The value where <paramref name="mark"/> is the decimal mark.</summary>
    public double Under(DecimalMark? mark) => IsAmbiguous && mark != Mark ? Math.Round(Value * 1000) : Value;

    public static Numeral? Parse(Cell cell) =>
        cell.Number is { } number ? (double.IsFinite(number) ? new Numeral(number) : null) : Parse(cell.Text);

    public static Numeral? Parse(ReadOnlySpan<char> text)
    {
        // Spreadsheets guard text with a leading apostrophe, or as ="...".
        text = (text is ['=', '"', .. var guarded, '"'] ? guarded : text.TrimStart('\'')).Trim();
        double sign = text is ['-' or '\u2212' or '\u2013', ..] ? -1 : 1;
        text = sign < 0 || text is ['+', ..] ? text[1..] : text;
        if (text.Length > LongestText || text is not [(>= '0' and <= '9') or '.' or ',', ..])
        {
            return null;
        }

        int at = text.LastIndexOfAny('.', ',');
        DecimalMark? mark = at < 0 ? null : text[at] == '.' ? DecimalMark.Point : DecimalMark.Comma;
        if (at >= 0 && text[..at].Contains(text[at]))
        {
            at = -1;
            mark = mark == DecimalMark.Point ? DecimalMark.Comma : DecimalMark.Point;
        }

        ReadOnlySpan<char> whole = at < 0 ? text : text[..at], fraction = at < 0 ? [] : text[(at + 1)..];
        Span<char> plain = stackalloc char[LongestText];
        int length = Ungroup(whole, plain);
        if (length < 0)
        {
            return null;
        }

        if (at >= 0)
        {
            plain[length++] = '.';
            fraction.CopyTo(plain[length..]);
            length += fraction.Length;
        }

        bool isAmbiguous = whole is [not '0', ..] and { Length: <= 3 } && fraction.Length == 3
            && !fraction.ContainsAnyExceptInRange('0', '9');
        const NumberStyles Unsigned = NumberStyles.AllowDecimalPoint | NumberStyles.AllowExponent;
        return double.TryParse(plain[..length], Unsigned, CultureInfo.InvariantCulture, out double value) && double.IsFinite(value)
            ? new Numeral(value == 0 ? 0 : sign * value, mark, isAmbiguous)
            : null;
    }

    /// <summary>Copies the whole part without its group signs. Returns its length, or -1 where the groups are not of three.</summary>
    private static int Ungroup(ReadOnlySpan<char> whole, Span<char> plain)
    {
        int first = whole.IndexOfAny(GroupSigns + ".,"), length = 0;
        if (first >= 0 && (first is 0 or > 3 || whole[0] == '0' || (whole.Length - first) % 4 != 0))
        {
            return -1;
        }

        for (int at = 0; at < whole.Length; at++)
        {
            bool isSign = first >= 0 && at >= first && (at - first) % 4 == 0;
            if (first >= 0 && (isSign ? whole[at] != whole[first] : !char.IsAsciiDigit(whole[at])))
            {
                return -1;
            }

            if (!isSign)
            {
                plain[length++] = whole[at];
            }
        }

        return length;
    }
}
