using System.Globalization;
using System.Text.Json;

namespace WmcEvrp.Reports.Day;

/// <summary>Numbers and times for people, the same in every locale. The page's script follows the same rules.</summary>
internal static class Figures
{
    /// <summary>Below this, a number is written out in full. A time in nanoseconds since 1970 has 19 digits.</summary>
    private const double ExponentFrom = 1e21;

    /// <summary>Two decimals at most, or two significant digits below 0.1. A rounding error shows as 0.</summary>
    public static string Number(double value) => Math.Abs(value) switch
    {
        < 1e-9 => "0",
        < 0.1 => value.ToString("G2", CultureInfo.InvariantCulture),
        < 1e15 => value.ToString("#,0.##", CultureInfo.InvariantCulture),
        < ExponentFrom => value.ToString("N0", CultureInfo.InvariantCulture),
        _ => value.ToString("G6", CultureInfo.InvariantCulture),
    };

    /// <summary>
    /// A number for programs to read. It has 12 significant digits, which drops rounding errors. A number of a million or more has all 15
    /// that a double is sure of, and no digit before the point is ever dropped.
    /// </summary>
    public static string Precise(double value) => Math.Abs(value) switch
    {
        < 1e6 => value.ToString("G12", CultureInfo.InvariantCulture),
        < 1e14 => value.ToString("G15", CultureInfo.InvariantCulture),
        < ExponentFrom => value.ToString("F0", CultureInfo.InvariantCulture),
        _ => value.ToString("R", CultureInfo.InvariantCulture),
    };

    /// <summary>Minutes since midnight as 08:30, to the nearest minute. Hours go on past 24.</summary>
    public static string Clock(double minutes)
    {
        double whole = Math.Floor(Math.Abs(minutes) + 0.5);
        return string.Create(CultureInfo.InvariantCulture, $"{(minutes <= -0.5 ? "-" : "")}{Math.Floor(whole / 60):00}:{whole % 60:00}");
    }

    public static string Count(int count, string noun) => $"{Number(count)} {noun}{(count == 1 ? "" : "s")}";

    /// <summary>Writes a number as <see cref="Precise"/> does, or leaves the key out where there is none.</summary>
    public static void WriteFigure(this Utf8JsonWriter json, string key, double? value)
    {
        if (value is { } number)
        {
            json.WritePropertyName(key);
            json.WriteRawValue(Precise(number));
        }
    }
}
