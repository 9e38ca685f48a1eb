using System.Globalization;
using WmcEvrp.Formats.Roads;
using WmcEvrp.Formats.Sites;
using WmcEvrp.Formats.Tables;
using WmcEvrp.Json;

namespace WmcEvrp.Formats.Shipments;

/// <summary>Finds the site that a shipment names: by name, or else by id, or where the list has neither, by index.</summary>
internal sealed class SiteFinder(SiteList list, RowCells cells)
{
    private readonly LabelIndex _names = new([.. list.Sites.Select(site => site.Name ?? "")]);

    private List<LabelIndex> Ids => field ??= ReadIds();

    /// <summary>The site that all the filled cells agree on.</summary>
    public int Find(SiteRow row, List<SiteColumn> kinds)
    {
        int[]? agreed = null;
        List<SiteColumn> filled = kinds.FindAll(kind => !row[kind].IsEmpty);
        foreach (SiteColumn kind in filled)
        {
            // A column such as "from address" beside "from" only describes the site.
            if (Candidates(row[kind].Text, cells.HeaderOf(kind)) is [_, ..] sites)
            {
                agreed = agreed is null ? sites : [.. agreed.Intersect(sites)];
            }
        }

        SiteColumn first = filled.Count > 0 ? filled[0] : kinds[0];
        return agreed is [int only] ? only : throw cells.Fault(row, first, agreed switch
        {
            null => $"is not the name or id of a site{Nearest(row[first].Text)}",
            [] => "is another site than the next column for that end names",
            _ => $"fits {agreed.Length} sites; give them distinct names, or ids and use those",
        });
    }

    private int[] Candidates(string label, Header header)
    {
        int[] named = [.. _names.Find(label)];
        bool saysId = header.HasAny("id", "no", "nr", "code", "ref");
        if (named.Length > 0 && !saysId)
        {
            return named;
        }

        int[] byId = [.. Ids.SelectMany(ids => ids.Find(label)).Distinct()];
        bool hasLabels = Ids.Count > 0 || list.Layout!.Has(SiteColumn.Name);
        return byId.Length > 0 ? byId
            : hasLabels ? named
            : int.TryParse(LabelColumn.Key(label), NumberStyles.None, CultureInfo.InvariantCulture, out int index) && index < list.RowCount
                ? [.. Enumerable.Range(0, list.Rows.Length).Where(site => list.Rows[site] == index)]
            : [];
    }

    /// <summary>Unlike a matrix's labels, ids need not be there for every site.</summary>
    private List<LabelIndex> ReadIds()
    {
        Layout layout = list.Layout!;
        HashSet<int> numbers = [.. list.RowNumbers];
        Dictionary<int, Row> rows = layout.Table.Rows.Where(row => numbers.Contains(row.Number)).ToDictionary(row => row.Number);
        return
        [
            .. Enumerable.Range(0, layout.Headers.Length)
                .Where(column => !layout.Uses(column) && new LabelColumn(layout.Headers[column].Text, []).IsId)
                .Where(column => !layout.Headers[column].HasAny("phone", "post", "postal", "postcode", "zip", "house", "street"))
                .Select(column => new LabelIndex(Array.ConvertAll(list.RowNumbers, number => rows[number][column].Text))),
        ];
    }

    private string Nearest(string label) => list.Sites.Select(site => site.Name).OfType<string>().ToList() is [_, ..] names
        ? $"; the nearest name is {PlainText.Quote(Keywords.Nearest(PlainText.Shorten(label), names.Select(PlainText.Shorten)))}"
        : "";
}
