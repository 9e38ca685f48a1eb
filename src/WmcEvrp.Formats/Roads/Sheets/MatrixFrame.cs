namespace WmcEvrp.Formats.Roads.Sheets;

/// <summary>Where a square table's numbers are, among its titles, labels and notes.</summary>
internal sealed class MatrixFrame
{
    private readonly SiteLabels _sites;
    private readonly int _margin;

    /// <param name="rows">The filled rows, of which at least one holds a value.</param>
    /// <param name="sites">Tells labels from numbers.</param>
    public MatrixFrame(List<MatrixRow> rows, SiteLabels sites)
    {
        _sites = sites;
        if (AtlasChart.Find(rows, sites) is var (chart, names))
        {
            Titles.AddRange(rows.Except(chart).SelectMany(row => row.Texts));
            Rows = chart;
            RowLabels = names;
            FirstColumn = chart[0].Start;
            ColumnCount = chart.Max(row => row.Width) - FirstColumn;
            return;
        }

        Rows = rows;
        TakeTitlesAndHeader();
        TakeNotes();
        _margin = Rows.Append(Header).OfType<MatrixRow>().Min(row => row.Start);
        if (Header is null && Rows.Count > 1 && IsHeaderOfNumbers(Rows[0]))
        {
            Header = Rows[0];
            Rows.RemoveAt(0);
        }

        FirstColumn = _margin;
        while (FirstColumn < _margin + MatrixRow.MostLabels && ColumnOfLabels(FirstColumn) is { } labels)
        {
            RowLabels = RowLabels is not null && (sites.AreCoveredBy(RowLabels) || !sites.AreCoveredBy(labels)) ? RowLabels : labels;
            FirstColumn++;
        }

        ColumnCount = Math.Max(0, Rows.Max(row => row.Width) - FirstColumn);
        if (Header is not null)
        {
            TakeColumnLabels(Header);
        }
    }

    /// <summary>The rows of numbers.</summary>
    public List<MatrixRow> Rows { get; }

    public MatrixRow? Header { get; private set; }

    /// <summary>The cell of each row where its numbers start.</summary>
    public int FirstColumn { get; }

    /// <summary>The columns of numbers in the widest row.</summary>
    public int ColumnCount { get; set; }

    public List<string>? RowLabels { get; }

    public List<string>? ColumnLabels { get; private set; }

    public string Corner { get; private set; } = "";

    /// <summary>The texts above and below the table.</summary>
    public List<string> Titles { get; } = [];

    /// <summary>The cell in one of <see cref="Rows"/>, where column 0 is the first of numbers.</summary>
    public RoadCell this[int row, int column] => column < Rows[row].Indent ? RoadCell.Blank : Rows[row][CellOf(row, column)];

    /// <summary>Where a column's number is written in its row.</summary>
    public int CellOf(int row, int column) => FirstColumn + column - Rows[row].Indent;

    /// <summary>Of the rows of words at the top, the one with most of the sites' labels, or else the fullest, may be the header.</summary>
    private void TakeTitlesAndHeader()
    {
        int lastWithValues = Rows.FindLastIndex(row => row.ValueCount > 0);
        List<MatrixRow> top = [.. Rows.Take(Math.Min(Limits.RowsToHeader, lastWithValues)).TakeWhile(IsWordy)];
        MatrixRow? best = top.Where(row => !IsBareLabel(row)).MaxBy(row => (KnownLabels(row), row.FilledCount, row.Number));
        int widest = Rows.Skip(top.Count).Max(row => row.ValueCount);
        if (best is { FilledCount: > 1 } && (KnownLabels(best) > 1 || best.FilledCount >= widest))
        {
            Header = best;
        }

        // The first row of a triangle with no diagonal holds just its label.
        bool endsInFirstRow = top.Count > 0 && IsBareLabel(top[^1]) && (Header is not null || Rows[top.Count].ValueCount == 1);
        int count = endsInFirstRow ? top.Count - 1 : top.Count;
        Titles.AddRange(top.Take(count).Reverse().Where(row => row != Header).SelectMany(row => row.Texts));
        Rows.RemoveRange(0, count);
    }

    private void TakeNotes()
    {
        while (Rows is [_, .., { ValueCount: 0, TextCount: > 0 } last] && !IsBareLabel(last))
        {
            Titles.AddRange(last.Texts);
            Rows.RemoveAt(Rows.Count - 1);
        }
    }

    /// <summary>A row of the matrix has its words before its numbers. A header may have a few numbers among its words.</summary>
    private static bool IsWordy(MatrixRow row) =>
        row is { ValueCount: 0, TextCount: > 0 } || row.Texts.Skip(MatrixRow.MostLabels).Count(RoadCell.IsWord) > row.ValueCount
        || (row.ValueCount * 2 < row.FilledCount && RoadCell.IsWord(row.LastText));

