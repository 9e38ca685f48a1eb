using System.Text;

namespace WmcEvrp.Cli.Output;

/// <summary>
/// Indented rows of figures, set flush right, that each end in free text. Names come last, so that no script upsets the columns.
/// </summary>
internal sealed class TextTable
{
    private readonly List<string?[]> _rows = [];

    /// <summary>Adds a row. A column that is <see langword="null"/> is left out.</summary>
    public void Add(params string?[] cells) => _rows.Add(cells);

    public override string ToString()
    {
        var text = new StringBuilder();
        int[] widths = new int[_rows[0].Length - 1];
        foreach (string?[] row in _rows)
        {
            for (int column = 0; column < widths.Length; column++)
            {
                widths[column] = Math.Max(widths[column], row[column]?.Length ?? 0);
            }
        }

        foreach (string?[] row in _rows)
        {
            for (int column = 0; column < widths.Length; column++)
            {
                text.Append(row[column]?.PadLeft(widths[column] + 2));
            }

            text.Append("  ").AppendLine(row[^1]);
        }

        return text.ToString();
    }
}
