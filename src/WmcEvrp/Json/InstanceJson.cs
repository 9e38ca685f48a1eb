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

    public TravelJson? Travel { get; set; }

    public VehicleJson? Vehicle { get; set; }

    public ChargerJson? Charger { get; set; }

    public static InstanceJson From(Instance instance) => new()
    {
        Format = FileFormat.Instance.Name,
        Name = instance.Name,
        Description = instance.Description,
        Sites = instance.Sites.Select(SiteJson.From),
        Travel = instance.Travel == new Travel() ? null : TravelJson.From(instance.Travel),
        Vehicle = VehicleJson.From(instance.Vehicle),
        Charger = instance.Charger is { } charger ? ChargerJson.From(charger) : null,
    };

    /// <summary>A figure as it is written: left out where it has its default value.</summary>
    public static double? Unless(double usual, double value) => value == usual ? null : value;

    public Instance ToInstance()
    {
        Site[] sites = [.. (Sites ?? throw new InputException("sites", "it is missing")).Select(site => site.ToSite())];
        return new Instance
        {
            Name = Name,
            Description = Description,
            Sites = sites,
            Travel = Travel?.ToTravel(sites.Length) ?? new(),
            Vehicle = Vehicle?.ToVehicle() ?? new(),
            Charger = Charger?.ToCharger(),
        };
    }
}
