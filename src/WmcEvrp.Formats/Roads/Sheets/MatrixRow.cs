using WmcEvrp.Formats.Tables;

namespace WmcEvrp.Formats.Roads.Sheets;

/// <summary>A row of a square table, held as numbers while it is still unknown where the labels are.</summary>
internal sealed class MatrixRow
{
    /// <summary>How many cells keep their text, from the first filled one: enough for a row's id, name and address.</summary>
    public const int MostLabels = 3;

    private readonly double[] _values;
    private readonly byte[] _forms;
    private readonly string[] _texts;

    /// <param name="row">The row.</param>
    /// <param name="measure">What its cells' units are of.</param>
    /// <param name="keepsAllTexts">Whether it may be a title or hold the columns' labels.</param>
    public MatrixRow(Row row, Measure measure, bool keepsAllTexts)
    {
        Number = row.Number;
        Width = row.Width;
        Start = Math.Max(0, Array.FindIndex(row.Cells, cell => !cell.IsEmpty));
        _values = new double[Width - Start];
        _forms = new byte[Width - Start];
        for (int index = 0; index < _values.Length; index++)
        {
            Cell written = row[Start + index];
            RoadCell cell = RoadCell.Parse(written, measure);
            _values[index] = cell.Value;
            _forms[index] = cell.Form;
            FilledCount += written.IsEmpty ? 0 : 1;
            TextCount += double.IsNaN(cell.Value) ? 1 : 0;
            ValueCount += cell.IsValue ? 1 : 0;
        }

        LastText = row[Width - 1].Text;
        _texts = [.. row.Cells.Skip(Start).Take(keepsAllTexts ? Width - Start : MostLabels).Select(cell => cell.Text)];
    }

    public int Number { get; }

    /// <summary>The first filled cell.</summary>
    public int Start { get; }

    /// <summary>The number of cells up to the last filled one.</summary>
    public int Width { get; }

    public int FilledCount { get; }

    public int ValueCount { get; }

    /// <summary>The cells that are neither a value nor a mark for a blank, such as a dash.</summary>
    public int TextCount { get; }

    public string LastText { get; }

    /// <summary>The texts that are kept, without the empty ones.</summary>
    public IEnumerable<string> Texts => _texts.Where(text => text.Length > 0);

    /// <summary>How many columns to the right its values belong, where a triangle's rows all start at the left.</summary>
    public int Indent { get; set; }

    public RoadCell this[int column] =>
        (uint)(column - Start) < (uint)_values.Length ? new RoadCell(_values[column - Start], _forms[column - Start]) : RoadCell.Blank;

    /// <summary>A row that the file leaves out. Messages give it a neighbour's number.</summary>
    public static MatrixRow Empty(int number) => new(new Row(number, []), Measure.Distances, keepsAllTexts: false);

    /// <summary>A cell's text, or an empty one where it is not kept.</summary>
    public string Text(int column) => (uint)(column - Start) < (uint)_texts.Length ? _texts[column - Start] : "";
}
