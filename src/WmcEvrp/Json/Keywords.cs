using System.Globalization;
using System.Text.Json;

namespace WmcEvrp.Json;

/// <summary>Keys and enum values as the files spell them, and the one that a misspelt word may have meant.</summary>
internal static class Keywords
{
    public static string Of<T>(T value)
        where T : struct, Enum => JsonNamingPolicy.CamelCase.ConvertName(value.ToString());

    /// <summary>A figure with all its digits, or "none" for a limit that is lifted.</summary>
    public static string Of(double figure) => double.IsPositiveInfinity(figure) ? "none" : figure.ToString(CultureInfo.InvariantCulture);

    /// <summary>The enum value that a word names in any letter case, or <see langword="null"/>. Numbers are not names.</summary>
    public static T? Find<T>(string? word)
        where T : struct, Enum
    {
        string? name = Array.Find(Enum.GetNames<T>(), name => name.Equals(word?.Trim(), StringComparison.OrdinalIgnoreCase));
        return name is null ? null : Enum.Parse<T>(name);
    }

    public static T Parse<T>(string word, string place)
        where T : struct, Enum =>
        Find<T>(word)
            ?? throw new InputException(
                place, $"{PlainText.Quote(word)} is not one of {string.Join(", ", Enum.GetValues<T>().Select(Of))}");

    /// <summary>The word likeliest to have been meant: the first that it abbreviates, one that overlaps it, or the closest.</summary>
    public static string Nearest(string word, IEnumerable<string> known)
    {
        string typed = PlainText.Shorten(word).ToUpperInvariant();
        return known.MinBy(candidate =>
        {
            string meant = candidate.ToUpperInvariant();
            bool overlaps = Math.Min(typed.Length, meant.Length) >= 3
                && (meant.Contains(typed, StringComparison.Ordinal) || typed.Contains(meant, StringComparison.Ordinal));
            bool abbreviates = overlaps && meant.StartsWith(typed, StringComparison.Ordinal);
            return abbreviates ? 0 : (overlaps ? 0 : 1) + ((double)Edits(typed, meant) / Math.Max(typed.Length, meant.Length));
        })!;
    }

    private static int Edits(string from, string to)
    {
        int[] row = [.. Enumerable.Range(0, to.Length + 1)];
        foreach (char letter in from)
        {
            int diagonal = row[0]++;
            for (int column = 1; column <= to.Length; column++)
            {
                int replace = diagonal + (letter == to[column - 1] ? 0 : 1);
                diagonal = row[column];
                row[column] = Math.Min(replace, 1 + Math.Min(row[column], row[column - 1]));
            }
        }

        return row[to.Length];
    }
}
