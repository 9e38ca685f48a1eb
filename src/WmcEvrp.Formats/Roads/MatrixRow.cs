using WmcEvrp.Formats.Tables;
using WmcEvrp.Formats.Text;
using WmcEvrp.Json;

namespace WmcEvrp.Formats.Roads;

/// <summary>A row of a matrix file, held as numbers while it is still unknown where the labels and the diagonal are.</summary>
internal sealed class MatrixRow
{
    private static readonly string[] _noRoad = ["null", "inf", "infinity", "none", "\u221E"];

    private readonly double[] _values;

    /// <summary>
    /// The texts of the first cells that are not numbers. Only a label and the diagonal may be such, so three are enough.
    /// </summary>
    private readonly Dictionary<int, string> _texts = [];

    /// <summary>For each cell like 1.234: 1 + its mark.</summary>
    private readonly byte[]? _ambiguous;

    private readonly string? _firstAmbiguous;

    public MatrixRow(Row row, MarkEvidence marks)
    {
        (Number, Label, Width) = (row.Number, row[0].Text, row.Width);
        _values = new double[Width + 1];
        for (int column = 0; column <= Width; column++)
        {
            Numeral? numeral = Numeral.Parse(row[column]);
            marks.Add(column > 0 ? numeral : null);
            _values[column] = numeral is { Value: >= 0 and var value } ? value
                : IsNoRoad(row[column].Text) ? double.PositiveInfinity
                : double.NaN;
            if (double.IsNaN(_values[column]) && _texts.Count < 3)
            {
                _texts[column] = row[column].Text;
            }
            else if (numeral is { IsAmbiguous: true, Mark: { } mark })
            {
                (_ambiguous ??= new byte[Width + 1])[column] = (byte)(1 + mark);
                _firstAmbiguous ??= row[column].Text;
            }
        }
    }

    public int Number { get; }

    /// <summary>The first cell's text.</summary>
    public string Label { get; }

    public int Width { get; }

    public static bool IsNoRoad(string text) => _noRoad.Contains(text, StringComparer.OrdinalIgnoreCase);

    /// <summary>The row's numbers, once the table's shape and decimal mark are known.</summary>
    /// <param name="table">For messages.</param>
    /// <param name="start">1 where the row starts with a label, else 0.</param>
    /// <param name="size">The matrix's size.</param>
    /// <param name="diagonal">The column from the row's site to itself, which may hold anything.</param>
    /// <param name="settle">Gives the decimal mark for an ambiguous number.</param>
    public ArraySegment<double> Finish(Table table, int start, int size, int diagonal, Func<Numeral, DecimalMark?> settle)
    {
        if (Width != start + size && !(Width == start + size - 1 && diagonal == size - 1))
        {
            throw Fault($"it has {Wording.Count(Width - start, "value")}, but the matrix has {Wording.Count(size, "row")}");
        }

        for (int column = start; column < start + size; column++)
        {
            if (column - start == diagonal)
            {
                _values[column] = 0;
            }
            else if (double.IsNaN(_values[column]))
            {
                throw Fault(_texts[column] is ""
                    ? $"cell {column + 1} is empty; write null where there is no road"
                    : $"cell {column + 1} is {Words.Quote(_texts[column])}, and must be a number from 0 up, or null for no road");
            }
            else if (_ambiguous?[column] is > 0 and byte mark)
            {
                var numeral = new Numeral(_values[column], (DecimalMark)(mark - 1), IsAmbiguous: true);
                _values[column] = numeral.Under(settle(numeral) ?? throw Fault(MarkEvidence.Doubt(_firstAmbiguous!)));
            }
        }

        return new ArraySegment<double>(_values, start, size);

        InputException Fault(string cause) => new(table.Place(Number), cause);
    }
}
