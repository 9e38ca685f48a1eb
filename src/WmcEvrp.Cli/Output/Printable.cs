using System.Globalization;

namespace WmcEvrp.Cli.Output;

/// <summary>Numbers and names as the terminal shows them.</summary>
internal static class Printable
{
    /// <summary>Two decimals at most, or four significant digits below 1. A rounding error shows as 0.</summary>
    public static string Number(double value) => Math.Abs(value) switch
    {
        < 1e-9 => "0",
        < 1 => value.ToString("G4", CultureInfo.InvariantCulture),
        < 1e15 => value.ToString("0.##", CultureInfo.InvariantCulture),
        < 1e21 => value.ToString("F0", CultureInfo.InvariantCulture),
        _ => value.ToString("G6", CultureInfo.InvariantCulture),
    };

    public static string Count(long count, string noun) => $"{count} {noun}{(count == 1 ? "" : "s")}";

    public static string Site(Instance instance, int site) =>
        instance.Sites[site].Name is { Length: > 0 } name ? Line(name)
        : site == 0 ? "depot"
        : instance.IsStop(site) ? $"site {site}"
        : instance.IsStation(site) ? $"station {site}"
        : $"depot {site}";

    /// <summary>Text from a file, without the line breaks and control codes that would garble a terminal.</summary>
    public static string Line(string text) => PlainText.Line(text);
}
