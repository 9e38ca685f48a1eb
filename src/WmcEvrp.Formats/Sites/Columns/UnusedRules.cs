using WmcEvrp.Json;

namespace WmcEvrp.Formats.Sites.Columns;

/// <summary>Gives a notice for unused columns whose headings state a rule for the stops.</summary>
internal static class UnusedRules
{
    public static void Notice(Layout layout, ColumnContents contents, SiteRoles roles, bool hasSeveralDepots, Remarks remarks)
    {
        for (int column = 0; column < layout.Headers.Length; column++)
        {
            if (!layout.Uses(column) && !roles.HasMarked(column) && !contents[column].IsEmpty && CureFor(column) is { } cure)
            {
                remarks.Notices.Add($"Column {Words.Quote(layout.Headers[column].Text)} is not used. {cure}");
            }
        }

        string? CureFor(int column) => layout.Headers[column] switch
        {
            var header when header.Rank(SiteColumn.Loads) is not null && !layout.IsSettled(SiteColumn.Loads)
                && !contents[column].Most(CellForms.Number | CellForms.Load) => "Write named loads as \"cold: 2; frozen: 1\".",
            var header when header.HasAny("skill", "skills") && !layout.IsSettled(SiteColumn.Skills) =>
                "--skills-column names the column of skills.",
            var header when (header.Rank(SiteColumn.SkipCost) is not null || header.HasAny("skip", "optional"))
                && !layout.Has(SiteColumn.SkipCost) && !layout.IsSettled(SiteColumn.SkipCost) =>
                "A stop may be left out only at a price; --skip-cost-column names the column of prices.",
            var header when header.HasAny("max", "maximum") && header.HasAny("ride") => "Limits on a ride are not supported.",
            { AllWords: ["depot"] or ["assigned" or "home", "depot"] or ["depot", "id" or "name"] } when hasSeveralDepots =>
                "Any depot may serve any stop; to tie them, give the stop and the depot's vehicles a skill.",
            _ => null,
        };
    }
}
