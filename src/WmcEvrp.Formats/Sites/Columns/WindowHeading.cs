namespace WmcEvrp.Formats.Sites.Columns;

/// <summary>A heading that counts a site's windows, as "Open 2", "tw1_start" and "Second window" do.</summary>
/// <param name="Number">Which window, from 1.</param>
/// <param name="Rest">The heading without the count.</param>
internal readonly record struct WindowHeading(int Number, string Rest)
{
    private static readonly string[] _first = "1st first morning primera primeira premier premiere erstes vormittag".Split(' ');

    private static readonly string[] _second =
        "2nd afternoon alt alternative alternate segunda segundo deuxieme zweites zweite nachmittag".Split(' ');

    /// <param name="words">The heading's words.</param>
    public static WindowHeading? Of(List<string> words)
    {
        for (int at = 0; at < words.Count; at++)
        {
            string word = words[at];
            int digit = word.AsSpan().IndexOfAnyInRange('0', '9');

            // As a last word, "second" is a unit.
            int named = _first.Contains(word) ? 1 : _second.Contains(word) || (word, at) is ("second", 0) ? 2 : 0;
            if (named > 0 || (digit >= 0 && digit == word.AsSpan().LastIndexOfAnyInRange('0', '9') && word[digit] != '0'))
            {
                string rest = named > 0 ? "" : $"{word[..digit]} {word[(digit + 1)..]}";
                return new WindowHeading(
                    named > 0 ? named : word[digit] - '0', string.Join(' ', [.. words[..at], rest, .. words[(at + 1)..]]));
            }
        }

        return null;
    }
}
