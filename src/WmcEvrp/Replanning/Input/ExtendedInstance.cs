using System.Globalization;
using static System.FormattableString;

namespace WmcEvrp.Replanning;

/// <summary>Adds the new stops and shipments to an instance, behind its own, so that the old plan's indexes still hold.</summary>
internal static class ExtendedInstance
{
    /// <exception cref="InputException">A new stop or shipment is not valid.</exception>
    public static Instance Of(Instance instance, DayChanges changes)
    {
        if (changes.NewStops.Count == 0 && changes.NewShipments.Count == 0)
        {
            return instance;
        }

        int old = instance.Sites.Count;
        IReadOnlyList<NewStop> stops = changes.NewStops;
        Instance day = instance with
        {
            Sites = [.. instance.Sites, .. stops.Select((stop, index) => Placed(instance, stop, index))],
            Shipments = [.. instance.Shipments, .. changes.NewShipments.Select((goods, index) => Shifted(goods, index, old, stops.Count))],
            Travel = instance.Travel with
            {
                Distances = Grown(instance.Travel.Distances, old, stops, "distances", stop => (stop.DistancesIn, stop.DistancesOut)),
                Durations = Grown(instance.Travel.Durations, old, stops, "durations", stop => (stop.DurationsIn, stop.DurationsOut)),
            },
        };
        try
        {
            day.Validate();
            return day;
        }
        catch (InputException fault)
        {
            string place = Renamed(fault.Place, "sites[", "newStops", old)
                ?? Renamed(fault.Place, "shipments[", "newShipments", instance.Shipments.Count) ?? "newStops";
            throw new InputException(place, fault.Cause, fault);
        }
    }

    private static Site Placed(Instance instance, NewStop stop, int index)
    {
        FieldFault? fault = stop switch
        {
            { Site.Kind: not SiteKind.Stop } => new("kind", "only a stop may be added"),
            { At: { } at } when at < 0 || at >= instance.Sites.Count =>
                new("at", Invariant($"there is no site {at}; sites run from 0 to {instance.Sites.Count - 1}")),
            { At: not null, Site: not { X: null, Y: null, Latitude: null, Longitude: null } } =>
                new("at", "it takes the place of a position; give one or the other"),
            { At: null, Site: { X: null, Y: null, Latitude: null, Longitude: null } } when instance.Travel.Distances is null =>
                new("at", "the stop has no position; give x and y, latitude and longitude, or the site that it is at"),
            _ => null,
        };
        return fault is not null ? throw fault.At($"newStops[{index}]", stop.Site.Name)
            : stop.At is { } site ? RestSites.Moved(stop.Site, instance.Sites[site])
            : stop.Site;
    }

    private static Shipment Shifted(Shipment shipment, int index, int oldSites, int newStops)
    {
        return shipment with { Pickup = End("pickup", shipment.Pickup), Delivery = End("delivery", shipment.Delivery) };

        int End(string key, int stop) => stop >= 0 && stop < newStops
            ? oldSites + stop
            : throw new InputException($"newShipments[{index}].{key}", Invariant($"there is no new stop {stop}; there are {newStops}"));
    }

    private static TravelMatrix? Grown(
        TravelMatrix? matrix,
        int old,
        IReadOnlyList<NewStop> stops,
        string key,
        Func<NewStop, (IReadOnlyList<double>?, IReadOnlyList<double>?)> read)
    {
        (IReadOnlyList<double>? In, IReadOnlyList<double>? Out)[] lists = [.. stops.Select(read)];
        for (int index = 0; index < lists.Length; index++)
        {
            NewStop stop = stops[index];
            string? needless = matrix is null ? $"the instance has no matrix of {key}"
                : stop.At is not null ? "the stop has the roads of the site that it is at"
                : null;
            FieldFault? fault = ListFault($"{key}In", lists[index].In, old + index, needless)
                ?? ListFault($"{key}Out", lists[index].Out, old + index, needless)
                ?? (needless is null && lists[index].In is null
                    ? new($"{key}In", $"it is missing; the instance has a matrix of {key}, so give them, or the site that the stop is at")
                    : null);
            if (fault is not null)
            {
                throw fault.At($"newStops[{index}]", stop.Site.Name);
            }
        }

        return matrix is null ? null : new TravelMatrix(old + stops.Count, (from, to) => Cell(PlaceOf(from), PlaceOf(to)));

        int PlaceOf(int site) => site < old ? site : stops[site - old].At ?? site;

        double Cell(int from, int to) => from == to ? 0
            : from < old && to < old ? matrix[from, to]
            : to > from ? lists[to - old].In![from]
            : (lists[from - old].Out ?? lists[from - old].In!)[to];
    }

    private static FieldFault? ListFault(string key, IReadOnlyList<double>? list, int length, string? needless) =>
        list is null ? null
        : needless is not null ? new(key, $"{needless}; leave it out")
        : list.Count != length ? new(key, $"it has {list.Count} entries, and needs {length}: one for each site and each earlier new stop")
        : list.Select((cell, site) => cell >= 0 ? null : FieldFault.OfFigure($"{key}[{site}]", cell))
            .FirstOrDefault(fault => fault is not null);

    /// <summary>Turns a place such as sites[12].demand into newStops[0].demand.</summary>
    private static string? Renamed(string place, string list, string newList, int old)
    {
        int end = place.IndexOf(']', StringComparison.Ordinal);
        return place.StartsWith(list, StringComparison.Ordinal)
            ? $"{newList}[{int.Parse(place.AsSpan(list.Length..end), CultureInfo.InvariantCulture) - old}{place[end..]}"
            : null;
    }
}
