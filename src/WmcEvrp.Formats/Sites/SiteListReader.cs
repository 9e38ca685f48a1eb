using WmcEvrp.Formats.Sites.Columns;
using WmcEvrp.Formats.Sites.Times;
using WmcEvrp.Formats.Tables;
using WmcEvrp.Formats.Text;
using WmcEvrp.Json;

namespace WmcEvrp.Formats.Sites;

/// <summary>Reads the sites of a CSV file, a workbook, GeoJSON points or KML placemarks.</summary>
internal static class SiteListReader
{
    /// <summary>How many rows are looked at before a column is taken for what its cells hold.</summary>
    private const int RowsToChooseColumns = 200;

    public static SiteList Read(Source source, InputFormat format, ReadOptions options, Remarks remarks)
    {
        Layout layout = FindLayout(source, format, options);
        var contents = new ColumnContents(layout);
        foreach (Row row in Body(layout).Take(RowsToChooseColumns))
        {
            contents.Add(row);
        }

        ColumnsByContent.Claim(layout, contents);
        var roles = new SiteRoles(layout);
        List<SiteRow> rows = ReadRows(layout, contents, roles);
        ForgetWordyColumns(layout, rows, remarks);

        var depot = new DepotChoice(layout.Table, rows, options.Depot);
        var parser = new SiteParser(layout, rows, depot.Row, options);
        List<InputException>? skipped = options.SkipInvalid ? [] : null;
        var sites = new List<Site>(rows.Count) { parser.ParseDepot(depot.Row) };
        var kept = new List<int>(rows.Count) { rows.IndexOf(depot.Row) };
        for (int index = 0; index < rows.Count; index++)
        {
            if (rows[index] != depot.Row && parser.Parse(rows[index], skipped) is { } site)
            {
                sites.Add(site);
                kept.Add(index);
            }
        }

        var list = new SiteList(sites, [.. kept], rows.Count) { Layout = layout, RowNumbers = [.. kept.Select(row => rows[row].Number)] };
        SiteListRemarks.Describe(layout, list, roles, remarks);
        depot.Explain(remarks);
        parser.Explain(remarks);
        UnusedColumns.Notice(layout, contents, remarks);
        SiteListRemarks.NoticePositions(layout, sites, kept.ConvertAll(row => rows[row]), remarks);
        SiteListRemarks.NoticeRows(layout.Table, rows, remarks);
        SiteListRemarks.ListSkipped(skipped ?? [], remarks);
        return list;
    }

    private static Layout FindLayout(Source source, InputFormat format, ReadOptions options)
    {
        if (format is InputFormat.Csv or InputFormat.Workbook)
        {
            IEnumerable<Table> tables = format == InputFormat.Csv
                ? DelimitedText.Tables(source, ",;\t|")
                : Workbook.Tables(source, options.Sheet, keepsFaults: true);
            return HeaderSearch.Find(source, tables, options.Columns, needsPosition: (options.RoadsFile ?? options.DistancesFile) is null);
        }

        Table table = format == InputFormat.Kml ? new Kml(source).Table() : new GeoJson(source).Table();
        var named = new Dictionary<SiteColumn, string>(options.Columns);
        named.TryAdd(SiteColumn.Latitude, GeoJson.Latitude);
        named.TryAdd(SiteColumn.Longitude, GeoJson.Longitude);
        var layout = new Layout(table, table.Rows.First(), named);
        layout.RequireClear();
        return layout;
    }

    /// <summary>The rows below the header, without comments and the header that joined exports repeat.</summary>
    private static IEnumerable<Row> Body(Layout layout) => layout.Table.Rows
        .SkipWhile(row => row.Number <= layout.Row.Number)
        .Where(row => !(row.IsComment && row.Width < layout.Headers.Length) && !IsHeader(row, layout));

    private static List<SiteRow> ReadRows(Layout layout, ColumnContents contents, SiteRoles roles)
    {
        var rows = new List<SiteRow>();
        foreach (Row row in Body(layout))
        {
            if (rows.Count == Instance.MaxSites)
            {
                throw new InputException(layout.Table.Place(row.Number), $"there are more sites than the limit of {Instance.MaxSites}");
            }

            if (rows.Count >= RowsToChooseColumns)
            {
                contents.Add(row);
            }

            rows.Add(new SiteRow(row, layout) { Role = roles.Of(row) });
        }

        if (rows is [_, .., { Name: { } name } last]
            && SiteNames.Key(name) is "total" or "totals" or "grandtotal" or "sum" or "summe" or "gesamt")
        {
            last.Fault = "it looks like a row of totals; delete it, or rename it if it is a site";
        }

        return rows.Count > 0 ? rows : throw layout.Fault("there are no sites, not even the depot");
    }

    private static bool IsHeader(Row row, Layout layout)
    {
        int column = 0;
        while (column < layout.Headers.Length && row[column].Text == layout.Headers[column].Text)
        {
            column++;
        }

        return column == layout.Headers.Length;
    }

    /// <summary>Headings such as "service" and "open" also stand above words, like "Cardiology" and "yes".</summary>
    private static void ForgetWordyColumns(Layout layout, List<SiteRow> rows, Remarks remarks)
    {
        foreach (SiteColumn kind in (SiteColumn[])[SiteColumn.Service, SiteColumn.Earliest, SiteColumn.Latest, SiteColumn.Window])
        {
            if (layout.Has(kind) && !layout.IsNamed(kind) && rows.Exists(row => !WrittenTime.IsBlank(row[kind]))
                && !rows.Exists(row => row[kind].Text.AsSpan().ContainsAnyInRange('0', '9') || WrittenTime.Parse(row[kind]) is not null))
            {
                remarks.Notices.Add($"Column {Words.Quote(layout.HeaderOf(kind).Text)} holds no times, and is not used. "
                    + $"{Layout.OptionOf(kind)} names another, or none.");
                layout.Forget(kind);
            }
        }
    }
}
