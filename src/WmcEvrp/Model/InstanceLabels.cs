namespace WmcEvrp;

/// <summary>How messages name the parts of an instance: by index, and by name where there is one.</summary>
internal static class InstanceLabels
{
    public static string Label(this Instance instance, int site) => Named(
        instance.IsStop(site) ? $"site {site}"
            : instance.IsStation(site) ? $"station {site}"
            : site == 0 && instance.Vehicles.All(IsBasedAtFirstSite) ? "the depot"
            : $"depot {site}",
        instance.Sites[site].Name);

    public static string ShipmentLabel(this Instance instance, int pickup, int delivery) =>
        $"the shipment from {instance.Label(pickup)} to {instance.Label(delivery)}";

    public static string VehicleLabel(this Instance instance, int type) =>
        Named(instance.Vehicles.Count == 1 ? "the vehicle" : $"vehicle type {type}", instance.Vehicles[type].Name);

    public static string ChargerLabel(this Instance instance, int type) =>
        Named(instance.Chargers.Count == 1 ? "the charger" : $"charger type {type}", instance.Chargers[type].Name);

    private static bool IsBasedAtFirstSite(VehicleType vehicle) => vehicle is { Start: 0, End: null or 0 };

    private static string Named(string label, string? name) => name is { Length: > 0 } ? $"{label} ({PlainText.Line(name)})" : label;
}
