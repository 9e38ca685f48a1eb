using System.Text;

namespace WmcEvrp;

/// <summary>Makes a user's text safe to show in a message, a terminal, a page or a spreadsheet.</summary>
internal static class PlainText
{
    private const int LongestShown = 60;

    /// <summary>The text with a space for each control character, and U+FFFD for each half of a broken surrogate pair.</summary>
    public static string Line(string text)
    {
        if (Ascii.IsValid(text) && !text.Any(char.IsControl))
        {
            return text;
        }

        var line = new StringBuilder(text.Length);
        foreach (Rune letter in text.EnumerateRunes())
        {
            line.Append(IsControl(letter.Value) ? " " : letter.ToString());
        }

        return line.ToString();
    }

    /// <summary>The text as a <see cref="Line"/>, cut short if it is long.</summary>
    public static string Shorten(string text) => Line(text.Length > LongestShown ? $"{text[..LongestShown]}..." : text);

    public static string Quote(string text) => $"\"{Shorten(text)}\"";

    public static string Capitalised(string text) => char.ToUpperInvariant(text[0]) + text[1..];

    /// <summary>
    /// Whether a character acts on the text around it, or hides in it. The joiners U+200C and U+200D do not count, since Persian, Indic
    /// scripts and emoji are spelt with them.
    /// </summary>
    public static bool IsControl(int codePoint) => codePoint
        is < 0x20 or (>= 0x7F and <= 0x9F) // Line breaks and a terminal's escape codes.
        or 0x2028 or 0x2029 // The line and paragraph separators.
        or 0x061C or 0x200E or 0x200F or (>= 0x202A and <= 0x202E) // Marks and overrides of the writing direction.
        or 0x200B or 0xFEFF or (>= 0x2060 and <= 0x206F) // Spaces of no width, direction isolates and other invisible codes.
        or (>= 0xFFF9 and <= 0xFFFB) or 0xFFFE or 0xFFFF; // Annotation marks, and two codes that XML forbids.
}
