using System.Text.RegularExpressions;
using WmcEvrp.Formats.Tables;

namespace WmcEvrp.Formats.Sites.Times;

/// <summary>Reads a cell with any number of windows: "8:00-12:00; 14:00-18:00", or JSON's [[480, 720], [840, 1080]].</summary>
internal static partial class WrittenWindows
{
    /// <summary>Room for some fifty windows with dates.</summary>
    private const int LongestText = 2000;

    private const RegexOptions AnyCase = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.ExplicitCapture;

    /// <summary>The windows in their written order, or null where the cell holds something else.</summary>
    public static WrittenWindow[]? Parse(Cell cell)
    {
        if (WrittenWindow.Parse(cell) is { } one)
        {
            return [one];
        }

        string text = cell.Text;
        if (text.Length > LongestText)
        {
            return null;
        }

        if (text is ['[', .., ']'] && Pair().Replace(text, "").All(sign => sign is '[' or ']' or ',' || char.IsWhiteSpace(sign)))
        {
            return Each(Pair().Matches(text.Replace("\"", "")).Select(pair => $"{pair.Groups["start"]} to {pair.Groups["end"]}"));
        }

        // Commas and slashes also stand within numbers and dates, and spaces within times, so the surer separators are tried first.
        text = text.Trim('[', ']').Replace("\"", "");
        return Each(SureSeparator().Split(text)) ?? Each(Comma().Split(text)) ?? Each(text.Split('/')) ?? Each(text.Split(' '));
    }

    private static WrittenWindow[]? Each(IEnumerable<string> parts)
    {
        var windows = new List<WrittenWindow>();
        foreach (string part in parts.Where(part => !string.IsNullOrWhiteSpace(part)))
        {
            if (WrittenWindow.Parse(new Cell(part)) is not { } window || (window.Start ?? window.End) is null)
            {
                return null;
            }

            windows.Add(window);
        }

        return [.. windows];
    }

    [GeneratedRegex(@"\[(?<start>[^\[\],]+),(?<end>[^\[\],]+)\]", AnyCase)]
    private static partial Regex Pair();

    [GeneratedRegex(@"[;|&\r\n]|\s(\+|and|or|y|e|et|ou|und|oder)\s", AnyCase)]
    private static partial Regex SureSeparator();

    [GeneratedRegex(@"[,;]|\s(and|or)\s", AnyCase)]
    private static partial Regex Comma();
}
