using WmcEvrp.Formats.Tables;
using WmcEvrp.Formats.Text;

namespace WmcEvrp.Formats.Sites;

/// <summary>Finds a site list's separator or sheet, and its header below any title rows.</summary>
internal static class HeaderSearch
{
    /// <param name="source">For messages.</param>
    /// <param name="tables">The ways to see the file.</param>
    /// <param name="options">The headings that the user gave.</param>
    /// <param name="fleet">The names that the fleet uses.</param>
    public static Layout Find(Source source, IEnumerable<Table> tables, ReadOptions options, FleetHints fleet)
    {
        bool needsPosition = (options.RoadsFile ?? options.DistancesFile) is null;
        var candidates = new List<Layout>();
        InputException? firstFault = null;
        foreach (Table table in tables)
        {
            Layout? best = null;
            try
            {
                foreach (Row row in table.Rows.Take(Limits.RowsToHeader))
                {
                    var layout = new Layout(table, row, options, fleet);
                    best = best is null || Merit(layout).CompareTo(Merit(best)) > 0 ? layout : best;
                }
            }
            catch (InputException fault) when (table.Separator is not null)
            {
                // A wrong separator makes quotes look broken. Under the right one, the fault comes again with the rows.
                firstFault ??= fault;
            }

            candidates.AddRange(best is null ? [] : [best]);
        }

        Layout found = candidates.MaxBy(Merit) ?? throw firstFault ?? source.Fault("the file is empty");
        if (candidates.FindAll(sheet => sheet.Table.Separator is null && sheet.HasPosition) is { Count: > 1 } sheets)
        {
            throw source.Fault(
                $"there is a site list on {Wording.List(sheets.ConvertAll(sheet => sheet.Table.Description))}; choose with --sheet");
        }

        found.RequireClear();
        return found.HasPosition || (!needsPosition && found.Columns.Count > 0) ? found : throw firstFault ?? NoPosition(found);
    }

    /// <summary>Of rows that match nothing, a wide one is likelier to be the header than a title, which matters for the message.</summary>
    private static (bool, int, int) Merit(Layout layout) => (layout.HasPosition, layout.Score, Math.Min(layout.Headers.Length, 3));

    private static InputException NoPosition(Layout layout) => layout.Fault(layout.Headers.Length < 2 && layout.Score == 0
        ? "this is not an instance file, a CVRPLIB, TSPLIB or Solomon file, or a site list with a header"
        : $"no header gives latitude and longitude, or x and y, among {layout.Headings()}; add a header row, "
            + "name the columns with --latitude-column and --longitude-column, or give --distances");
}
