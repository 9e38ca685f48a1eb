using System.Text.RegularExpressions;
using WmcEvrp.Formats.Sites.Times;
using WmcEvrp.Formats.Tables;

namespace WmcEvrp.Formats.Sites;

/// <summary>Reads cells that list several things. JSON's brackets and quotes around them change nothing.</summary>
internal static partial class NameLists
{
    private const int LongestAmounts = 10_000;

    /// <summary>The names in "cold box, tail lift" or ["cold box", "tail lift"].</summary>
    public static IEnumerable<string> Names(Cell cell) => WrittenTime.IsBlank(cell)
        ? []
        : (cell.Text is ['[', .. var inner, ']'] ? inner : cell.Text).Split([',', ';', '|', '\r', '\n'])
            .Select(name => name.Trim().Trim('"', '\'').Trim())
            .Where(name => name.Length > 0);

    /// <summary>The names and amounts in "cold: 2; frozen: 1.5" or {"cold": 2}. Null where the cell holds something else.</summary>
    public static List<(string Name, Numeral Amount)>? Amounts(Cell cell)
    {
        string text = WrittenTime.IsBlank(cell) ? "" : cell.Text is ['{', .. var inner, '}'] ? inner.Trim() : cell.Text;
        var amounts = new List<(string, Numeral)>();
        for (int at = 0; at < text.Length;)
        {
            if (text.Length > LongestAmounts || Entry().Match(text, at) is not { Success: true } entry
                || Numeral.Parse(entry.Groups["amount"].ValueSpan) is not { } amount)
            {
                return null;
            }

            // JSON has no thousands marks.
            amounts.Add((entry.Groups["name"].Value.Trim(), amount with { IsAmbiguous = amount.IsAmbiguous && cell.Text[0] != '{' }));
            at += entry.Length;
        }

        return amounts;
    }

    [GeneratedRegex(
        """\G["']?(?<name>\p{L}[^:=;,|"']*)["']?\s*[:=]\s*"?(?<amount>-?[0-9]+([.,][0-9]+)*)"?[\s;,|]*""",
        RegexOptions.ExplicitCapture)]
    private static partial Regex Entry();
}
