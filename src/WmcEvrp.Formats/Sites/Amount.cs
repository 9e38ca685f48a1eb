using WmcEvrp.Formats.Tables;

namespace WmcEvrp.Formats.Sites;

/// <summary>A number with the unit that its cell states, as in "12 kg", or in a number format such as <c>0 "kg"</c>.</summary>
/// <param name="Numeral">The number.</param>
/// <param name="Unit">The unit in lower case, without spaces, accents and punctuation, or "".</param>
internal readonly record struct Amount(Numeral Numeral, string Unit)
{
    private const int LongestText = 80;

    public static Amount? Parse(Cell cell)
    {
        if (Numeral.Parse(cell) is { } plain)
        {
            return new Amount(plain, cell.Format is { Label: { Length: > 0 and <= LongestText } label } ? Key(label) : "");
        }

        string text = cell.Text;
        int letter = text.Length <= LongestText ? text.TakeWhile(sign => !char.IsLetter(sign)).Count() : 0;
        return letter > 0 && Numeral.Parse(text.AsSpan(0, letter)) is { } numeral ? new Amount(numeral, Key(text[letter..])) : null;
    }

    private static string Key(string unit) => string.Concat(Header.Words(unit.Replace('³', '3')));
}
