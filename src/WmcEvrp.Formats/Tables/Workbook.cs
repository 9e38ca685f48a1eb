using System.Globalization;
using System.IO.Compression;
using System.Xml.Linq;
using MiniExcelLibs;
using MiniExcelLibs.OpenXml;
using WmcEvrp.Formats.Text;
using WmcEvrp.Json;

namespace WmcEvrp.Formats.Tables;

/// <summary>Reads the sheets of an .xlsx workbook. A formula gives the value that was saved with it.</summary>
internal static class Workbook
{
    /// <summary>Excel's day 0, from which a time of day is counted.</summary>
    private static readonly DateTime _dayZero = DateTime.FromOADate(0);

    /// <summary>The sheet with the given name, or else every visible one.</summary>
    public static List<Table> Tables(Source file, string? wanted)
    {
        int lastRow = WorkbookGuard.Check(file);
        Source source = Guarded(file, () => TimeStyles.Normalise(file));
        List<(string Name, bool IsVisible)> sheets = Guarded(source, () => Worksheets(source));
        List<(string Name, bool IsVisible)> chosen = sheets.FindAll(sheet => wanted is null
            ? sheet.IsVisible
            : string.Equals(sheet.Name.Trim(), wanted.Trim(), StringComparison.OrdinalIgnoreCase));
        if (chosen.Count == 0)
        {
            string missing = wanted is null ? "visible sheet" : $"sheet {Words.Quote(wanted)}";
            throw source.Fault(
                $"there is no {missing}; --sheet takes {Wording.List(sheets.ConvertAll(sheet => Words.Quote(sheet.Name)))}");
        }

        return chosen.ConvertAll(sheet => new Table
        {
            Name = $"{source.Name}, sheet {Words.Quote(sheet.Name)}",
            Description = $"sheet {Words.Quote(sheet.Name)}",
            RowNoun = "row",
            Rows = Rows(source, sheet.Name, lastRow),
        });
    }

    /// <summary>The library's own list includes sheets that are charts, which it then cannot open.</summary>
    private static List<(string Name, bool IsVisible)> Worksheets(Source source)
    {
        using var zip = new ZipArchive(source.OpenBytes());
        HashSet<string?> ids = [.. Elements("xl/_rels/workbook.xml.rels", "Relationship")
            .Where(link => Attribute(link, "Type")?.EndsWith("/worksheet", StringComparison.Ordinal) is true)
            .Select(link => Attribute(link, "Id"))];
        return [.. Elements("xl/workbook.xml", "sheet")
            .Where(sheet => ids.Contains(Attribute(sheet, "id")))
            .Select(sheet => (Attribute(sheet, "name") ?? "", Attribute(sheet, "state") is null or "visible"))];

        IEnumerable<XElement> Elements(string part, string name)
        {
            using Stream xml = zip.GetEntry(part)?.Open() ?? throw new InvalidDataException($"{part} is missing.");
            return XDocument.Load(xml).Descendants().Where(element => element.Name.LocalName == name);
        }

        static string? Attribute(XElement element, string name) =>
            element.Attributes().FirstOrDefault(key => key.Name.LocalName == name)?.Value;
    }

    /// <summary>The string cache would write temporary files.</summary>
    private static OpenXmlConfiguration Settings() =>
        new() { EnableSharedStringCache = false, EnableConvertByteArray = false, MaxSynthesizedCells = WorkbookGuard.LargestArea };

    private static IEnumerable<Row> Rows(Source source, string sheet, int lastRow)
    {
        using IEnumerator<object> rows = Guarded(
            source, () => source.OpenBytes().Query(useHeaderRow: false, sheet, ExcelType.XLSX, configuration: Settings()).GetEnumerator());
        for (int number = 1; number <= lastRow && Guarded(source, rows.MoveNext); number++)
        {
            var row = new Row(number, [.. ((IDictionary<string, object?>)rows.Current).Values.Select(CellOf)]);
            if (row.Width > 0)
            {
                yield return row;
            }
        }
    }

    private static Cell CellOf(object? value) => value switch
    {
        null => default,
        double number => new Cell(number),
        TimeSpan time => Clock(time),
        DateTime time when time >= _dayZero && time.Year <= 1900 => Clock(time - _dayZero),
        DateTime date => new Cell(date.ToString("yyyy-MM-dd HH:mm", CultureInfo.InvariantCulture)),
        _ => new Cell(Convert.ToString(value, CultureInfo.InvariantCulture)),
    };

    private static Cell Clock(TimeSpan time)
    {
        long seconds = (long)Math.Round(time.TotalSeconds);
        return new Cell(FormattableString.Invariant($"{seconds / 3600}:{seconds / 60 % 60:00}:{seconds % 60:00}"));
    }

    /// <summary>The library has no exception type of its own: a damaged part may end in any.</summary>
    private static T Guarded<T>(Source source, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception fault) when (fault is not (InputException or OutOfMemoryException))
        {
            throw WorkbookGuard.Damaged(source, fault);
        }
    }
}
