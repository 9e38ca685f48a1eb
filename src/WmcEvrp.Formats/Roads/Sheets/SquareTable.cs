using WmcEvrp.Formats.Sites;
using WmcEvrp.Formats.Tables;
using WmcEvrp.Formats.Text;

namespace WmcEvrp.Formats.Roads.Sheets;

/// <summary>A table with a row and a column for each site, and labels on both sides, one or neither.</summary>
internal sealed class SquareTable : RoadTable
{
    /// <summary>Room for titles, labels and totals around the largest matrix.</summary>
    private const int LargestFrame = Limits.RowsToHeader;

    private readonly Remarks _remarks = new();
    private readonly Table _table;
    private readonly MatrixFrame _frame;
    private readonly CellConverter _converter;
    private readonly int[] _rows;
    private readonly int[] _columns;

    /// <param name="table">The rows.</param>
    /// <param name="sheet">The sheet's name, which may state the unit, or an empty text.</param>
    /// <param name="request">What is wanted.</param>
    public SquareTable(Table table, string sheet, MatrixRequest request)
    {
        _table = table;
        var comments = new List<string>();
        _frame = new MatrixFrame(ReadRows(table, request.Measure, comments), request.Sites);
        bool hasTotals = Totals.Remove(_frame, request.Sites);
        Triangles.Align(_frame, request.Sites);
        RequireShape();

        List<string>? rowLabels = OwnLabels(_frame.RowLabels, _frame.ColumnLabels, request.Sites);
        List<string>? columnLabels = OwnLabels(_frame.ColumnLabels, rowLabels, request.Sites);
        _rows = Indexes(rowLabels ?? columnLabels, request.Sites);
        _columns = rowLabels is null || columnLabels is null ? _rows : Indexes(columnLabels, request.Sites);
        _remarks.Understood.Add(hasTotals ? "row = from, without its totals" : "row = from");
        if (Header.Words(_frame.Corner) is ["to", "from"] or ["destination", "origin"] or ["nach", "von"] && !IsSymmetric())
        {
            _remarks.Notices.Add($"The corner of {Name} says {PlainText.Quote(_frame.Corner)}, but each row is read as the drives from its "
                + "site. If the columns are the starts, transpose the table; if not, write \"from/to\".");
        }

        string[] captions = [_frame.Corner, .. _frame.Titles, .. comments, sheet];
        StatedMeasure = Caption.MeasureAmong(captions);
        _converter = new CellConverter(table, request, Caption.Among(captions, request.Measure));
        _frame.Rows.ForEach(Survey);
    }

    public override string Name => _table.Name;

    public override RoadUnit Unit => _converter.Unit;

    public override Measure? StatedMeasure { get; }

    public override double this[int from, int to] => _converter.Convert(_frame[_rows[from], _columns[to]]);

    public override InputException Fault(int from, int to)
    {
        // A triangle may have no cell for this direction, and then the other one is at fault.
        if (_frame.Rows[_rows[from]].FilledCount == 0 || _frame.CellOf(_rows[from], _columns[to]) < _frame.FirstColumn)
        {
            (from, to) = (to, from);
        }

        MatrixRow row = _frame.Rows[_rows[from]];
        int cell = _frame.CellOf(_rows[from], _columns[to]);
        Row written = _table.Rows.First(candidate => candidate.Number == row.Number);
        return _table.Separator is not null && cell >= written.Cells.Length
            ? WrongLength(row)
            : new InputException(_table.Place(row.Number), _converter.Cause(written[cell], $"cell {cell + 1}"));
    }

    public override void Describe(Remarks remarks)
    {
        remarks.Understood.AddRange(_remarks.Understood);
        remarks.Notices.AddRange(_remarks.Notices);
        _converter.Describe(remarks);
    }

    private static List<MatrixRow> ReadRows(Table table, Measure measure, List<string> comments)
    {
        var rows = new List<MatrixRow>();
        foreach (Row row in table.Rows)
        {
            if (row.IsComment)
            {
                comments.AddRange(comments.Count < Limits.RowsToHeader ? [row[0].Text] : []);
                continue;
            }

            if (Math.Max(row.Width, rows.Count) > TravelMatrix.MaxSize + LargestFrame)
            {
                throw TooLarge(table.Place(row.Number));
            }

            rows.Add(new MatrixRow(row, measure, keepsAllTexts: rows.Count <= Limits.RowsToHeader));
        }

        if (rows.Exists(row => row.ValueCount > 0))
        {
            return rows;
        }

        bool holdsOther = table.Rows.Take(Limits.RowsToHeader)
            .Any(row => row.Cells.Any(cell => RoadCell.Parse(cell, measure.Other).IsValue));
        throw new InputException(
            table.Name, holdsOther ? $"it holds {measure.Other.Plural}; give it with {measure.Other.FileOption}" : "it holds no matrix");
    }

    private static InputException TooLarge(string place) =>
        new(place, $"the matrix is larger than the limit of {TravelMatrix.MaxSize} rows and columns");

    /// <summary>Null for labels that only count the labelled rows or columns across from them, and so share their order.</summary>
    private static List<string>? OwnLabels(List<string>? labels, List<string>? across, SiteLabels sites) =>
        labels is not null && labels.Count == across?.Count && SiteLabels.AreCounting(labels) && !sites.AreCoveredBy(labels)
            ? null
            : labels;

    private void Survey(MatrixRow row)
    {
        int end = Math.Min(row.Width, _frame.FirstColumn + _frame.ColumnCount - row.Indent);
        for (int cell = _frame.FirstColumn; cell < end; cell++)
        {
            _converter.Survey(row[cell]);
        }
    }

    /// <summary>Only a table with labels on both sides may have more rows than columns, or fewer.</summary>
    private void RequireShape()
    {
        int columns = _frame.ColumnLabels?.Count ?? _frame.Rows.Count;
        if (Math.Max(_frame.ColumnCount, _frame.Rows.Count) > TravelMatrix.MaxSize)
        {
            throw TooLarge(Name);
        }

        bool lacksLabels = columns < _frame.ColumnCount && _frame.ColumnCount == _frame.Rows.Count;
        if (columns != _frame.Rows.Count && (_frame.RowLabels is null || lacksLabels))
        {
            throw new InputException(
                _table.Place(_frame.Header!.Number), $"it labels {columns} columns, but there are {_frame.Rows.Count} rows");
        }

        if (_frame.ColumnCount > columns)
        {
            throw WrongLength(_frame.Rows.Find(row => row.Width - _frame.FirstColumn + row.Indent > columns)!);
        }
    }

    private InputException WrongLength(MatrixRow row) => new(
        _table.Place(row.Number),
        $"it has {Wording.Count(Math.Max(0, row.Width - _frame.FirstColumn), "value")}, but the matrix has "
            + (_frame.ColumnLabels is { } labels ? Wording.Count(labels.Count, "column") : Wording.Count(_frame.Rows.Count, "row")));

    private int[] Indexes(List<string>? labels, SiteLabels sites)
    {
        if (labels is not null)
        {
            return sites.Match(labels, Name, _remarks);
        }

        _remarks.Understood.Add(SiteLabels.ByOrder);
        return sites.InFileOrder(_frame.Rows.Count, Name);
    }

    private bool IsSymmetric() => Enumerable.Range(0, _rows.Length).All(from => Enumerable.Range(0, from).All(to =>
    {
        RoadCell there = _frame[_rows[from], _columns[to]];
        RoadCell back = _frame[_rows[to], _columns[from]];
        return there == back || there.IsBlank || back.IsBlank;
    }));
}
