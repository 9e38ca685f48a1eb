using WmcEvrp.Formats.Sites.Times;

namespace WmcEvrp.Formats.Sites.Columns;

/// <summary>Takes the columns of a first or second window whose headings count them, where the cells agree and there is no rival.</summary>
internal static class NumberedWindows
{
    private const CellForms Ranges = CellForms.ClockRange | CellForms.NumberRange;

    public static void Claim(Layout layout, ColumnContents contents, int number)
    {
        WindowColumns kinds = number == 1 ? WindowColumns.First : WindowColumns.Second;
        if (layout.Has(kinds.Window) || layout.IsSettled(kinds.Window) || (number > 1 && !WindowColumns.First.AreIn(layout)))
        {
            return;
        }

        ILookup<SiteColumn?, int> found = Enumerable.Range(0, layout.Headers.Length)
            .Where(column => !layout.Uses(column) && WindowHeading.Of(layout.Headers[column].AllWords)?.Number == number)
            .ToLookup(column => KindOf(new Header(WindowHeading.Of(layout.Headers[column].AllWords)!.Value.Rest), contents[column], kinds));
        Take(kinds.Earliest);
        Take(kinds.Latest);
        if (!kinds.AreIn(layout))
        {
            Take(kinds.Window);
        }

        void Take(SiteColumn kind)
        {
            if (!layout.Has(kind) && !layout.IsSettled(kind) && found[kind].ToList() is [int only])
            {
                layout.Take(kind, only);
            }
        }
    }

    /// <summary>Few sites have a second window, so a clear heading is enough where the first rows are empty.</summary>
    private static SiteColumn? KindOf(Header rest, ColumnContent content, WindowColumns kinds)
    {
        SiteColumn? hinted = ColumnsByContent.HintedKind(rest);
        SiteColumn? clear = WindowColumns.First.All.Where(kind => rest.Rank(kind) < Header.Partial).Cast<SiteColumn?>().FirstOrDefault();
        bool isClear = clear is not null || (hinted is not null && ColumnsByContent.SaysWindow(rest));
        bool holdsEnds = content.Most(CellForms.Clock | (isClear ? CellForms.Number : CellForms.None)) || (isClear && content.IsEmpty);
        return (clear ?? hinted) switch
        {
            SiteColumn.Earliest when holdsEnds => kinds.Earliest,
            SiteColumn.Latest when holdsEnds => kinds.Latest,
            not null when content.Most(isClear ? Ranges : CellForms.ClockRange) || (isClear && content.IsEmpty) => kinds.Window,
            _ => null,
        };
    }
}
