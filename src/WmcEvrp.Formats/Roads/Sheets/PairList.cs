using WmcEvrp.Formats.Tables;

namespace WmcEvrp.Formats.Roads.Sheets;

/// <summary>A table with one row for each pair of sites: from, to and a value.</summary>
internal sealed class PairList : RoadTable
{
    private readonly Remarks _remarks = new();
    private readonly List<(int From, int To, int Row, RoadCell Cell)> _pairs = [];
    private readonly Table _table;
    private readonly SiteLabels _sites;
    private readonly CellConverter _converter;
    private readonly int _valueColumn;

    /// <summary>For each site that starts a pair and each end: 1 + the pair's index, or 0.</summary>
    private readonly int[]?[] _indexes;

    /// <param name="table">The rows.</param>
    /// <param name="sheet">The sheet's name, which may state the unit, or an empty text.</param>
    /// <param name="columns">Its columns.</param>
    /// <param name="request">What is wanted.</param>
    public PairList(Table table, string sheet, PairColumns columns, MatrixRequest request)
    {
        _table = table;
        _sites = request.Sites;
        _valueColumn = columns.ValueColumn(request, table);
        string heading = columns.Heading(_valueColumn);
        string[] captions = [.. table.Rows.TakeWhile(row => row.Number < (columns.Header?.Number ?? columns.FirstRow))
            .Select(row => row[0].Text).Reverse(), sheet];
        Caption? caption = UnitWords.UnitIn(heading, request.Measure) is { } unit
            ? new Caption(heading, unit, IsHeading: true)
            : Caption.Among(captions, request.Measure);
        _converter = new CellConverter(table, request, caption);
        StatedMeasure = Caption.MeasureAmong([heading, .. captions]);
        OtherHeading = columns.Naming(request.Measure.Other).Where(column => column != _valueColumn)
            .Select(column => PlainText.Quote(columns.Heading(column))).FirstOrDefault();

        _remarks.Understood.Add(heading is "" ? "one row for each pair" : $"one row for each pair, column {PlainText.Quote(heading)}");
        _indexes = new int[_sites.Count][];
        IndexPairs(SitesOf(ReadPairs(columns, request.Measure)));
    }

    public override string Name => _table.Name;

    public override RoadUnit Unit => _converter.Unit;

    public override Measure? StatedMeasure { get; }

    /// <summary>The quoted heading of a column that holds the other measure, if there is one.</summary>
    public string? OtherHeading { get; }

    public override double this[int from, int to] =>
        _indexes[from]?[to] is > 0 and int next ? _converter.Convert(_pairs[next - 1].Cell) : Blank;

    public override InputException Fault(int from, int to)
    {
        if (_indexes[from]?[to] is not (> 0 and int next))
        {
            return new InputException(
                Name, $"there is no row from {_sites.Shown(from)} to {_sites.Shown(to)}; add one, with null if there is no road");
        }

        Row row = _table.Rows.First(row => row.Number == _pairs[next - 1].Row);
        return new InputException(_table.Place(row.Number), _converter.Cause(row[_valueColumn], $"cell {_valueColumn + 1}"));
    }

    public override void Describe(Remarks remarks)
    {
        remarks.Understood.AddRange(_remarks.Understood);
        remarks.Notices.AddRange(_remarks.Notices);
        _converter.Describe(remarks);
    }

    /// <summary>Reads the rows, and returns the labels that the pairs refer to.</summary>
    private List<string> ReadPairs(PairColumns columns, Measure measure)
    {
        var labels = new List<string>();
        var indexes = new Dictionary<string, int>();
        int cellCount = columns.Header?.Cells.Length ?? columns.Width;
        foreach (Row row in _table.Rows.Where(row => row.Number >= columns.FirstRow))
        {
            // Totals and notes lack one of the sites, and joined exports repeat the header.
            string from = row[columns.From].Text;
            string to = row[columns.To].Text;
            if (from is "" || to is "" || (from == columns.Heading(columns.From) && to == columns.Heading(columns.To)))
            {
                continue;
            }

            if (_table.Separator is not null && row.Width > cellCount)
            {
                throw new InputException(_table.Place(row.Number),
                    $"it has {row.Width} cells, and the header has {cellCount}; put quotes around a cell that holds the separator");
            }

            RoadCell cell = RoadCell.Parse(row[_valueColumn], measure);
            _converter.Survey(cell);
            _pairs.Add((IndexOf(from, row), IndexOf(to, row), row.Number, cell));
        }

        return labels;

        int IndexOf(string label, Row row)
        {
            if (indexes.TryGetValue(label, out int index))
            {
                return index;
            }

            string spelling = _sites.Spelling(label) ?? label;
            if (indexes.TryAdd(spelling, labels.Count))
            {
                labels.Add(labels.Count < Instance.MaxSites
                    ? spelling
                    : throw new InputException(_table.Place(row.Number), $"there are more sites than the limit of {Instance.MaxSites}"));
            }

            return indexes[label] = indexes[spelling];
        }
    }

    /// <summary>Each label's site, or -1. Labels are sorted first, so that numbers count whatever the order of the rows.</summary>
    private int[] SitesOf(List<string> labels)
    {
        int[] order = [.. Enumerable.Range(0, labels.Count).OrderBy(index => uint.TryParse(labels[index], out uint id) ? id : 0)];
        int[] matches = _sites.Match(Array.ConvertAll(order, index => labels[index]), Name, _remarks);
        int[] sites = [.. Enumerable.Repeat(-1, labels.Count)];
        for (int site = 0; site < matches.Length; site++)
        {
            sites[order[matches[site]]] = site;
        }

        return sites;
    }

    private void IndexPairs(int[] siteOfLabel)
    {
        for (int index = 0; index < _pairs.Count; index++)
        {
            int from = siteOfLabel[_pairs[index].From];
            int to = siteOfLabel[_pairs[index].To];
            if (from < 0 || to < 0 || from == to)
            {
                continue;
            }

            int[] ends = _indexes[from] ??= new int[_sites.Count];
            if (ends[to] > 0 && !this[from, to].Equals(_converter.Convert(_pairs[index].Cell)))
            {
                throw new InputException(_table.Place(_pairs[index].Row), $"{_table.RowNoun} {_pairs[ends[to] - 1].Row} gives "
                    + $"another value from {_sites.Shown(from)} to {_sites.Shown(to)}; keep one of them");
            }

            ends[to] = index + 1;
        }
    }
}
