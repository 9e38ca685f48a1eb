using System.Collections.ObjectModel;
using System.Text.Json.Serialization;

namespace WmcEvrp.Json;

/// <summary>An instance as its file has it. Here and in its parts, <see langword="null"/> is a key that is left out.</summary>
internal sealed class InstanceJson
{
    /// <summary>Tells an editor where the schema is. It is accepted, and means nothing here.</summary>
    [JsonPropertyName("$schema")]
    public string? Schema { get; set; }

    public string? Format { get; set; }

    public string? Name { get; set; }

    public string? Description { get; set; }

    public IEnumerable<SiteJson>? Sites { get; set; }

    public List<ShipmentJson>? Shipments { get; set; }

    public TravelJson? Travel { get; set; }

    public VehicleJson? Vehicle { get; set; }

    public List<VehicleJson>? Vehicles { get; set; }

    public ChargerJson? Charger { get; set; }

    public List<ChargerJson>? Chargers { get; set; }

    public static InstanceJson From(Instance instance) => new()
    {
        Format = FileFormat.Instance.Name,
        Name = instance.Name,
        Description = instance.Description,
        Sites = instance.Sites.Select(SiteJson.From),
        Shipments = instance.Shipments.Count == 0 ? null : [.. instance.Shipments.Select(ShipmentJson.From)],
        Travel = instance.Travel == new Travel() ? null : TravelJson.From(instance.Travel),
        Vehicle = instance.Vehicles is [var vehicle] ? VehicleJson.From(vehicle) : null,
        Vehicles = instance.Vehicles.Count > 1 ? [.. instance.Vehicles.Select(VehicleJson.From)] : null,
        Charger = instance.Chargers is [var charger] ? ChargerJson.From(charger) : null,
        Chargers = instance.Chargers.Count > 1 ? [.. instance.Chargers.Select(ChargerJson.From)] : null,
    };

    /// <summary>A figure as it is written: left out where it has its default value.</summary>
    public static double? Unless(double usual, double value) => value == usual ? null : value;

    public static List<string>? UnlessEmpty(IReadOnlyList<string> names) => names.Count == 0 ? null : [.. names];

    /// <summary>In the order of the names, so that equal loads are written alike whatever dictionary holds them.</summary>
    public static Dictionary<string, double>? UnlessEmpty(IReadOnlyDictionary<string, double> loads) =>
        loads.Count == 0 ? null : new(loads.OrderBy(load => load.Key, StringComparer.Ordinal));

    /// <summary>Records compare lists by reference, so a key that is left out gives the model's own empty one.</summary>
    public static IReadOnlyList<string> OrEmpty(List<string>? names) => names is { Count: > 0 } ? names : Array.Empty<string>();

    /// <inheritdoc cref="OrEmpty(List{string})"/>
    public static IReadOnlyDictionary<string, double> OrEmpty(Dictionary<string, double>? loads) =>
        loads is { Count: > 0 } ? loads : ReadOnlyDictionary<string, double>.Empty;

    /// <summary>The instance, not yet validated.</summary>
    public Instance ToDraft()
    {
        RequireOne("vehicle", Vehicle, Vehicles);
        RequireOne("charger", Charger, Chargers);
        Site[] sites = [.. (Sites ?? throw new InputException("sites", "it is missing")).Select((site, index) => site.ToSite(index))];
        return new Instance
        {
            Name = Name,
            Description = Description,
            Sites = sites,
            Shipments = Shipments is { Count: > 0 }
                ? Shipments.Select((shipment, index) => shipment.ToShipment(index)).ToArray()
                : Array.Empty<Shipment>(),
            Travel = Travel?.ToTravel(sites.Length) ?? new(),
            Vehicles = [.. (Vehicles ?? [Vehicle ?? new()]).Select(vehicle => vehicle.ToVehicle())],
            Chargers = Charger is null
                ? [.. (Chargers ?? []).Select((charger, index) => charger.ToCharger($"chargers[{index}]"))]
                : [Charger.ToCharger("charger")],
        };
    }

    /// <summary>The instance, validated.</summary>
    public Instance ToInstance()
    {
        Instance instance = ToDraft();
        try
        {
            instance.Validate();
            return instance;
        }
        catch (InputException fault) when (IsInListOfOne(fault.Place))
        {
            throw new InputException(fault.Place.Insert(fault.Place.IndexOf('.', StringComparison.Ordinal), "s[0]"), fault.Cause, fault);
        }
    }

    private static void RequireOne(string key, object? single, object? list)
    {
        if (single is not null && list is not null)
        {
            throw new InputException($"{key}s", $"it takes the place of \"{key}\"; give one or the other");
        }
    }

    /// <summary>The model does not tell a list of one type from that type alone, but a message must name what the file has.</summary>
    private bool IsInListOfOne(string place) =>
        (Vehicles is not null && place.StartsWith("vehicle.", StringComparison.Ordinal))
        || (Chargers is not null && place.StartsWith("charger.", StringComparison.Ordinal));
}
