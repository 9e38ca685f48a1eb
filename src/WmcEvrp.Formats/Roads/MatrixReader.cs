using WmcEvrp.Formats.Sites;
using WmcEvrp.Formats.Tables;
using WmcEvrp.Formats.Text;

namespace WmcEvrp.Formats.Roads;

/// <summary>Reads a square table from delimited text or a workbook, with labels on both sides, one or neither.</summary>
internal static class MatrixReader
{
    public static RoadTable Read(Source source, SiteList list, DecimalMark? givenMark, string? sheet)
    {
        Table table = source.IsZip ? OnlySheet(source, sheet) : Separated(source);
        var marks = new MarkEvidence();
        var rows = new List<MatrixRow>();
        Row? top = null;
        foreach (Row row in Body(table))
        {
            if (row.Width > TravelMatrix.MaxSize + 1 || rows.Count > TravelMatrix.MaxSize)
            {
                throw new InputException(
                    table.Place(row.Number), $"the matrix is larger than the limit of {TravelMatrix.MaxSize} rows and columns");
            }

            // The top row may be labels, whose marks say nothing.
            rows.Add(new MatrixRow(row, top is null ? new MarkEvidence() : marks));
            top ??= row;
        }

        if (top is null)
        {
            throw source.Fault("it holds no matrix");
        }

        string[] heads = [.. top.Cells.Take(top.Width).Select(cell => cell.Text)];
        bool hasColumnLabels = HasColumnLabels(heads, rows, list);
        if (hasColumnLabels)
        {
            rows.RemoveAt(0);
        }
        else
        {
            Array.ForEach(top.Cells[1..], cell => marks.Add(Numeral.Parse(cell)));
        }

        int size = rows.Count;
        bool hasRowLabels = rows.Count(row => IsWord(row.Label)) * 2 > size
            || (size > 0 && rows[0].Width == size + 1 && AreLabels([.. rows.Select(row => row.Label)], list));
        if (hasColumnLabels && heads.Length != size && !(hasRowLabels && heads.Length == size + 1))
        {
            throw new InputException(
                table.Place(top.Number), $"it labels {heads.Length - (hasRowLabels ? 1 : 0)} columns, but there are {size} rows");
        }

        rows.ForEach(row => marks.Add(hasRowLabels ? null : Numeral.Parse(row.Label)));
        string[]? rowLabels = hasRowLabels ? [.. rows.Select(row => row.Label)] : null;
        string[]? columnLabels = hasColumnLabels ? heads[^size..] : null;
        int[] diagonal = Diagonal(size, rowLabels, columnLabels);
        List<ArraySegment<double>> cells = [.. rows.Select((row, index) =>
            row.Finish(table, hasRowLabels ? 1 : 0, size, diagonal[index], numeral => givenMark ?? marks.Settle(numeral, table)))];
        return new RoadTable(table.Name, cells, rowLabels, columnLabels);
    }

    /// <summary>For each row, the column of its own site, where rows and columns may be in different orders.</summary>
    private static int[] Diagonal(int size, string[]? rowLabels, string[]? columnLabels)
    {
        string[] keys = Array.ConvertAll(columnLabels ?? [], SiteNames.Key);
        return [.. Enumerable.Range(0, size).Select(row =>
            rowLabels is not null && keys.Length > 0 && SiteNames.Key(rowLabels[row]) is var key && key != keys[row]
            && Array.IndexOf(keys, key) is >= 0 and int column
                ? column
                : row)];
    }

    /// <summary>The rows without comments, or titles above.</summary>
    private static IEnumerable<Row> Body(Table table) =>
        table.Rows.Where(row => !row.IsComment).SkipWhile(row => row.Width == 1 && IsWord(row[0].Text));

    /// <summary>Labels that are numbers show by counting the columns or naming the sites, where there is a row to spare.</summary>
    private static bool HasColumnLabels(string[] heads, List<MatrixRow> rows, SiteList list) =>
        (heads.Length > 1 && heads.Skip(1).All(IsWord))
        || heads.Skip(1).Count(IsWord) * 2 > heads.Length
        || (rows.Count > list.Sites.Count && rows.Count != list.RowCount && heads.Length >= rows.Count - 1
            && AreLabels(heads[^(rows.Count - 1)..], list));

    private static bool AreLabels(string[] labels, SiteList list) =>
        RoadTable.AreCounting(labels) || labels.ToHashSet().IsSupersetOf(list.Sites.Select(site => site.Name ?? "\n"));

    private static bool IsWord(string text) => text.Any(char.IsLetter) && Numeral.Parse(text) is null && !MatrixRow.IsNoRoad(text);

    private static Table OnlySheet(Source source, string? name) => Workbook.Tables(source, name).FindAll(sheet => sheet.Rows.Any()) is [var only]
        ? only
        : throw source.Fault("a workbook with a matrix must have just one filled sheet; save that sheet as CSV");

    /// <summary>The separator that gives the most numbers in the first rows. A comma loses ties, since it may be a decimal mark.</summary>
    private static Table Separated(Source source) => DelimitedText.Tables(source, "\t;| ,").MaxBy(table =>
    {
        try
        {
            Row[] rows = [.. Body(table).Take(6)];
            int numbers = rows.Sum(row => row.Cells.Count(cell => Numeral.Parse(cell) is not null || MatrixRow.IsNoRoad(cell.Text)));
            return (rows.Count(row => row.Width > 1) * 2 > rows.Length && table.Separator is '\t' or ';' && numbers > 0, numbers);
        }
        catch (InputException)
        {
            return (false, -1);
        }
    })!;
}
