using WmcEvrp.Formats.Tables;
using WmcEvrp.Formats.Text;

namespace WmcEvrp.Formats.Roads.Sheets;

/// <summary>Finds the matrix in delimited text or a workbook: its separator or its sheet, and its shape.</summary>
internal static class TableSearch
{
    /// <summary>How many rows with values the separator is told from.</summary>
    private const int RowsToSeparator = 6;

    public static RoadTable Find(Source source, MatrixRequest request) => source.IsZip
        ? InWorkbook(source, request)
        : Read(DelimitedText.Tables(source, "\t;| ,").MaxBy(Merit)!, sheet: "", request);

    private static RoadTable Read(Table table, string sheet, MatrixRequest request) =>
        PairColumns.Find([.. table.Rows.Where(row => !row.IsComment).Take(Limits.RowsToHeader)], request.Sites) is { } columns
            ? new PairList(table, sheet, columns, request)
            : new SquareTable(table, sheet, request);

    /// <summary>The best separator gives the most values in the first rows. A comma loses ties, since it may be a decimal mark.</summary>
    private static (bool, int) Merit(Table table)
    {
        try
        {
            Row[] rows = [.. table.Rows.Where(row => !row.IsComment).Take(Limits.RowsToHeader)
                .SkipWhile(row => !row.Cells.Any(IsValue)).Take(RowsToSeparator)];
            int values = rows.Sum(row => row.Cells.Count(IsValue));
            int fragments = table.Separator is ' ' ? rows.Sum(Fragments) : 0;
            bool isWide = rows.Count(row => row.Cells.Length > 1) * 2 >= rows.Length;
            return (isWide && table.Separator is '\t' or ';' && values > 0, values - fragments);
        }
        catch (InputException)
        {
            return (false, int.MinValue);
        }
    }

    /// <summary>Spaces also cut numbers out of "1 h 20 min" and "Ward 7,Ward 8,5". The pieces left over show that.</summary>
    private static int Fragments(Row row) =>
        row.Cells.SkipWhile(cell => !IsValue(cell)).Count(cell => RoadCell.IsWord(cell.Text))
        + row.Cells.Count(cell => !IsValue(cell) && cell.Text.AsSpan().ContainsAny(",;\t|"));

    private static bool IsValue(Cell cell) =>
        RoadCell.Parse(cell, Measure.Distances).IsValue || RoadCell.Parse(cell, Measure.Durations).IsValue;

    /// <summary>Sheets whose names say that they hold the measure come first, so that a fault in one is not passed over.</summary>
    private static RoadTable InWorkbook(Source source, MatrixRequest request)
    {
        Measure measure = request.Measure;
        List<Table> sheets = FilledSheets(source, request);
        if (sheets is [var only])
        {
            return Read(only, NameOf(only), request);
        }

        sheets.RemoveAll(request.Sites.AreFrom);
        List<Table> named = sheets.FindAll(sheet => UnitWords.MeasureIn(NameOf(sheet)) == measure);
        var found = new List<(Table Sheet, RoadTable Matrix)>();
        var faults = new List<InputException>();
        foreach (Table sheet in named.Count > 0 ? named : sheets)
        {
            try
            {
                found.Add((sheet, Read(sheet, NameOf(sheet), request)));
            }
            catch (InputException fault)
            {
                faults.Add(fault);
            }
        }

        bool isStated = found.Exists(entry => entry.Matrix.StatedMeasure == measure);
        found.RemoveAll(entry => isStated ? entry.Matrix.StatedMeasure != measure : entry.Matrix.StatedMeasure == measure.Other);
        return found switch
        {
            [var (_, matrix)] => matrix,
            [] when faults is [var fault] && (named.Count == 1 || sheets.Count == 1) => throw fault,
            [] => throw source.Fault($"no sheet holds a matrix of {measure.Plural} for these sites; name it with {measure.SheetOption}"),
            _ => throw source.Fault(
                $"there is a matrix on {Wording.List(found.ConvertAll(entry => entry.Sheet.Description))}; "
                + $"choose with {measure.SheetOption}"),
        };
    }

    private static List<Table> FilledSheets(Source source, MatrixRequest request)
    {
        try
        {
            List<Table> sheets = Workbook.Tables(source, request.Sheet);
            return sheets.Count > 1 ? sheets.FindAll(sheet => sheet.Rows.Any()) : sheets;
        }
        catch (InputException fault) when (fault.Cause.Contains("; --sheet ", StringComparison.Ordinal))
        {
            throw source.Fault(fault.Cause.Replace("; --sheet ", $"; {request.Measure.SheetOption} ", StringComparison.Ordinal), fault);
        }
    }

    /// <summary>A sheet is described as: sheet "name".</summary>
    private static string NameOf(Table sheet) => sheet.Description[sheet.Description.IndexOf('"', StringComparison.Ordinal)..].Trim('"');
}
