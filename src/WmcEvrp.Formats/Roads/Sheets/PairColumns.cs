using WmcEvrp.Formats.Sites;
using WmcEvrp.Formats.Tables;
using WmcEvrp.Formats.Text;

namespace WmcEvrp.Formats.Roads.Sheets;

/// <summary>The columns of a table with one row for each pair of sites.</summary>
/// <param name="Header">The row of headings, if any.</param>
/// <param name="FirstRow">The number of the first pair's row.</param>
/// <param name="From">The column of starts.</param>
/// <param name="To">The column of ends.</param>
/// <param name="Width">How many columns there are.</param>
internal sealed record PairColumns(Row? Header, int FirstRow, int From, int To, int Width)
{
    /// <summary>With headings that are not known, a wider table is not taken for pairs.</summary>
    private const int WidestUnknownTable = 8;

    /// <summary>A table of numbers in three columns may be a matrix up to this many rows, with its labels and totals.</summary>
    private const int MostRowsOfNarrowMatrix = 5;

    private static readonly string[] _fromWords =
        ["from", "origin", "orig", "source", "src", "start", "input", "von", "quelle", "origen", "origem", "origine", "desde", "de"];

    private static readonly string[] _toWords =
        ["to", "destination", "dest", "dst", "target", "end", "nach", "ziel", "destino", "hasta", "para", "vers", "arrivee"];

    /// <summary>Words that may stand beside those, as in origin_id.</summary>
    private static readonly string[] _labelWords =
        ["", "id", "name", "site", "stop", "node", "location", "loc", "place", "point", "zone", "index", "idx", "no", "nr", "code", "city"];

    /// <summary>Finds the columns by their headings, or else by what the first two hold. Null for any other table.</summary>
    public static PairColumns? Find(IReadOnlyList<Row> top, SiteLabels sites) => ByHeadings(top, sites) ?? ByContent(top, sites);

    /// <summary>The columns whose headings say that they hold the measure.</summary>
    public List<int> Naming(Measure measure) => [.. Others().Where(column => UnitWords.MeasureIn(Heading(column)) == measure)];

    /// <summary>The column of values: the one that names the measure, or else the only one that is left.</summary>
    public int ValueColumn(MatrixRequest request, Table table)
    {
        List<int> columns = Naming(request.Measure);
        if (columns.Count > 1)
        {
            RoadUnit wanted = request.Unit ?? request.Measure.BaseUnit;
            List<int> inUnit = columns.FindAll(column => UnitWords.UnitIn(Heading(column), request.Measure) == wanted);
            bool differInUnit = columns.TrueForAll(column => UnitWords.UnitIn(Heading(column), request.Measure) is not null);
            columns = inUnit.Count == 1 && differInUnit ? inUnit : columns;
        }

        if (columns is [int named])
        {
            return named;
        }

        if (columns.Count == 0 && Others().ToArray() is [int only])
        {
            return only;
        }

        throw new InputException(table.Place(Header?.Number ?? FirstRow), columns.Count > 1
            ? $"the {request.Measure.Plural} may be in {Wording.List(columns.ConvertAll(column => PlainText.Quote(Heading(column))))}; "
                + "remove or rename all but one"
            : $"it has one row for each pair, but no column is headed \"{request.Measure.Noun}\" or \"{request.Measure.BaseUnit.Name}\"");
    }

    public string Heading(int column) => Header?[column].Text ?? "";

    private static PairColumns? ByHeadings(IReadOnlyList<Row> top, SiteLabels sites)
    {
        for (int index = 0; index + 1 < top.Count; index++)
        {
            Row header = top[index];
            if (Column(header, top[index + 1], _fromWords, sites) is { } from && Column(header, top[index + 1], _toWords, sites) is { } to)
            {
                return new PairColumns(header, header.Number + 1, from, to, header.Width);
            }
        }

        return null;
    }

    /// <summary>Of columns such as from_id and from_name, the first whose label is known. A site may itself be named "Start".</summary>
    private static int? Column(Row header, Row first, string[] words, SiteLabels sites) => Enumerable.Range(0, header.Width)
        .Where(column => IsHeading(header[column], words) && sites.Spelling(header[column].Text) is null)
        .OrderBy(column => sites.Spelling(first[column].Text) is null)
        .Select(column => (int?)column)
        .FirstOrDefault();

    private static bool IsHeading(Cell cell, string[] words)
    {
        if (cell.Number is not null || cell.Text is not [not (>= '0' and <= '9'), ..])
        {
            return false;
        }

        string key = SiteNames.Key(cell.Text);
        return Array.Exists(words, word => (key.StartsWith(word, StringComparison.Ordinal) && _labelWords.Contains(key[word.Length..]))
            || (key.EndsWith(word, StringComparison.Ordinal) && _labelWords.Contains(key[..^word.Length])));
    }

    /// <summary>In a list of pairs a label comes again, which tells it from a matrix with both an id and a name before each row.</summary>
    private static PairColumns? ByContent(IReadOnlyList<Row> top, SiteLabels sites)
    {
        List<Row> body = [.. top.SkipWhile(row => row.Width < 3 || RoadCell.IsWord(row[row.Width - 1].Text))];
        int width = body.Count > 0 ? body.Max(row => row.Width) : 0;
        if (body.Count < 2 || width > WidestUnknownTable)
        {
            return null;
        }

        string[] labels = [.. body.SelectMany(row => new[] { row[0].Text, row[1].Text })];
        bool areLabels = labels.All(label => RoadCell.IsWord(label) || sites.Spelling(label) is not null) && labels.Any(RoadCell.IsWord)
            && body.TrueForAll(row => RoadCell.IsWord(row[0].Text) == RoadCell.IsWord(row[1].Text));
        bool areIndexes = width == 3 && body.Count > MostRowsOfNarrowMatrix && labels.All(label => uint.TryParse(label, out _));
        Row? header = top.TakeWhile(row => row != body[0]).LastOrDefault(row => row.Width >= 3);
        return (areLabels || areIndexes) && labels.Distinct().Count() < labels.Length
            ? new PairColumns(header, body[0].Number, 0, 1, header?.Width ?? width)
            : null;
    }

    /// <summary>The columns that are not labels. One with no heading among headings is a table's index.</summary>
    private IEnumerable<int> Others() => Enumerable.Range(0, Width).Where(column => column != From && column != To
        && (Header is null || !(Header[column].IsEmpty || IsHeading(Header[column], _fromWords) || IsHeading(Header[column], _toWords))));
}
