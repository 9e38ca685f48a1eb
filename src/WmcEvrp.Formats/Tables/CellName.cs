using System.Globalization;

namespace WmcEvrp.Formats.Tables;

/// <summary>A workbook's names for cells, such as F3. Rows and columns count from 1.</summary>
internal static class CellName
{
    private const int Letters = 26;

    /// <summary>One more than any column's name has, so that a longer name is past the last column and cannot overflow.</summary>
    private const int MostLetters = 4;

    public static string Of(int row, int column) => $"{ColumnLetters(column)}{row}";

    public static int? Column(string? name)
    {
        int column = 0;
        for (int at = 0; at < Math.Min(name?.Length ?? 0, MostLetters) && char.IsAsciiLetter(name![at]); at++)
        {
            column = (column * Letters) + char.ToUpperInvariant(name[at]) - 'A' + 1;
        }

        return column > 0 ? column : null;
    }

    public static int? Row(string name) =>
        int.TryParse(name.AsSpan(Math.Max(0, name.AsSpan().IndexOfAnyInRange('0', '9'))), CultureInfo.InvariantCulture, out int row)
            ? row
            : null;

    private static string ColumnLetters(int column) =>
        column == 0 ? "" : ColumnLetters((column - 1) / Letters) + (char)('A' + ((column - 1) % Letters));
}
