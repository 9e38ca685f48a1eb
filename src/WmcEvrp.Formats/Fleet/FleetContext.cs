using WmcEvrp.Formats.Sites;

namespace WmcEvrp.Formats.Fleet;

/// <summary>The sites that a fleet is read for, and the names that they use.</summary>
internal sealed class FleetContext(SiteList list, FleetHints names, ReadOptions options, Remarks remarks)
{
    public SiteList List => list;

    public FleetHints Names => names;

    public ReadOptions Options => options;

    public Remarks Remarks => remarks;

    /// <summary>Whether the sites are in a plane, whose figures may have any scale.</summary>
    public bool IsAbstract => list.Sites[0].X is not null;

    /// <summary>The skills that a stop needs, or that have a column in the site list.</summary>
    public HashSet<string> Skills => field ??=
    [
        .. list.Sites.SelectMany(site => site.Skills),
        .. list.ShipmentSkills,
        .. list.Layout?.SkillTicks.Select(tick => tick.Name) ?? [],
    ];

    /// <summary>The named loads that a stop or a shipment has, or that have a column in the site list.</summary>
    public HashSet<string> Loads => field ??= [.. FleetHints.LoadsOf(list.Sites, list.Shipments), .. list.Units.LoadColumns];
}
