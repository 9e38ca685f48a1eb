using WmcEvrp.Formats.Sites;
using WmcEvrp.Formats.Text;

namespace WmcEvrp.Formats.Fleet;

/// <summary>Gives a notice where a site list and its fleet do not meet, as a name that is spelled in two ways would cause.</summary>
internal static class FleetFit
{
    public static void Notice(Instance instance, Remarks remarks)
    {
        // A station that no vehicle may use can still serve the chargers.
        IEnumerable<Site> stops = instance.Sites.Where(site => site.Kind != SiteKind.Station);
        string[] skills = Lacking(stops.SelectMany(site => site.Skills), type => type.Skills);
        if (skills.Length > 0)
        {
            remarks.Notices.Add($"No vehicle has the skill {Wording.List(skills)}, so the stops that need it cannot be served. "
                + "Give it to a type in the fleet, or give --skills-column none.");
        }

        string[] loads = Lacking(FleetHints.LoadsOf(instance.Sites, instance.Shipments), type => type.Capacities.Keys);
        if (loads.Length > 0)
        {
            remarks.Notices.Add($"No vehicle has room for the load {Wording.List(loads)}, so the stops that have it cannot be served. "
                + "Give a type in the fleet a capacity for it, or give --load-column none.");
        }

        HashSet<int> used =
        [
            .. instance.Vehicles.SelectMany(type => new[] { type.Start, type.End ?? type.Start }),
            .. instance.Chargers.SelectMany(type => new[] { type.Start, type.End ?? type.Start }),
        ];
        string[] idle = [.. Enumerable.Range(1, instance.Sites.Count - 1)
            .Where(site => instance.Sites[site].Kind == SiteKind.Depot && !used.Contains(site))
            .Select(site => instance.Sites[site].Name is { } name ? PlainText.Quote(name) : $"at site {site}")];
        if (idle.Length > 0)
        {
            remarks.Notices.Add(
                $"No vehicle starts or ends at the depot {Wording.List(idle)}. Name it as the depot of a type in the fleet.");
        }

        string[] Lacking(IEnumerable<string> needs, Func<VehicleType, IEnumerable<string>> has) =>
            [.. needs.Except(instance.Vehicles.SelectMany(has)).Select(PlainText.Quote)];
    }
}
