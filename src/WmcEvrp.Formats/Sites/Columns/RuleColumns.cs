namespace WmcEvrp.Formats.Sites.Columns;

/// <summary>Settles the columns of skills, skip costs and named loads by what their cells hold and by what the fleet has.</summary>
internal static class RuleColumns
{
    /// <summary>Above free text these are mere remarks, so they count only where the vehicles have skills.</summary>
    private static readonly string[] _weakSkillHeadings =
        "requires requirements requirement needs equipment vehiclerequirements tags requisitos exigences anforderungen".Split(' ');

    private static readonly string[] _needWords = ["needs", "need", "requires", "required", "needed", "has", "skill", "skills"];

    /// <summary>The skill that a column of yes and no stands for: "Tail lift" in "Needs tail lift?".</summary>
    public static string SkillOf(Header header) => string.Join(' ', header.AllWords.Where(word => !_needWords.Contains(word)));

    public static void Settle(Layout layout, ColumnContents contents, FleetHints fleet)
    {
        foreach (SiteColumn kind in layout.GuessedLoads.ToList())
        {
            ForgetUnless(kind, CellForms.Number | CellForms.Load);
        }

        ForgetUnless(SiteColumn.SkipCost, CellForms.Number | CellForms.Price);
        ForgetUnless(SiteColumn.Loads, CellForms.LoadList);
        if (layout.Columns.TryGetValue(SiteColumn.Demand, out int demands) && !layout.IsNamed(SiteColumn.Demand)
            && !layout.Has(SiteColumn.Loads) && contents[demands].Most(CellForms.LoadList))
        {
            layout.Forget(SiteColumn.Demand);
            layout.Take(SiteColumn.Loads, demands);
        }

        if (fleet.Skills.Count > 0 && !(layout.IsSettled(SiteColumn.Skills) && !layout.IsNamed(SiteColumn.Skills)))
        {
            ClaimSkills(layout, contents, fleet.Skills);
        }

        void ForgetUnless(SiteColumn kind, CellForms forms)
        {
            if (layout.Columns.TryGetValue(kind, out int column) && !layout.IsNamed(kind) && !contents[column].IsEmpty
                && !contents[column].Any(forms))
            {
                layout.Forget(kind);
            }
        }
    }

    private static void ClaimSkills(Layout layout, ColumnContents contents, Vocabulary skills)
    {
        foreach (int column in Enumerable.Range(0, layout.Headers.Length).Where(column => !layout.Uses(column)))
        {
            Header header = layout.Headers[column];
            if (skills.Find(SkillOf(header)) is { } skill && (contents[column].IsEmpty || contents[column].Most(CellForms.Tick)))
            {
                layout.TakeSkill(skill, column);
            }
            else if (!layout.Has(SiteColumn.Skills) && _weakSkillHeadings.Contains(string.Concat(header.AllWords)))
            {
                layout.Take(SiteColumn.Skills, column);
            }
        }
    }
}
