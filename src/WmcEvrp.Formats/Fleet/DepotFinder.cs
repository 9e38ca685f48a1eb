using System.Globalization;
using WmcEvrp.Formats.Roads;
using WmcEvrp.Formats.Sites;
using WmcEvrp.Formats.Text;

namespace WmcEvrp.Formats.Fleet;

/// <summary>A depot as a fleet's file names it.</summary>
/// <param name="Text">Its name, id or index.</param>
/// <param name="Place">Where the file does so, for messages.</param>
/// <param name="IsIndex">Whether it can only be an index into the sites, as a number in JSON is.</param>
internal sealed record DepotReference(string Text, string Place, bool IsIndex = false);

/// <summary>Finds a depot by its name, or else by its id in the site list, or else, where that has no ids, by its index.</summary>
internal sealed class DepotFinder(SiteList list)
{
    private ILookup<string, int> ByName => field ??= ByKey([.. list.Sites.Select(site => site.Name ?? "")]);

    private List<ILookup<string, int>> ById =>
        field ??= [.. LabelColumn.OthersOf(list).Where(column => column.IsId).Select(column => ByKey(column.Labels))];

    public int? Find(DepotReference? depot)
    {
        if (depot is null)
        {
            return null;
        }

        int[] sites = [.. Candidates(depot)];
        int[] depots = Array.FindAll(sites, IsDepot);
        depots = depots.Length > 1 && Array.FindAll(depots, site => list.Sites[site].Name == depot.Text) is [int exact] ? [exact] : depots;
        return depots is [int only] ? only : throw new InputException(depot.Place, (sites, depots) switch
        {
            (_, [_, ..]) => $"{depots.Length} depots are called {PlainText.Quote(depot.Text)}; rename all but one",
            ([int station, ..], _) when list.Sites[station].Kind == SiteKind.Station =>
                $"{Shown(station)} is a station, and not a depot; add a depot in the same place to the list of sites",
            ([int stop, ..], _) => $"{Shown(stop)} is a stop, and not a depot; give it the kind \"depot\" in the list of sites",
            _ => $"there is no depot {PlainText.Quote(depot.Text)}; the depots are "
                + Wording.List([.. Enumerable.Range(0, list.Sites.Count).Where(IsDepot).Select(Shown)]),
        });
    }

    private static ILookup<string, int> ByKey(string[] labels) =>
        Enumerable.Range(0, labels.Length).Where(site => labels[site].Length > 0).ToLookup(site => LabelColumn.Key(labels[site]));

    private IEnumerable<int> Candidates(DepotReference depot)
    {
        string key = LabelColumn.Key(depot.Text);
        if (!depot.IsIndex && ByName.Contains(key))
        {
            return ByName[key];
        }

        if (!depot.IsIndex && ById.Count > 0)
        {
            return ById.SelectMany(ids => ids[key]).Distinct();
        }

        return int.TryParse(key, NumberStyles.None, CultureInfo.InvariantCulture, out int index) && index < list.Sites.Count ? [index] : [];
    }

    private bool IsDepot(int site) => site == 0 || list.Sites[site].Kind == SiteKind.Depot;

    private string Shown(int site) => list.Sites[site].Name is { } name ? PlainText.Quote(name) : $"site {site}";
}
