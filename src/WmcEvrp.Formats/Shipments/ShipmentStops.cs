using WmcEvrp.Formats.Sites;
using WmcEvrp.Formats.Text;

namespace WmcEvrp.Formats.Shipments;

/// <summary>
/// Gives each end of each shipment a stop of its own. A site that is listed only as a place becomes the first such stop there. The
/// others follow the list's sites, and share their place's roads.
/// </summary>
internal static class ShipmentStops
{
    public static Instance Add(Instance instance, List<ShipmentRow> rows, string table, Remarks remarks)
    {
        List<Site> sites = [.. instance.Sites];
        List<int> places = [.. Enumerable.Range(0, sites.Count)];
        HashSet<int> idle = [.. places.Where(site => site > 0 && IsMerePlace(sites[site]))];
        Shipment[] shipments =
        [
            .. rows.Select(row => row.Shipment with
            {
                Pickup = Put(row.Pickup, row.Shipment.Pickup),
                Delivery = Put(row.Delivery, row.Shipment.Delivery),
            }),
        ];
        int limit = (instance.Travel.Distances ?? instance.Travel.Durations) is null ? Instance.MaxSites : TravelMatrix.MaxSize;
        if (sites.Count > limit)
        {
            throw new InputException(table, $"with a stop for each end there are {sites.Count} sites, and the limit is {limit}");
        }

        Explain(instance, sites.Count - instance.Sites.Count, idle, remarks);
        return instance with
        {
            Sites = sites,
            Shipments = shipments,
            Travel = instance.Travel with { Distances = Spread(instance.Travel.Distances), Durations = Spread(instance.Travel.Durations) },
        };

        int Put(Site stop, int place)
        {
            if (idle.Remove(place))
            {
                sites[place] = stop;
                return place;
            }

            sites.Add(stop);
            places.Add(place);
            return sites.Count - 1;
        }

        TravelMatrix? Spread(TravelMatrix? matrix) => matrix is null || matrix.Size == places.Count
            ? matrix
            : new TravelMatrix(places.Count, (from, to) => matrix[places[from], places[to]]);
    }

    private static bool IsMerePlace(Site site) => site is { Kind: SiteKind.Stop, SkipCost: null } && !Goods.AreAt(site);

    private static void Explain(Instance instance, int added, HashSet<int> idle, Remarks remarks)
    {
        if (added > 0)
        {
            remarks.Understood.Add($"Shipments: {Wording.Count(added, "stop")} added after the list's, so that each end has its own");
        }

        if (idle.Count > 0)
        {
            string first = instance.Sites[idle.Min()].Name is { } name ? PlainText.Quote(name) : $"Site {idle.Min()}";
            remarks.Notices.Add($"{first}{Wording.AndMore(idle.Count - 1)} has no goods and no shipment, and is visited all the same. "
                + "Delete its row if it need not be, or give it a skip cost.");
        }
    }
}
