using WmcEvrp.Formats.Fleet.Sheets;
using WmcEvrp.Formats.Sites.Columns;
using WmcEvrp.Formats.Sites.Times;
using WmcEvrp.Formats.Tables;
using WmcEvrp.Formats.Text;

namespace WmcEvrp.Formats.Sites;

/// <summary>Reads the sites of a CSV file, a workbook, GeoJSON points or KML placemarks.</summary>
internal static class SiteListReader
{
    /// <summary>How many rows are looked at before a column is taken for what its cells hold.</summary>
    private const int RowsToChooseColumns = 200;

    /// <summary>Reads a file that holds one table.</summary>
    public static SiteList Read(Source source, InputFormat format, ReadOptions options, FleetHints fleet, Remarks remarks)
    {
        if (format == InputFormat.Csv)
        {
            return Read(source, DelimitedText.Tables(source, DelimitedText.Separators), options, fleet, remarks);
        }

        Table table = format == InputFormat.Kml ? new Kml(source).Table() : new GeoJson(source).Table();
        var named = new Dictionary<SiteColumn, string>(options.Columns);
        named.TryAdd(SiteColumn.Latitude, GeoJson.Latitude);
        named.TryAdd(SiteColumn.Longitude, GeoJson.Longitude);
        var layout = new Layout(table, table.Rows.First(), options with { Columns = named }, fleet);
        layout.RequireClear();
        return Read(layout, options, fleet, remarks);
    }

    /// <summary>Reads the one of a workbook's sheets, or of a text's readings, that holds a site list.</summary>
    public static SiteList Read(Source source, IEnumerable<Table> tables, ReadOptions options, FleetHints fleet, Remarks remarks) =>
        Read(HeaderSearch.Find(source, tables, options, fleet), options, fleet, remarks);

    private static SiteList Read(Layout layout, ReadOptions options, FleetHints fleet, Remarks remarks)
    {
        var contents = new ColumnContents(layout);
        foreach (Row row in Body(layout).Take(RowsToChooseColumns))
        {
            contents.Add(row);
        }

        NumberedWindows.Claim(layout, contents, 1);
        ColumnsByContent.Claim(layout, contents);
        NumberedWindows.Claim(layout, contents, 2);
        PickupColumns.Settle(layout, contents);
        RuleColumns.Settle(layout, contents, fleet);
        var roles = new SiteRoles(layout);
        StationColumns.Claim(layout, roles);
        List<SiteRow> rows = ReadRows(layout, contents, roles);
        ForgetWordyColumns(layout, rows, remarks);

        var depot = new DepotChoice(layout, rows, options.Depot);
        var parser = new SiteParser(layout, rows, depot, options, fleet);
        List<InputException>? skipped = options.SkipInvalid ? [] : null;
        var sites = new List<Site>(rows.Count) { parser.ParseDepot(depot.Row) };
        var others = depot.Others.ToDictionary(row => row, row => parser.ParseDepot(row) with { Kind = SiteKind.Depot });
        var kept = new List<int>(rows.Count) { rows.IndexOf(depot.Row) };
        for (int index = 0; index < rows.Count; index++)
        {
            if (rows[index] != depot.Row && (others.GetValueOrDefault(rows[index]) ?? parser.Parse(rows[index], skipped)) is { } site)
            {
                sites.Add(site);
                kept.Add(index);
            }
        }

        var list = new SiteList(sites, [.. kept], rows.Count)
        {
            Layout = layout,
            RowNumbers = [.. kept.Select(row => rows[row].Number)],
            Units = parser.Units,
        };
        SiteListRemarks.Describe(layout, list, roles, remarks);
        depot.Explain(remarks);
        parser.Explain(remarks);
        UnusedColumns.Notice(layout, contents, remarks);
        UnusedRules.Notice(layout, contents, roles, others.Count > 0, sites.Exists(site => site.Pickup > 0), remarks);
        List<SiteRow> keptRows = kept.ConvertAll(row => rows[row]);
        SiteListRemarks.NoticePositions(layout, sites, keptRows, remarks);
        SiteListRemarks.NoticeIdleRideLimits(layout.Table, sites, keptRows, remarks);
        SiteListRemarks.NoticeRows(layout.Table, rows, remarks);
        SiteListRemarks.ListSkipped(skipped ?? [], remarks);
        return list;
    }

    /// <summary>The rows below the header, without comments and the header that joined exports repeat.</summary>
    public static IEnumerable<Row> Body(Layout layout) => layout.Table.Rows
        .SkipWhile(row => row.Number <= layout.Row.Number)
        .Where(row => !(row.IsComment && row.Width < layout.Headers.Length) && !IsHeader(row, layout));

    private static List<SiteRow> ReadRows(Layout layout, ColumnContents contents, SiteRoles roles)
    {
        var rows = new List<SiteRow>();
        var slots = new RowSlots(layout);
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

            rows.Add(new SiteRow(row, layout, slots) { Role = roles.Of(row) });
        }

        if (rows is [_, .., { Name: { } name } last] && SiteNames.IsTotal(name))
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
        foreach (SiteColumn kind in (SiteColumn[])[SiteColumn.Service, .. WindowColumns.First.All, SiteColumn.MaxRide])
        {
            if (layout.Has(kind) && !layout.IsNamed(kind) && rows.Exists(row => IsFilled(row, kind))
                && !rows.Exists(row => row[kind].Text.AsSpan().ContainsAnyInRange('0', '9') || WrittenTime.Parse(row[kind]) is not null))
            {
                remarks.Notices.Add($"Column {PlainText.Quote(layout.HeaderOf(kind).Text)} holds no times, and is not used. "
                    + $"{Layout.OptionOf(kind)} names another, or none.");
                layout.Forget(kind);
            }
        }

        static bool IsFilled(SiteRow row, SiteColumn kind) =>
            kind == SiteColumn.MaxRide ? !FleetCells.IsUnset(row[kind]) : !WrittenTime.IsBlank(row[kind]);
    }
}
