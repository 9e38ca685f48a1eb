using System.Text.RegularExpressions;
using WmcEvrp.Formats.Tables;

namespace WmcEvrp.Formats.Sites;

/// <summary>Latitudes and longitudes as people write them. None reaches a thousand, so any mark is the decimal one.</summary>
internal static partial class Degrees
{
    private const int LongestText = 120;

    /// <summary>Reads -33.36, 33.36° S or 33°21'38"S.</summary>
    /// <param name="cell">The cell.</param>
    /// <param name="hemispheres">The letters of the positive and the negative side.</param>
    public static double? Parse(Cell cell, string hemispheres)
    {
        if (Numeral.Parse(cell) is { } plain)
        {
            bool isShownAsNegative = cell.Format is { } format && Hemisphere(format.Label, hemispheres) == hemispheres[1];
            return isShownAsNegative ? -Math.Abs(plain.Value) : plain.Value;
        }

        if (cell.Text.Length > LongestText || Angle().Match(cell.Text.ToUpperInvariant()) is not { Success: true } angle)
        {
            return null;
        }

        double? minutes = Part("minutes"), seconds = Part("seconds"), size = Part("degrees") + (minutes / 60) + (seconds / 3600);
        return (minutes < 60 && seconds < 60, angle.Groups["side"].Captures.Select(side => side.Value[0]).ToArray()) switch
        {
            (true, []) => size,
            (true, [char side]) when side == hemispheres[0] => size,
            (true, [char side]) when side == hemispheres[1] || side == '-' => -size,
            (true, ['-', char side]) when side == hemispheres[1] => -size,
            _ => null,
        };

        double? Part(string name) => angle.Groups[name] is { Success: true } part ? Numeral.Parse(part.ValueSpan)?.Value : 0;
    }

    /// <summary>Whether the cell or its number format names the side, which then wins over the heading.</summary>
    public static bool HasHemisphere(Cell cell, string hemispheres) =>
        Hemisphere(cell.Number is null ? cell.Text : cell.Format?.Label ?? "", hemispheres) is not null;

    /// <summary>Splits "39.47, -0.36", "39,47; -0,36" or "POINT (-0.36 39.47)" into its latitude and longitude.</summary>
    public static (Cell Latitude, Cell Longitude)? Split(string text, bool isLongitudeFirst)
    {
        if (text.Length > LongestText)
        {
            return null;
        }

        if (WellKnownPoint().Match(text) is { Success: true } point)
        {
            return (new Cell(point.Groups[2].Value), new Cell(point.Groups[1].Value));
        }

        text = text.Trim('(', ')', '[', ']', ' ');
        foreach (string separator in (string[])[";", ", ", " ", ","])
        {
            if (text.Split(separator, StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries) is [var first, var second]
                && (separator != "," || text.Contains('.')))
            {
                return isLongitudeFirst ? (new Cell(second), new Cell(first)) : (new Cell(first), new Cell(second));
            }
        }

        return null;
    }

    private static char? Hemisphere(string text, string hemispheres) =>
        text.Where(sign => char.IsAsciiLetter(sign)).Select(char.ToUpperInvariant).ToArray() is [char side] && hemispheres.Contains(side)
            ? side
            : null;

    [GeneratedRegex("""^(?<side>[-NSEW])?\s*(?<degrees>[0-9.,]+)\s*([°º]\s*((?<minutes>[0-9.,]+)\s*['′’]\s*"""
        + """((?<seconds>[0-9.,]+)\s*("|″|”|'')\s*)?)?)?(?<side>[NSEW])?$""")]
    private static partial Regex Angle();

    [GeneratedRegex(@"^(?:SRID=4326;)?POINT\s*Z?\s*\(\s*([^\s)]+)\s+([^\s)]+)(?:\s+[^\s)]+)?\s*\)$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex WellKnownPoint();
}
