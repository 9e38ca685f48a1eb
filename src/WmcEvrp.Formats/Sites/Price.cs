using System.Text.RegularExpressions;
using WmcEvrp.Formats.Tables;

namespace WmcEvrp.Formats.Sites;

/// <summary>A number that may have a currency on either side: 50, $50, S$ 50, 50 € or EUR 50. Currencies are never converted.</summary>
internal static partial class Price
{
    private const int LongestText = 80;
    private const string Currency =
        @"([A-Z]{0,2}\p{Sc}|(?i:eur|euros?|usd|gbp|sgd|chf|aud|cad|nzd|brl|mxn|inr|jpy|cny|zar|sek|nok|dkk|pln|kr))";

    public static Numeral? Parse(Cell cell) => Numeral.Parse(cell) ?? Numeral.Parse(WithoutCurrency(cell.Text));

    public static string WithoutCurrency(string text) => text.Length <= LongestText ? Sign().Replace(text, " ").Trim() : text;

    [GeneratedRegex($@"(?<!\p{{L}}){Currency}(?!\p{{L}})", RegexOptions.ExplicitCapture | RegexOptions.CultureInvariant)]
    private static partial Regex Sign();
}
