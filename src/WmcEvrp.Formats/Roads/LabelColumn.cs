using System.Globalization;
using WmcEvrp.Formats.Sites;
using WmcEvrp.Formats.Tables;

namespace WmcEvrp.Formats.Roads;

/// <summary>A column of the site list that a matrix's labels may come from, with one label for each site.</summary>
internal sealed class LabelColumn(string heading, string[] labels)
{
    private static readonly string[] _idWords =
        ["id", "no", "nr", "num", "number", "numero", "nummer", "code", "codigo", "key", "ref", "index", "idx", "node", "fid"];

    /// <summary>Endings of words such as "siteid" and "Kundennummer".</summary>
    private static readonly string[] _idEndings = ["id", "nr", "nummer", "code"];

    public string Heading => heading;

    public string[] Labels => labels;

    /// <summary>Whether the heading says that it identifies the site. A table's index often has none, or just #.</summary>
    public bool IsId => Header.Words(heading) is var words
        && (words.Count == 0 || words.Exists(_idWords.Contains)
            || Array.Exists(_idEndings, ending => words[^1].EndsWith(ending, StringComparison.Ordinal)));

    private LabelIndex Index => field ??= new LabelIndex(labels);

    /// <summary>What two spellings of a label share. Spreadsheets turn the id 007 into 7, and data frames into 7.0.</summary>
    public static string Key(string label) =>
        decimal.TryParse(label, NumberStyles.Float, CultureInfo.InvariantCulture, out var id)
            ? id.ToString("G29", CultureInfo.InvariantCulture)
            : SiteNames.Key(label);

    /// <summary>The columns that the sites' reader has no use for, and that tell all sites apart.</summary>
    public static List<LabelColumn> OthersOf(SiteList list)
    {
        if (list.Layout is not { } layout)
        {
            return [];
        }

        int[] unused = [.. Enumerable.Range(0, layout.Headers.Length)
            .Except(layout.Columns.Where(column => column.Key != SiteColumn.Position).Select(column => column.Value))];
        if (unused.Length == 0)
        {
            return [];
        }

        HashSet<int> numbers = [.. list.RowNumbers];
        Dictionary<int, Row> rows = layout.Table.Rows.Where(row => numbers.Contains(row.Number)).ToDictionary(row => row.Number);
        var columns = new List<LabelColumn>();
        foreach (int column in unused)
        {
            string[] texts = Array.ConvertAll(list.RowNumbers, number => rows[number][column].Text);

            // Lists that number their stops from 1 often leave the depot's 0 out.
            texts[0] = texts[0] is "" ? "0" : texts[0];
            if (!texts.Contains("") && texts.Distinct().Count() == texts.Length)
            {
                columns.Add(new LabelColumn(layout.Headers[column].Text, texts));
            }
        }

        return columns;
    }

    /// <summary>The label as this column spells it, or null where it is not here.</summary>
    public string? Spelling(string label) => Index.Find(label).Select(site => labels[site]).FirstOrDefault();
}
