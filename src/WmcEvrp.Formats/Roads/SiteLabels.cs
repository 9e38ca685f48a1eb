using WmcEvrp.Formats.Sites;
using WmcEvrp.Formats.Text;

namespace WmcEvrp.Formats.Roads;

/// <summary>Lines a matrix's rows or columns up with the sites: by name, by another column of the site list, or by order.</summary>
internal sealed class SiteLabels(SiteList list)
{
    /// <summary>The phrase for the summary where no label names a site.</summary>
    public const string ByOrder = "in the order of the sites' file";

    private readonly LabelColumn _names = new("name", [.. list.Sites.Select(site => site.Name ?? "")]);

    public IReadOnlyList<Site> Sites => list.Sites;

    public int Count => list.Sites.Count;

    /// <summary>Read when first needed, since that takes a second pass over the site list.</summary>
    private List<LabelColumn> OtherColumns => field ??= LabelColumn.OthersOf(list);

    private IEnumerable<LabelColumn> Columns
    {
        get
        {
            yield return _names;
            foreach (LabelColumn column in OtherColumns)
            {
                yield return column;
            }
        }
    }

    /// <summary>Whether labels just count, from 0 or 1.</summary>
    public static bool AreCounting(IReadOnlyList<string> labels)
    {
        int first = labels.Count > 0 && LabelColumn.Key(labels[0]) == "0" ? 0 : 1;
        return labels.Count > 0 && labels.Select((label, index) => LabelColumn.Key(label) == $"{first + index}").All(isNext => isNext);
    }

    /// <summary>A site as messages name it.</summary>
    public string Shown(int site) => list.Sites[site].Name is { } name ? PlainText.Quote(name) : $"site {site}";

    /// <summary>Whether a table is the site list itself, or its shipments.</summary>
    public bool AreFrom(Tables.Table table) => list.Layout?.Table.Name == table.Name || list.ShipmentTable == table.Name;

    /// <summary>Whether so many rows can be the sites in order. The table may or may not have rows for the skipped sites.</summary>
    public bool Fit(int rows) => rows == list.RowCount || rows == Count;

    /// <summary>The label as the site list spells it, or null where it is no site's.</summary>
    public string? Spelling(string label) => Columns.Select(column => column.Spelling(label)).FirstOrDefault(found => found is not null);

    /// <summary>Whether the labels hold all of one column of the site list.</summary>
    public bool AreCoveredBy(IReadOnlyList<string> labels)
    {
        var index = new LabelIndex(labels);
        return Columns.Any(column => column.Labels.All(label => index.Find(label).Any()));
    }

    /// <summary>Each site's row in a table with no names.</summary>
    public int[] InFileOrder(int rows, string place)
    {
        if (rows == list.RowCount)
        {
            return list.Rows;
        }

        int[] sorted = [.. list.Rows.Order()];
        return rows == Count
            ? Array.ConvertAll(list.Rows, row => Array.BinarySearch(sorted, row))
            : throw new InputException(place, $"the matrix has {Wording.Count(rows, "row")}, but there are {Count} sites with the depot");
    }

    /// <summary>Each site's index among the labels. Names win over ids, and those over counting.</summary>
    public int[] Match(IReadOnlyList<string> labels, string place, Remarks remarks)
    {
        var index = new LabelIndex(labels);
        if (Match(_names, index) is { } byName)
        {
            remarks.Understood.Add("by its labels");
            return byName;
        }

        List<(LabelColumn Column, int[] Rows)> matches =
            [.. OtherColumns.Select(column => (column, rows: Match(column, index)!)).Where(match => match.rows is not null)];
        if (matches.Exists(match => match.Column.IsId))
        {
            matches.RemoveAll(match => !match.Column.IsId);
        }
        else if (AreCounting(labels) && (Fit(labels.Count) || matches.Count == 0))
        {
            return ByCounting(labels.Count, matches, place, remarks);
        }

        if (matches is not [var (chosen, chosenRows), ..])
        {
            throw Unmatched(index, place);
        }

        if (matches.Find(match => !match.Rows.SequenceEqual(chosenRows)).Column is { } rival)
        {
            throw new InputException(place, $"the labels may come from column {PlainText.Quote(chosen.Heading)} or "
                + $"{PlainText.Quote(rival.Heading)} of the site list; choose with --name-column");
        }

        remarks.Understood.Add($"by its labels, from column {PlainText.Quote(chosen.Heading)}");
        return chosenRows;
    }

    /// <summary>A column such as "priority" may count the sites too, so only an id outranks the order of the rows.</summary>
    private int[] ByCounting(int count, List<(LabelColumn Column, int[] Rows)> matches, string place, Remarks remarks)
    {
        int[] rows = InFileOrder(count, place);
        remarks.Understood.Add(ByOrder);
        if (matches.Find(match => !match.Rows.SequenceEqual(rows)).Column is { } rival)
        {
            remarks.Notices.Add($"The labels of {place} are taken as row numbers, though column {PlainText.Quote(rival.Heading)} of the "
                + "site list holds them in another order. If they come from it, name it with --name-column.");
        }

        return rows;
    }

    private int[]? Match(LabelColumn column, LabelIndex index)
    {
        int[] rows = [.. column.Labels.Select(label => index.Find(label).Take(2).ToArray() is [int only] ? only : -1)];
        if (!rows.Contains(-1) && rows.Distinct().Count() == Count)
        {
            return rows;
        }

        // Repeated names are no obstacle where the labels are in the list's order.
        int[]? inOrder = Fit(index.Count) ? InFileOrder(index.Count, "") : null;
        return inOrder?.Select((row, site) => index.Find(column.Labels[site]).Contains(row)).All(agrees => agrees) is true ? inOrder : null;
    }

    private InputException Unmatched(LabelIndex index, string place)
    {
        LabelColumn nearest = Columns.MaxBy(column => column.Labels.Count(label => index.Find(label).Any()))!;
        int site = Array.FindIndex(nearest.Labels, label => !index.Find(label).Any());
        return new InputException(place, site switch
        {
            < 0 => "some sites or labels share a name, and the labels are not in the sites' order; make the names distinct",
            _ when nearest == _names =>
                $"no label is the name of {Shown(site)}; add it, or add the column that the labels come from to the site list",
            _ => $"no label is {PlainText.Quote(nearest.Labels[site])}, "
                + $"which column {PlainText.Quote(nearest.Heading)} gives for {Shown(site)}",
        });
    }
}
