using WmcEvrp.Formats.Sites;
using WmcEvrp.Formats.Text;
using WmcEvrp.Json;

namespace WmcEvrp.Formats.Roads;

/// <summary>A square table as its file has it, and how its rows and columns line up with the sites.</summary>
/// <param name="Name">The file, for messages.</param>
/// <param name="Cells">The rows. Infinity means no road.</param>
/// <param name="RowLabels">The labels at the rows' starts, if any.</param>
/// <param name="ColumnLabels">The labels above the columns, if any.</param>
internal sealed record RoadTable(string Name, List<ArraySegment<double>> Cells, string[]? RowLabels = null, string[]? ColumnLabels = null)
{
    /// <summary>Goes by the labels where they are the sites' names, and else by the order of the list's rows.</summary>
    public TravelMatrix For(SiteList list, RoadUnit? unit)
    {
        int[] rows = Indexes(RowLabels ?? ColumnLabels, list), columns = Indexes(ColumnLabels ?? RowLabels, list);
        return new TravelMatrix(list.Sites.Count, (from, to) => (unit ?? RoadUnit.Kilometres).Convert(Cells[rows[from]][columns[to]]));
    }

    /// <summary>Each site's row in a table with no names. The table may or may not have rows for the skipped sites.</summary>
    public int[] InFileOrder(SiteList list)
    {
        if (Cells.Count == list.RowCount)
        {
            return list.Rows;
        }

        int[] sorted = [.. list.Rows.Order()];
        return Cells.Count == sorted.Length
            ? Array.ConvertAll(list.Rows, row => Array.BinarySearch(sorted, row))
            : throw new InputException(
                Name, $"the matrix has {Wording.Count(Cells.Count, "row")}, but there are {list.Sites.Count} sites with the depot");
    }

    /// <summary>Whether labels just count the rows, from 0 or 1.</summary>
    public static bool AreCounting(IReadOnlyList<string> labels) =>
        labels is ["0" or "1", ..] && labels.Select((label, index) => label == $"{index + labels[0][0] - '0'}").All(isNext => isNext);

    private int[] Indexes(string[]? labels, SiteList list)
    {
        if (labels is null)
        {
            return InFileOrder(list);
        }

        ILookup<string, int> exact = Enumerable.Range(0, labels.Length).ToLookup(index => labels[index]);
        ILookup<string, int> loose = Enumerable.Range(0, labels.Length).ToLookup(index => SiteNames.Key(labels[index]));
        int[][] matches = [.. list.Sites.Select(site =>
            site.Name is not { } name ? [] : (exact.Contains(name) ? exact[name] : loose[SiteNames.Key(name)]).ToArray())];
        if (matches.All(match => match.Length == 1) && matches.DistinctBy(match => match[0]).Count() == matches.Length)
        {
            return Array.ConvertAll(matches, match => match[0]);
        }

        // Repeated names are no obstacle where the labels are in the list's order.
        int unmatched = Array.FindIndex(matches, match => match.Length == 0);
        if (AreCounting(labels)
            || (unmatched < 0 && InFileOrder(list).Select((row, site) => matches[site].Contains(row)).All(agrees => agrees)))
        {
            return InFileOrder(list);
        }

        throw new InputException(Name, unmatched < 0
            ? "some sites or labels share a name, and the labels are not in the sites' order; make the names distinct"
            : $"no label is the name of {(list.Sites[unmatched].Name is { } missing ? Words.Quote(missing) : $"site {unmatched}")}; "
                + "give --name-column for the column that the labels come from, or remove the labels");
    }
}
