using System.Text.Json;

namespace WmcEvrp.Formats.Text;

/// <summary>Puts lists, counts and options' names into messages.</summary>
internal static class Wording
{
    private const int LongestList = 12;

    /// <summary>The first few items, and how many more there are.</summary>
    public static string List(IReadOnlyCollection<string> items) =>
        string.Join(", ", items.Take(LongestList)) + (items.Count > LongestList ? $" and {items.Count - LongestList} more" : "");

    /// <summary>What follows the first of several items.</summary>
    public static string AndMore(int others) => others > 0 ? $" (and {others} more)" : "";

    public static string Count(int count, string noun) => count == 1 ? $"1 {noun}" : $"{count} {noun}s";

    /// <summary>An enum value as options spell it, such as charge-rate.</summary>
    public static string Kebab<T>(T value)
        where T : struct, Enum => JsonNamingPolicy.KebabCaseLower.ConvertName(value.ToString());
}
