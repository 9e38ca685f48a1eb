using static System.FormattableString;

namespace WmcEvrp.Replanning;

/// <summary>Refuses the first change that makes no sense for a day, and names it as the file of changes would.</summary>
internal static class ChangeValidator
{
    public static void RequireParts(DayChanges changes)
    {
        string? missing = changes.NewStops?.Any(stop => stop?.Site is null) is not false ? "newStops"
            : changes.NewShipments?.Contains(null) is not false ? "newShipments"
            : changes.Cancelled is null ? "cancelled"
            : changes.Vehicles?.Contains(null) is not false ? "vehicles"
            : changes.Chargers?.Contains(null) is not false ? "chargers"
            : null;
        if (missing is not null)
        {
            throw new InputException(missing, "the list, or a part of it, is null");
        }
    }

    /// <summary>Each driver's change, or one that changes nothing.</summary>
    /// <param name="key">The list's key: vehicles or chargers.</param>
    /// <param name="indexKey">The key that names a driver in it: route or charger.</param>
    /// <param name="changes">The list.</param>
    /// <param name="batteries">The size of each driver's battery.</param>
    public static DriverChange[] ByDriver(string key, string indexKey, IReadOnlyList<DriverChange> changes, double?[] batteries)
    {
        var found = new DriverChange?[batteries.Length];
        for (int entry = 0; entry < changes.Count; entry++)
        {
            DriverChange change = changes[entry];
            string known = batteries.Length == 0 ? "it has none" : $"they run from 0 to {batteries.Length - 1}";
            FieldFault? fault = change.Index < 0 || change.Index >= found.Length
                ? new(indexKey, Invariant($"the plan has no {indexKey} {change.Index}; {known}"))
                : found[change.Index] is not null ? new(indexKey, $"{indexKey} {change.Index} is listed twice; give its news in one entry")
                : FieldFault.OfFigure("delay", change.Delay) ?? FieldFault.OfFigure("battery", change.Battery)
                    ?? BatteryFault(change.Battery, batteries[change.Index]);
            if (fault is not null)
            {
                throw fault.At($"{key}[{entry}]", null);
            }

            found[change.Index] = change;
        }

        return [.. found.Select((change, index) => change ?? new DriverChange { Index = index })];
    }

    /// <summary>Refuses news of a vehicle that has no day left.</summary>
    public static void RequireNotEnded(DayChanges changes, VehicleProgress[] vehicles)
    {
        for (int entry = 0; entry < changes.Vehicles.Count; entry++)
        {
            VehicleProgress vehicle = vehicles[changes.Vehicles[entry].Index];
            if (vehicle.HasEnded)
            {
                throw new InputException(
                    $"vehicles[{entry}].route",
                    $"route {vehicle.Route} has begun its last leg, so nothing of it is left to change; leave the entry out");
            }
        }
    }

    /// <summary>For each site of the day, whether it is cancelled. The first <paramref name="oldSites"/> may be.</summary>
    public static bool[] Cancelled(Instance day, int oldSites, IReadOnlyList<int> cancelled, bool[] isServed)
    {
        bool[] isCancelled = new bool[day.Sites.Count];
        for (int entry = 0; entry < cancelled.Count; entry++)
        {
            int site = cancelled[entry];
            string? cause = site < 0 || site >= oldSites ? Invariant($"there is no site {site}; sites run from 0 to {oldSites - 1}")
                : !day.IsStop(site) ? $"{day.Label(site)} is not a stop"
                : isServed[site] ? $"{day.Label(site)} is already served, or the leg to it has begun"
                : null;
            if (cause is not null)
            {
                throw new InputException($"cancelled[{entry}]", cause);
            }

            isCancelled[site] = true;
            if (day.ShipmentAt(site) is { } shipment)
            {
                isCancelled[shipment.Delivery] = true;
                isCancelled[shipment.Pickup] = !isServed[shipment.Pickup];
            }
        }

        return isCancelled;
    }

    private static FieldFault? BatteryFault(double? level, double? size) =>
        level is not null && size is null ? new("battery", "its type has no battery")
        : level > size ? new("battery", Invariant($"{level} is more than the battery holds, {size}"))
        : null;
}
