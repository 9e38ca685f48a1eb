using System.IO.Compression;
using WmcEvrp.Formats.Text;

namespace WmcEvrp.Formats.Tables;

/// <summary>Reads the sheets of an .xlsx workbook. A formula gives the value that was saved with it.</summary>
internal static class Workbook
{
    /// <summary>The sheet with the given name, or else every visible one.</summary>
    /// <param name="source">The workbook.</param>
    /// <param name="wanted">The sheet's name, if one was given.</param>
    /// <param name="keepsFaults">
    /// Whether cells with a <see cref="Cell.Fault"/> are passed on, for a reader that may not need them. Otherwise they are refused.
    /// </param>
    /// <param name="option">The option that names the sheet, for messages.</param>
    public static List<Table> Tables(Source source, string? wanted, bool keepsFaults = false, string option = "--sheet")
    {
        WorkbookGuard.Check(source);
        WorkbookParts book = Guarded(source, () =>
        {
            using var zip = new ZipArchive(source.OpenBytes());
            return new WorkbookParts(zip);
        });
        List<WorkbookParts.Sheet> chosen = book.Sheets.FindAll(sheet => wanted is null
            ? sheet.IsVisible
            : string.Equals(sheet.Name.Trim(), wanted.Trim(), StringComparison.OrdinalIgnoreCase));
        if (chosen.Count == 0)
        {
            string missing = wanted is null ? "visible sheet" : $"sheet {PlainText.Quote(wanted)}";
            throw source.Fault(
                $"there is no {missing}; {option} takes {Wording.List(book.Sheets.ConvertAll(sheet => PlainText.Quote(sheet.Name)))}");
        }

        return chosen.ConvertAll(sheet =>
        {
            string name = $"{source.Name}, sheet {PlainText.Quote(sheet.Name)}";
            IEnumerable<Row> rows = Rows(source, new SheetRows(source, book, sheet.Path));
            return new Table
            {
                Name = name,
                Title = sheet.Name,
                Description = $"sheet {PlainText.Quote(sheet.Name)}",
                RowNoun = "row",
                Rows = keepsFaults ? rows : rows.Select(row => WithoutFaults(row, name)),
            };
        });
    }

    private static Row WithoutFaults(Row row, string sheet) =>
        Array.Find(row.Cells, cell => cell.Fault is not null).Fault is { } fault ? throw new InputException(sheet, fault) : row;

    private static IEnumerable<Row> Rows(Source source, SheetRows sheet)
    {
        using IEnumerator<Row> rows = sheet.Read().GetEnumerator();
        while (Guarded(source, rows.MoveNext))
        {
            yield return rows.Current;
        }
    }

    private static T Guarded<T>(Source source, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception fault) when (WorkbookGuard.IsDamage(fault))
        {
            throw WorkbookGuard.Damaged(source, fault);
        }
    }
}