    private bool IsBareLabel(MatrixRow row) => row is { ValueCount: 0, TextCount: 1 } && _sites.Spelling(row.Text(row.Start)) is not null;

    private int KnownLabels(MatrixRow row) => row.Texts.Count(text => _sites.Spelling(text) is not null);

    /// <summary>
    /// Labels that are numbers show by counting the columns or naming the sites, where there is a row to spare. With a site too few
    /// there is none. Then they show by standing where the diagonal's first 0 belongs, or by repeating the first column.
    /// </summary>
    private bool IsHeaderOfNumbers(MatrixRow top)
    {
        List<string> cells = TextsOf(top, _margin);
        List<string> heads = [.. cells.Skip(1).Where(text => text.Length > 0 && !Totals.IsLabel(text))];
        if (RoadCell.IsWord(cells[0]) && _sites.Spelling(cells[0]) is not null)
        {
            return false;
        }

        if (cells.Count == _sites.Count && cells.Count > 2 && top[_margin].Value > 0
            && (SiteLabels.AreCounting(cells) || _sites.AreCoveredBy(cells)))
        {
            return true;
        }

        bool hasSpareRow = Rows.Count > _sites.Count && !_sites.Fit(Rows.Count);
        if (hasSpareRow && (SiteLabels.AreCounting(heads) || SiteLabels.AreCounting([cells[0], .. heads]) || _sites.AreCoveredBy(cells)))
        {
            return !HasZeroDiagonal();
        }

        IEnumerable<string> firstColumn = Rows.Skip(1).Select(row => row.Text(_margin)).Where(text => !Totals.IsLabel(text));
        return !top[_margin].IsValue && heads.Count > 0 && heads.ToHashSet().SetEquals(firstColumn)
            && (RoadCell.IsWord(cells[0]) || Rows[1][_margin + 1].IsValue);
    }

    /// <summary>Whether the numbers start in the very first cell, as in a table with totals and no labels.</summary>
    private bool HasZeroDiagonal() =>
        Rows.Take(_sites.Count).Select((row, index) => row[_margin + index].Value).All(value => value == 0)
        && Rows[^1][_margin + Rows.Count - 1].Value != 0;

    private List<string>? ColumnOfLabels(int column)
    {
        List<string> texts = Rows.ConvertAll(row => row.Text(column));
        bool isBelowCorner = column == _margin && Header is not null && RoadCell.IsWord(Header.Text(column))
            && Header.FilledCount > Rows.Count && _sites.Spelling(Header.Text(column)) is null && Rows[0][column].Value != 0
            && _sites.AreCoveredBy([.. Header.Texts]);
        if (isBelowCorner || texts.Count(RoadCell.IsWord) * 2 > texts.Count)
        {
            return texts;
        }

        // Labels that are numbers need a column to spare, or a corner above them that is no site's label.
        List<string> labels = [.. texts.Where(text => !Totals.IsLabel(text))];
        bool hasRoom = Rows.Max(row => row.Width) - column > labels.Count
            || (Header is not null && !Header[column].IsValue && _sites.Spelling(Header.Text(column)) is null);
        bool isDiagonal = Rows.Count > 1 && Rows[0][column].Value == 0 && Rows[1][column + 1].Value == 0;
        bool repeatsHeader = Header is not null && column == _margin && !labels.Contains("") && labels.ToHashSet().IsSubsetOf(Header.Texts);
        labels = labels is [.., ""] ? labels[..^1] : labels;
        bool counts = column == _margin && SiteLabels.AreCounting(labels);
        return hasRoom && !isDiagonal && (repeatsHeader || counts || _sites.AreCoveredBy(labels)) ? texts : null;
    }

    /// <summary>R writes no corner cell, so that each label stands one cell left of its column.</summary>
    private void TakeColumnLabels(MatrixRow header)
    {
        List<string> cells = TextsOf(header, _margin);
        bool startsWithLabel = RowLabels?.Contains(cells[0]) is true && cells.LastIndexOf(cells[0]) == 0;
        bool hasNoCellToSpare = RowLabels is not null && cells.Count == Rows.Count && cells.Count == ColumnCount;
        bool lacksCorner = cells[0].Length > 0 && (startsWithLabel || hasNoCellToSpare);
        ColumnLabels = TextsOf(header, lacksCorner ? _margin : FirstColumn);
        Corner = lacksCorner ? "" : string.Join(' ', cells.Take(FirstColumn - _margin)).Trim();
    }

    private static List<string> TextsOf(MatrixRow row, int first) =>
        [.. Enumerable.Range(first, Math.Max(0, row.Width - first)).Select(row.Text)];
}
