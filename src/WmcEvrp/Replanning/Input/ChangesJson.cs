using System.Text.Json;
using System.Text.Json.Serialization;
using WmcEvrp.Json;

namespace WmcEvrp.Replanning;

/// <summary>The generated serializer of the file of changes.</summary>
[JsonSourceGenerationOptions(GenerationMode = JsonSourceGenerationMode.Metadata)]
[JsonSerializable(typeof(ChangesJson))]
internal sealed partial class ChangesContext : JsonSerializerContext
{
    public static ChangesContext Files { get; } = new(new JsonSerializerOptions(FileContext.Files.Options));
}

/// <summary>The changes as their file has them. A <see cref="JsonElement"/> is a site's name or its index.</summary>
internal sealed class ChangesJson
{
    /// <summary>Tells an editor where the schema is. It is accepted, and means nothing here.</summary>
    [JsonPropertyName("$schema")]
    public string? Schema { get; set; }

    public string? Format { get; set; }

    public List<NewStopJson>? NewStops { get; set; }

    public List<NewShipmentJson>? NewShipments { get; set; }

    public List<JsonElement>? Cancelled { get; set; }

    public List<VehicleChangeJson>? Vehicles { get; set; }

    public List<ChargerChangeJson>? Chargers { get; set; }

    public bool? Interchangeable { get; set; }

    public DayChanges ToChanges(Instance instance)
    {
        var sites = new SiteNames(instance.Sites, "site");
        NewStop[] stops = [.. (NewStops ?? []).Select((stop, index) => stop.ToStop(index, sites))];
        var added = new SiteNames(stops.Select(stop => stop.Site), "new stop");
        return new DayChanges
        {
            NewStops = stops,
            NewShipments = [.. (NewShipments ?? []).Select((shipment, index) => shipment.ToShipment($"newShipments[{index}]", added))],
            Cancelled = [.. (Cancelled ?? []).Select((site, index) => sites.Find(site, $"cancelled[{index}]"))],
            Vehicles = [.. (Vehicles ?? []).Select((news, index) => news.ToChange(news.Route, $"vehicles[{index}].route"))],
            Chargers = [.. (Chargers ?? []).Select((news, index) => news.ToChange(news.Charger, $"chargers[{index}].charger"))],
            Interchangeable = Interchangeable ?? false,
        };
    }

    internal sealed class NewStopJson : SiteJson
    {
        public JsonElement? At { get; set; }

        public double[]? DistancesIn { get; set; }

        public double[]? DistancesOut { get; set; }

        public double[]? DurationsIn { get; set; }

        public double[]? DurationsOut { get; set; }

        public NewStop ToStop(int index, SiteNames sites) => new()
        {
            Site = OwnSite(index),
            At = At is { } at ? sites.Find(at, $"newStops[{index}].at") : null,
            DistancesIn = DistancesIn,
            DistancesOut = DistancesOut,
            DurationsIn = DurationsIn,
            DurationsOut = DurationsOut,
        };

        private Site OwnSite(int index)
        {
            try
            {
                return ToSite(index);
            }
            catch (InputException fault)
            {
                throw new InputException($"newStops{fault.Place["sites".Length..]}", fault.Cause, fault);
            }
        }
    }

    internal sealed class NewShipmentJson
    {
        public JsonElement? Pickup { get; set; }

        public JsonElement? Delivery { get; set; }

        public double? Amount { get; set; }

        public Dictionary<string, double>? Amounts { get; set; }

        public double? MaxRide { get; set; }

        public double? SkipCost { get; set; }

        public Shipment ToShipment(string place, SiteNames newStops) => new()
        {
            Pickup = newStops.Find(Pickup ?? default, $"{place}.pickup"),
            Delivery = newStops.Find(Delivery ?? default, $"{place}.delivery"),
            Amount = Amount ?? 0,
            Amounts = InstanceJson.OrEmpty(Amounts),
            MaxRide = MaxRide,
            SkipCost = SkipCost,
        };
    }

    internal abstract class DriverChangeJson
    {
        public double? Delay { get; set; }

        public double? Battery { get; set; }

        public bool? BrokenDown { get; set; }

        public DriverChange ToChange(int? index, string place) => new()
        {
            Index = index ?? throw new InputException(place, "it is missing"),
            Delay = Delay ?? 0,
            Battery = Battery,
            BrokenDown = BrokenDown ?? false,
        };
    }

    internal sealed class VehicleChangeJson : DriverChangeJson
    {
        public int? Route { get; set; }
    }

    internal sealed class ChargerChangeJson : DriverChangeJson
    {
        public int? Charger { get; set; }
    }
}
