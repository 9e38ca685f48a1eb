using WmcEvrp.Formats.Text;
using WmcEvrp.Json;

namespace WmcEvrp.Formats.Sites;

/// <summary>Tells the user how a site list was read, and what in it looks like a mistake.</summary>
internal static class SiteListRemarks
{
    private const int MostSkippedShown = 10;

    public static void Describe(Layout layout, SiteList list, SiteRow depot, SiteParser parser, Remarks remarks)
    {
        string[] unused = [.. layout.Headers
            .Where((header, column) => header.Text.Length > 0 && !layout.Columns.Values.Contains(column))
            .Select(header => Words.Quote(header.Text))];
        IEnumerable<string> used = layout.Columns.OrderBy(column => column.Key).Select(column => Column(layout, column.Key));
        remarks.Understood.Add($"Sites: {list.Sites.Count} with the depot, from {layout.Table.Description}");
        remarks.Understood.Add($"Columns: {string.Join(", ", used)}" + (unused.Length > 0 ? $"; not used: {Wording.List(unused)}" : ""));
        remarks.Understood.Add($"Depot: {(depot.Name is { } name ? Words.Quote(name) + ", " : "")}{layout.Table.RowNoun} {depot.Number}");
        if (parser.HasClockTimes)
        {
            remarks.Understood.Add("Windows: clock times, as minutes since midnight");
        }
    }

    public static void Warn(Layout layout, SiteList list, List<SiteRow> rows, SiteParser parser, ReadOptions options, Remarks remarks)
    {
        IReadOnlyList<Site> sites = list.Sites;
        if (!layout.Has(SiteColumn.Demand))
        {
            remarks.Notices.Add("There is no demand column, so each site's demand is 1. --demand-column names one.");
        }

        if (parser.GuessedThousands is { } guess)
        {
            remarks.Notices.Add($"{guess}, going by the other numbers. --decimal-mark says otherwise.");
        }

        if (parser.HasClockTimes && sites[0].Earliest == 0)
        {
            remarks.Notices.Add("The depot has no earliest time, so the vehicles leave at midnight.");
        }

        if (!parser.HasClockTimes && sites.Max(site => site.Latest) is > 0 and <= 24 && sites[0].Latitude is not null)
        {
            remarks.Notices.Add("The windows are read as minutes, but all end by 24. Write times of day as 8:30.");
        }

        if (layout.Has(SiteColumn.X) && !layout.IsNamed(SiteColumn.X) && LookLikeDegrees(sites))
        {
            remarks.Notices.Add("x and y are read as a plane. If they are degrees, give --longitude-column x --latitude-column y.");
        }

        if (FirstRow(site => site is { Latitude: 0, Longitude: 0 }) is { } nowhere)
        {
            remarks.Notices.Add($"The site on {nowhere} is at latitude 0 and longitude 0, in the sea. Is its position missing?");
        }

        if (options.Depot is null && !IsCalledDepot(sites[0]) && FirstRow(IsCalledDepot) is { } depot)
        {
            remarks.Notices.Add($"The first row is the depot, though {depot} is named like one. --depot chooses it.");
        }

        if (rows.FindAll(row => row.IsShort) is [var first, ..] cut && cut.Count * 2 < rows.Count)
        {
            remarks.Notices.Add($"There are fewer cells than in the header on {layout.Table.RowNoun} {first.Number}. Is one missing?");
        }

        if (rows.Find(row => row is { IsLong: true, Fault: null }) is { } wide)
        {
            remarks.Notices.Add($"There are more cells than in the header on {layout.Table.RowNoun} {wide.Number}. Is a comma unquoted?");
        }

        string? FirstRow(Func<Site, bool> test) =>
            list.Rows.Where((_, site) => test(sites[site])).Select(row => $"{layout.Table.RowNoun} {rows[row].Number}").FirstOrDefault();
    }

    public static void ListSkipped(List<InputException> skipped, Remarks remarks)
    {
        remarks.Notices.AddRange(skipped.Take(MostSkippedShown).Select(fault => $"Left out {fault.Message}."));
        if (skipped.Count > MostSkippedShown)
        {
            remarks.Notices.Add($"Left out {skipped.Count} rows in all.");
        }
    }

    private static string Column(Layout layout, SiteColumn kind)
    {
        Header header = layout.HeaderOf(kind);
        return $"{Wording.Kebab(kind)} = {Words.Quote(header.Text)}" + (kind, header) switch
        {
            (SiteColumn.Position, { IsLongitudeFirst: true }) => " (longitude, latitude)",
            (SiteColumn.Position, _) => " (latitude, longitude; or a WKT point)",
            (SiteColumn.Service or SiteColumn.Earliest or SiteColumn.Latest or SiteColumn.Window, { MinutesPerUnit: { } unit and not 1 }) =>
                unit > 1 ? " (hours, turned into minutes)" : " (seconds, turned into minutes)",
            _ => "",
        };
    }

    private static bool IsCalledDepot(Site site) =>
        site.Name is { Length: 5 or 8 } name && Header.Words(name) is ["depot" or "deposito"];

    /// <summary>GIS programs export degrees under X and Y: in range, with fractions, and within a country's width of each other.</summary>
    private static bool LookLikeDegrees(IReadOnlyList<Site> sites) =>
        sites.All(site =>
            Math.Abs(site.X!.Value) <= 180 && Math.Abs(site.Y!.Value) <= 90 && Math.Abs(site.Y.Value - sites[0].Y!.Value) < 15)
        && sites.Any(site => Math.Round(site.X!.Value, 2) != site.X);
}
