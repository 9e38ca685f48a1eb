namespace WmcEvrp.Formats.Sites;

/// <summary>Compares a site's name with one that was typed or saved elsewhere.</summary>
internal static class SiteNames
{
    /// <summary>The name without its letter case, accents, spaces and punctuation.</summary>
    public static string Key(string name) => string.Concat(Header.Words(name)) is { Length: > 0 } key ? key : name;

    /// <summary>Whether it is the name of a row that sums the others.</summary>
    public static bool IsTotal(string name) => Key(name) is "total" or "totals" or "grandtotal" or "sum" or "summe" or "gesamt";
}
