using WmcEvrp.Formats.Sites.Columns;
using WmcEvrp.Formats.Tables;
using WmcEvrp.Formats.Text;
using static System.FormattableString;

namespace WmcEvrp.Formats.Sites;

/// <summary>Tells the user which columns of a site list were read, and which positions and rows look like mistakes.</summary>
internal static class SiteListRemarks
{
    private const int MostSkippedShown = 10;
    private const int MostStraysShown = 5;

    public static void Describe(Layout layout, SiteList list, SiteRoles roles, Remarks remarks)
    {
        string[] unused = [.. layout.Headers
            .Where((header, column) => header.Text.Length > 0 && !layout.Uses(column) && !roles.HasMarked(column))
            .Select(header => PlainText.Quote(header.Text))];
        IEnumerable<string> used = layout.Columns.OrderBy(column => column.Key).Select(column => Column(layout, column.Key));
        remarks.Understood.Add($"Sites: {list.Sites.Count} with the depot, from {layout.Table.Description}");
        remarks.Understood.Add($"Columns: {string.Join(", ", used)}" + (unused.Length > 0 ? $"; not used: {Wording.List(unused)}" : ""));
    }

    /// <param name="layout">The columns.</param>
    /// <param name="sites">The sites.</param>
    /// <param name="rows">The row of each site.</param>
    /// <param name="remarks">Takes the notices.</param>
    public static void NoticePositions(Layout layout, List<Site> sites, List<SiteRow> rows, Remarks remarks)
    {
        if (layout.Has(SiteColumn.X) && !layout.IsNamed(SiteColumn.X) && LookLikeDegrees(sites))
        {
            remarks.Notices.Add("x and y are read as a plane. If they are degrees, give --longitude-column x --latitude-column y.");
        }

        if (sites.FindIndex(site => site is { Latitude: 0, Longitude: 0 }) is >= 0 and int nowhere)
        {
            remarks.Notices.Add(
                $"The position of {rows[nowhere].Label(layout.Table)} is at latitude 0 and longitude 0, in the sea. Is it missing?");
        }

        List<StraySites.Stray> strays = StraySites.Find(sites);
        string unit = layout.Has(SiteColumn.X) ? "" : " km";
        foreach (StraySites.Stray stray in strays.OrderBy(stray => stray.Slip is null).Take(MostStraysShown))
        {
            string advice = stray.Slip is { } slip ? $", and {slip}. Correct it in the list." : ". Check it in the list.";
            remarks.Notices.Add(
                Invariant($"The position of {rows[stray.Site].Label(layout.Table)} is {stray.Distance:N0}{unit} from the rest{advice}"));
        }

        if (strays.Count > MostStraysShown)
        {
            remarks.Notices.Add($"In all, {strays.Count} sites are far from the rest.");
        }
    }

    public static void NoticeRows(Table table, List<SiteRow> rows, Remarks remarks)
    {
        if (rows.FindAll(row => row.IsShort) is [var first, ..] cut && cut.Count * 2 < rows.Count)
        {
            remarks.Notices.Add($"There are fewer cells than in the header on {table.RowNoun} {first.Number}. Is one missing?");
        }

        if (rows.Find(row => row is { IsLong: true, Fault: null }) is { } wide)
        {
            remarks.Notices.Add($"There are more cells than in the header on {table.RowNoun} {wide.Number}. Is a comma unquoted?");
        }

        Notice(row => row.IsHidden, "Hidden rows are read too", "Delete them to leave them out.");
        if (rows.Count(row => row.Role == SiteRole.Pickup) is > 0 and int pickups)
        {
            remarks.Understood.Add($"Pickups: {Wording.Count(pickups, "row")} marked so, whose goods are carried to the route's end");
        }

        void Notice(Predicate<SiteRow> applies, string doubt, string cure)
        {
            if (rows.FindAll(applies) is [var row, ..] all)
            {
                remarks.Notices.Add($"{doubt}: {row.Label(table)}{Wording.AndMore(all.Count - 1)}. {cure}");
            }
        }
    }

    /// <summary>A stop's limit is for what it takes or gives itself. A shipment has a limit of its own.</summary>
    public static void NoticeIdleRideLimits(Table table, List<Site> sites, List<SiteRow> rows, Remarks remarks)
    {
        if (rows.Where((_, site) => sites[site].MaxRide is not null && !Goods.AreAt(sites[site])).ToList() is [var row, ..] all)
        {
            remarks.Notices.Add($"The ride limit of {row.Label(table)}{Wording.AndMore(all.Count - 1)} limits nothing, since the stop has "
                + "no demand or pickup. A shipment's limit goes in its own row.");
        }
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
        return $"{layout.NameOf(kind)} = {PlainText.Quote(header.Text)}" + (kind, header) switch
        {
            (SiteColumn.Position, { IsLongitudeFirst: true }) => " (longitude, latitude)",
            (SiteColumn.Position, { SaysDegrees: true }) => " (latitude, longitude; or a WKT point)",
            (SiteColumn.Position, _) => " (latitude, longitude; or a WKT point; the heading \"lonlat\" gives the other order)",
            (SiteColumn.Latitude or SiteColumn.Longitude, { Units.IsRadians: true }) => " (radians)",
            _ => "",
        };
    }

    /// <summary>GIS programs export degrees under X and Y: in range, with fractions, and within a country's width of each other.</summary>
    private static bool LookLikeDegrees(List<Site> sites) =>
        sites.TrueForAll(site =>
            Math.Abs(site.X!.Value) <= 180 && Math.Abs(site.Y!.Value) <= 90 && Math.Abs(site.Y.Value - sites[0].Y!.Value) < 15)
        && sites.Exists(site => Math.Round(site.X!.Value, 2) != site.X);
}
