using WmcEvrp.Formats.Tables;
using WmcEvrp.Formats.Text;
using WmcEvrp.Json;

namespace WmcEvrp.Formats.Sites;

/// <summary>Reads the sites of a CSV file, a workbook or GeoJSON points.</summary>
internal static class SiteListReader
{
    public static SiteList Read(Source source, InputFormat format, ReadOptions options, Remarks remarks)
    {
        Layout layout = FindLayout(source, format, options);
        List<SiteRow> rows = ReadRows(layout);
        ForgetWordyColumns(layout, rows, remarks);

        int depot = FindDepot(layout, rows, options.Depot);
        var parser = new SiteParser(layout, rows, options.DecimalMark);
        List<InputException>? skipped = options.SkipInvalid ? [] : null;
        var sites = new List<Site>(rows.Count) { parser.Parse(rows[depot], isDepot: true, skipped: null)! };
        var kept = new List<int>(rows.Count) { depot };
        for (int index = 0; index < rows.Count; index++)
        {
            if (index != depot && parser.Parse(rows[index], isDepot: false, skipped) is { } site)
            {
                sites.Add(site);
                kept.Add(index);
            }
        }

        var list = new SiteList(sites, [.. kept], rows.Count) { Layout = layout, RowNumbers = [.. kept.Select(row => rows[row].Number)] };
        SiteListRemarks.Describe(layout, list, rows[depot], parser, remarks);
        SiteListRemarks.Warn(layout, list, rows, parser, options, remarks);
        SiteListRemarks.ListSkipped(skipped ?? [], remarks);
        return list;
    }

    private static Layout FindLayout(Source source, InputFormat format, ReadOptions options)
    {
        if (format != InputFormat.GeoJson)
        {
            IEnumerable<Table> tables = format == InputFormat.Csv
                ? DelimitedText.Tables(source, ",;\t|")
                : Workbook.Tables(source, options.Sheet);
            return HeaderSearch.Find(source, tables, options.Columns, needsPosition: (options.RoadsFile ?? options.DistancesFile) is null);
        }

        Table table = new GeoJson(source).Table();
        var named = new Dictionary<SiteColumn, string>(options.Columns);
        named.TryAdd(SiteColumn.Latitude, GeoJson.Latitude);
        named.TryAdd(SiteColumn.Longitude, GeoJson.Longitude);
        var layout = new Layout(table, table.Rows.First(), named);
        layout.RequireClear();
        return layout;
    }

    private static List<SiteRow> ReadRows(Layout layout)
    {
        var rows = new List<SiteRow>();
        foreach (Row row in layout.Table.Rows.SkipWhile(row => row.Number <= layout.Row.Number))
        {
            // Joined exports repeat the header.
            if (!(row.IsComment && row.Width < layout.Headers.Length) && !IsHeader(row, layout))
            {
                rows.Add(rows.Count < Instance.MaxSites
                    ? new SiteRow(row, layout)
                    : throw new InputException(
                        layout.Table.Place(row.Number), $"there are more sites than the limit of {Instance.MaxSites}"));
            }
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
            if (layout.Has(kind) && !layout.IsNamed(kind) && rows.Exists(row => !row[kind].IsEmpty)
                && !rows.Exists(row => row[kind].Text.AsSpan().ContainsAnyInRange('0', '9')))
            {
                remarks.Notices.Add($"Column {Words.Quote(layout.HeaderOf(kind).Text)} holds no times, and is not used.");
                layout.Forget(kind);
            }
        }
    }

    private static int FindDepot(Layout layout, List<SiteRow> rows, string? name)
    {
        if (name is null)
        {
            return 0;
        }

        List<SiteRow> named = rows.FindAll(row => row.Name == name.Trim());
        named = named.Count > 0 ? named : rows.FindAll(row => row.Name is not null && SiteNames.Key(row.Name) == SiteNames.Key(name));
        return named switch
        {
            [var depot] => rows.IndexOf(depot),
            [var first, var second, ..] =>
                throw Fault($"it is the name on both {layout.Table.RowNoun} {first.Number} and {second.Number}; rename one"),
            _ when rows.TrueForAll(row => row.Name is null) => throw Fault("the sites have no names; give --name-column"),
            _ => throw Fault("no site has this name; the nearest is "
                + Words.Quote(Words.Nearest(name, rows.Select(row => row.Name).OfType<string>().Select(Words.Shorten)))),
        };

        InputException Fault(string cause) => new($"{layout.Table.Name}, --depot {Words.Quote(name)}", cause);
    }
}
