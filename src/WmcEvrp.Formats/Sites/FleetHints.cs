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

    /// <summary>Whether a table of shipments comes with the list.</summary>
    public bool HasShipments { get; init; }

    /// <summary>The names that an instance's stops already have, which a table of vehicles then takes over.</summary>
    public static FleetHints Of(Instance instance)
    {
        var hints = new FleetHints();
        instance.Sites.SelectMany(site => site.Skills).Distinct().ToList().ForEach(hints.Skills.AddExact);
        LoadsOf(instance.Sites, instance.Shipments).ToList().ForEach(hints.Loads.AddExact);
        return hints;
    }

    /// <summary>The names of the loads that are delivered, collected or shipped.</summary>
    public static IEnumerable<string> LoadsOf(IEnumerable<Site> sites, IEnumerable<Shipment> shipments) =>
        sites.SelectMany(site => site.Demands.Keys).Concat(sites.SelectMany(site => site.Pickups.Keys))
            .Union(shipments.SelectMany(shipment => shipment.Amounts.Keys));
}
