namespace WmcEvrp.Formats.Sites;

/// <summary>
/// What the fleet says before a site list is read. A column that is named after one of its loads or skills stands for that.
/// </summary>
internal sealed class FleetHints
{
    public Vocabulary Skills { get; } = Vocabulary.OfSkills();

    public Vocabulary Loads { get; } = Vocabulary.OfLoads();

    /// <summary>Whether the vehicles have times of their own to start at.</summary>
    public bool HasShifts { get; set; }

    /// <summary>The names that an instance's stops already have, which a table of vehicles then takes over.</summary>
    public static FleetHints Of(IReadOnlyList<Site> sites)
    {
        var hints = new FleetHints();
        sites.SelectMany(site => site.Skills).Distinct().ToList().ForEach(hints.Skills.AddExact);
        sites.SelectMany(site => site.Demands.Keys).Distinct().ToList().ForEach(hints.Loads.AddExact);
        return hints;
    }
}
